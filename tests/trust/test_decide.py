"""Which doubts count: one row for each rule of `verdict`."""

from dataclasses import replace
from datetime import date

import pytest

from emptor import Advisor, Reason
from emptor.trust.evidence import Registration
from emptor.trust.verdict import decide
from tests.support.markets import bought, network, rated

NAME, GUESS, PAGE, POPULAR = (Reason(kind, kind) for kind in ("name", "guess", "page", "popular"))
DOUBTS = {"name_hints": (NAME,), "name_guesses": (GUESS,), "page_hints": (PAGE,)}
SAID = rated("fakes", -1, "fake") + rated("directory", 0.5, "listed") + rated("friend", 1, "praised")
OWN = bought("served", True) + bought("cheated", False)


def aged(days):
    return {"registration": Registration(date(2025, 1, 1), days)}


@pytest.mark.parametrize(
    ("shop", "more", "verdict", "doubts"),
    [
        ("new", {}, "unknown", []),
        ("new", DOUBTS, "caution", ["name", "guess", "page"]),
        ("new", DOUBTS | {"is_known_address": True}, "unknown", []),
        ("new", DOUBTS | {"known_for": (POPULAR,)}, "known", []),
        ("listed", DOUBTS, "known", []),
        ("praised", DOUBTS, "caution", ["name", "guess"]),
        ("fake", DOUBTS, "avoid", ["name"]),
        ("cheated", DOUBTS, "avoid", ["name"]),
        ("served", DOUBTS | aged(1), "trusted", []),
        ("listed", aged(182), "caution", ["young_domain"]),
        ("listed", aged(183), "known", []),
        ("listed", DOUBTS | aged(364), "caution", ["young_domain", "name", "guess", "page"]),
        ("listed", DOUBTS | aged(365), "known", []),
        ("listed", {"notes": (NAME,)}, "known", []),
    ],
)
def test_which_doubts_count(shop, more, verdict, doubts):
    fitted = network(SAID, lists=["fakes"], directories=["directory"])
    advisor = Advisor(fitted, OWN, dict.fromkeys(["fakes", "directory", "friend"], 0.9))
    decision = decide(replace(advisor.evidence(shop), **more))
    assert (decision.verdict, [doubt.kind for doubt in decision.doubts]) == (verdict, doubts)
