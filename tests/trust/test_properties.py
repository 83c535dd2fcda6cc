"""What must hold on every network."""

import random
from dataclasses import replace
from itertools import permutations

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import emptor
from emptor import Advisor, Outcome, Rating
from emptor.lab.replay import ALARM
from emptor.trust.network.traders import FITTED
from emptor.trust.records import DAY
from tests.support.markets import NOW, bought, network, rated, shoppers

RATERS = ["ana", "bo", "cy", "di", "list", "directory"]
SHOPS = ["v", "w", "x", "y", "ana", "bo"]
WEB = [(one, f"m{number}", 0.5) for number in range(40) for one in ("ana", f"m{(number + 1) % 40}")] + [
    ("m0", "ana", 1)
]
TRADED = rated("m0", 1, *(f"m{number}" for number in range(1, 40)), days_ago=3000)
"""With these ratings the endorsed are rated too, which makes them traders."""
times = st.integers(-30, 900).map(lambda days: NOW - days * DAY)
strengths = st.sampled_from([0.1, 0.4, 0.5, 0.9, 1])
names, shops = st.sampled_from(RATERS), st.sampled_from(SHOPS)
ratings = st.lists(
    st.builds(Rating, names, shops, st.sampled_from([-1, -0.5, -0.1, 0, 0.1, 0.5, 1]), times), max_size=30
)
links = st.lists(st.tuples(names, names, strengths), max_size=10)
outcomes = st.lists(st.builds(Outcome, shops, st.booleans(), times), max_size=6)
follows = st.none() | st.dictionaries(names, strengths)


def advisor_of(ratings, links, outcomes, follows):
    return Advisor(network(ratings, links, lists=["list"], directories=["directory"]), outcomes, follows)


def test_no_constant_of_the_blend_is_negative():
    assert min(FITTED) > 0


@given(ratings, links, outcomes, follows, shops, names, strengths, st.sampled_from([-1, 1]), times, st.booleans())
def test_a_warning_never_lowers_risk_and_a_vouch_never_raises_it(
    ratings, links, outcomes, follows, shop, rater, size, sign, at, suspicious
):
    """The added rating is filed under another name, so that both answers come from one advisor's weights."""
    advisor = advisor_of([*ratings, Rating(rater, "alias", sign * size, at)], links, outcomes, follows)
    hints = [emptor.Reason("lookalike", "It looks like another.")] * suspicious
    before, after = advisor.advise(shop, hints=hints), advisor.advise(shop, also=["alias"], hints=hints)
    assert sign * (before.risk - after.risk) >= -1e-12


@given(ratings, links, outcomes, follows)
def test_among_untried_shops_a_worse_verdict_never_has_the_lower_risk(ratings, links, outcomes, follows):
    """Among a few raters, where nearly all goes well, and in a web of traders."""
    calm = shoppers("calm", 60, prefix="c")
    for said, more in (([], []), (calm, []), (TRADED, WEB)):
        advisor = Advisor(network(ratings + said, links + more), outcomes, follows)
        untried = [advice for advice in map(advisor.advise, [*SHOPS, "unrated"]) if advice.trust is None]
        for better, worse in permutations(untried, 2):
            assert ALARM[better.verdict] >= ALARM[worse.verdict] or better.risk <= worse.risk


@given(ratings, links, outcomes, follows)
def test_no_public_data_overrides_the_users_bad_outcome_or_yields_trusted(ratings, links, outcomes, follows):
    advisor = advisor_of(ratings, links, outcomes, follows)
    for advice in map(advisor.advise, SHOPS):
        own = sorted((outcome.at, not outcome.good) for outcome in outcomes if outcome.shop == advice.shop)
        assert 0 <= advice.risk <= 1
        assert 0 <= advice.confidence <= 1
        if not own:
            assert advice.verdict != "trusted"
        elif own[-1][1]:
            assert (advice.verdict, advice.risk >= 0.95) == ("avoid", True)


@given(ratings, links, outcomes, follows, st.randoms(use_true_random=False))
def test_the_order_of_the_input_does_not_matter(ratings, links, outcomes, follows, chance):
    first = advisor_of(ratings, links, outcomes, follows)
    shuffled = (chance.sample(items, len(items)) for items in (ratings, links, outcomes))
    second = advisor_of(*shuffled, follows and dict(reversed(follows.items())))
    assert [first.advise(shop) for shop in SHOPS] == [second.advise(shop) for shop in SHOPS]
    assert emptor.suggestions(first) == emptor.suggestions(second)


