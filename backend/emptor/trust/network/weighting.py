"""The weighting for shoppers: a report weighs the user's trust in its source, less as it ages.

`traders` has the only other weighting, for networks in which the rated rate too.
"""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np

from emptor.trust.arrays import Floats, Ints, sums
from emptor.trust.evidence import FULL, Report
from emptor.trust.network.reputation import HALF_LIFE, PRIOR_WEIGHT
from emptor.trust.network.standing import HEAVIEST_WARNING, Standing


class Weighting:
    """Says how much each rating counts for one user, and how an estimate becomes that user's risk."""

    def __init__(self, standing: Standing) -> None:
        self.standing = standing
        self.prior = standing.network.prior
        self.peer_group = standing.peer_group

    def weights(self, entries: Ints, values: Floats) -> Floats:
        """Weigh the ratings at the given positions, as if they had these values."""
        return capped(self.by_endorsements(entries), values) * fullness(values)

    def by_endorsements(self, entries: Ints) -> Floats:
        """Return what the user's endorsements give each rating. Only the share that is not `kept` fades."""
        raters = self.standing.network.fitted.ratings.by_shop.columns[entries]
        kept = self.standing.kept[raters]
        return np.asarray(self.standing.weight[raters] * (kept + (1 - kept) * self.freshness(entries)))

    def freshness(self, entries: Ints) -> Floats:
        """Return 2^(−age / half-life) for each rating."""
        network = self.standing.network
        return np.exp2((network.fitted.ratings.times[entries] - network.now) / HALF_LIFE)

    def praise_kept(self, shop: str) -> float:
        """Return the share of the praise for a shop that its own conduct as a rater leaves. Ordinary shops keep all."""
        return 1

    def groups_treated_like_users(self, reports: Sequence[Report]) -> set[int] | None:
        """Return the peer groups that a shop treats like the user's, or None if it seems to treat all alike."""
        if self.peer_group is None or sum(report.peer_group == self.peer_group for report in reports) < 2:
            return None
        return self.standing.network.fitted.peer_groups.treated_like(self.peer_group, reports)

    def log_odds(self, share: float) -> float:
        """Turn an estimated share of bad reports into the log-odds that this user's purchase goes badly."""
        return math.log(share / (1 - share)) + self._risk_offset

    @cached_property
    def _risk_offset(self) -> float:
        """How much more often the user was cheated than others at the same shops: Σ(bad − p) / (Σ p(1 − p) + 1)."""
        fitted, experiences = self.standing.network.fitted, self.standing.experiences
        shops, entries = fitted.ratings.by_shop.entries(self.standing.tried.shops)
        raters, is_bad = fitted.ratings.by_shop.columns[entries], fitted.ratings.by_shop.values[entries] < 0
        weights = self.freshness(entries) * fitted.reputation.plain[raters]
        # The user's shops that nobody has rated take the last places, and so get the prior.
        bad, total = sums(shops, weights * is_bad, len(experiences)), sums(shops, weights, len(experiences))
        expected = (bad + self.prior * PRIOR_WEIGHT) / (total + PRIOR_WEIGHT)
        cheated = sum(experience.cheated_at is not None for experience in experiences.values())
        return float((cheated - expected.sum()) / (expected @ (1 - expected) + 1))


def capped(weights: Floats, values: Floats) -> Floats:
    return np.where(values < 0, np.minimum(weights, HEAVIEST_WARNING), weights)


def fullness(values: Floats) -> Floats:
    """Return the share of its weight that each rating gets for its size."""
    return np.minimum(np.abs(values) / FULL, 1)
