"""The curated lists, and where each of their shops lies in the space of their leading directions."""

from collections.abc import Sequence
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Self

import numpy as np

from emptor.trust.arrays import Floats, unit
from emptor.trust.paper.communities import Communities

GENERAL_TOPIC = "online"
"""The topic of a list that is about no one kind of goods. Like every topic, it reads well in "a list of … shops"."""

MIXED_TOPIC = "ethical"
"""The shops on a list with this topic share a cause, and sell all kinds of goods."""

COPIED_SHARE = 0.75
"""A list is a near-copy if another holds this share of its shops. An honest short list can lie half in a long one."""

_LEAST_COHESION = 0.999
"""A list that shares no shop has the singular value 1. Directions above that are what lists have in common, and those
below it only tell overlapping lists apart. So the rank needs no tuning as lists are added."""


@dataclass(frozen=True)
class CuratedList:
    id: str
    source_id: str
    title: str
    topic: str
    day: date
    author: str
    """The site or account that publishes it, or "" if that is unknown."""
    page: str
    shops: frozenset[str]

    def years_old(self, today: date) -> float:
        return (today - self.day).days / 365.25

    def is_independent_of(self, other: "CuratedList") -> bool:
        """Tell whether two lists are two people's word: their authors differ, and neither copies the other."""
        has_same_author = bool(self.author) and self.author == other.author
        is_copy = len(self.shops & other.shops) >= COPIED_SHARE * min(len(self.shops), len(other.shops))
        return not has_same_author and not is_copy


@dataclass(frozen=True, eq=False)
class ListSpace:
    lists: tuple[CuratedList, ...]
    points: Floats
    """The matrix V: a row for each shop in alphabetical order, and a column for each leading direction."""

    @classmethod
    def fit(cls, lists: Sequence[CuratedList]) -> Self:
        """Factor the matrix that has a row of length 1 for each list."""
        numbers = _numbers(lists)
        if not numbers:
            return cls((), np.zeros((0, 0)))
        entries = np.array([(row, numbers[shop]) for row, one in enumerate(lists) for shop in sorted(one.shops)])
        factored = Communities.fit(
            entries[:, 0],
            entries[:, 1],
            np.ones(len(entries)),
            shape=(len(lists), len(numbers)),
            first=np.ones(len(lists), bool),
        )
        return cls(tuple(lists), factored.points(np.arange(len(numbers)))[:, factored.cohesion >= _LEAST_COHESION])

    def __contains__(self, shop: str) -> bool:
        return shop in self._shop_numbers

    def directions(self, shops: Sequence[str]) -> Floats:
        """Return the shops' rows of V at length 1, so that a shop on a short list does not outweigh the others."""
        return unit(self.points[[self._shop_numbers[shop] for shop in shops]])

    @cached_property
    def projected_lists(self) -> Floats:
        """The matrix AV. Its product with a direction of length 1 is each list's cosine with that direction."""
        rows = [self.points[[self._shop_numbers[shop] for shop in sorted(one.shops)]] for one in self.lists]
        return np.array([row.sum(axis=0) / np.sqrt(len(row)) for row in rows])

    @cached_property
    def _shop_numbers(self) -> dict[str, int]:
        return _numbers(self.lists)


def _numbers(lists: Sequence[CuratedList]) -> dict[str, int]:
    return {shop: number for number, shop in enumerate(sorted({shop for one in lists for shop in one.shops}))}
