"""Made-up files in statements/, each of a kind that is easy to misread, with what they must give."""

from pathlib import Path

import pytest

from emptor.imports.options import QuestionError
from tests.imports.samples import found, read

FOLDER = Path(__file__).with_name("statements")
RIGHT = {
    "address-glued-to-town.csv": ["amazon.de 9.00 EUR", "zalando.de 23.50 EUR"],
    "amazon-json.zip": ["amazon.com 10.80 USD"],
    "amazon-reporter-items.csv": ["amazon.com 44.99"],
    "apple-card-payment.csv": ["Target 25.10 USD", "Walmart 12.00 USD"],
    "balance-called-sum.csv": ["Clas Ohlson 120.00", "Biltema 50.00", "Elgiganten 299.00", "Jula 31.00"],
    "camt-batch-with-fee.xml": ["galaxus.ch 100.00 CHF", "brack.ch 50.00 CHF"],
    "card-reversed-signs.ofx": ["Netshoes 45.10 BRL", "Kabum 19.90 BRL", "Magazine Luiza 72.00 BRL"],
    "cash-app-note.csv": ["TARGET 11.42 USD", "Kim Poe 20.00 USD", "WALMART 30.00 USD"],
    "instalment-column.csv": ["ユニクロ 2990.00", "ヨドバシカメラ 48000.00"],
    "merchant-then-reference.csv": ["FERNWAY 20.00"] * 8,
    "mostly-empty-details.csv": [
        "Sunrise 59.00 CHF",
        "galaxus.ch 41.00 CHF",
        "Lina Keller 100.00 CHF",
        "brack.ch 25.50 CHF",
    ],
    "mt940-angle-subfields.sta": ["COOLBLUE 26.50 EUR"],
    "mt940-decimal-point.sta": ["COOLBLUE 26.50 EUR"],
    "mt940-iban-as-reference.sta": ["coolblue 26.50 EUR"],
    "mt940-name-in-61.sta": ["COOLBLUE ROTTERDAM 26.50 EUR", "DECATHLON UTRECHT 6.10 EUR"],
    "nubank-few-debits.csv": ["Decathlon 45.10", "Carrefour 20.00"],
    "qfx-without-ofx-tag.qfx": ["HOME DEPOT 45.10"],
    "qif-title-line.qif": ["Target 25.10"],
    "ultimate-party-column.csv": ["bol.com 25.10 EUR", "Wehkamp 10.00 EUR"],
    "us-space-dollar.csv": ["toolbarn 8.10 USD", "lampking 17.00 USD"],
    "venmo-charge.csv": ["Kim Poe 9.00 USD", "Poshmark 12.00 USD", "Sam Roe 5.00 USD"],
    "yen-in-out-column.csv": ["ユニクロ 4180.00 JPY"],
}
# Cards with more credits than purchases, which an account's statement could equal row for row.
ASKED = {"card-more-credits.csv": ["TARGET 25.10"], "nubank-card-refund.csv": ["Netshoes 45.10"]}


def sample(name):
    return (FOLDER / name).read_bytes()


def purchases_in(data, **options):
    reading = read(data, **options)
    assert reading.bad_rows == []
    return [f"{payee} {amount} {currency or ''}".strip() for payee, _, amount, currency in found(reading)]


@pytest.mark.parametrize("name", RIGHT)
def test_a_statement_gives_its_purchases(name):
    assert purchases_in(sample(name)) == RIGHT[name]


@pytest.mark.parametrize("name", ASKED)
def test_a_card_with_more_credits_than_purchases_is_a_question(name):
    with pytest.raises(QuestionError) as raised:
        read(sample(name))
    assert raised.value.option == "spending"
    assert purchases_in(sample(name), spending="positive") == ASKED[name]


def test_a_card_with_credits_only_is_a_question_too():
    with pytest.raises(QuestionError, match="may not be the money spent"):
        read("Date,Description,Amount\n2024-03-14,PAYMENT RECEIVED,-300.00\n2024-03-15,wool.com,-12.00\n")


def test_reversed_signs_in_ofx_are_asked_about_when_no_wording_settles_them():
    with pytest.raises(QuestionError, match="both signs"):
        read(sample("card-reversed-signs.ofx").replace(b"Pagamento recebido", b"Obrigado"))


