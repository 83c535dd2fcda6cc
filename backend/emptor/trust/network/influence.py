"""How each recommender compares with the user's purchases, and how much of the advice rests on each (§3.3)."""

from dataclasses import dataclass

import numpy as np

from emptor.trust.arrays import Flags, Floats, Ints, sums
from emptor.trust.network.standing import Standing
from emptor.trust.network.weighting import Weighting
from emptor.trust.records import Recommender

EXAMPLES = 5
"""The most shops that are named for each kind of mistake."""

SAMPLED_SHOPS = 5_000
"""The number of shops over which reliance is measured in a larger network."""

RETRIED_SHOPS, RETRIED_RATINGS = 120, 5_000
"""Verdicts are decided again for at most this many shops, with at most this many ratings among them."""


@dataclass(frozen=True, slots=True)
class SourceTrust:
    """σ for one recommender, where it started, and how their ratings compare with the user's purchases."""

    recommender: Recommender
    ratings: int
    start: float
    trust: float
    chain: tuple[Recommender, ...]
    vouched_for_good: int
    warned_of_cheats: int
    vouched_for_cheats: int
    warned_of_good: int
    cheats_vouched_for: tuple[str, ...]
    good_warned_of: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Reliance:
    """A recommender's share of the public evidence: on all rated shops, and on those that the user has tried."""

    recommender: Recommender
    share: float
    share_of_own: float


def track_records(standing: Standing) -> list[SourceTrust]:
    """Describe every recommender that the user's endorsements reach, the most trusted first."""
    network, ratings, size = standing.network, standing.network.fitted.ratings, len(standing.trust)
    places, entries = ratings.by_shop.entries(standing.tried.shops)
    raters, shops = ratings.by_shop.columns[entries], standing.tried.shops[places]
    vouched, served = ratings.by_shop.values[entries] > 0, standing.tried.experience[places] > 0

    def counts(case: Flags) -> list[int]:
        counted: list[int] = np.bincount(raters[case], minlength=size).tolist()
        return counted

    def examples(case: Flags) -> list[tuple[str, ...]]:
        by_rater: list[list[int]] = [[] for _ in range(size)]
        for rater, shop in zip(raters[case].tolist(), shops[case].tolist(), strict=True):
            by_rater[rater].append(shop)
        return [tuple(sorted(ratings.shops[shop] for shop in some[:EXAMPLES])) for some in by_rater]

    vouched_for_good, warned_of_cheats = counts(vouched & served), counts(~vouched & ~served)
    vouched_for_cheats, warned_of_good = counts(vouched & ~served), counts(~vouched & served)
    cheats_vouched_for, good_warned_of = examples(vouched & ~served), examples(~vouched & served)
    return [
        SourceTrust(
            recommender=network.recommender(number),
            ratings=int(network.totals[number]),
            start=float(standing.reach[number]),
            trust=float(standing.trust[number]),
            chain=standing.go_betweens(number),
            vouched_for_good=vouched_for_good[number],
            warned_of_cheats=warned_of_cheats[number],
            vouched_for_cheats=vouched_for_cheats[number],
            warned_of_good=warned_of_good[number],
            cheats_vouched_for=cheats_vouched_for[number],
            good_warned_of=good_warned_of[number],
        )
        for number in np.argsort(-standing.trust, kind="stable").tolist()
        if standing.reach[number]
    ]


def reliances(weighting: Weighting) -> list[Reliance]:
    """Divide each shop's advice among its recommenders by their weight. The one relied on most comes first."""
    standing, network = weighting.standing, weighting.standing.network
    everywhere = _shares(weighting, np.arange(min(SAMPLED_SHOPS, len(network.fitted.ratings.by_shop))))
    own = _shares(weighting, standing.tried.shops)
    return [
        Reliance(network.recommender(number), float(everywhere[number]), float(own[number]))
        for number in np.lexsort((-own, -everywhere)).tolist()
        if standing.reach[number]
    ]


def _shares(weighting: Weighting, shops: Ints) -> Floats:
    fitted = weighting.standing.network.fitted
    places, entries = fitted.ratings.by_shop.entries(shops)
    raters, size = fitted.ratings.by_shop.columns[entries], len(fitted.voices)
    weights = weighting.weights(entries, fitted.ratings.by_shop.values[entries])
    _, voices, members = np.unique(places * size + fitted.voices[raters], return_inverse=True, return_counts=True)
    weights = weights / members[voices]
    shares = sums(raters, weights / np.maximum(sums(places, weights, len(shops)), 1e-12)[places], size)
    return shares / max(float(shares.sum()), 1e-12)


def shops_at_stake(standing: Standing, without: Standing, lost: Flags) -> list[str]:
    """Sample the shops rated by the `lost` recommenders, or by those who lose trust `without` them.

    The user's own shops take up to half of the room, or more if the others leave it.
    """
    ratings, affected = standing.network.fitted.ratings, lost | (without.reach < standing.reach - 1e-9)
    by_shop = ratings.by_shop
    places, entries = by_shop.entries(standing.tried.shops)
    own = np.unique(standing.tried.shops[places[affected[by_shop.columns[entries]]]])
    sample = np.flatnonzero(affected[by_shop.columns])[: 2 * RETRIED_RATINGS]
    others = np.setdiff1d(by_shop.starts.searchsorted(sample, side="right") - 1, own)
    shops = np.concatenate((own[: max(RETRIED_SHOPS // 2, RETRIED_SHOPS - len(others))], others))[:RETRIED_SHOPS]
    lengths = by_shop.starts[shops + 1] - by_shop.starts[shops]
    return [ratings.shops[shop] for shop in shops[np.cumsum(lengths) - lengths < RETRIED_RATINGS].tolist()]
