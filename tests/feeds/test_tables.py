from contextlib import suppress
from datetime import UTC, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.feeds import formats, kinds
from emptor.feeds.entries import CAUTION, FRAUD, Row, Skip

WATCHLIST = """"fake.example";10.04.2025;"Betrügerische Shops"
"slow.example";02.03.2023;"Problematische Shops"
"new.example";25.06.2026;"Automatisierte Warnungen"
"coins.example";02.03.2023;"Finanzbetrug"
"""


def day(*parts):
    return datetime(*parts, tzinfo=UTC).timestamp()


def values(text, **options):
    by_rater = formats.read(text.encode(), **options).entries.by_rater
    return {(rater, shop): row.value for rater, rows in by_rater.items() for shop, row in rows.items()}


@pytest.mark.parametrize(
    "data",
    [
        WATCHLIST.encode(),
        WATCHLIST.encode("cp1252"),
        WATCHLIST.replace("\n", "\r\n").encode("utf-16"),
        WATCHLIST.replace(";", ",").encode("utf-8-sig"),
        WATCHLIST.replace(";", "\t").replace('"', "").encode(),
        f"Domain;Datum;Kategorie\n{WATCHLIST}".encode(),
        f"Liste der Shops;Stand 2026;\n;;\n{WATCHLIST}".encode(),
        f"watchlist.example\n{WATCHLIST}".encode(),
    ],
    ids=["clean", "cp1252", "utf-16", "commas", "tabs", "header", "title", "address as title"],
)
def test_the_watchlist_keeps_its_categories_and_dates(data):
    reading = formats.read(data)
    assert (reading.catalogue, reading.graded) == ("watchlist", True)
    assert reading.entries.by_rater[""] == {
        "fake.example": Row(FRAUD, day(2025, 4, 10), "Betrügerische Shops"),
        "slow.example": Row(CAUTION, day(2023, 3, 2), "Problematische Shops"),
        "new.example": Row(CAUTION, day(2026, 6, 25), "Automatisierte Warnungen"),
        "coins.example": Row(FRAUD, day(2023, 3, 2), "Finanzbetrug"),
    }


@pytest.mark.parametrize("encoding", ["utf-8", "cp1250"])
def test_coi_keeps_its_reasons(encoding):
    text = "a.example;'Prodejce, který se skrývá; zboží nepřišlo.'\n"
    text += "myshopify.com;'Žádné údaje.'\nb.example;'Chybí \"IČO.'\n"
    reading = formats.read(text.encode(encoding))
    assert (reading.catalogue, reading.kind, reading.entries.skipped) == ("coi", "caution", {Skip.SHARED: 1})
    notes = {shop: row.note for shop, row in reading.entries.by_rater[""].items()}
    assert notes == {"a.example": "Prodejce, který se skrývá; zboží nepřišlo.", "b.example": 'Chybí "IČO.'}


def test_whotracksme_gives_only_its_shops_and_is_never_a_warning():
    reading = formats.read(b"site,category\nshop.example,E-Commerce\nnews.example,News and Portals\n")
    assert (list(reading.entries.by_rater[""]), reading.entries.skipped) == (["shop.example"], {Skip.NOT_A_SHOP: 1})
    with pytest.raises(InvalidInputError, match="as known, not as fraud"):
        kinds.decide(reading, "fraud", None, "")


def test_any_table_with_a_column_of_shops_is_a_list():
    reading = formats.read(
        b"Shop name,Imitates,Shop URL,Added,Reason,Score\nX,real.example,x.example,2025-01-02,Copy,5\n"
    )
    assert (reading.kind, reading.entries.by_rater[""]) == (None, {"x.example": Row(None, day(2025, 1, 2), "Copy")})


