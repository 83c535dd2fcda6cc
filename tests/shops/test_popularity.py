from contextlib import suppress

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.feeds import formats
from emptor.shops.identity import parse_address
from emptor.shops.popularity import BANDS, Popularity, PopularList, unpack

TENANTS = "".join(f"https://t{number}.host.example\n" for number in range(30))
RANKS = f"""# rank: 1000
https://store.games.example
https://www.ebay.com
https://mugs.myshopify.com
https://host.example
{TENANTS}# rank: 50000
https://www.tea.example
https://tea.co.uk
https://teapot.example
https://help.games.example
"""


def popularity(text):
    packed = formats.read(text.encode(), popular=True).entries.packed
    return Popularity([PopularList("id", "A list", "", False, unpack(packed))])


@pytest.mark.parametrize(
    ("address", "rank"),
    [
        ("https://tea.example/cart", 50_000),
        ("checkout.tea.example", 50_000),
        ("tea.de", None),
        ("games.example", 1000),
        ("eu.help.games.example", 50_000),
        ("other.games.example", None),
        ("mugs.myshopify.com", 1000),
        ("fake.myshopify.com", None),
        ("t3.host.example", 1000),
        ("fake.host.example", None),
        ("ebay.com", 1000),
        ("https://www.ebay.com/usr/someone", None),
    ],
)
def test_a_site_speaks_for_its_own_hosts_and_never_for_other_tenants(address, rank):
    found = popularity(RANKS).find(parse_address(address))
    assert (found and found.rank) == rank


def test_domains_are_found_by_their_first_label():
    assert popularity(RANKS).named("tea") == [("tea.co.uk", 50_000), ("tea.example", 50_000)]


@pytest.mark.parametrize(
    "text",
    [
        "1,a.example\r\n4000,b.example\r\n2000000,c.example",
        'origin,rank\n"https://b.example",5000\nhttps://a.example,1000',
        "a.example\n" + "".join(f"s{number}.example\n" for number in range(1000)) + "b.example",
    ],
    ids=["rank first", "rank last", "in order"],
)
def test_a_rank_is_given_beside_the_site_or_by_its_place(text):
    assert list(map(popularity(text).rank, ["a.example", "b.example", "c.example"])) == [1000, 5000, None]


@pytest.mark.parametrize(
    "row", ['"4,000",{}', "4.000;{}", "4 000;{}", "4000.0,{}", "4E+03,{}", "{},4000", "4000,123,{}"]
)
def test_a_rank_may_be_written_as_a_spreadsheet_does(row):
    assert popularity(row.format("https://1-2.example/")).rank("1-2.example") == 5000


PIECES = ["a.example", "https://", "www.", "# rank: ", "# month: 2020-01", "5", "²", "٣", "9" * 30, ",", "\n", " ", '"']


@given(st.lists(st.sampled_from(PIECES), max_size=20).map("".join))
def test_any_text_gives_ranks_or_a_clear_error(text):
    with suppress(InvalidInputError):
        assert popularity(text).rank("a.example") in (None, *BANDS)


def test_a_list_that_was_stored_by_0_2_0_is_read():
    table = unpack(
        bytes.fromhex(
            "02000000100000002300000042000000789c4bd24bad48cc2dc84955300400180f03ce789c4bd24bad48cc2dc8495530e42a494d"
            "84f38c150c8a33f20b00a9760a89"
        )
    )
    stored = Popularity([PopularList("id", "A list", "", False, table)])
    assert [stored.rank("b.example"), stored.rank("tea.example")] == [5000, 1000]
