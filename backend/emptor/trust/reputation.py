"""What the public record says about each recommender, whoever is asking."""

from dataclasses import dataclass
from typing import Self

import numpy as np

from emptor.trust.arrays import Floats, Rows, sums
from emptor.trust.records import DAY

CORE_SIZE = 30
"""The established core: this many of the most strongly endorsed recommenders."""

FLOW_STEPS = 6
FLOW_KEPT = 0.8
"""Trust flows this many steps along endorsements, and this share of it moves on at each."""

RECENT = 30 * DAY
"""The half-life of a recommender's recent conduct."""


def flow(endorsements: Rows, start: Floats) -> Floats:
    """The trust that arrives at each recommender, where 1 is an even share.

    Everyone divides what he gets among those he endorses, so a ring of any size holds no more than was let into it.
    """
    size, endorsers = len(endorsements), endorsements.row_numbers()
    shares = FLOW_KEPT * endorsements.values / sums(endorsers, endorsements.values, size)[endorsers]
    moving = arrived = start * size / max(float(start.sum()), 1e-9)
    for _ in range(FLOW_STEPS):
        moving = sums(endorsements.columns, moving[endorsers] * shares, size)
        arrived = arrived + moving
    return arrived * (1 - FLOW_KEPT)


@dataclass(frozen=True)
class Reputation:
    """Per recommender: the flow from the core, his recent vouches, and the share of them that others warn against."""

    core: Floats
    burst: Floats
    disputed: Floats

    @classmethod
    def of(cls, by_shop: Rows, ages: Floats, endorsements: Rows) -> Self:
        size = len(endorsements)
        received = sums(endorsements.columns, endorsements.values, size)
        cut = np.sort(received)[-CORE_SIZE:].min(initial=np.inf)
        core = flow(endorsements, np.where(received >= cut, received, 0))
        raters, shops = by_shop.columns, by_shop.row_numbers()
        recent = np.exp2(-ages / RECENT) * (by_shop.values > 0)
        burst = sums(raters, recent, size)
        warned = sums(shops, np.maximum(-by_shop.values, 0) * (core / (1 + core))[raters], len(by_shop))
        return cls(core, burst, sums(raters, recent * (warned / (1 + warned))[shops], size) / (burst + 1))
