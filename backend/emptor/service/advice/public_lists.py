"""What the lists say besides their ratings: who is much visited, and what shops are called and sell.

These read the lists' copies, and need no fitted model. The service has the same, memory-mapped, in its `PublicModel`.
"""

from collections.abc import Collection, Iterator
from dataclasses import replace

from emptor.service.advice.public_model import STARTER
from emptor.shops import countries, starter
from emptor.shops.directory import ListedShop
from emptor.shops.identity import shop_of
from emptor.shops.popularity import Popularity, PopularList, is_seasoned, unpack
from emptor.store import copies, sources
from emptor.store.copies import Copy
from emptor.store.home import Home
from emptor.store.sources import VOUCHING, Kind, Source


def copies_of(home: Home, kinds: Collection[Kind]) -> Iterator[tuple[Source, Copy]]:
    """Of the sources that are switched on."""
    for source in sources.every(home):
        if source.enabled and source.kind in kinds and (copy := copies.read(home, source.id)):
            yield source, copy


def popularity(home: Home, *, now: float) -> Popularity:
    return Popularity(
        PopularList(source.id, source.name, copy.month, is_seasoned(copy.month, now), unpack(copy.packed))
        for source, copy in copies_of(home, ["popular"])
        if copy.packed and source.endorsement
    )


def listed_shops(home: Home) -> list[ListedShop]:
    """The starter's brands, and the shops that a directory names or categorises or a list recommends."""
    found = {
        brand.shop: ListedShop(brand.shop, brand.name, brand.categories, countries.of_brand(brand), sources=(STARTER,))
        for brand in starter.read()
    }
    for source, copy in copies_of(home, VOUCHING):
        described = copy.shops if source.kind == "recommended" else copy.names | copy.categories
        for listed in sorted(described, key=len):  # A shop's own entry comes before those of its subdomains.
            if shop := shop_of(listed):
                one, label = found.get(shop) or ListedShop(shop), copy.categories.get(listed)
                found[shop] = replace(
                    one,
                    name=one.name or copy.names.get(listed, ""),
                    labels=tuple(dict.fromkeys((*one.labels, label))) if label else one.labels,
                    sources=tuple(dict.fromkeys((*one.sources, source.id))),
                )
    return list(found.values())
