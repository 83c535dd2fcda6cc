import re
from dataclasses import replace
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import get_args

import pytest
from icalendar import Calendar

from emptor.service.cases import calendar_file, letters, steps
from emptor.service.upkeep.extension_folder import extension_path
from emptor.store.purchases import Complaint, PaidBy, Purchase

ORDERED = datetime(2026, 3, 2, 12, tzinfo=UTC).timestamp()
TODAY = date(2026, 3, 25)
ITEM = "Shirt {shop} %s; <b>, \\n END:VEVENT"
BARE = Purchase("a", "shop.example", ORDERED, outcome="bad")
FULL = replace(BARE, amount=Decimal("1299.9"), currency="EUR", item=ITEM, reference="A-17", paid_by="card")


def names_in_braces(table):
    return {
        key: names_in_braces(value) if isinstance(value, dict) else sorted(re.findall(r"{\w+}", value))
        for key, value in table.items()
    }


def test_the_letters_are_in_the_extensions_languages():
    assert set(letters.LANGUAGES) == {path.name for path in (extension_path() / "_locales").iterdir()}


@pytest.mark.parametrize("language", letters.LANGUAGES)
def test_every_letter_is_complete_and_keeps_the_item_as_it_is(language):
    assert names_in_braces(letters.wording(language)) == names_in_braces(letters.wording("en"))
    reader = steps.Reader("DE", "en", language)
    for step in steps.of(FULL, reader, TODAY):
        assert step.letter.language == language
        assert [fact for fact in (ITEM, "A-17", "shop.example", "EUR", "2026") if fact not in step.letter.body] == []
    for complaint in get_args(Complaint):
        for paid_by in (None, *get_args(PaidBy)):
            texts = [
                step.letter for step in steps.of(replace(BARE, complaint=complaint, paid_by=paid_by), reader, TODAY)
            ]
            assert not [text for text in texts if re.search(r"[{}\[\]]|None", text.subject + text.body)]


def test_a_german_letter_reads_as_one():
    assert letters.to_shop(replace(FULL, item="Leinenhemd"), "de", answer_by=date(2026, 4, 1)).body.split("\n\n")[
        2:4
    ] == [
        "Shop: shop.example\nBestellnummer: A-17\nBestellt am: 2. März 2026\nArtikel: Leinenhemd\n"
        "Betrag: 1.299,90 EUR\nZahlungsart: Karte",
        "Ich habe die Ware nicht erhalten. Bitte erstatten Sie mir bis zum 1. April 2026 den vollen Betrag auf dem "
        "ursprünglichen Zahlungsweg und bestätigen Sie dies schriftlich. Andernfalls werde ich die Zahlung reklamieren "
        "und den Vorfall melden.",
    ]


@pytest.mark.parametrize(
    ("shop", "country", "preferred", "languages"),
    [
        ("shop.fr", "DE", "en", ["fr", "de", "de"]),
        ("shop.com", "CH", "fr", ["en", "fr", "fr"]),
        ("shop.com.br", "SE", "nl", ["pt", "nl", "nl"]),
        ("shop.com", None, "pl", ["en", "pl", "pl"]),
    ],
)
def test_each_text_is_in_the_language_of_its_reader(shop, country, preferred, languages):
    found = steps.of(replace(FULL, shop=shop), steps.Reader(country, preferred), TODAY)
    assert [step.letter.language for step in found] == languages


def test_the_steps_follow_the_marketplace_the_payment_and_the_country():
    write, claim, dispute, report = steps.of(replace(FULL, shop="ebay.com"), steps.Reader("US", "en"), TODAY)
    assert "by March 30, 2026" in write.letter.body, "two days before eBay's deadline"
    assert "ebay.com/help" in claim.links[0].address
    assert "chargeback" in dispute.letter.body
    assert dispute.advice[-1].endswith("until 1 May 2026.")
    assert report.links[0].address == "https://reportfraud.ftc.gov/"


def test_the_bank_is_told_that_the_shop_was_asked_only_once_it_was():
    before, after = (
        steps.of(replace(FULL, steps_done=done), steps.Reader("GB", "en"), TODAY)[1].letter.body
        for done in ("", "write")
    )
    assert ("asked the seller" in before, "asked the seller" in after) == (False, True)


def test_a_warning_makes_no_link_and_tells_nothing_private():
    text = letters.warning(FULL, "en").body
    assert "shop[.]example" in text
    assert [fact for fact in ("shop.example", "Shirt", "A-17", "299") if fact in text] == []


def test_the_calendar_has_the_deadlines_ahead_and_keeps_text_as_text():
    purchase = replace(FULL, paid_by=None, reference="1\r\nBEGIN:VEVENT\r\nSUMMARY:x")
    events = Calendar.from_ical(calendar_file.of(purchase, now=ORDERED + 60 * 86_400)).walk("VEVENT")
    assert [event["dtstart"].dt for event in events] == [date(2026, 6, 30), date(2026, 8, 29), date(2026, 5, 31)]
    assert events[0]["description"].splitlines()[0] == ITEM
    assert len(events[0].walk("VALARM")) == 2
    assert calendar_file.of(purchase, now=ORDERED + 200 * 86_400) is None
