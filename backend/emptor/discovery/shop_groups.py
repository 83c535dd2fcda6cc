"""The groups that the user's shops fall into, by name, and a map of those shops.

Where singular values lie close together, as a directory's do, each of the paper's communities is a mixture that no
shopper would recognise. So a group is a direction in the span of the P_k around which some of the user's shops gather,
and the trust in it is ⟨τ|Pτ⟩ for the projector P on that direction.
"""

from collections import defaultdict
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from emptor.discovery.likeness import Suggestion, best_of, favourites, taste
from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Floats, Ints, unit
from emptor.trust.network.fitted import Network

LEADING_SHOPS = 5

ALIKE = 0.3
"""The cosine from which two of the user's shops are taken to be of a kind."""

NAMING_SHARE = 0.6
"""A category or a country names a group if it covers this share of the user's trust in the group's shops."""

_ROUNDS = 3


@dataclass(frozen=True, slots=True)
class ShopGroup:
    """`trust` is ⟨τ|Pτ⟩ with each shop at unit length, and `share` its part of the trust in all groups given."""

    number: int
    name: str
    trust: float
    share: float
    categories: tuple[str, ...]
    countries: tuple[str, ...]
    own_shops: tuple[str, ...]
    leading_shops: tuple[Suggestion, ...]


@dataclass(frozen=True, slots=True)
class MapPoint:
    """One of the user's shops, with x and y from −1 to 1, and the `ShopGroup.number` that it belongs to, if any."""

    shop: str
    x: float
    y: float
    trust: int
    community: int | None


class _Themes(NamedTuple):
    """The rows that a group is named after, by their names."""

    categories: dict[str, int]
    countries: dict[str, int]


class _Gathering:
    """The user's favourite shops as unit `points`, and `groups` of places among them, the most trusted group first."""

    def __init__(self, advisor: Advisor, count: int) -> None:
        self.network = advisor.network
        self.shops, self.trust = favourites(advisor)
        self.points = unit(advisor.network.fitted.communities.points(self.shops))
        groups = _clusters(self.points, self.trust, count)
        while len(merged := self._merged_by_name(groups)) < len(groups):
            groups = merged
        self.groups = sorted(groups, key=lambda group: -round(self.trust_in(group), 5))

    def _merged_by_name(self, groups: list[Ints]) -> list[Ints]:
        by_name = defaultdict(list)
        for group in groups:
            categories, countries = self.themes(group)
            by_name[frozenset(categories) or frozenset(countries) or int(group[0])].append(group)
        return [np.sort(np.concatenate(alike)) for alike in by_name.values()]

    def trust_in(self, group: Ints) -> float:
        return float((self.trust @ self.points) @ unit(self.trust[group] @ self.points[group])) ** 2

    def themes(self, group: Ints) -> _Themes:
        return _themes(self.network, self.network.fitted.communities.coverage(self.shops[group], self.trust[group]))


def communities(advisor: Advisor, count: int = 6) -> list[ShopGroup]:
    """List at most `count` groups that the user's shops gather in, the most trusted first."""
    own, names, found = _Gathering(advisor, count), advisor.network.fitted.ratings.shops, list[ShopGroup]()
    trust = [own.trust_in(group) for group in own.groups]
    for number, group in enumerate(own.groups):
        direction = taste(advisor, own.shops[group], own.trust[group])
        themes = own.themes(group)
        rows = [list(named.values()) for named in themes if named]
        leading = tuple(best_of(advisor, direction, LEADING_SHOPS, but=advisor.standing.tried.shops, rows=rows))
        typical = np.argsort(-(own.trust[group] * (own.points[group] @ direction)).round(5), kind="stable")
        shops = tuple(names[shop] for shop in own.shops[group[typical[:LEADING_SHOPS]]])
        categories, countries = tuple(themes.categories), tuple(themes.countries)
        name, share = _name(categories, countries, shops), trust[number] / max(sum(trust), 1e-12)
        found.append(ShopGroup(number, name, trust[number], share, categories, countries, shops, leading))
    return found


def _clusters(points: Floats, trust: Floats, count: int) -> list[Ints]:
    """Run spherical k-means, seeded where the shops lie thickest. scikit-learn's would cost the service 80 MB."""
    alike = (points @ points.T).round(4)
    alike[alike < ALIKE] = 0
    free, seeds = alike.any(axis=1), list[Floats]()
    while free.any() and len(seeds) < count:
        densest = np.argmax(np.where(free, (alike @ (trust * free)).round(4), -1))
        seeds.append((alike[densest] * trust * free) @ points)
        free &= alike[densest] == 0
    groups: list[Ints] = []
    for _ in range(_ROUNDS * bool(seeds)):
        likeness = (points @ unit(np.array(seeds)).T).round(4)
        homes = np.where(likeness.max(axis=1) >= ALIKE / 3, likeness.argmax(axis=1), -1)
        groups = [np.flatnonzero(homes == home) for home in np.unique(homes[homes >= 0])]
        seeds = [trust[group] @ points[group] for group in groups]
    return groups


def _themes(network: Network, coverage: Floats) -> _Themes:
    """Find the leading categories and countries. Of two rows that cover as much, the longer is better known."""
    order = np.lexsort((-network.totals, -coverage.round(5)))
    rows = {row: network.recommender(row) for row in order[coverage[order] >= NAMING_SHARE].tolist()}
    categories = [(one.category, row) for row, one in rows.items() if one.category]
    countries = {one.country: row for row, one in rows.items() if one.country}
    # A chain that trades in many countries belongs to none of them.
    return _Themes(dict(categories[:2]), countries if len(countries) <= 2 else {})


def _name(categories: tuple[str, ...], countries: tuple[str, ...], shops: tuple[str, ...]) -> str:
    what = " and ".join(categories) or "shops"
    where = f" in {' and '.join(countries)}" if countries else ""
    like = f" like {' and '.join(shops[:2])}" if not categories else ""
    return what[0].upper() + what[1:] + where + like


def shop_map(advisor: Advisor, count: int = 6, limit: int = 300) -> list[MapPoint]:
    """Place the user's `limit` most trusted shops of the community space on the plane that spreads them most.

    Each is assigned to one of the `count` groups that `communities` gives.
    """
    own, names = _Gathering(advisor, count), advisor.network.fitted.ratings.shops
    if not own.points[:limit].size:
        return []
    homes = {place: number for number, group in enumerate(own.groups) for place in group.tolist()}
    shops = [names[shop] for shop in own.shops[:limit]]
    return [
        MapPoint(shops[place], x, y, advisor.experiences[shops[place]].trust, homes.get(place))
        for place, (x, y) in enumerate(_plane(own.points[:limit]).tolist())
    ]


def _plane(points: Floats) -> Floats:
    """Return the first two principal components."""
    points = points - points.mean(axis=0)
    spread, axes = np.linalg.eigh(points @ points.T)
    plane = (axes * np.sqrt(np.maximum(spread, 0)))[:, :-3:-1]
    plane = np.pad(plane, ((0, 0), (0, 2 - plane.shape[1])))
    # The farthest shop on each axis is put on its positive side, so that the map does not flip with the solver's signs.
    extremes = plane[np.abs(plane).round(6).argmax(axis=0), [0, 1]]
    positions: Floats = np.clip(plane / np.where(np.abs(extremes) > 1e-4, extremes, np.inf), -1, 1)
    return positions
