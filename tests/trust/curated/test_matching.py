from datetime import date, timedelta

import pytest

from emptor.trust.curated import agreement
from emptor.trust.curated.lists import CuratedList, ListSpace
from emptor.trust.curated.matching import Matching
from emptor.trust.paper.private import Experience

TODAY = date(2026, 6, 1)


def listed(name, shops, *, years=1, topic="keyboard", author="", padding=6):
    everything = frozenset([*shops.split(), *(f"{name}-{number}" for number in range(padding))])
    return CuratedList(name, name, name, topic, TODAY - timedelta(365 * years), author, "", everything)


def matching(lists, good="", cheated="", **weights):
    experiences = {shop: Experience(1, None) for shop in good.split()}
    experiences |= {shop: Experience(0, 0.0) for shop in cheated.split()}
    return Matching(ListSpace.fit(lists), experiences, {one.id: 0.9 for one in lists} | weights)


def recommenders(*arguments, shop="new", **options):
    mentions = matching(*arguments, **options).mentions([shop], TODAY)
    return sorted(mention.by.id for mention in agreement.recommending(mentions))


A, B = listed("a", "k1 k2 k3 new"), listed("b", "k2 k3 k4 new")


@pytest.mark.parametrize(("good", "expected"), [("", []), ("k2", []), ("k2 elsewhere", []), ("k1 k4", ["a", "b"])])
def test_two_lists_recommend_a_shop_to_a_user_with_two_good_shops_on_them(good, expected):
    assert recommenders([A, B], good) == expected


def test_the_projection_finds_a_list_that_has_none_of_the_users_shops():
    assert recommenders([A, B], "a-0 a-1") == ["a", "b"]


def test_a_list_on_another_topic_does_not_match_through_one_shared_shop():
    assert recommenders([A, listed("c", "new", topic="coffee")], "k1 k2") == []


def test_a_large_hobby_does_not_drown_a_small_one():
    roasters = " ".join(f"r{number}" for number in range(60))
    assert recommenders([A, B, listed("c", roasters, topic="coffee")], f"{roasters} k1 k2") == ["a", "b"]


@pytest.mark.parametrize(("years", "expected"), [((2, 9), ["a", "b"]), ((4, 4), [])])
def test_one_of_the_lists_must_be_recent(years, expected):
    lists = [listed("a", "k1 k2 new", years=years[0]), listed("b", "k1 k2 new", years=years[1])]
    assert recommenders(lists, "k1 k2") == expected


def test_two_lists_of_one_author_are_one_word():
    assert recommenders([listed(name, "k1 k2 new", author="github/ann") for name in "ab"], "k1 k2") == []


@pytest.mark.parametrize("copy", ["", "k1 k2 k3 fake", "k1 k2 k4 fake", "k1 k2 k3 fake " + " ".join("pqrstuvwxyz")])
def test_a_list_of_the_users_shops_and_a_fake_recommends_nothing_even_with_a_near_copy(copy):
    forged = [listed(name, shops, padding=0) for name, shops in (("f", "k1 k2 k3 fake"), ("g", copy)) if shops]
    assert recommenders([A, B, *forged], "k1 k2 k3 k4", shop="fake") == []


def test_a_list_whose_shop_cheated_the_user_stops_recommending():
    assert recommenders([A, B], "k2 k3", cheated="b-0") == []
    trust = matching([A, B], "k2 k3", cheated="b-0").trust
    assert trust["b"] < 0.9 < trust["a"]


def test_a_muted_list_says_nothing_however_well_it_matches():
    assert [mention.by.id for mention in matching([A, B], "k2 k3", b=0).mentions(["new"], TODAY)] == ["a"]


def test_no_lists_are_no_error():
    nothing = matching([], "k1 k2")
    assert (nothing.communities, nothing.mentions(["k1"], TODAY)) == ([], ())
