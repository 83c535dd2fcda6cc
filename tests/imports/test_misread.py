import pytest

from emptor.errors import InvalidInputError
from emptor.service.transfer.importing.planning import Decisions, Plan
from tests.imports.misread import FILES
from tests.imports.samples import NOW, found, read, without_a_locale

RIGHT = {
    "paypal in french": ["laine.fr 18.40 EUR", "papier.fr 61.50 EUR"],
    "wise": ["wool.com 20.15 GBP", "paper.com 7.50 GBP"],
    "card with one purchase and one repayment": ["wool.com 42.10 GBP"],
    "foreign currency column": ["wool.com 18.75 EUR"],
    "recurring payments": ["WOOL BOX 7.99", "PAPER CLUB 30.00"],
    "unknown payment service": ["Wool Box 14.00", "Paper Club 6.00"],
    "payment host": ["WOOL BOX 14.00", "PAPER CLUB 3.00", "woolbox.co 6.00"],
    "account holder": ["wolle.de 23.00 EUR", "papier.de 8.45 EUR"],
    "two tables": ["papier.de 8.45 EUR", "wolle.de 23.00 EUR"],
    "shop behind paypal": ["wolle.de 23.00 EUR"],
    "ue for an umlaut": ["wolle.de 23.00 EUR", "papier.de 8.45 EUR"],
    "opening balance": ["wool.com 14.00"],
    "alipay": ["毛线店 48.00 CNY"],
    "amazon items": ["amazon.com 21.60 USD"],
    "paid with a bankomat card": ["wolle.at 23.00 EUR"],
    "qif": ["Wool Box 14.00"],
    "labels in the description": ["Wollkiste 23.00 EUR"],
    "refund in the debit column": ["wool.com 14.00"],
}


@pytest.mark.parametrize("name", RIGHT)
def test_a_file_that_was_misread_gives_its_purchases(name):
    reading = read(FILES[name])
    assert [f"{payee} {amount} {code or ''}".strip() for payee, _, amount, code in found(reading)] == RIGHT[name]
    assert reading.bad_rows == []


def test_amazons_returns_are_refused_as_such():
    with pytest.raises(InvalidInputError, match="lists refunds, returns"):
        read(FILES["amazon returns"])


def test_a_guessed_code_page_is_said_to_be_a_guess():
    reading = read("Date,Description,Amount\n2024-05-21,毛线商店,-14.00\n".encode("gbk"))
    assert "Emptor guessed" in reading.remarks[0].text
    assert read("Date,Description,Amount\n2024-05-21,毛线商店,-14.00\n").remarks == []


def test_big_shops_are_matched_before_any_list_is_fetched(home):
    shops = {
        "Amazon,USD": "amazon.com",
        "TARGET 0042 DAYTON OH,USD": "target.com",
        "COSTCO WHSE #0042 DAYTON OH,USD": "costco.com",
        "WALGREENS STORE 0042,USD": "walgreens.com",
        "IKEA,USD": "ikea.com",
        "Tesco,GBP": "tesco.com",
        "Temu,USD": "temu.com",
        "SHEIN,USD": "shein.com",
    }
    text = "Date,Description,Currency,Amount\n" + "".join(f"2024-05-21,{row},-5.00\n" for row in shops)
    assert [row.shop for row in Plan(home, read(text), Decisions(), now=NOW).new] == list(shops.values())


@without_a_locale
def test_without_a_country_the_international_site_comes_first(home):
    text = "Date,Description,Amount\n05/21/2024,Amazon,-5.00\n05/22/2024,COSTCO WHSE #0042 DAYTON OH,-5.00\n"
    plan = Plan(home, read(text), Decisions(), now=NOW)
    assert [match.shop or plan.best_guess(match) for match in plan.matches] == ["amazon.com", "costco.com"]
