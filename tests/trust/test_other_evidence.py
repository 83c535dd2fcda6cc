"""Trust marks, entries without a date, foreign notes, and the evidence that a caller hands to `advise`."""

import pytest

from emptor import Advisor, Network, Rating, Reason, Recommender, similarity, statements
from tests.support.markets import NOW, bought, rated

NAME, YOUNG, POPULAR = (Reason(kind, kind) for kind in ("lookalike", "young", "popular"))
SOURCES = [
    Recommender("Mark", "Mark", "mark"),
    Recommender("Fakes", "Fakes", "list", language="de"),
    Recommender("Doubts", "Doubts", "list", language="en-GB"),
    Recommender("Directory", "Directory", "directory"),
    Recommender("Shoes", "Shoes", "directory", category="shoes"),
]


def advisor(ratings=(), outcomes=()):
    return Advisor(Network(ratings, now=NOW, recommenders=SOURCES), bought("shop", *outcomes))


def kinds(advice):
    return advice.verdict, [reason.kind for reason in advice.reasons]


def test_a_trust_mark_recommends_for_good_and_yields_to_a_fraud_listing():
    mark = rated("Mark", 0.5, "shop", days_ago=4000)
    assert kinds(advisor(mark).advise("shop", hints=[NAME])) == ("recommended", ["trust_mark"])
    both = advisor(mark + rated("Fakes", -1, "shop")).advise("shop")
    assert kinds(both) == ("avoid", ["listed_fraud", "trust_mark"])


def test_a_date_is_shown_only_if_the_source_gave_it():
    user = advisor([Rating("Directory", "shop", 0.5, NOW, dated=False)])
    (reason,) = user.advise("shop").reasons
    assert (reason.text, reason.params) == ("An established shop.", {"source": "Directory"})
    assert statements(user, "shop")[0].at is None


def test_a_second_directory_adds_no_line():
    user = advisor(rated("Directory", 0.5, "shop", "a", "b") + rated("Shoes", 0.5, "shop", "c", "d"))
    assert kinds(user.advise("shop")) == ("known", ["directory"])
    assert kinds(user.advise("shop", known=[POPULAR])) == ("known", ["directory", "popular"])


def test_shops_on_the_same_list_each_keep_their_own_note():
    user = advisor([Rating("Doubts", shop, -0.4, NOW, f"about {shop}") for shop in "ab"])
    assert [user.advise(shop).reasons[0].params["note"] for shop in "aba"] == ["about a", "about b", "about a"]


def test_a_foreign_note_stays_out_of_the_sentence():
    ratings = [Rating("Fakes", "shop", -1, NOW, "Betrug", False), Rating("Doubts", "slow", -0.4, NOW, "slow", False)]
    foreign, english = (advisor(ratings).advise(shop).reasons[0] for shop in ("shop", "slow"))
    assert foreign.text == "Reported as a fake shop. Listed by Fakes."
    assert foreign.params == {"source": "Fakes", "note": "Betrug", "language": "de"}
    assert english.text.endswith(": “slow”")


def test_being_known_silences_hints_and_softens_no_warning():
    known = advisor().advise("shop", hints=[NAME], known=[POPULAR])
    assert kinds(known) == ("known", ["popular"])
    assert known.risk < advisor().advise("shop").risk
    for source, value, verdict in (("Fakes", -1, "avoid"), ("Doubts", -0.4, "caution")):
        user = advisor(rated(source, value, "shop"))
        advice = user.advise("shop", known=[POPULAR])
        assert (advice.verdict, advice.risk) == (verdict, user.advise("shop").risk)


@pytest.mark.parametrize("source", ["Directory", "Mark"])
def test_a_firm_hint_yields_only_to_the_users_own_purchases(source):
    ratings, evidence = rated(source, 0.5, "shop"), {"firm_hints": [YOUNG], "hints": [NAME], "known": [POPULAR]}
    advice = advisor(ratings).advise("shop", **evidence)
    assert (advice.verdict, advice.reasons[0], NAME in advice.reasons) == ("caution", YOUNG, False)
    assert advice.risk > advisor().advise("shop").risk
    assert advisor(ratings, [True]).advise("shop", **evidence).verdict == "trusted"


def test_a_row_without_kind_or_place_forms_no_community():
    network = advisor(rated("Directory", 0.5, "a", "b", "c") + rated("Shoes", 0.5, "a", "b")).network
    assert similarity(network, {"a": 1}, {"b": 1}) > 0 == similarity(network, {"a": 1}, {"c": 1})


@pytest.mark.parametrize(
    ("value", "note", "concern", "first"),
    [
        (-0.4, "Problematische Shops", None, "Reported for problems such as slow delivery"),
        (-1, "Abo-Fallen", None, "Reported as a subscription trap."),
        (-1, "Betrügerische Shops", None, "Reported as a fake shop."),
        (-0.4, "Stránky jsou zcela anonymní.", None, "Reported for not naming who runs it."),
        (-0.4, "", "from_abroad", "Reported for sending goods straight from a supplier abroad."),
        (-0.4, "", None, "Take care with this shop."),
    ],
)
def test_a_lists_warning_says_what_it_is_for(value, note, concern, first):
    source = Recommender("Watch", "Watch", "list", language="de", concern=concern)
    network = Network([Rating("Watch", "shop", value, NOW, note, False)], now=NOW, recommenders=[source])
    (reason,) = Advisor(network).advise("shop").reasons
    assert reason.text.startswith(first)
    assert reason.text.endswith(" Listed by Watch.")