@pytest.mark.parametrize(
    ("cell", "expected"),
    [("C $8.10", "8.10 CAD"), ("AU $8.10", "8.10 AUD"), ("$8.10 USD", "8.10 USD"), ("EUR €8.10", "8.10 EUR")],
)
def test_a_currency_may_be_named_in_two_parts(cell, expected):
    assert purchases_in(f"Date,Shop,Order total\n2024-03-14,wool.com,{cell}\n") == [f"wool.com {expected}"]


def test_amounts_that_cannot_be_read_are_reported_and_not_dropped():
    reading = read("Date,Shop,Order total\n2024-03-14,wool.com,Rs. 810\n")
    assert (reading.entries, list(map(str, reading.bad_rows))) == ([], ["Line 2: 'Rs. 810' is not an amount."])


@pytest.mark.parametrize("site", ["panda01", "PrimeNow-US"])
def test_amazons_internal_sites_are_whole_foods(site):
    text = f"Website,Order ID,Order Date,Currency,Total Owed,ASIN\n{site},111-1,2024-03-01,USD,21.6,B01\n"
    assert purchases_in(text) == ["wholefoodsmarket.com 21.60 USD"]


def test_the_add_ons_table_of_orders_ends_with_formulas():
    text = (
        "order id,order url,items,to,date,total,refund,payments\n"
        "111-0000001-0000001,https://www.amazon.co.uk/gp/x,Lamp,Pat,2024-11-19,12.50,,Visa ending in 4242\n"
        '"=SUBTOTAL(103,A2:A2)",,,,,"=SUBTOTAL(109,F2:F2)",,\n'
    )
    assert purchases_in(text) == ["amazon.co.uk 12.50"]


def test_another_shops_table_of_orders_is_not_taken_for_amazons():
    text = "Order ID,Order URL,Date,Total\n1041,https://wool.com/orders/1041,2024-11-19,12.50\n"
    assert (read(text).origin, purchases_in(text)) == ("statement", ["wool.com 12.50"])


@pytest.mark.parametrize(
    ("booking", "payee"),
    [
        ("N0600733959555      WOOL BOX BV  \n:86:BETALINGSKENM.  1\n:86:FACTUUR 2", "WOOL BOX"),
        ("N102EREF\nNL00ABNA0000000002\n:86:/BENM//NAME/WOOL B\nOX/REMI/Order 1", "WOOL BOX"),
        ("NTRFNONREF//B4G29\nTransfer\n:86:FACTUUR 2\nREK: NL00INGB0000000002/NAAM: WOOL BOX", "WOOL BOX"),
        ("N152NONREF\n:86:152~00B152~20Order 1~32WOOL~33 BOX", "WOOL BOX"),
    ],
)
def test_mt940_dialects_name_their_payee(booking, payee):
    text = f":20:1\n:25:1\n:28:1\n:60F:C240313EUR500,00\n:61:240314D26,50{booking}\n:62F:C240320EUR473,50\n"
    assert purchases_in(text) == [f"{payee} 26.50 EUR"]


def ofx_with(*bookings):
    records = (f"<STMTTRN><TRNTYPE>DEBIT<DTPOSTED>20240314<NAME>wool.com{more}</STMTTRN>\n" for more in bookings)
    return f"<OFX><CURDEF>EUR\n{''.join(records)}</OFX>"


@pytest.mark.parametrize(("action", "expected"), [("REPLACE", ["wool.com 12.00 EUR"]), ("DELETE", [])])
def test_a_corrected_ofx_booking_counts_as_corrected(action, expected):
    text = ofx_with("<TRNAMT>-21.00<FITID>1", f"<TRNAMT>-12.00<FITID>2<CORRECTFITID>1<CORRECTACTION>{action}")
    assert purchases_in(text) == expected


def test_a_correction_of_an_earlier_statement_is_pointed_out():
    (remark,) = read(ofx_with("<TRNAMT>-12.00<FITID>2<CORRECTFITID>1<CORRECTACTION>REPLACE")).remarks
    assert str(remark).startswith("Line 2: It corrects a booking of an earlier statement.")
