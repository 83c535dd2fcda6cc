"""On a small directory of made-up shops, so that a new starter changes nothing here."""

import pytest

from emptor.discovery.suggester import Suggester
from emptor.feeds import formats
from emptor.shops.directory import Directory, ListedShop
from emptor.shops.popularity import Popularity, PopularList, unpack
from emptor.trust.advice import Reason
from emptor.trust.advisor import Advisor
from emptor.trust.network.fitted import Network
from emptor.trust.records import Outcome, Rating, Recommender

# Address, tags, countries and rank.
SHOPS = """
mine.de pet DE 1000
mine.com pet DE 1000
big.de pet DE 5000
small.de pet DE 500000
neutral.com pet DE 50000
closed.de pet DE 0
warned.de pet DE 1000
abroad.fr pet DE,FR 1000
american.com pet DE,US 1000
twin.com pet DE,GB 1000
twin.de - - 1000
nowhere.com pet - 1000
diner.de restaurant DE 1000
all.de marketplace DE 1000
fuel.de fuel,convenience DE 1000
tents.de outdoor DE 1000
balls.de sports DE 1000
boots.de shoes DE 1000
doubted.de shoes DE 1000
"""
ROWS = [[word.strip("-") for word in line.split()] for line in SHOPS.strip().splitlines()]


def suggester(*good, country="DE", ranked=True):
    ranks = "".join(f"{rank},{shop}\n" for shop, _, _, rank in ROWS if int(rank))
    packed = formats.read(ranks.encode(), popular=True).entries.packed
    popularity = Popularity([PopularList("p", "Ranks", "", True, unpack(packed))] * ranked)
    listed = [
        ListedShop(shop, shop.partition(".")[0].title(), tuple(tags.split(",")), tuple(filter(None, places.split(","))))
        for shop, tags, places, _ in ROWS
        if tags
    ]
    ratings = [Rating("directory", one.shop, 0.5, 0) for one in listed]
    ratings += [Rating("list", shop, -0.4, 0) for shop in ("warned.de", "doubted.de")]
    recommenders = [Recommender("directory", "Directory", "directory"), Recommender("list", "List", "list")]
    network = Network(ratings, now=0, recommenders=recommenders)
    advisor = Advisor(network, [Outcome(shop, True, 0) for shop in good])
    return Suggester(advisor, advisor.advise, Directory.of(listed, popularity), popularity, country, set(good))


def shops(offers):
    return [offer.shop for offer in offers]


def test_only_living_shops_of_the_users_kind_and_country_are_suggested_the_most_visited_first():
    offers = suggester("mine.de").suggestions(10)
    assert shops(offers) == ["big.de", "neutral.com", "small.de"]
    assert (offers[0].title, offers[0].category, offers[0].verdict) == ("Big", "pet supplies", "known")
    assert offers[0].why == (
        "The same kind of shop as Mine, where you buy. It trades in Germany and is among the 5,000 most visited sites."
    )


def test_an_unlisted_site_of_a_listed_brand_shows_the_users_kind_too():
    assert shops(suggester("mine.at").suggestions(10)) == ["big.de", "neutral.com", "small.de"]


def test_anotuser_country_gets_its_own():
    assert shops(suggester("mine.de", country="US").suggestions(10)) == ["american.com"]


def test_places_are_shared_among_peerss_and_those_next_to_them():
    offers = suggester("mine.de", "tents.de").suggestions(3)
    assert [(offer.shop, offer.ground) for offer in offers] == [
        ("big.de", "like"),
        ("balls.de", "near"),
        ("neutral.com", "like"),
    ]


@pytest.mark.parametrize("good", [(), ("diner.de", "fuel.de"), ("unlisted.de",)])
def test_nothing_is_offered_when_nothing_shows_what_the_user_buys(good):
    assert suggester(*good).suggestions(10) == []


def test_without_a_popularity_list_the_directory_is_taken_at_its_word():
    assert "closed.de" in shops(suggester("mine.de", ranked=False).suggestions(10))


@pytest.mark.parametrize(
    ("shop", "expected"),
    [
        ("warned.de", ["mine.de", "big.de", "neutral.com"]),
        ("doubted.de", ["boots.de"]),
        ("cheap-shoes.example", ["boots.de"]),
        ("xyz.example", []),
    ],
)
def test_alternatives_are_of_the_shops_kind_and_own_shops_come_first(shop, expected):
    user = suggester("mine.de")
    assert shops(user.alternatives(user.advise(shop), 3)) == expected


def test_the_imitated_shop_comes_first_and_tells_the_kind():
    user = suggester("tents.de")
    advice = user.advisor.advise("b1g.de", hints=[Reason("lookalike", "", {"shop": "big.de"})])
    assert shops(user.alternatives(advice, 2)) == ["big.de", "mine.de"]


@pytest.mark.parametrize(
    ("good", "shop", "expected"),
    [
        ("mine.de all.de unlisted.example", "xyz.example", ["all.de"]),
        ("mine.de unlisted.example", "xyz.example", ["unlisted.example"]),
        ("mine.de all.de", "diner.de", []),
    ],
)
def test_in_place_of_a_doubtful_shop_of_unknown_kind_come_own_shops_that_may_sell_the_same(good, shop, expected):
    user = suggester(*good.split())
    assert shops(user.alternatives(user.advise(shop), 3)) == expected


def test_with_no_country_a_chain_in_a_few_is_not_suggested():
    assert suggester("mine.de", country=None).suggestions(10) == []
