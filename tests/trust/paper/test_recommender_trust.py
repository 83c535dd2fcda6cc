"""σ, and how much rests on each recommender."""

import numpy as np
import pytest

from emptor import Advisor, fragility, reliance, source_trust
from emptor.trust.paper.recommender_trust import INERTIA, recommender_trust
from tests.support.markets import bought, network, rated


def sources(advisor):
    return {source.recommender.name: source for source in source_trust(advisor)}


def test_sigma_worked_by_hand():
    ratings = rated("right", 1, "good") + rated("liar", 1, "cheat") + rated("smearer", -1, "good")
    follows = dict.fromkeys(("right", "liar", "smearer", "silent"), 0.5)
    fitted = network(ratings + rated("silent", 1, "other"))
    found = sources(Advisor(fitted, bought("good", True) + bought("cheat", False), follows))
    assert {name: source.trust for name, source in found.items()} == pytest.approx(
        {"right": 3.5 / 6.5, "liar": 1 / 8, "smearer": 2.5 / 6.5, "silent": 0.5}
    )
    assert (found["liar"].cheats_vouched_for, found["smearer"].good_warned_of) == (("cheat",), ("good",))


@pytest.mark.parametrize("seed", range(5))
def test_sigma_is_the_minimum_that_a_search_finds(seed):
    chance = np.random.default_rng(seed)
    start, ratings, experience = chance.random(), chance.uniform(-1, 1, 6), chance.choice([-2, 0.5, 0.75], 6)
    tried = np.linspace(0, 1, 2001)
    misfit = (np.outer(tried, ratings) - np.sign(experience)) ** 2 @ np.abs(experience) + INERTIA * (tried - start) ** 2
    (found,) = recommender_trust(np.array([start]), np.array([False]), np.zeros(6, int), ratings, experience)
    assert found == pytest.approx(tried[misfit.argmin()], abs=1e-3)


def test_a_friend_who_vouched_for_cheats_stops_moving_verdicts_and_risk():
    ratings = rated("ana", 1, "a", "b", "c", "praised by ana") + rated("bo", 1, "praised by bo")
    cheated = [outcome for shop in "abc" for outcome in bought(shop, False)]
    advisor = Advisor(network(ratings), cheated, {"ana": 0.9, "bo": 0.9})
    anas, bos = advisor.advise("praised by ana"), advisor.advise("praised by bo")
    assert (anas.verdict, bos.verdict) == ("unknown", "recommended")
    assert anas.risk > bos.risk


def test_a_followed_list_still_warns_after_some_wrong_entries():
    shops = [f"shop{number}" for number in range(100)]
    fitted = network(rated("Fakes", -1, *shops, "fake"), lists=["Fakes"])
    advisor = Advisor(fitted, [outcome for shop in shops for outcome in bought(shop, True)])
    assert sources(advisor)["Fakes"].trust < 0.1
    assert advisor.advise("fake").verdict == "avoid"


def test_imitating_the_user_earns_a_stranger_no_say():
    shops = [f"shop{number}" for number in range(30)]
    outcomes = [outcome for shop in shops for outcome in bought(shop, True)]
    assert Advisor(network(rated("mimic", 1, *shops, "bait")), outcomes, {}).advise("bait").verdict == "unknown"


@pytest.fixture
def advisor():
    ratings = rated("ana", 1, "a", "shared") + rated("bo", 1, "shared") + rated("cy", 1, "c")
    fitted = network(ratings + rated("Fakes", -1, "fake"), [("ana", "cy", 0.9)], lists=["Fakes"])
    return Advisor(fitted, [], dict.fromkeys(("ana", "bo", "Fakes"), 0.9))


def test_each_shops_advice_is_divided_among_its_recommenders(advisor):
    shares = {one.recommender.name: one.share for one in reliance(advisor)}
    assert shares == pytest.approx({"ana": 1.5 / 4, "bo": 0.5 / 4, "cy": 1 / 4, "Fakes": 1 / 4})


def changes(found):
    return {change.shop: change.after for change in found}


def test_losing_a_friend_loses_the_friends_friends(advisor):
    assert changes(fragility(advisor, "ana").if_gone) == {"a": "unknown", "c": "unknown"}
    assert changes(fragility(advisor, "bo").if_gone) == {}
    assert changes(fragility(advisor, ["ana", "bo"]).if_gone) == dict.fromkeys(("a", "c", "shared"), "unknown")
    assert fragility(advisor, "nobody").examined == 0


def test_a_bought_recommender_reverses_its_ratings(advisor):
    assert changes(fragility(advisor, "ana").if_bought) == {"a": "avoid", "shared": "avoid"}
    assert changes(fragility(advisor, "Fakes").if_bought) == {"fake": "known"}
