import pytest

from emptor.imports.columns.layouts import CASH, CHARGE, LAYOUTS, OWN_MONEY
from tests.imports.misread import FILES
from tests.imports.samples import found, read

# By a layout's name: a sample, its purchases, and why its other rows are none.
SAMPLES = {
    "Wise history": (FILES["wise"], ["wool.com 20.15 GBP", "paper.com 7.50 GBP"], set()),
    "Alipay or WeChat Pay statement": (
        FILES["alipay"],
        ["毛线店 48.00 CNY"],
        {"money received", "cancelled, declined or refunded"},
    ),
    "Wise statement": (
        "TransferWise ID,Date,Amount,Currency,Description,Running Balance,Payee Name,Merchant,Total fees\n"
        "CARD-1,02-05-2024,-14.00,EUR,Card transaction of 14.00 EUR issued by Wool Box,86.00,,Wool Box,0.05\n"
        "BALANCE-2,03-05-2024,-50.00,EUR,Converted 50.00 EUR to 43.00 GBP,36.00,,,0.25\n",
        ["Wool Box 14.00 EUR"],
        {OWN_MONEY},
    ),
    "Revolut statement": (
        "Type,Product,Started Date,Completed Date,Description,Amount,Fee,Currency,State,Balance\n"
        "CARD_PAYMENT,Current,2024-05-02 10:00:00,2024-05-03 10:00:00,Wool Box,-14.00,0.10,EUR,COMPLETED,85.90\n"
        "CARD_PAYMENT,Current,2024-05-02 11:00:00,,Paper Club,-3.00,0.00,EUR,REVERTED,\n"
        "ATM,Current,2024-05-04 10:00:00,2024-05-04 10:00:00,Cash at Main Street,-20.00,0.00,EUR,COMPLETED,65.90\n",
        ["Wool Box 14.00 EUR"],
        {CASH, "cancelled, declined or refunded"},
    ),
    "N26 statement": (
        "Booking Date,Value Date,Partner Name,Partner Iban,Type,Payment Reference,Account Name,Amount (EUR),"
        "Original Amount,Original Currency,Exchange Rate\n"
        "2024-05-02,2024-05-02,Wool Box,,Presentment,,Main Account,-14.00,157.00,SEK,11.2\n"
        "2024-05-03,2024-05-03,N26,,Fee,Membership,Main Account,-4.90,,,\n",
        ["Wool Box 14.00 EUR"],
        {CHARGE},
    ),
    "Cash App statement": (
        "Date,Transaction Type,Currency,Amount,Status,Notes,Name of sender/receiver\n"
        "2024-05-02 10:00:00 EDT,Cash Card Debit,USD,-$14,CARD CHARGED,Wool Box,\n"
        "2024-05-03 10:00:00 EDT,Cash out,USD,-$50,TRANSFER SENT,,\n",
        ["Wool Box 14.00 USD"],
        {OWN_MONEY},
    ),
    "Venmo statement": (
        "Datetime,Type,Status,Note,From,To,Amount (total)\n"
        "2024-05-02T10:00:00,Merchant Transaction,Complete,,Pat Doe,Wool Box,- $14.00\n"
        "2024-05-03T10:00:00,Standard Transfer,Issued,,,,- $50.00\n",
        ["Wool Box 14.00 USD"],
        {OWN_MONEY},
    ),
    "Monzo statement": (
        "Transaction ID,Date,Time,Type,Name,Category,Amount,Currency,Local amount,Local currency,Notes and #tags,"
        "Description\n"
        "tx_1,02/05/2024,10:00:00,Card payment,Wool Box,Shopping,-12.00,GBP,-14.00,EUR,,WOOL BOX DUBLIN IRL\n"
        "tx_2,03/05/2024,10:00:00,Pot transfer,Holiday,Savings,-50.00,GBP,-50.00,GBP,,\n",
        ["Wool Box 12.00 GBP"],
        {OWN_MONEY},
    ),
}


@pytest.mark.parametrize("name", [layout.name for layout in LAYOUTS])
def test_a_known_layout_is_read_without_a_question(name):
    text, purchases, reasons = SAMPLES[name]
    reading = read(text)
    assert [f"{payee} {amount} {code}" for payee, _, amount, code in found(reading)] == purchases
    assert (reading.format, set(reading.skipped)) == (name, reasons)


def test_paypal_is_told_by_its_shape_in_any_language():
    reading = read(
        "Päivä,Aika,Vyöhyke,Nimi,Tyyppi,Tila,Raha,Kokonais,Kulu,Jäljellä,Keneltä,Kenelle,Tunnus\n"
        '21.05.2024,10:00:00,EEST,Villa Oy,Maksu,Valmis,EUR,"-14,00","0,00","-14,00",a@gmail.com,b@villa.fi,7QX1\n'
        '22.05.2024,10:00:00,EEST,,Talletus,Valmis,EUR,"14,00","0,00","14,00",,a@gmail.com,7QX2\n'
    )
    assert (reading.format, found(reading)) == ("PayPal history", [("Villa Oy", "2024-05-21", "14.00", "EUR")])
