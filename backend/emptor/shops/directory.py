"""What directories say of a shop besides that it exists: its name, what it sells and where."""

import json
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import starmap
from typing import Self

from emptor.shops.lookup_table import LookupTable
from emptor.shops.popularity import Popularity


@dataclass(frozen=True, slots=True)
class ListedShop:
    shop: str
    name: str = ""
    categories: tuple[str, ...] = ()
    """The starter directory's, which are OpenStreetMap's tags."""
    countries: tuple[str, ...] = ()
    labels: tuple[str, ...] = ()
    """The categories that other lists give it, in their own words."""
    sources: tuple[str, ...] = ()
    """The ids of the sources that list it."""
    rank: int | None = None
    """Its band among much-visited sites; filled in by `Directory.of`."""


class Directory:
    """Listed shops by key, compact enough to keep in the service."""

    def __init__(self, table: LookupTable) -> None:
        self.table = table

    @classmethod
    def of(cls, shops: Iterable[ListedShop], popularity: Popularity) -> Self:
        return cls(LookupTable.of(sorted((one.shop, _as_json(one, popularity.rank(one.shop))) for one in shops)))

    def __iter__(self) -> Iterator[ListedShop]:
        return starmap(_parsed, self.table.starting(""))

    def get(self, shop: str) -> ListedShop | None:
        return next((_parsed(shop, text) for text in self.table.get(shop)), None)

    def named(self, label: str) -> Iterator[ListedShop]:
        """Those whose domain starts with a label, as a brand's national sites do."""
        return starmap(_parsed, self.table.starting(label + "."))


def _as_json(one: ListedShop, rank: int | None) -> str:
    return json.dumps([one.name, one.categories, one.countries, one.labels, one.sources, rank])


def _parsed(shop: str, text: str) -> ListedShop:
    name, categories, countries, labels, sources, rank = json.loads(text)
    return ListedShop(shop, name, tuple(categories), tuple(countries), tuple(labels), tuple(sources), rank)