@given(ratings, links, outcomes, follows, st.lists(st.tuples(names, shops), max_size=8))
def test_the_verdict_alone_is_that_of_the_advice(ratings, links, outcomes, follows, dismissed):
    advisor = Advisor(network(ratings, links), outcomes, follows, dismissed=dismissed)
    assert [advisor.verdict(shop) for shop in SHOPS] == [advisor.advise(shop).verdict for shop in SHOPS]


@pytest.mark.parametrize("kept", [1, 0.93])
@pytest.mark.parametrize("as_lists", [False, True])
@pytest.mark.parametrize("value", [-0.6, 0.2])
def test_a_hundred_copies_of_a_list_count_as_about_one(value, as_lists, kept):
    def advice(count):
        chance, copies = random.Random(0), [f"copy{number}" for number in range(count)]
        rows = {copy: [f"s{n}" for n in range(60) if copy == "copy0" or chance.random() < kept] for copy in copies}
        listed = [rating for copy, row in rows.items() for rating in rated(copy, value, "shop", *row, days_ago=300)]
        return Advisor(network(listed, lists=copies * as_lists), bought("s1", True)).advise("shop")

    one, hundred = advice(1), advice(100)
    assert (hundred.verdict, sum(bool(reason.recommender) for reason in hundred.reasons)) == (one.verdict, 1)
    assert hundred.risk == pytest.approx(one.risk, rel=0.1)


def test_independent_warnings_add_up_with_diminishing_returns():
    def log_odds(count):
        risk = Advisor(network(shoppers("shop", 0, count))).advise("shop").risk
        return np.log(risk / (1 - risk))

    steps = np.diff([log_odds(count) for count in range(5)])
    assert (steps > 0).all()
    assert (np.diff(steps) < 0).all()


@pytest.mark.parametrize("value", [-1, 1])
def test_a_ring_that_none_of_the_users_friends_endorses_counts_for_nothing(value):
    def advice(count):
        fakes = [f"fake{number}" for number in range(count)]
        said = rated("ana", 0.5, "shop") + [rating for fake in fakes for rating in rated(fake, value, "shop")]
        fitted = network(said + rated("bo", 1, "other"), [(*pair, 1) for pair in permutations(fakes, 2)])
        return Advisor(fitted, [], {"ana": 0.9, "bo": 0.9, "nobody": 0.9}).advise("shop")

    assert advice(40).verdict == "recommended"
    assert advice(40).risk == pytest.approx(advice(1).risk, abs=0.02)


def test_a_hub_whose_many_vouches_go_unanswered_cannot_recommend():
    def verdict(clients):
        said = rated("ana", 1, *clients)
        said += rated("m1", 1, "ana")
        return Advisor(network(said + TRADED, WEB), [], {"ana": 0.9}).advise("m1").verdict

    assert (verdict(["m1"]), verdict(["m1", "m2", "m3", "m4", "m5", "m6"])) == ("recommended", "unknown")


def test_a_wave_of_warnings_raises_every_risk_only_if_it_is_fresh_and_from_the_established():
    def risk(rater, days_ago):
        wave = rated(rater, -1, *map(str, range(30)), days_ago=days_ago)
        return Advisor(network(wave + TRADED, WEB)).advise("unrated").risk

    calm = Advisor(network(TRADED, WEB)).advise("unrated").risk
    assert risk("ana", 1) > 1.1 * calm
    assert [risk("ana", 400), risk("stranger", 1)] == pytest.approx([calm, calm])


def test_a_rating_from_the_future_counts_as_todays():
    today = Rating("ana", "shop", -1, NOW)
    assert Advisor(network([replace(today, at=NOW * 9)])).advise("shop") == Advisor(network([today])).advise("shop")


@pytest.mark.parametrize(
    ("said", "endorsements"),
    [([], []), ([], [("ana", "bo", 1)]), *((rated("ana", value, "shop"), []) for value in (-1, 0, 1))],
)
@pytest.mark.parametrize("history", [[], bought("shop", True), bought("shop", False)])
def test_an_empty_or_one_row_network_works(said, endorsements, history):
    advisor = Advisor(network(said, endorsements), history)
    assert advisor.advise("other").verdict == "unknown"
    assert emptor.suggestions(advisor) == emptor.alternatives(advisor, "shop") == []
    assert len(emptor.communities(advisor)) == len(emptor.shop_map(advisor)) <= 1
    assert len(emptor.reliance(advisor)) == len(emptor.source_trust(advisor))
    assert emptor.fragility(advisor, "ana").examined == len(emptor.statements(advisor, "shop"))
    assert emptor.similarity(advisor.network, {"shop": 1}, {"other": 1}) == 0
