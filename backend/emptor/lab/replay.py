"""The weekly replay: advice that has seen only earlier ratings must rank each week's bad trades above its good ones."""

import random
from collections import defaultdict
from collections.abc import Iterable
from dataclasses import dataclass, replace

import numpy as np

from emptor.errors import InvalidInputError
from emptor.lab.attacks import ATTACKS
from emptor.lab.baselines import BASELINES, Graph
from emptor.lab.scores import RiskBand, Score, VerdictRow, by_verdict, calibration, score, went_badly
from emptor.lab.weeks import Week, halves, latest
from emptor.trust.advice import Advice, Verdict
from emptor.trust.records import Rating

EMPTOR, VERDICT = "Emptor", "Emptor's verdict"

ALARM: dict[Verdict, int] = {"trusted": 0, "recommended": 1, "known": 2, "unknown": 2, "caution": 3, "avoid": 4}
"""The verdicts as a ranking."""

BUSY_WEEK = 10
"""A week with fewer trades is not worth fitting a network for, unless no week has as many."""


@dataclass(frozen=True)
class Result:
    """One scenario: each method's score, and how Emptor's risk and verdicts compare with what happened."""

    scores: dict[str, Score]
    calibration: list[RiskBand]
    verdicts: list[VerdictRow]


def weeks_to_score(ratings: Iterable[Rating], every: int = 2, *, as_consumers: bool = False) -> list[Week]:
    """Choose one in `every` weeks of the later half."""
    weeks = [replace(week, as_consumers=as_consumers) for week in halves(ratings)[1] if week.number % every == 0]
    weeks = [week for week in weeks if len(week.trades) >= BUSY_WEEK] or weeks
    if not weeks:
        raise InvalidInputError(
            "There is no week to score: the later half of the ratings must reach over more weeks, or --every be lower."
        )
    bad = went_badly([trade for week in weeks for trade in week.trades])
    if bad.all() or not bad.any():
        raise InvalidInputError(
            f"Every rating in the weeks to score is {'negative' if bad.any() else 'positive'}, so there is nothing "
            "to rank. If its middle is not 0, give the --scale."
        )
    return weeks


def published(week: Week, scenario: str, seed: int) -> list[Rating]:
    """What is public at the start of the week, with the attacker's forgeries."""
    return latest([*week.past, *ATTACKS[scenario](week, random.Random(f"{seed} {week.number}"))])


def replay(weeks: Iterable[Week], scenario: str = "clean", *, seed: int = 0) -> Result:
    """Score the risk and the verdict beside the baselines."""
    risks = defaultdict[str, list[float]](list)
    trades, advice = list[Rating](), list[Advice]()
    for week in weeks:
        public = published(week, scenario, seed)
        trades += week.trades
        advice += week.advice(week.network(public))
        graph = Graph.of(public)
        asked = graph.find([trade.shop for trade in week.trades])
        for name, baseline in BASELINES.items():
            risks[name] += baseline(graph)[asked].tolist()
    rankings = {EMPTOR: [one.risk for one in advice], VERDICT: [ALARM[one.verdict] for one in advice], **risks}
    scores = {name: score(trades, np.array(values)) for name, values in rankings.items()}
    verdicts = by_verdict(trades, [one.verdict for one in advice], ALARM)
    return Result(scores, calibration(trades, np.array(rankings[EMPTOR])), verdicts)
