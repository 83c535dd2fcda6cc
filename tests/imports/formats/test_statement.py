import pytest

from emptor.errors import InvalidInputError
from emptor.imports.options import QuestionError
from tests.imports.samples import STATEMENT, found, read

# Each holds the same two purchases and one payment received.
BANKS = {
    "signed": "Date,Description,Amount\n15/03/2024,Teashop,-12.50\n16/03/2024,Bikeshop,-1200\n17/03/2024,Pay,90\n",
    "debit and credit": "Posted,Details,Money In,Money Out,Balance\n"
    '03/15/2024,Teashop,,12.50,1\n03/16/2024,Bikeshop,,"1,200.00",2\n03/17/2024,Pay,90,,3\n',
    "zeros for gaps": "Date,Payee,Debit,Credit\n2024-03-15,Teashop,12.5,0\n2024-03-16,Bikeshop,1200,0\n"
    "2024-03-17,Pay,0.00,9\n",
    "German": "Konto;DE00\nVon;01.03.2024\n\n"
    "Buchungstag;Wertstellung;Buchungstext;Auftraggeber / Empfänger;Umsatz;S/H\n"
    "15.03.24;18.03.24;Karte;Teashop;12,50;S\n16.03.24;18.03.24;Karte;Bikeshop;1.200,00;S\n"
    "17.03.24;18.03.24;Lohn;Pay;9,00;H\n"
    ";;;Endsaldo;5,00;H\n",
    "Dutch": "Datum,Naam / Omschrijving,Af Bij,Bedrag\n"
    '20240315,Teashop,Af,"12,50"\n20240316,Bikeshop,Af,"1200,00"\n20240317,Pay,Bij,"9,00"\n',
    "card": "Date,Description,Amount\nPending,Later,5.00\n15-Mar-2024,Teashop,12.50\n16-Mar-2024,Bikeshop,1200.00\n"
    "17-Mar-2024,Thank you,90.00 CR\n",
    "only debits marked": "Date,Text,Amount\n2024-03-15,Teashop,12.50 DR\n2024-03-16,Bikeshop,1200 DR\n"
    "2024-03-17,Pay,9\n",
    "brackets": "Date,Name,Amount\n2024-03-15,Teashop,($12.50)\n2024-03-16,Bikeshop,1200.00-\n2024-03-17,Pay,$9\n",
    "no header": "15.03.2024\t900001\tTeashop\t-12,50\t987,50\n16.03.2024\t900002\tBikeshop\t-1200,00\t-212,50\n"
    "17.03.2024\t900003\tPay\t-0,00\t-212,50\n18.03.2024\t900004\tPay\t2,50\t-210,00\n",
    "no header, two columns": "15.03.2024;Teashop;;12,50\n16.03.2024;Bikeshop;;1200,00\n17.03.2024;Pay;9,00;\n",
    "unknown language": "Päivä;Saaja;Määrä\n15.3.2024;Teashop;-12,50\n16.3.2024;Bikeshop;-1200,00\n"
    "17.3.2024;Pay;9,00\n",
    "run-on lines": "Transaction date,Description,Withdrawals,Deposits\n15/03/2024,DEBIT PURCHASE,12.50,\n"
    ",66-6666 Teashop\n"
    "16/03/2024,DEBIT PURCHASE,1200,\n,Bikeshop  14/03/24\n17/03/2024,Pay,,9\nTotal,,1212.50,9\n",
    "statuses": "Started Date,Description,Amount,State\n2024-03-15 10:00:00,Teashop,-12.5,COMPLETED\n"
    "2024-03-16 10:00:00,Bikeshop,-1200,COMPLETED\n2024-03-16 11:00:00,Bikeshop,-1200,REVERTED\n",
}


@pytest.mark.parametrize("bank", BANKS)
def test_the_suggested_columns_read_each_kind_of_statement(bank):
    reading = read(BANKS[bank])
    assert [row[:3] for row in found(reading)] == [
        ("Teashop", "2024-03-15", "12.50"),
        ("Bikeshop", "2024-03-16", "1200.00"),
    ]
    assert reading.bad_rows == []


@pytest.mark.parametrize(
    ("text", "currency"),
    [
        ("Date,Shop,Amount (SGD)\n2024-03-15,a.com,5\n", "SGD"),
        ("Date,Shop,Amount\n2024-03-15,a.com,£5\n", "GBP"),
        ("Date,Shop,Amount\n2024-03-15,a.com,$5\n", None),
        ("Date,Shop,Original currency,Original amount,Amount,Currency\n2024-03-15,a.com,USD,6,5,CHF\n", "CHF"),
    ],
)
def test_the_currency_is_that_of_the_amount(text, currency):
    assert found(read(text)) == [("a.com", "2024-03-15", "5.00", currency)]


