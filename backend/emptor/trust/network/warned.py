"""The shops that anybody has rated badly, each with a pattern that it shares with shops that are rated alike."""

from collections.abc import Hashable, Iterator

import numpy as np

from emptor.trust.network.fitted import Network


def warned_shops(network: Network) -> Iterator[str]:
    """Yield the name of each shop that has a negative rating, whether or not a user listens to the rater."""
    ratings = network.fitted.ratings
    for number in np.unique(ratings.by_shop.row_numbers()[ratings.by_shop.values < 0]):
        yield ratings.shops[number]


def rating_patterns(network: Network, shops: list[str]) -> list[Hashable]:
    """Return for each shop a value that two shops share only if every user hears the same reports on them.

    A list's entries do not fade, so it is enough that the same lists give the same values. A shop that a person has
    rated is like no other. The pattern of a shop without ratings is None.
    """
    ratings, is_list = network.fitted.ratings.by_shop, network.fitted.is_list.tolist()

    def pattern(shop: str, number: int) -> Hashable:
        entries = slice(ratings.starts.item(number), ratings.starts.item(number + 1))
        raters = ratings.columns[entries]
        if all(is_list[rater] for rater in raters.tolist()):
            return raters.tobytes(), ratings.values[entries].tobytes()
        return shop

    numbers = network.fitted.ratings.find(shops).tolist()
    return [pattern(shop, number) if number >= 0 else None for shop, number in zip(shops, numbers, strict=True)]
