"""Shops like hers, and alternatives to one. Likeness is no evidence of honesty, so each comes with its own verdict."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from emptor.trust.advice import Verdict
from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Floats, Ints

_LEAST_LIKENESS = 1e-6
_TRIES_PER_PLACE = 10


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`score` orders the suggestions of one answer; the best has about 1."""

    shop: str
    verdict: Verdict
    score: float


def suggestions(advisor: Advisor, count: int = 10) -> list[Suggestion]:
    """Shops that she has not tried, from the communities that she trusts. Never one that anybody warns against."""
    fitted, standing = advisor.network.fitted, advisor.standing
    shops = np.setdiff1d(fitted.samples.candidates, standing.tried.shops, assume_unique=True)
    return best_of(advisor, shops, fitted.communities.at_shops(standing.coordinates, shops), count)


def alternatives(advisor: Advisor, shop: str, count: int = 3, *, like: Iterable[str] = ()) -> list[Suggestion]:
    """Shops to buy from in place of this one. `like` names shops that it resembles, such as the brand it imitates."""
    network, communities = advisor.network, advisor.network.fitted.communities
    shops = np.setdiff1d(network.fitted.samples.candidates, network.fitted.ratings.find([shop]), assume_unique=True)
    coordinates = communities.coordinates(network.induced(dict.fromkeys((shop, *like), 1.0)))
    return best_of(advisor, shops, communities.at_shops(coordinates, shops), count)


def best_of(advisor: Advisor, shops: Ints, scores: Floats, count: int) -> list[Suggestion]:
    """The highest-scoring shops that she has some reason to trust."""
    found: list[Suggestion] = []
    scores = np.round(scores / max(float(scores.max(initial=0)), _LEAST_LIKENESS), 5)
    for place in np.argsort(-scores, kind="stable")[: count * _TRIES_PER_PLACE]:
        if len(found) == count or scores[place] <= 0:
            break
        advice = advisor.advise(advisor.network.fitted.ratings.shops[shops[place]])
        if advice.verdict in ("trusted", "recommended", "known"):
            found.append(Suggestion(advice.shop, advice.verdict, float(scores[place])))
    return found
