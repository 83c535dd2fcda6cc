"""Random failure against an attack on hubs (§3.3), for a distribution of trust."""

from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.sparse.csgraph import connected_components

from emptor.trust.arrays import Ints

REMOVED = (0.0, 0.001, 0.01, 0.05, 0.1, 0.25)


@dataclass(frozen=True)
class Remains:
    """The share of all trust that is left, and the share of all shops in the largest connected part of the graph."""

    trust: float
    connected: float


@dataclass(frozen=True)
class Removal:
    """What is left when the share `removed` of the shops is taken away: at random, or the most trusted first."""

    removed: float
    random: Remains
    hubs: Remains


def removals(trust: Ints, seed: int = 0) -> list[Removal]:
    """The graph is the one that the paper's footnote proposes: random, with each shop's trust as its degree."""
    if not len(trust):
        return []
    chance, size = np.random.default_rng(seed), len(trust)
    stubs = chance.permutation(np.repeat(np.arange(size, dtype=np.int32), trust))
    edges = stubs[: len(stubs) // 2 * 2].reshape(2, -1)

    def without(lost: Ints) -> Remains:
        left = np.ones(size, dtype=bool)
        left[lost] = False
        first, second = edges[:, left[edges].all(axis=0)]
        graph = sparse.coo_array((np.ones(len(first)), (first, second)), shape=(size, size))
        parts = connected_components(graph, directed=False)[1]
        return Remains(float(trust[left].sum() / trust.sum()), float(np.bincount(parts[left]).max() / size))

    shuffled, ranked = chance.permutation(size), np.argsort(-trust, kind="stable")
    return [
        Removal(share, without(shuffled[: round(share * size)]), without(ranked[: round(share * size)]))
        for share in REMOVED
    ]