def test_identical_rows_are_two_purchases_with_lasting_ids():
    ids = [entry.purchase.id for entry in read(STATEMENT).entries]
    respelled = STATEMENT.replace("/03/2024", " Mar 2024").replace("-4.00", "-4").lower()
    assert len(set(ids)) == 3
    assert [entry.purchase.id for entry in read(respelled).entries] == ids


def test_a_list_needs_no_amounts_and_one_shop_needs_no_names():
    assert found(read("Shop,Date\nhttps://a.com/order/1,2024-03-15\n")) == [("a.com", "2024-03-15", "None", None)]
    assert found(read("Date,Total\n2024-03-15,5\n", shop="a.com")) == [("a.com", "2024-03-15", "5.00", None)]


@pytest.mark.parametrize(
    ("text", "option", "answer", "amount"),
    [
        ("Date,Shop,Amount\n2024-03-15,a.com,1.234\n", "decimal_mark", ",", "1234.00"),
        (
            "Date,Shop,Amount\n2024-03-15,a.com,1\n2024-03-16,b.com,2\n2024-03-17,c.com,-3\n",
            "spending",
            "negative",
            "3.00",
        ),
        ("2024-03-15,a.com,1.50,2.50\n", "columns", {"amount": "4"}, "2.50"),
    ],
)
def test_what_the_file_leaves_open_is_asked(text, option, answer, amount):
    with pytest.raises(QuestionError) as question:
        read(text)
    assert question.value.option == option
    assert [row[2] for row in found(read(text, **{option: answer}))] == [amount]


def test_the_users_columns_win_over_the_suggestion():
    text = "Date,Shop,Amount,Tip\n2024-03-15,a.com,5,1\n"
    assert found(read(text, columns={"amount": "tip"}))[0][2] == "1.00"
    assert found(read(text, columns={"amount": ""}))[0][2] == "None"
    with pytest.raises(InvalidInputError, match=r"no column 'Cost'. The columns are: 1 \(Date\), 2"):
        read(text, columns={"amount": "Cost"})


@pytest.mark.parametrize(
    ("row", "cause"),
    [
        ("31/02/2024,b.com,-5.00", "'31/02/2024' is not a date"),
        ("soon,b.com,-5.00", "'soon' is not a date"),
        (",b.com,-5.00", "The date is missing"),
        ("16/03/2024,b.com,about 5", "'about 5' is not an amount"),
        ("16/03/2024,b.com,NaN", "'NaN' is not an amount"),
        ("16/03/2024,b.com,", "The amount is missing"),
        ('16/03/2024,b.com,"-5,00"', "not an amount with a decimal point"),
        ("16/03/2024,b.com,-5,00", "It has 4 cells, not 3"),
    ],
)
def test_a_bad_row_is_reported_with_its_line(row, cause):
    reading = read(f"Date,Shop,Amount\n14/03/2024,a.com,-1.00\n15/03/2024,a.com,-2.00\n{row}\n")
    (problem,) = reading.bad_rows
    assert (problem.line, len(reading.entries)) == (4, 2)
    assert cause in problem.text


def test_cents_split_off_in_every_row_are_not_dropped():
    reading = read("Date,Shop,Amount\n2024-03-15,a.com,-5,25\n2024-03-16,a.com,-7,50\n")
    assert (reading.entries, len(reading.bad_rows)) == ([], 2)


def test_a_payment_service_is_looked_through_or_left_out():
    reading = read(
        "Datum;Empfänger;Verwendungszweck;Betrag\n"
        "15.03.2024;PayPal Europe S.a.r.l.;1033 PP.1.PP . Teeladen, Ihr Einkauf bei Teeladen GmbH;-5,00\n"
        "16.03.2024;PayPal Europe S.a.r.l.;1034 PP.1.PP . , Ihr Einkauf bei;-6,00\n"
    )
    assert [row[0] for row in found(reading)] == ["Teeladen"]
    assert reading.skipped == {"names a payment service but no shop": [3]}


def test_no_break_spaces_are_spaces():
    assert found(read(STATEMENT.replace(" ", "\N{NO-BREAK SPACE}"))) == found(read(STATEMENT))
