"""Peer groups: raters who buy at the same shops, and whether a shop treats one group unlike the others."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Self

import numpy as np

from emptor.trust.arrays import Flags, Floats, Ints, Rows, sums, unit
from emptor.trust.evidence import Report

FEWEST_SHOPS, FEWEST_RATERS, MOST_GROUPS = 3, 20, 16
"""It takes so many shops to place a rater or the user, and so many placed raters to look for groups."""

NEARER = 0.03
"""The user belongs to a group if the cosine to it is this much above that to any other."""

CLEAR, LIKELY, OFTEN = 9.0, 4.0, 0.04
"""The G statistic that shows a split: CLEAR, or LIKELY against groups that this share of shops clearly slight."""

_SMOOTHING = 3.0
"""Added to each shop's count of raters, or a few raters of the same rare shops would pass for a group."""


@dataclass(frozen=True)
class PeerGroups:
    """`homes` holds each recommender's group, or −1. Each group has a centre, and may often be `slighted`.

    A shop's direction is the sum of its raters' `factors`, so nothing is stored per shop.
    """

    homes: Ints
    factors: Floats
    centres: Floats
    slighted: Flags

    @classmethod
    def of(cls, by_shop: Rows, eligible: Flags) -> Self:
        size, lengths = len(eligible), np.bincount(by_shop.columns, minlength=len(eligible))
        placed, homes = eligible & (lengths >= FEWEST_SHOPS), np.full(size, -1, dtype=np.int32)
        kept, rank = placed[by_shop.columns], 0
        raters, shops = (np.unique(n[kept], return_inverse=True)[1] for n in (by_shop.columns, by_shop.row_numbers()))
        if placed.sum() >= FEWEST_RATERS:
            # The first direction is what everybody buys. Others count if shuffled purchases give none as strong.
            points, singular = _spectrum(raters, shops)
            chance = _spectrum(raters, np.random.default_rng(0).permutation(shops))[1][1]
            rank = int(np.count_nonzero(singular > chance + 1e-6))
        if rank < 2:
            return cls(homes, np.zeros((size, 0)), np.zeros((0, 0)), np.zeros(0, dtype=bool))
        from sklearn.cluster import KMeans

        clusters: Any = KMeans(rank, n_init=4, random_state=0).fit(unit(points[:, :rank]))
        homes[placed], factors = clusters.labels_, np.zeros((size, rank), dtype=np.float32)
        factors[placed] = points[:, :rank] / np.sqrt(lengths[placed])[:, None] / singular[:rank] ** 2
        cells, bad = shops * rank + clusters.labels_[raters], by_shop.values[kept] < 0
        counts = np.array([sums(cells, side, (shops.max() + 1) * rank).reshape(-1, rank) for side in (bad, ~bad)])
        others = counts.sum(axis=2, keepdims=True) - counts
        tested = ((counts.sum(axis=0) > 1) & (others.sum(axis=0) > 1)).sum(axis=0)
        clear = ((_g(counts, others) >= CLEAR) & (counts[0] * others[1] > counts[1] * others[0])).sum(axis=0)
        return cls(homes, factors, unit(clusters.cluster_centers_), clear >= np.maximum(OFTEN * tested, 3))

    def group_of_user(self, shops: Ints, raters: Ints) -> int | None:
        """Return the user's group, if it is clear. The arguments have an item for each rating of the user's shops."""
        placed = self.homes[raters] >= 0
        shops, raters = shops[placed], raters[placed]
        if np.count_nonzero(counts := np.bincount(shops)) < FEWEST_SHOPS:
            return None
        cosines = self.centres @ unit(sums(raters, 1 / (counts[shops] + _SMOOTHING), len(self.homes)) @ self.factors)
        second, first = np.sort(cosines)[-2:]
        return int(cosines.argmax()) if first - second >= NEARER else None

    def treated_like(self, users_group: int, reports: Sequence[Report]) -> set[int] | None:
        """Return the groups that a shop treats like the user's, or None unless it clearly treats others otherwise.

        The groups are sorted by their shares of bad reports, and cut in two where that explains most.
        """
        placed = [report for report in reports if report.peer_group >= 0]
        homes = np.array([report.peer_group for report in placed])
        bad = np.array([report.value < 0 for report in placed])
        weights = np.minimum([report.weight for report in placed], 1)
        if not weights @ bad or not weights @ ~bad:
            return None
        weights = weights * weights.sum() / (weights @ weights)  # The test counts reports, however far all have faded.
        counts = np.array([sums(homes, weights * side, len(self.centres)) for side in (bad, ~bad)])
        worst_first = np.argsort(-counts[0] / np.maximum(counts.sum(axis=0), 1e-9), kind="stable")
        worse = np.cumsum(counts[:, worst_first], axis=1)
        needed = np.where(np.cumprod(self.slighted[worst_first]), LIKELY, CLEAR)
        margins = _g(worse, worse[:, -1:] - worse) - needed
        if margins.max() < 0:
            return None
        cheated, served = (set(part.tolist()) for part in np.split(worst_first, [margins.argmax() + 1]))
        return cheated if users_group in cheated else served


def _g(first: Floats, second: Floats) -> Floats:
    """Return twice the gain in log-likelihood when two groups, as counts of bad and good reports, each have a share."""
    groups = np.maximum([first, second, first + second], 1e-12)
    fits: Floats = (groups * np.log(groups / groups.sum(axis=1, keepdims=True))).sum(axis=1)
    return np.asarray(2 * (fits[0] + fits[1] - fits[2]))


def _spectrum(raters: Ints, shops: Ints) -> tuple[Floats, Floats]:
    """Return each rater's leading coordinates, and the singular values. A popular shop says less about its buyers."""
    from scipy import sparse
    from sklearn.decomposition import TruncatedSVD

    values = 1 / np.sqrt(np.bincount(raters)[raters] * (np.bincount(shops)[shops] + _SMOOTHING))
    matrix = sparse.csr_array((values, (raters, shops)))
    solver: Any = TruncatedSVD(min(MOST_GROUPS, *matrix.shape), n_iter=7, random_state=0)
    with np.errstate(divide="ignore", invalid="ignore"):  # Its explained variance, unused here, is 0/0 for equal rows.
        return solver.fit_transform(matrix), solver.singular_values_
