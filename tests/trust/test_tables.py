"""Tables of ratings, as a club keeps them: members agree, listen closely, and give old or middling ratings."""

import random

import pytest

from emptor import Advisor, Network, Recommender
from tests.support.markets import NOW, rated, shoppers


def advisor(ratings, closeness=0.4):
    members = {rating.recommender for rating in ratings}
    network = Network(ratings, now=NOW, recommenders=[Recommender(name, name, in_table=True) for name in members])
    return Advisor(network, [], dict.fromkeys(members, closeness))


def told(advice):
    return advice.verdict, [reason.text for reason in advice.reasons if "total" in reason.params]


@pytest.mark.parametrize("shops", [5, 8, 30])
def test_members_who_agree_are_not_taken_for_copies(shops):
    chance = random.Random(shops)
    ratings = [
        rated(f"member{member}", chance.choice([0.5, 1]), f"shop{shop}", days_ago=300)[0]
        for member in range(17)
        for shop in range(shops)
    ]
    assert told(advisor(ratings).advise("shop0")) == ("recommended", ["17 of 17 shoppers were served well."])


def test_real_copies_are_counted_but_weigh_as_one_and_the_advice_says_so():
    shops = [f"shop{number}" for number in range(20)]
    ratings = [rating for member in range(9) for rating in rated(f"copy{member}", 1, *shops, days_ago=300)]
    assert told(advisor(ratings).advise("shop0")) == (
        "unknown",
        ["9 of 9 shoppers were served well.", "Ratings that copy another rater's add nothing: 8 of 9 here."],
    )


@pytest.mark.parametrize("closeness", [0.4, 0.7, 1])
@pytest.mark.parametrize(("good", "bad", "verdict"), [(19, 1, "recommended"), (0, 1, "caution"), (0, 12, "avoid")])
def test_listening_closely_gives_no_member_a_veto(closeness, good, bad, verdict):
    assert advisor(shoppers("shop", good, bad), closeness).advise("shop").verdict == verdict


def test_listening_closely_gives_the_table_more_weight():
    risks = [advisor(shoppers("shop", 5), closeness).advise("shop").risk for closeness in (0.2, 0.4, 0.7, 1)]
    assert risks == sorted(set(risks), reverse=True)


@pytest.mark.parametrize(
    ("value", "days_ago", "texts"),
    [
        (-1, 9000, ["8 of 8 shoppers were served badly.", "Old ratings count for little: 8 of 8 here."]),
        (1, 10, ["Ratings from new accounts count for little: 8 of 8 here."]),
        (0, 300, ["Middling ratings count for little: 8 of 8 here."]),
        (0.05, 300, ["8 of 8 shoppers were served well.", "Middling ratings count for little: 8 of 8 here."]),
    ],
)
def test_the_advice_says_why_ratings_count_for_little(value, days_ago, texts):
    ratings = [rated(f"member{number}", value, "shop", days_ago=days_ago)[0] for number in range(8)]
    advice = advisor(ratings).advise("shop")
    assert told(advice) == ("unknown", texts)
    assert "no_evidence" not in [reason.kind for reason in advice.reasons]


def test_a_muted_table_says_nothing_at_all():
    advice = advisor(rated("a", 0, "shop") + rated("b", 1, "shop"), closeness=0).advise("shop")
    assert [reason.kind for reason in advice.reasons] == ["no_evidence"]
