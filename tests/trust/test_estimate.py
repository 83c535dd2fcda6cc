"""The share of bad reports among many shoppers, and the user's peer group's correction of it."""

from dataclasses import replace
from functools import cache

import pytest

from emptor import Advisor, Network, Recommender, suggestions
from tests.support.markets import NOW, bought, network, rated, regions, shoppers


def advise(ratings):
    return Advisor(network(ratings)).advise("shop")


def told(advice):
    return advice.verdict, advice.reasons[0].text


@cache
def fitted(*sizes):
    return network(regions(sizes))


def native(network, region, *more):
    shops = [f"local{region}-{number}" for number in range(4)]
    return Advisor(network, [outcome for shop in shops for outcome in bought(shop, True)], *more)


def test_risk_does_not_grow_with_the_number_of_reports():
    risks = [advise(shoppers("shop", 9 * bad, bad)).risk for bad in (1, 10, 100)]
    assert risks == sorted(risks, reverse=True)
    assert risks == pytest.approx([0.1] * 3, abs=0.05)


@pytest.mark.parametrize(
    ("good", "bad", "verdict", "text"),
    [
        (1049, 57, "recommended", "1,049 of 1,106 shoppers were served well."),
        (75, 25, "unknown", "Opinion is mixed: 75 of 100 shoppers were served well."),
        (60, 40, "caution", "40 of 100 shoppers were served badly."),
        (1, 9, "avoid", "9 of 10 shoppers were served badly."),
    ],
)
def test_counts_come_before_names(good, bad, verdict, text):
    assert told(advise(shoppers("shop", good, bad))) == (verdict, text)


def test_where_nearly_all_goes_well_an_unrated_shop_has_less_risk_and_one_stranger_still_cannot_recommend():
    user = Advisor(network(shoppers("good", 490, 10) + shoppers("shop", 1, days_ago=0, prefix="s")))
    assert [user.advise(shop).verdict for shop in ("good", "shop", "unrated")] == ["recommended", "unknown", "unknown"]
    assert (user.advise("unrated").risk, advise([]).risk) == pytest.approx((0.125, 0.25))


def test_a_friend_who_endorses_many_gives_none_of_them_the_last_word():
    links = [("ana", f"m{number}", 0.9) for number in range(40)]
    assert Advisor(network(rated("m1", -1, "shop"), links), [], {"ana": 0.9}).advise("shop").verdict == "caution"


def test_old_ratings_fade_from_verdict_and_risk_together():
    advice = [advise(shoppers("shop", 0, 5, days_ago=days)) for days in (30, 1500, 2900)]
    assert [one.verdict for one in advice] == ["avoid", "caution", "caution"]
    assert advice[0].risk > 0.5 > advice[1].risk > advice[2].risk > 0.29


def test_new_accounts_cannot_outvote_victims():
    padding = [rating for number in range(25) for rating in rated(f"new{number}", 1, "shop", days_ago=number)]
    advice = advise(shoppers("shop", 0, 5) + padding)
    assert told(advice) == ("avoid", "5 of 5 shoppers were served badly.")
    assert advice.reasons[1].text == "Ratings from new accounts count for little: 25 of 30 here."
    assert advise(padding).verdict == "unknown"


def test_neither_an_undated_rater_nor_a_settled_one_is_a_new_account():
    said = [rated(name, 1, "shop")[0] for name in "abc"]
    known = [Recommender(name, name, settled=True) for name in "abc"]
    assert advise(said).verdict == "unknown"
    assert advise([replace(rating, dated=False) for rating in said]).verdict == "recommended"
    assert Advisor(Network(said, now=NOW, recommenders=known)).advise("shop").verdict == "recommended"


@pytest.mark.parametrize("sizes", [(90, 30), (40, 40, 30), (40, 30, 30, 30), (30,) * 6])
def test_the_users_peer_group_decides_where_a_shop_treats_it_differently(sizes):
    market = fitted(*sizes)
    served, cheated = native(market, 0), native(market, len(sizes) - 1)
    assert len(market.fitted.peer_groups.centres) == len(sizes)
    assert told(cheated.advise("two-faced")) == (
        "avoid",
        "Mixed overall, but 10 of the 10 shoppers most like you were cheated here.",
    )
    assert served.advise("two-faced").verdict == "recommended"
    assert {one.advise("honest").verdict for one in (served, cheated)} == {"recommended"}


def test_without_purchases_to_place_the_user_everyone_is_heard():
    advice = Advisor(fitted(90, 30), bought("local1-0", True)).advise("two-faced")
    assert told(advice) == ("unknown", "Opinion is mixed: 30 of 40 shoppers were served well.")


def test_raters_who_all_buy_alike_form_no_communities():
    assert native(fitted(120), 0).standing.peer_group is None


def test_new_accounts_cannot_pose_as_the_users_peers():
    posers = [rated(f"new{n}", 1, "two-faced", *(f"local1-{(n + k) % 30}" for k in range(4))) for n in range(40)]
    market = network(regions((90, 30)) + [rating for row in posers for rating in row])
    assert native(market, 1).advise("two-faced").verdict == "avoid"


def test_a_friends_warning_counts_from_any_peer_group():
    market = network(regions((90, 30)) + rated("friend", -0.4, "two-faced"))
    advice = native(market, 0, dict.fromkeys(market.numbers, 0.4) | {"friend": 0.9}).advise("two-faced")
    assert (advice.verdict, advice.reasons[0].recommender) == ("caution", "friend")


def test_suggestions_are_popular_lately_among_peers_and_never_bad():
    found = [one.shop for one in suggestions(native(fitted(90, 30), 1))]
    assert "two-faced" not in found
    assert sum(shop.startswith("local1") for shop in found) >= 7
    said = shoppers("once", 20, days_ago=900) + shoppers("now", 10, prefix="s") + shoppers("bad", 30, 20, prefix="t")
    assert [one.shop for one in suggestions(Advisor(network(said)))] == ["now", "once"]
