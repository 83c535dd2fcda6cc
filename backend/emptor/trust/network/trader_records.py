"""What a web of traders says about each of its members, whoever is asking. Only `traders` reads it."""

from dataclasses import dataclass, fields
from typing import Any, Self

import numpy as np

from emptor.trust.arrays import Flags, Floats, Ints, Rows, sums
from emptor.trust.records import DAY

CORE_SIZE = 30
"""The established core is this many of the most strongly endorsed. If more are both endorsed and rated, it is a web."""

FLOW_STEPS, FLOW_KEPT = 6, 0.8
"""Trust flows this many steps along endorsements, and this share of it moves on at each."""

RECENT = 14 * DAY
"""The half-life of a trader's recent conduct."""

CALM_RATE, CALM_RATINGS = 0.05, 20
"""The climate starts as if this many ratings had this share of warnings, so that a few cannot swing it."""

WARNING_WEIGHT = 4.0
"""In judging whom the core sides with, one warning balances this many vouches, since vouches are far more common."""


def flow(endorsements: Rows, start: Floats) -> Floats:
    """Return the trust that arrives at each recommender. If `start` sums to 1, an even share among the endorsed is 1.

    Each divides what arrives among those whom they endorse, so a ring of any size holds no more than was let in.
    """
    (endorsers, endorsed, shares), moving, arrived = endorsements.shares, start, start
    for _ in range(FLOW_STEPS):
        moving = FLOW_KEPT * sums(endorsed, moving[endorsers] * shares, len(start))
        arrived = arrived + moving
    return arrived * ((1 - FLOW_KEPT) * np.count_nonzero(np.bincount(endorsed)))


@dataclass(frozen=True)
class TraderRecords:
    """Arrays with an item for each recommender, or empty ones if the network is no web. Counts are log(1 + count)."""

    founders: Ints
    """The numbers of the established core's members."""
    core: Floats
    """The trust that flows to the trader from the founders."""
    unanswered: Floats
    """Recent vouches for fellow traders who do not vouch back, as a bought hub's are. They weaken all its vouches."""
    disputed: Floats
    """Recent warnings against shops that the core sides with. They weaken all the trader's warnings."""
    accused: Floats
    """How far the core sides against the trader. That weakens the trader's warnings too."""
    one_sided: Floats
    """The share of all the trader's vouches that are unanswered. It counts against the trader as a shop."""
    quarrels: Floats
    """The warnings that the trader gave lately. They count against the trader as a shop."""
    climate: Floats
    """One number: the share of warnings in what the established said lately."""

    @property
    def is_web(self) -> bool:
        return len(self.founders) > 0

    @classmethod
    def of(cls, by_shop: Rows, ages: Floats, endorsements: Rows, as_shop: Ints, is_list: Flags) -> Self:
        """`ages` has the age of each rating, and `as_shop` each recommender's number as a shop, or −1."""
        size = len(endorsements)
        received = sums(endorsements.columns, endorsements.values, size)
        if np.count_nonzero(received * (as_shop >= 0)) <= CORE_SIZE:
            nothing: dict[str, Any] = {field.name: np.zeros(0) for field in fields(cls)}
            return cls(**nothing)
        founding = np.where(received >= np.sort(received)[-CORE_SIZE], received, 0)
        core = flow(endorsements, founding / founding.sum())

        personal = ~is_list[by_shop.columns]
        raters, shops, values = by_shop.columns[personal], by_shop.row_numbers()[personal], by_shop.values[personal]
        recent, vouches = np.exp2(-ages[personal] / RECENT), values > 0
        one_way = _one_way(raters, shops, vouches, as_shop)

        def lately(counted: Floats | Flags) -> Floats:
            return np.log1p(sums(raters, recent * counted, size))

        established = (core / (1 + core))[raters]
        unanswered, said, news = lately(one_way), established * np.abs(values), established * recent
        # A bought hub's vouches must not make the honest warnings against its clients look disputed. The last item
        # of both totals stays 0, for the −1 in `as_shop` to point at.
        vouched = sums(shops, said * vouches * np.exp(-2 * unanswered)[raters], len(by_shop) + 1)
        warned = sums(shops, said * ~vouches, len(by_shop) + 1)
        return cls(
            founders=np.flatnonzero(founding),
            core=core,
            unanswered=unanswered,
            disputed=lately(~vouches * (vouched / (vouched + WARNING_WEIGHT * warned + 0.5))[shops]),
            accused=(warned / (vouched + warned + 0.5))[as_shop],
            one_sided=sums(raters, one_way, size) / (sums(raters, vouches, size) + 2),
            quarrels=lately(~vouches),
            climate=np.array([(news[~vouches].sum() + CALM_RATE * CALM_RATINGS) / (news.sum() + CALM_RATINGS)]),
        )


def _one_way(raters: Ints, shops: Ints, vouches: Flags, as_shop: Ints) -> Flags:
    """Flag the ratings that vouch for a fellow recommender who does not vouch back."""
    givers = as_shop[raters].astype(np.int64)
    answers = (shops.astype(np.int64) << 32 | givers)[vouches & (givers >= 0)]
    one_way: Flags = vouches & np.isin(shops, as_shop) & ~np.isin(givers << 32 | shops, answers)
    return one_way
