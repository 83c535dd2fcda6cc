"""The shops that anybody has rated badly, in groups of which every user hears the same reports."""

from collections.abc import Iterator

import numpy as np

from emptor.trust.arrays import Ints, sums
from emptor.trust.network.fitted import Network


def warned_shops(network: Network) -> tuple[Iterator[str], Ints]:
    """Return the names of the shops that have a negative rating, and for each a mark that it shares with its group.

    A list's entries do not fade, so shops to which the same lists give the same values are a group. A shop that a
    person has rated is alone in its group.
    """
    ratings, by_shop = network.fitted.ratings, network.fitted.ratings.by_shop
    shops = by_shop.row_numbers()
    warned = np.flatnonzero(sums(shops, by_shop.values < 0, len(by_shop)))

    # Each pair of a list and a value gets a random number, as does each rating by a person. A mark is their sum.
    values, value_numbers = np.unique(by_shop.values, return_inverse=True)
    pairs = by_shop.columns.astype(np.int64) * len(values) + value_numbers
    kinds = np.where(network.fitted.is_list[by_shop.columns], pairs, -1 - np.arange(len(pairs)))
    distinct, kind_numbers = np.unique(kinds, return_inverse=True)
    marks = np.zeros(len(by_shop), np.uint64)
    np.add.at(marks, shops, np.random.default_rng(0).integers(2**64, size=len(distinct), dtype=np.uint64)[kind_numbers])
    return (ratings.shops[number] for number in map(int, warned)), marks[warned]


def are_rated(network: Network, shops: list[str]) -> list[bool]:
    return [number >= 0 for number in network.fitted.ratings.find(shops).tolist()]
