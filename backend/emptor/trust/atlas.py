"""Her communities by name, and a map of her shops among them."""

from dataclasses import dataclass

import numpy as np

from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Floats, Ints
from emptor.trust.network import Network
from emptor.trust.suggestions import Suggestion, best_of

LEADING_SHOPS = 5

NAMING_SHARE = 0.3
"""A category or a country names a community if its row weighs at least this much beside the heaviest row."""

NAMING_ROWS = 12
LEAST_SHARE = 0.01


@dataclass(frozen=True, slots=True)
class Community:
    """`trust` is ⟨τ|P_k τ⟩, and `share` its part of her trust in all communities."""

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
    """One of her shops, with x and y from −1 to 1, and the `Community.number` that it belongs to most, if any."""

    shop: str
    x: float
    y: float
    trust: int
    community: int | None


def communities(advisor: Advisor, count: int = 6) -> list[Community]:
    """The communities that she trusts most, the most trusted first."""
    network, standing = advisor.network, advisor.standing
    space, names, candidates = (
        network.fitted.communities,
        network.fitted.ratings.shops,
        network.fitted.samples.candidates,
    )
    trust = space.community_trust(standing.coordinates)
    served = standing.tried.shops[standing.tried.experience > 0]
    found = []
    for number in _most_trusted(trust, count):
        part = np.where(space.spaces == number, standing.coordinates, 0)
        categories, countries = _themes(network, space.factors @ (part * space.cohesion).astype(np.float32))
        leading = best_of(
            advisor, candidates, space.projection(standing.coordinates, number, candidates), LEADING_SHOPS
        )
        own = space.projection(standing.coordinates, number, served)
        strongest = np.argsort(-own, kind="stable")[:LEADING_SHOPS]
        own_shops = tuple(names[served[place]] for place in strongest if own[place] >= NAMING_SHARE * own.max())
        name = _name(categories, countries, [one.shop for one in leading] or list(own_shops))
        share = float(trust[number] / trust.sum())
        found.append(
            Community(number, name, float(trust[number]), share, categories, countries, own_shops, tuple(leading))
        )
    return found


def _most_trusted(trust: Floats, count: int) -> list[int]:
    order = np.argsort(-trust, kind="stable")[:count].tolist()
    return [number for number in order if trust[number] > LEAST_SHARE * trust.max()]


def _themes(network: Network, weights: Floats) -> tuple[tuple[str, ...], tuple[str, ...]]:
    """The leading categories and countries among the rows with the given weights."""
    heaviest = np.argsort(-weights, kind="stable")[:NAMING_ROWS].tolist()
    rows = [network.recommender(row) for row in heaviest if weights[row] >= NAMING_SHARE * weights.max()]
    categories = dict.fromkeys(row.category.replace("_", " ") for row in rows if row.category)
    countries = dict.fromkeys(row.country for row in rows if row.country)
    return tuple(categories)[:2], tuple(countries)[:2]


def _name(categories: tuple[str, ...], countries: tuple[str, ...], shops: list[str]) -> str:
    what = " and ".join(categories) or "shops"
    where = f" in {' and '.join(countries)}" if countries else ""
    like = f" like {' and '.join(shops[:2])}" if shops and not categories else ""
    return what[0].upper() + what[1:] + where + like


def shop_map(advisor: Advisor, count: int = 6, limit: int = 300) -> list[MapPoint]:
    """Her `limit` most trusted shops that lie in community space, on the plane that spreads them most.

    Each is assigned to one of the `count` communities that `communities` gives.
    """
    standing, space, names = advisor.standing, advisor.network.fitted.communities, advisor.network.fitted.ratings.shops
    tried = standing.tried.shops[np.argsort(-standing.tried.experience, kind="stable")]
    shops = tried[space.by_shop.starts[tried + 1] > space.by_shop.starts[tried]][:limit]
    if not len(shops) or not len(space):
        return []
    positions = _positions(advisor, shops)
    numbers = _most_trusted(space.community_trust(standing.coordinates), count)
    belonging = [space.projection(standing.coordinates, number, shops) for number in numbers]
    homes = np.argmax([np.full(len(shops), 1e-6), *belonging], axis=0)
    return [
        MapPoint(names[shop], x, y, advisor.experiences[names[shop]].trust, numbers[home - 1] if home else None)
        for shop, (x, y), home in zip(shops.tolist(), positions.tolist(), homes.tolist(), strict=True)
    ]


def _positions(advisor: Advisor, shops: Ints) -> Floats:
    """The first two principal components of the shops' directions in community space."""
    space = advisor.network.fitted.communities
    owners, entries = space.by_shop.entries(shops)
    rows, places = np.unique(space.by_shop.columns[entries], return_inverse=True)
    columns = np.zeros((len(shops), len(rows)), dtype=np.float32)
    columns[owners, places] = space.by_shop.values[entries]
    points = (columns @ space.factors[rows]).astype(np.float64)
    points /= np.maximum(np.linalg.norm(points, axis=1, keepdims=True), 1e-9)
    points -= points.mean(axis=0)
    axes = np.linalg.eigh(points.T @ points).eigenvectors[:, :-3:-1]
    plane = np.pad(points @ axes, ((0, 0), (0, 2 - axes.shape[1])))
    # The farthest shop on each axis is put on its positive side, so that the map does not flip with the solver's signs.
    extremes = plane[np.abs(plane).round(6).argmax(axis=0), [0, 1]]
    positions: Floats = np.clip(plane / np.where(np.abs(extremes) > 1e-5, extremes, np.inf), -1, 1)
    return positions
