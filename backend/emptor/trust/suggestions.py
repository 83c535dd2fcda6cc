"""Shops like hers, and alternatives to one. Likeness is no evidence of honesty, so each comes with its own verdict."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np

from emptor.trust.advice import Verdict
from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Floats, Ints, unit

MOST_TRUSTED = 300
"""Her taste is read from this many of her shops."""

OWN_TASTE = 0.3
"""Its weight beside likeness to the shop that is replaced: enough to prefer her country, not to change the category."""

_LEAST_LIKENESS = 1e-4
_TRIES_PER_PLACE = 10


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`score` is the cosine, in community space, between the shop and what it is suggested for."""

    shop: str
    verdict: Verdict
    score: float


def suggestions(advisor: Advisor, count: int = 10) -> list[Suggestion]:
    """Shops that she has not tried, from the communities that she trusts. Never one that anybody warns against."""
    return best_of(advisor, taste(advisor, *favourites(advisor)), count, but=advisor.standing.tried.shops)


def alternatives(advisor: Advisor, shop: str, count: int = 3, *, like: Iterable[str] = ()) -> list[Suggestion]:
    """Shops to buy from in place of this one. `like` names shops that it resembles, such as the brand it imitates.

    Her own taste settles the choice among those alike, and all of it for a fake shop that resembles nothing.
    """
    shops = advisor.network.fitted.ratings.find(dict.fromkeys((shop, *like)))
    known = shops[shops >= 0]
    direction = taste(advisor, known, np.ones(len(known))) + OWN_TASTE * taste(advisor, *favourites(advisor))
    return best_of(advisor, unit(direction), count, but=shops[:1])


def favourites(advisor: Advisor) -> tuple[Ints, Floats]:
    """Her most trusted shops that somebody vouches for or lists, and τ at each on the β scale."""
    tried, starts = advisor.standing.tried, advisor.network.fitted.communities.by_shop.starts
    places = np.flatnonzero((tried.experience > 0) & (starts[tried.shops + 1] > starts[tried.shops]))
    places = places[np.argsort(-tried.experience[places], kind="stable")[:MOST_TRUSTED]]
    return tried.shops[places], tried.experience[places]


def taste(advisor: Advisor, shops: Ints, trust: Floats) -> Floats:
    """The direction halfway between Σ τ^k and the rows of A_τ, each row weighted by the trust that it covers.

    Every shop is first scaled to unit length, or one chain that is listed in fifty countries would drown the rest.
    """
    space = advisor.network.fitted.communities
    coordinates = trust @ unit(space.points(shops))
    return unit(unit(coordinates) + unit(space.personalised(coordinates, space.coverage(shops, trust))))


def best_of(advisor: Advisor, direction: Floats, count: int, *, but: Ints) -> list[Suggestion]:
    """The shops closest to a direction in community space, among those that she has some reason to trust."""
    fitted, found = advisor.network.fitted, list[Suggestion]()
    if not direction.any():
        return found
    shops = fitted.samples.candidates
    scores = np.round(fitted.communities.at_shops(direction, shops) / fitted.samples.lengths, 5)
    scores[np.isin(shops, but)] = 0
    for place in np.argsort(-scores, kind="stable")[: count * _TRIES_PER_PLACE]:
        if len(found) == count or scores[place] < _LEAST_LIKENESS:
            break
        advice = advisor.advise(fitted.ratings.shops[shops[place]])
        if advice.verdict in ("trusted", "recommended", "known"):
            found.append(Suggestion(advice.shop, advice.verdict, float(scores[place])))
    return found
