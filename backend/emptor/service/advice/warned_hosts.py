"""The part of the model from which the list of hosts to avoid is made.

Judging a million hosts would take minutes. So the fit sorts them into groups of which the sources say the same, and
one verdict serves a whole group.
"""

import hashlib
from array import array
from collections.abc import Hashable, Iterator
from dataclasses import dataclass
from itertools import islice
from typing import Self

import numpy as np

from emptor.shops.identity import parse_address
from emptor.trust.arrays import Ints, Texts, fingerprint
from emptor.trust.network.fitted import Network
from emptor.trust.network.warned import rating_patterns, warned_shops

HASH_BYTES = 6
"""With a million hosts in the list, one in 280 million other names has the hash of one of them."""

_BATCH = 10_000


def hash_of(name: str) -> int:
    return int.from_bytes(hashlib.sha256(name.encode()).digest()[:HASH_BYTES])


@dataclass(frozen=True)
class WarnedHosts:
    """Every host or seller that any source warns of, as columns of equal length."""

    names: Texts
    hashes: Ints
    shops: Ints
    """The fingerprint of the shop that each name belongs to. For a subdomain that is one of its parents."""
    groups: Ints

    @classmethod
    def of(cls, network: Network) -> Self:
        hashes, shops, groups, numbers = array("Q"), array("Q"), array("i"), dict[Hashable, int]()

        def noting_columns() -> Iterator[str]:
            for name, shop, patterns in _with_patterns(network):
                hashes.append(hash_of(name))
                shops.append(fingerprint(shop))
                groups.append(numbers.setdefault(patterns, len(numbers)))
                yield name

        names = Texts.of(noting_columns())
        return cls(names, np.array(hashes, np.uint64), np.array(shops, np.uint64), np.array(groups, np.int32))


def _with_patterns(network: Network) -> Iterator[tuple[str, str, Hashable]]:
    """Yield each warned name that can be a shop, with that shop and the patterns of all names that count for it."""
    warned = warned_shops(network)
    while batch := list(islice(warned, _BATCH)):
        addresses = {name: one for name in batch if (one := parse_address(name)) and not one.only_forwards}
        counting = {name: (address.shop, *address.covering_names) for name, address in addresses.items()}
        names = [name for some in counting.values() for name in some]
        patterns = dict(zip(names, rating_patterns(network, names), strict=True))
        for name, some in counting.items():
            yield name, addresses[name].shop, tuple(patterns[one] for one in some)
