import pytest

from emptor.errors import InvalidInputError
from emptor.feeds import catalogue, formats, kinds
from emptor.feeds.entries import established
from tests.support.lists import hosts

DIRECTORY = hosts(500) + "\n".join(sorted(established())[:30])


def decide(text, file_name="list.txt"):
    return kinds.decide(formats.read(text.encode()), None, None, file_name)


@pytest.mark.parametrize(
    ("text", "file_name", "kind"),
    [
        ("0.0.0.0 a.example", "list.txt", "fraud"),
        ("# Fake shops\na.example", "list.txt", "fraud"),
        ("a.example", "scams.txt", "fraud"),
        pytest.param(DIRECTORY, "domains", "known", id="directory"),
    ],
)
def test_the_content_tells_the_kind(text, file_name, kind):
    assert decide(text, file_name) == kind


@pytest.mark.parametrize(
    ("text", "file_name"),
    [("a.example", "list.txt"), ("a.example", "not-fake.txt"), ("||a.example^", "allowlist"), ("||ikea.com^", "x")],
)
def test_a_list_that_does_not_tell_is_not_guessed_at(text, file_name):
    with pytest.raises(InvalidInputError, match="--as fraud"):
        decide(text, file_name)


def test_the_catalogue_is_consistent():
    assert len(catalogue.BY_ID) == len(catalogue.ENTRIES)
    for entry in catalogue.ENTRIES:
        assert entry.address.startswith("https://")
        assert set(entry.copies) <= set(catalogue.BY_ID)
        assert catalogue.named(entry.address) is catalogue.named(entry.id) is entry


@pytest.mark.parametrize(
    ("heading", "expected"),
    [
        ("Title: HaGeZi's Fake DNS Blocklist", "hagezi"),
        ("Title: HaGeZi's Pro DNS Blocklist", None),
        ("Scam Blocklist by DurableNapkin", "durablenapkin"),
        ("Title: Dropshipping DNS Blocklist CH - Switzerland", "dropshipping-ch"),
        ("Title: KAD - STOP", "kad"),
        ("ut1-shopping.txt", "ut1"),
    ],
)
def test_a_copy_of_a_catalogued_list_is_recognised(heading, expected):
    assert catalogue.recognised(heading) is catalogue.BY_ID.get(expected)
