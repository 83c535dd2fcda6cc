"""The curated lists in the public model: gathering them from the sources' copies, storing them, and matching them."""

from collections.abc import Iterator, Mapping
from dataclasses import asdict
from datetime import date
from typing import Any

from emptor.shops import goods, marketplaces, starter
from emptor.shops.directory import ListedShop
from emptor.store import copies, sources
from emptor.store.home import Home
from emptor.trust.arrays import Floats
from emptor.trust.curated.lists import MIXED_TOPIC, CuratedList, ListSpace
from emptor.trust.curated.matching import Matching
from emptor.trust.paper.private import Experience


def gather(home: Home) -> list[CuratedList]:
    """Return the lists of every curated source that is switched on.

    Marketplaces and department stores are left out. Everyone buys there, so they would match everyone to any list.
    So are all chains on a list of every kind of goods, where any everyday shopper would find two of their own.
    """
    everyones = {*marketplaces.BY_DOMAIN, *_department_stores()}
    chains = {brand.shop for brand in starter.each()}
    lists = []
    for source in sources.every(home):
        if not (source.enabled and source.kind == "curated" and (copy := copies.read(home, source.id))):
            continue
        for name, listed in copy.shops_by_rater().items():
            if not (facts := copy.lists.get(name)):
                continue
            if shops := frozenset(listed) - everyones - (chains if facts["topic"] == MIXED_TOPIC else set()):
                lists.append(
                    CuratedList(
                        id=f"{source.id}/{name}" if name else source.id,
                        source_id=source.id,
                        title=facts["title"] or source.name,
                        topic=facts["topic"],
                        day=date.fromisoformat(facts["date"]),
                        author=facts["author"],
                        page=facts["page"],
                        shops=shops,
                    )
                )
    return lists


def _department_stores() -> Iterator[str]:
    for brand in starter.each():
        if not set(goods.BROAD).isdisjoint(goods.kinds_of(ListedShop(brand.shop, categories=brand.categories))):
            yield brand.shop


def matching(
    home: Home, space: ListSpace, experiences: Mapping[str, Experience], main_keys: Mapping[str, str]
) -> Matching:
    """Return the lists as the user sees them. A shop with merged addresses goes by one that the lists know."""
    listed_as = {shop: alias for alias, shop in main_keys.items() if alias in space and shop not in space}
    return Matching(space, {listed_as.get(shop, shop): own for shop, own in experiences.items()}, _weights(home))


def _weights(home: Home) -> dict[str, float]:
    """Return how closely the user listens to each curated source, by its id."""
    return {one.id: one.endorsement for one in sources.every(home) if one.enabled and one.kind == "curated"}


def as_json(space: ListSpace) -> list[dict[str, Any]]:
    return [asdict(one) | {"day": one.day.isoformat(), "shops": sorted(one.shops)} for one in space.lists]


def from_json(records: list[dict[str, Any]], points: Floats) -> ListSpace:
    return ListSpace(tuple(_list_of(**record) for record in records), points)


def _list_of(day: str, shops: list[str], **texts: str) -> CuratedList:
    return CuratedList(day=date.fromisoformat(day), shops=frozenset(shops), **texts)
