"""The weekly replay: advice that has seen only earlier ratings must rank each week's bad trades above its good ones."""

import random
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from emptor.errors import InvalidInputError
from emptor.lab.attacks import ATTACKS
from emptor.lab.baselines import BASELINES, Graph
from emptor.lab.scores import RiskBand, Score, calibration, score, went_badly
from emptor.lab.weeks import Week, halves, latest, trading_network
from emptor.trust.records import Rating

EMPTOR = "Emptor"

BUSY_WEEK = 10
"""A week with fewer trades is not worth fitting a network for, unless no week has as many."""

Method = Callable[[Week, Sequence[Rating]], Mapping[str, Iterable[float]]]
"""From a week and what is public at its start, one or more named lists of risks for its trades."""


@dataclass(frozen=True)
class Result:
    """One scenario: each method's score, and how Emptor's risk compares with what happened."""

    scores: dict[str, Score]
    calibration: list[RiskBand]


def weeks_to_score(ratings: Iterable[Rating], every: int = 2) -> list[Week]:
    """One in `every` weeks of the later half."""
    weeks = [week for week in halves(ratings)[1] if week.number % every == 0]
    weeks = [week for week in weeks if len(week.trades) >= BUSY_WEEK] or weeks
    if not weeks:
        raise InvalidInputError(
            "There is no week to score: the later half of the ratings must reach over more weeks, or --every be lower."
        )
    bad = went_badly([trade for week in weeks for trade in week.trades])
    if bad.all() or not bad.any():
        raise InvalidInputError(
            f"Every rating in the weeks to score is {'negative' if bad.any() else 'positive'}, so there is nothing "
            "to rank. For ratings from 1 to 5, give --scale stars."
        )
    return weeks


def published(week: Week, scenario: str, seed: int) -> list[Rating]:
    """What is public at the start of the week, with the attacker's forgeries."""
    return latest([*week.past, *ATTACKS[scenario](week, random.Random(f"{seed} {week.number}"))])


def emptor_risks(week: Week, public: Sequence[Rating]) -> dict[str, list[float]]:
    advisors = week.advisors(trading_network(public, week.start))
    return {EMPTOR: [advisors[trade.recommender].advise(trade.shop).risk for trade in week.trades]}


def replay(weeks: Iterable[Week], scenario: str = "clean", *, seed: int = 0, method: Method = emptor_risks) -> Result:
    """Score `method`, which must give risks under the name EMPTOR, beside the baselines."""
    risks = defaultdict[str, list[float]](list)
    trades: list[Rating] = []
    for week in weeks:
        trades += week.trades
        public = published(week, scenario, seed)
        for name, values in method(week, public).items():
            risks[name] += values
        graph = Graph.of(public)
        asked = graph.find([trade.shop for trade in week.trades])
        for name, baseline in BASELINES.items():
            risks[name] += baseline(graph)[asked].tolist()
    scores = {name: score(trades, np.array(values)) for name, values in risks.items()}
    return Result(scores, calibration(trades, np.array(risks[EMPTOR])))
