"""The user's sources, in the form that the matching of payees needs."""

from collections.abc import Callable, Collection

import numpy as np

from emptor.feeds.entries import FRAUD
from emptor.imports.payees.directory import Directory, Lists
from emptor.service.advice import public_lists
from emptor.shops.identity import shop_of
from emptor.store.home import Home
from emptor.store.shop_records import dismissals
from emptor.store.sources import VOUCHING, Kind


def directory(home: Home, *, now: float) -> Directory:
    def load() -> Lists:
        names = [entry for _, copy in public_lists.copies_of(home, VOUCHING) for entry in copy.names.items()]
        named = [(shop, name) for listed, name in names if (shop := shop_of(listed))]
        return Lists(public_lists.popularity(home, now=now), named, _listed(home, VOUCHING), _listed(home, ["fraud"]))

    return Directory(load)


def fakes_among(home: Home, shops: set[str]) -> set[str]:
    """Return those of the shops that a list calls a fake, unless the user has dismissed a warning about them."""
    fakes = set()
    for _, copy in public_lists.copies_of(home, ["fraud"]) if shops else ():
        fakes |= {shop for index, shop in enumerate(copy.shops) if shop in shops and copy.values[index] <= FRAUD}
    return fakes - {shop for _, shop in dismissals.every(home)}


def _listed(home: Home, kinds: Collection[Kind]) -> Callable[[str], bool]:
    """Return a test for whether a list of these kinds names a shop.

    It keeps only hashes, since an import under way would otherwise keep a million names in memory.
    """
    shops = (shop for _, copy in public_lists.copies_of(home, kinds) for shop in copy.shops)
    hashes = np.sort(np.fromiter(map(hash, shops), np.int64))
    return lambda shop: bool(hashes.searchsorted(hash(shop)) < hashes.searchsorted(hash(shop), "right"))
