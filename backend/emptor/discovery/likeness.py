"""Ranking shops by their likeness in the paper's community space (§5.1), and by recent praise.

The `Suggester` draws on these rankings, and the library offers them as `suggestions` and `alternatives`. Likeness is no
evidence of honesty, so each shop comes with its own verdict.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np

from emptor.trust.advice import Verdict
from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Floats, Ints, sums, unit
from emptor.trust.records import DAY

SOUND: tuple[Verdict, ...] = ("trusted", "recommended", "known")
"""The verdicts with which a shop may be suggested."""

MOST_TRUSTED = 300
"""The user's taste is read from this many of their shops."""

OWN_TASTE = 0.3
"""The taste's weight beside likeness to a replaced shop: enough to prefer a country, not to change the category."""

NEIGHBOURS = 3
"""A suggestion is compared with this many of the user's nearest shops."""

LATELY, PEERS = 90 * DAY, 4.0
"""Popularity has this half-life, from scripts/fit_prior.py. By judgement, the user's peers count so many times."""

_LEAST_SCORE = 1e-4
_POOL_PER_PLACE = 30


@dataclass(frozen=True, slots=True)
class Suggestion:
    """`score` is the shop's likeness, as a cosine in community space, or 1 + its popularity if suggested for that."""

    shop: str
    verdict: Verdict
    score: float


def suggestions(advisor: Advisor, count: int = 10) -> list[Suggestion]:
    """List untried shops: first the recommended ones where most people were served lately, then similar ones.

    Taste alone would offer American shoes to a user who buys French shoes and American books. So of the shops that
    suit it, those come first that also lie near a few of the user's own.
    """
    fitted, (own, trust), tried = advisor.network.fitted, favourites(advisor), advisor.standing.tried.shops
    likeness = _likeness(advisor, taste(advisor, own, trust))
    shops, scores = _best(advisor, _popularity(advisor) * (1 + OWN_TASTE * likeness), count, tried)
    found = _sound(advisor, _named(advisor, shops, 1 + scores), count, ("recommended",))
    shops, scores = _best(
        advisor,
        likeness,
        count * (len(found) < count),
        np.append(tried, fitted.ratings.find([one.shop for one in found])),
    )
    if not len(shops):
        return found
    nearest = np.sort(unit(fitted.communities.points(shops)) @ unit(fitted.communities.points(own)).T)[:, -NEIGHBOURS:]
    scores = np.round((scores + nearest.mean(axis=1)) / 2, 5)
    order = np.argsort(-scores, kind="stable")
    return found + _sound(advisor, _named(advisor, shops[order], scores[order]), count - len(found))


def alternatives(advisor: Advisor, shop: str, count: int = 3, *, like: Iterable[str] = ()) -> list[Suggestion]:
    """List shops to buy from in place of this one. Those in `like`, such as the brand that it imitates, come first.

    The user's taste settles the rest. For a shop that resembles nothing, the user's most trusted shops are offered.
    """
    ratings, like = advisor.network.fitted.ratings, [other for other in dict.fromkeys(like) if other != shop]
    shops = ratings.find([shop, *like])
    known, own = shops[shops >= 0], favourites(advisor)
    found = _sound(advisor, ((other, 1) for other in like), count)
    if (direction := taste(advisor, known, np.ones(len(known)))).any():
        direction = unit(direction + OWN_TASTE * taste(advisor, *own))
        return found + best_of(advisor, direction, count - len(found), but=shops)
    trusted = (ratings.shops[number] for number in own[0].tolist() if number not in shops)
    return found + _sound(advisor, ((other, 0) for other in trusted), count - len(found))


def favourites(advisor: Advisor) -> tuple[Ints, Floats]:
    """Return the user's most trusted shops that somebody vouches for or lists, and τ at each on the β scale."""
    tried, starts = advisor.standing.tried, advisor.network.fitted.communities.by_shop.starts
    places = np.flatnonzero((tried.experience > 0) & (starts[tried.shops + 1] > starts[tried.shops]))
    places = places[np.argsort(-tried.experience[places], kind="stable")[:MOST_TRUSTED]]
    return tried.shops[places], tried.experience[places]


def taste(advisor: Advisor, shops: Ints, trust: Floats) -> Floats:
    """Return the direction halfway between Σ τ^k and the rows of A_τ, each row weighted by the trust that it covers.

    Every shop is first scaled to unit length, or one chain that is listed in fifty countries would drown the rest.
    """
    space = advisor.network.fitted.communities
    coordinates = trust @ unit(space.points(shops))
    return unit(unit(coordinates) + unit(space.personalised(coordinates, space.coverage(shops, trust))))


def best_of(
    advisor: Advisor, direction: Floats, count: int, *, but: Ints, rows: Iterable[Sequence[int]] = ()
) -> list[Suggestion]:
    """List the shops closest to a direction in community space. Each lies in at least one of each list of `rows`."""
    by_shop = advisor.network.fitted.communities.by_shop
    shops, scores = _best(advisor, _likeness(advisor, direction), count, but)
    for some in rows:
        owners, entries = by_shop.entries(shops)
        inside = np.unique(owners[np.isin(by_shop.columns[entries], some)])
        shops, scores = shops[inside], scores[inside]
    return _sound(advisor, _named(advisor, shops, scores), count)


def _likeness(advisor: Advisor, direction: Floats) -> Floats:
    """Return each candidate's cosine to a direction."""
    fitted = advisor.network.fitted
    return np.round(fitted.communities.at_shops(direction, fitted.candidates) / fitted.lengths, 5)


def _popularity(advisor: Advisor) -> Floats:
    """Return the weight of the recent vouches for each candidate."""
    fitted, standing, ratings = advisor.network.fitted, advisor.standing, advisor.network.fitted.ratings
    weights = standing.weight * ~fitted.is_list * np.where(fitted.peer_groups.homes == standing.peer_group, PEERS, 1)
    owners, entries = ratings.by_shop.entries(fitted.candidates)
    recent = np.exp2((ratings.times[entries] - advisor.network.now) / LATELY) * (ratings.by_shop.values[entries] > 0)
    return sums(owners, recent * weights[ratings.by_shop.columns[entries]], len(fitted.candidates))


def _best(advisor: Advisor, scores: Floats, count: int, but: Ints) -> tuple[Ints, Floats]:
    """Return the candidates with the highest scores, enough of them to fill `count` places."""
    candidates = advisor.network.fitted.candidates
    scores = np.where(np.isin(candidates, but), 0, scores)
    best = np.argsort(-scores, kind="stable")[: max(count, 0) * _POOL_PER_PLACE]
    best = best[scores[best] >= _LEAST_SCORE]
    return candidates[best], scores[best]


def _named(advisor: Advisor, shops: Ints, scores: Floats) -> Iterable[tuple[str, float]]:
    return zip(map(advisor.network.fitted.ratings.shops.__getitem__, shops.tolist()), scores.tolist(), strict=True)


def _sound(
    advisor: Advisor, scored: Iterable[tuple[str, float]], count: int, verdicts: Sequence[Verdict] = SOUND
) -> list[Suggestion]:
    """Take the first shops with one of the verdicts. A merely known one must have no warning, even an unheard one."""
    judged = (Suggestion(shop, advisor.verdict(shop), score) for shop, score in scored)
    sound = (
        one
        for one in judged
        if one.verdict in verdicts
        and (one.verdict != "known" or not advisor.network.fitted.ratings.with_warnings([one.shop]))
    )
    return list(islice(sound, max(count, 0)))
