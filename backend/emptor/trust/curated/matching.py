"""Choosing the curated lists that match the user, by projecting τ on the lists' leading directions."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import NamedTuple

import numpy as np

from emptor.trust.arrays import Floats, unit
from emptor.trust.curated.lists import GENERAL_TOPIC, CuratedList, ListSpace
from emptor.trust.paper.private import Experience
from emptor.trust.paper.recommender_trust import CHEATED_WEIGHT, recommender_trust
from emptor.trust.paper.scales import to_bounded

LEAST_AFFINITY = 0.2
"""The cosine from which a list matches, or two of the user's shops belong together. Chosen on the catalogue's lists:
at 0.3 an electronics buyer gets half as many recommendations, and hardly more of them are on topic."""

LEAST_OWN_SHOPS = 2
"""One good shop places nobody. It may be on a list by chance."""

LEAST_TRUST = 0.6
"""The σ that a list needs to match. One shop that cheated the user takes a list below it, unless many served well."""


class Mention(NamedTuple):
    """One curated list that names a shop, as this user hears it."""

    by: CuratedList
    years_old: float
    matches: bool
    """Whether the list belongs to one of the user's communities."""
    own_shops: frozenset[str]
    """The shops on the list that have served the user well."""


@dataclass(frozen=True)
class ListCommunity:
    """Some of the user's good shops that lie together, and the lists that match them, the closest first."""

    own_shops: tuple[str, ...]
    affinities: Mapping[CuratedList, float]


@dataclass(frozen=True, eq=False)
class Matching:
    """The curated lists as one user sees them."""

    space: ListSpace
    experiences: Mapping[str, Experience]
    weights: Mapping[str, float]
    """How closely the user listens to each source, by its id. A source that is absent is not heard."""

    def mentions(self, keys: Collection[str], today: date) -> tuple[Mention, ...]:
        """Return the lists that name a shop under any of its keys, the newest first."""
        naming = [one for one in self.space.lists if not one.shops.isdisjoint(keys) and self.trust[one.id] > 0]
        return tuple(
            Mention(one, one.years_old(today), one in self._matching, self.own_shops_on(one))
            for one in sorted(naming, key=lambda one: (one.day, one.id), reverse=True)
        )

    def own_shops_on(self, one: CuratedList) -> frozenset[str]:
        return one.shops.intersection(self.good_shops)

    @cached_property
    def good_shops(self) -> list[str]:
        """The listed shops that have served the user well, the most trusted first."""
        good = [shop for shop, own in self.experiences.items() if own.served_well and shop in self.space]
        return sorted(good, key=lambda shop: (-self.experiences[shop].trust, shop))

    @cached_property
    def trust(self) -> dict[str, float]:
        """σ for each list, by its id. A list is one person's word, so it gains and loses trust as a rater does."""
        lists = self.space.lists
        start = np.array([self.weights.get(one.source_id, 0) for one in lists], float)
        tried = [(row, shop) for row, one in enumerate(lists) for shop in sorted(one.shops & self.experiences.keys())]
        outcomes = [self.experiences[shop] for _, shop in tried]
        fitted = recommender_trust(
            start,
            is_list=np.zeros(len(lists), bool),
            raters=np.array([row for row, _ in tried], int),
            ratings=np.ones(len(tried)),
            experience=np.array([to_bounded(own.trust) if own.served_well else -CHEATED_WEIGHT for own in outcomes]),
        )
        return {one.id: float(trust) if begun else 0 for one, begun, trust in zip(lists, start, fitted, strict=True)}

    @cached_property
    def communities(self) -> list[ListCommunity]:
        """The user's communities. Each has its own part τ^k of τ, so that a large hobby does not drown a small one."""
        groups = _connected(self.good_shops, self.space.directions(self.good_shops))
        found = (
            ListCommunity(tuple(shops), self._affinities(shops)) for shops in groups if len(shops) >= LEAST_OWN_SHOPS
        )
        return [community for community in found if community.affinities]

    def _affinities(self, shops: list[str]) -> dict[CuratedList, float]:
        """Return the lists that match some of the user's shops, each with its cosine to the projection of τ^k.

        Lists on unrelated topics can lie close together because of one shop that both name. So a list that has none
        of the shops must share its topic with a list that has one.
        """
        trust = to_bounded([self.experiences[shop].trust for shop in shops])
        cosines = self.space.projected_lists @ unit(trust @ self.space.directions(shops))
        holders = [one for one in self.space.lists if not one.shops.isdisjoint(shops)]
        topics = {one.topic for one in holders} - {GENERAL_TOPIC}
        ranked = sorted(zip(self.space.lists, cosines.round(4).tolist(), strict=True), key=lambda pair: -pair[1])
        return {
            one: cosine
            for one, cosine in ranked
            if cosine >= LEAST_AFFINITY
            and self.trust[one.id] >= LEAST_TRUST
            and (one in holders or one.topic in topics)
        }

    @cached_property
    def _matching(self) -> frozenset[CuratedList]:
        return frozenset(one for community in self.communities for one in community.affinities)


def _connected(shops: list[str], directions: Floats) -> Iterator[list[str]]:
    """Yield the groups in which each shop lies near some other one."""
    is_near = (directions @ directions.T).round(4) >= LEAST_AFFINITY
    free = np.diagonal(is_near).copy()
    while free.any():
        group = is_near[free.argmax()]
        while (grown := is_near[group].any(axis=0)).sum() > group.sum():
            group = grown
        free &= ~group
        yield [shops[place] for place in np.flatnonzero(group)]
