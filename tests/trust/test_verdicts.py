"""The verdict table and its reasons, on a usual shopper's network: two lists, a directory and some friends."""

import pytest

from emptor import Advisor, Outcome, Rating, Reason, private_trust, statements, trust_over_time
from tests.support.markets import NOW, bought, network, rated, settled

HINT = Reason("lookalike", "The name looks like another.")
FOLLOWS = dict.fromkeys(("Fakes", "Doubts", "Directory", "ana", "bo"), 0.9) | dict.fromkeys("pqrstu", 0.4)


def advisor(ratings=(), outcomes=(), **options):
    fitted = network(
        [*ratings, *settled(*"pqrstu")], [("ana", "cy", 0.9)], lists=["Fakes", "Doubts"], directories=["Directory"]
    )
    return Advisor(fitted, bought("shop", *outcomes), FOLLOWS, **options)


def advise(said, outcomes=(), hints=(), days_ago=0):
    ratings = [rated(name, value, "shop", days_ago=days_ago)[0] for name, value in said.items()]
    return advisor(ratings, outcomes).advise("shop", hints=hints)


@pytest.mark.parametrize("days_ago", [0, 1000])
@pytest.mark.parametrize(
    ("outcomes", "said", "verdict"),
    [
        ([True] * 9 + [False], {"ana": 1, "bo": 1, "Directory": 1}, "avoid"),
        ([False, True, True], {"ana": 1}, "caution"),
        ([False, True, True, True], {}, "trusted"),
        ([True], {"Fakes": -1}, "caution"),
        ([True], {"ana": -0.75}, "caution"),
        ([True], {"p": -0.75}, "trusted"),
        ([True], {"stranger": -1}, "trusted"),
        ([], {"Fakes": -1, "Directory": 0.5, "ana": 1}, "avoid"),
        ([], {"ana": -1}, "avoid"),
        ([], dict.fromkeys("pqrstu", -1), "avoid"),
        ([], dict.fromkeys("pqrstu", -0.4), "caution"),
        ([], {"ana": -0.5}, "caution"),
        ([], {"ana": -0.4} | dict.fromkeys("pqrstu", 1), "caution"),
        ([], {"p": 1}, "unknown"),
        ([], dict.fromkeys("pqr", 1), "recommended"),
        ([], {"Doubts": -0.4}, "caution"),
        ([], {"Doubts": -0.4, "Fakes": -0.4, "ana": -0.4, "bo": -0.4}, "caution"),
        ([], {"cy": -1}, "caution"),
        ([], {"p": -1, "q": -1, "r": 1}, "caution"),
        ([], {"p": -0.5, "ana": 1, "bo": 1}, "recommended"),
        ([], {"ana": 0.5, "Directory": 0.5}, "recommended"),
        ([], {"cy": 0.75}, "recommended"),
        ([], {"Directory": 1}, "known"),
        ([], {"stranger": 1}, "unknown"),
        ([], {"stranger": -1}, "unknown"),
        ([], {}, "unknown"),
    ],
)
def test_the_first_row_that_applies_decides(outcomes, said, verdict, days_ago):
    advice = advise(said, outcomes, days_ago=days_ago)
    assert advice.verdict == verdict
    assert advice.reasons


@pytest.mark.parametrize(
    ("outcomes", "said", "verdict"),
    [([], {}, "caution"), ([], {"ana": 1}, "caution"), ([], {"Directory": 1}, "known"), ([True], {}, "trusted")],
)
def test_a_suspicious_name_cautions_unless_the_shop_is_known(outcomes, said, verdict):
    advice = advise(said, outcomes, [HINT])
    assert (advice.verdict, HINT in advice.reasons) == (verdict, verdict == "caution")


@pytest.mark.parametrize("days_ago", [0, 60, 400])
def test_risk_ranks_shops_as_their_verdicts_do(days_ago):
    def risk(said, *rest):
        return advise(said, *rest, days_ago=days_ago).risk

    assert risk({}, [True] * 3) < risk({"ana": 0.75}) < risk({}) < risk({"cy": -0.4}) < risk({"ana": -1})
    assert risk({}, [True]) < risk({"Directory": 0.5}) < risk({}) < risk({}, [], [HINT]) < risk({"ana": -1})
    assert risk({}) < risk({"Doubts": -0.4}) < 0.9 < risk({"Fakes": -1})
    assert risk({"ana": 1}, [False]) > 0.9


def test_the_users_own_rate_of_bad_purchases_moves_the_risk():
    lucky, unlucky = (Advisor(network(), bought("other", *[good] * 3)).advise("new").risk for good in (True, False))
    assert lucky < Advisor(network()).advise("new").risk < unlucky


def test_confidence_grows_with_the_users_trust():
    confidence = [advise({}, [True] * count).confidence for count in range(5)]
    assert confidence == sorted(set(confidence))


def test_bad_resets_trust_and_comes_last_on_a_tie():
    outcomes = [Outcome("shop", good, at) for good, at in ((True, 4), (False, 2), (True, 2), (True, 1), (True, 3))]
    assert trust_over_time(outcomes) == [(1, 1), (2, 2), (2, 0), (3, 1), (4, 2)]
    assert private_trust(outcomes)["shop"].trust == 2
    assert (advise({}, [False]).trust, advise({}).trust) == (0, None)


def test_reasons_name_the_source_the_chain_and_the_date():
    ratings = [Rating("cy", "shop", 0.75, NOW, "quick"), *rated("Fakes", -1, "shop", days_ago=10)]
    assert [reason.text for reason in advisor(ratings, [True] * 4).advise("shop").reasons] == [
        "You bought here 4 times, and all went well.",
        "Reported as a fake shop. Listed by Fakes, 31 March 2025.",
        "Recommended by cy, whom you know through ana, 10 April 2025: “quick”",
    ]


def test_the_weightiest_voices_are_named_and_the_rest_counted():
    reasons = advise(dict.fromkeys("pqrstu", 0.5) | {"ana": 0.5, "stranger": 1}).reasons
    assert [reason.recommender for reason in reasons] == [None, "ana", None]
    assert reasons[0].text == "7 of 7 shoppers were served well."
    assert reasons[-1].text == "6 others vouch for it too."


def test_a_warning_is_not_buried_under_the_names_of_a_crowd():
    said = dict.fromkeys("pqrs", -1) | {"t": 1, "u": 1}
    assert [reason.kind for reason in advise(said).reasons] == ["served_badly", "warned", "more_warnings"]
    assert "cy" in [reason.recommender for reason in advise(said | {"cy": 0.5}).reasons]


def test_nothing_known_is_never_worded_as_safe():
    (reason,) = advise({}).reasons
    assert reason.kind == "no_evidence"
    assert "safe" not in reason.text


def test_a_dismissal_covers_one_source_and_one_shop():
    ratings = rated("Fakes", -1, "shop", "other") + rated("ana", -0.4, "shop")
    user = advisor(ratings, dismissed=[("Fakes", "shop")])
    assert [reason.kind for reason in user.advise("shop").reasons] == ["warned", "dismissed"]
    assert (user.advise("shop").verdict, user.advise("other").verdict) == ("caution", "avoid")
    assert user.advise("shop").risk == pytest.approx(advise({"ana": -0.4}).risk)
    assert [(one.recommender.name, one.dismissed) for one in statements(user, "shop")] == [
        ("ana", False),
        ("Fakes", True),
    ]


def test_ratings_under_another_name_count_when_asked_for():
    user = advisor(rated("Fakes", -1, "parent"))
    assert (user.advise("shop").verdict, user.advise("shop", also=["parent"]).verdict) == ("unknown", "avoid")
