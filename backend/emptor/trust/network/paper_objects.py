"""The paper's objects with names in place of numbers, for looking at. Advice needs none of them in this form.

A trust vector is {shop: trust}. Functions that return one visit every shop, and leave out entries that are 0.
"""

from collections.abc import Mapping

import numpy as np

from emptor.errors import InvalidInputError
from emptor.trust.arrays import Floats
from emptor.trust.network.fitted import Network
from emptor.trust.paper.completion import complete, path_completion

_NOISE = 1e-6


def endorsement_chains(network: Network) -> dict[tuple[str, ...], float]:
    """E# (§2.3): the members and the strength of every chain that reaches the network's threshold."""
    chains, names = (
        path_completion(network.fitted.endorsements, network.threshold, network.penalty),
        network.fitted.names,
    )
    return {
        tuple(names[member] for member in members if member >= 0): strength
        for members, strength in zip(chains.members.tolist(), chains.strengths.tolist(), strict=True)
    }


def completed_ratings(network: Network) -> dict[tuple[str, str], float]:
    """A# (§2.4) by (recommender, shop), on the β scale and before its rows are normalised."""
    fitted = network.fitted
    entries = complete(fitted.ratings.by_shop, fitted.endorsements, network.threshold, network.penalty)
    return {
        (fitted.names[recommender], fitted.ratings.shops[shop]): float(value)
        for recommender, shop, value in zip(*entries, strict=True)
    }


def similarity(network: Network, first: Mapping[str, float], second: Mapping[str, float]) -> float:
    """⟨Aφ|Aψ⟩ (§5.1)."""
    return float(_induced(network, first) @ _induced(network, second))


def community_trust(network: Network, trust: Mapping[str, float]) -> list[float]:
    """⟨τ|P_k τ⟩ for each community k, the most cohesive first."""
    found: list[float] = network.fitted.communities.community_trust(_coordinates(network, trust)).tolist()
    return found


def community_vector(network: Network, trust: Mapping[str, float], community: int) -> dict[str, float]:
    """τ^k = P_k τ, where k is a position in the list that `community_trust` gives."""
    space = network.fitted.communities
    if community not in range(len(space)):
        raise InvalidInputError(f"There is no community {community!r}: the network has {len(space)}, counted from 0.")
    return _by_shop(network, np.where(space.spaces == community, _coordinates(network, trust), 0))


def personalised_row(network: Network, trust: Mapping[str, float], recommender: str) -> dict[str, float]:
    """One recommender's row of A_τ = Σ √⟨τ|P_k τ⟩ Π_k."""
    if recommender not in network.numbers:
        raise InvalidInputError(f"The network has no recommender named {recommender!r}.")
    row = np.zeros(len(network.numbers))
    row[network.numbers[recommender]] = 1
    return _by_shop(network, network.fitted.communities.personalised(_coordinates(network, trust), row))


def _induced(network: Network, trust: Mapping[str, float]) -> Floats:
    shops, values = network.fitted.ratings.find(trust), np.fromiter(trust.values(), np.float64, len(trust))
    for shop, value in trust.items():
        if not np.isfinite(value):
            raise InvalidInputError(f"The trust in {shop!r} must be a finite number, not {value!r}.")
    return network.fitted.communities.induced(shops[shops >= 0], values[shops >= 0])


def _coordinates(network: Network, trust: Mapping[str, float]) -> Floats:
    return network.fitted.communities.coordinates(_induced(network, trust))


def _by_shop(network: Network, coordinates: Floats) -> dict[str, float]:
    ratings = network.fitted.ratings
    values = network.fitted.communities.at_shops(coordinates, np.arange(len(ratings.by_shop)))
    return {ratings.shops[shop]: float(values[shop]) for shop in np.flatnonzero(np.abs(values) > _NOISE).tolist()}
