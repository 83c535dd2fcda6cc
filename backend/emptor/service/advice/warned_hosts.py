"""The part of the model from which the list of hosts to avoid is made.

Judging a million hosts would take minutes. So the fit sorts them into groups of which the sources say the same, and
one verdict serves a whole group.
"""

import hashlib
from array import array
from collections.abc import Collection, Iterator
from dataclasses import dataclass
from typing import Self

import numpy as np

from emptor.trust.arrays import Flags, Ints, Texts
from emptor.trust.network.fitted import Network
from emptor.trust.network.warned import are_rated, warned_shops

HASH_BYTES = 6
"""With a million hosts in the list, one in 280 million other names has the hash of one of them."""


def hash_of(name: str) -> int:
    return int.from_bytes(hashlib.sha256(name.encode(errors="replace")).digest()[:HASH_BYTES])


@dataclass(frozen=True)
class WarnedHosts:
    """Every host or seller that any source warns of. `names`, `hashes` and `groups` have a row for each."""

    names: Texts
    hashes: Ints
    groups: Ints
    parents: Ints
    children: Ints
    """`parents` holds the hash of each parent of each host, and `children` the row of that host."""

    @classmethod
    def of(cls, network: Network) -> Self:
        warned, groups = warned_shops(network)
        names = Texts.of(warned)
        hashes, children, parents = array("Q"), array("i"), list[str]()
        for row in range(len(groups)):
            hashes.append(hash_of(name := names[row]))
            for parent in _parents(name):
                children.append(row)
                parents.append(parent)
        child_rows, parent_hashes = np.array(children), np.fromiter(map(hash_of, parents), np.uint64)
        # What is said of a parent counts for its subdomains, so the parent becomes part of their group's mark.
        is_rated = np.array(are_rated(network, parents), bool)
        np.add.at(groups, child_rows[is_rated], parent_hashes[is_rated])
        return cls(names, np.array(hashes, np.uint64), groups, parent_hashes, child_rows)

    def at_or_under(self, shops: Collection[str]) -> Flags:
        """Flag the rows that are one of these shops, or a subdomain of one."""
        hashes = np.fromiter(map(hash_of, shops), np.uint64)
        flags = np.isin(self.hashes, hashes)
        flags[self.children[np.isin(self.parents, hashes)]] = True
        return flags


def _parents(name: str) -> Iterator[str]:
    """Yield the parents of a host, short of its ending. A seller has none."""
    while "/" not in name and name.count(".") > 1:
        yield (name := name.partition(".")[2])