@pytest.mark.parametrize(
    ("top", "cells", "options"),
    [
        ("recommender,shop,rating\n", "1 -1 0.5", {}),
        ("recommender,shop,rating\n", "10 −10 +5", {}),
        ("recommender,shop,rating\n", "5 1 4", {}),
        ("", "5 1 4", {}),
        ("name,store,stars\n", "5 1 4", {}),
        ("source,target,weight\n", "10 -10 5", {}),
        ("user,url,Rating (0-100)\n", "100 0 75", {}),
        ("# Scale: -4..4\nrecommender,shop,rating\n", "4 -4 2", {}),
        ("recommender,shop,stars\n", "10 0 7.5", {"scale": "0..10"}),
    ],
)
def test_ratings_on_every_scale_mean_the_same(top, cells, options):
    pairs = [("ana", "a.example"), ("ana", "b.example"), ("bo.blog", "a.example")]
    text = top + "".join(f"{who},{shop},{cell}\n" for (who, shop), cell in zip(pairs, cells.split(), strict=True))
    assert values(text, **options) == dict(zip(pairs, [1, -1, 0.5], strict=True))


def test_ratings_from_a_german_spreadsheet():
    text = "Bewertungen;;;\nDatum;Shop;Bewertung;User\n02.01.2025;a.example;-0,5;Jörg\n"
    assert formats.read(text.encode("cp1252")).entries.by_rater == {"Jörg": {"a.example": Row(-0.5, day(2025, 1, 2))}}


def test_bad_rows_are_counted_and_the_latest_rating_stands():
    rows = ["ana,a.example,1,2025-02-01", "ana,a.example,5,2025-01-01", "ana,b.example,6,", "ana,c.example,nan,"]
    rows += [",d.example,5,", "ana,e.example,5,soon", "ana,nothing,5,", *["ana,a.example,4,2024-01-01"] * 3]
    entries = formats.read("\n".join(["recommender,shop,stars,date", *rows]).encode()).entries
    assert entries.by_rater == {"ana": {"a.example": Row(-1, day(2025, 2, 1))}}
    assert entries.skipped == {Skip.REPEATED: 4, Skip.RATING: 2, Skip.RECOMMENDER: 1, Skip.DATE: 1, Skip.UNREADABLE: 1}


@pytest.mark.parametrize(
    ("text", "remedy"),
    [
        ("ana,a.example,8\nana,b.example,3\n", "--scale"),
        ("ana,a.example,5,01/02/2025\n", "--date-order"),
        ("fake.example,real.example\n", "Add a header"),
        (WATCHLIST[:-5], "cut short"),
    ],
)
def test_an_ambiguous_or_broken_table_is_refused_with_the_remedy(text, remedy):
    with pytest.raises(InvalidInputError, match=remedy):
        formats.read(text.encode())


def test_the_user_can_say_which_way_dates_run():
    reading = formats.read(b"ana,a.example,5,01/02/2025\n", dates="mdy")
    assert reading.entries.by_rater["ana"]["a.example"].at == day(2025, 1, 2)


CELLS = [
    "",
    "a.example",
    "shop",
    "rating",
    "stars",
    "date",
    "user",
    "5",
    "-10",
    "1e9",
    "1.2.2025",
    "31/12/99",
    '"',
    "'x'",
]
CELLS += ["E-Commerce", "Finanzbetrug", "category", "rating (5..1)", "scale: 0..0", "٣"]


@given(st.lists(st.lists(st.sampled_from(CELLS), min_size=2, max_size=5), max_size=6), st.sampled_from(",;\t"))
def test_any_table_gives_ratings_in_range_or_a_clear_error(rows, separator):
    with suppress(InvalidInputError):
        found = values("\n".join(map(separator.join, rows)))
        assert all(value is None or -1 <= value <= 1 for value in found.values())


@pytest.mark.parametrize(
    "rows",
    [
        "ana,a.example,7.5E-01\nbo,b.example,-5E-01",
        "ana,a.example,０.７５\nbo,b.example,−0.5",
        "ana,a.example,0.75\nbo,b.example,-0.5\nTotal,,1.25\nSum,,2\nAll,,3",
        "ana,a.example,0.75\nbo,b.example,-0.5\ncy,c.example,7.5",
    ],
    ids=["exponents", "other digits", "totals", "a slip"],
)
def test_neither_spelling_nor_a_stray_number_changes_the_other_ratings(rows):
    by_rater = formats.read(f"recommender,shop,rating\n{rows}\n".encode()).entries.by_rater
    assert [row.value for rated in by_rater.values() for row in rated.values()] == [0.75, -0.5]
