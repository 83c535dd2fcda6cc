"""The listed shops that are alive and serve a country, by kind, the most visited first."""

from bisect import insort
from collections import defaultdict
from functools import lru_cache
from itertools import groupby

from emptor.shops import countries, goods
from emptor.shops.directory import Directory, ListedShop
from emptor.shops.popularity import BANDS, Popularity

_DEPTH = 40
_NEIGHBOURING, _SHARED_BANDS = 2, 2
_INTERNATIONAL = 8
"""A brand in so many countries, with no national domain, serves them all from one site."""
_EVERYWHERE = 20
"""Enough countries to chance it when the user's is unknown. A chain in ten may be in southern Africa alone."""


@lru_cache(maxsize=1)
def by_category(directory: Directory, popularity: Popularity, country: str | None) -> dict[str, list[ListedShop]]:
    """Sort the directory by kind. With a popularity list, shops not on it are left out: directories outlive shops."""
    by_kind: defaultdict[str, list[ListedShop]] = defaultdict(list)
    # The directory is in the order of the addresses, so the sites of one brand come together.
    for label, group in groupby(directory, lambda shop: label_of(shop.shop)):
        sites = list(group)
        national = {code for shop in sites if (code := countries.of_ending(shop.shop))}
        for shop in sites:
            ending = countries.of_ending(shop.shop)
            if (popularity and not shop.rank) or ending not in (None, country) or not goods.kinds_of(shop):
                continue
            if country and not ending and country in shop.countries and len(shop.countries) > 1:
                national |= {country} & {countries.of_ending(domain) or "" for domain, _ in popularity.named(label)}
            for kind in goods.kinds_of(shop) if _serves(shop, country, national) else ():
                insort(by_kind[kind], shop, key=_order)
                del by_kind[kind][_DEPTH:]
    return dict(by_kind)


def label_of(shop: str) -> str:
    """Return the first label, which a brand's domains have in common."""
    return shop.partition(".")[0]


def abroad(shop: ListedShop, country: str | None) -> bool:
    """Whether it is known to trade only elsewhere."""
    places = [code] if (code := countries.of_ending(shop.shop)) else shop.countries
    return bool(country and places and country not in places)


def _serves(shop: ListedShop, country: str | None, national_domains: set[str]) -> bool:
    """A chain's branches say where it trades, but not which of its sites does: Foot Locker's .com is American."""
    international = len(shop.countries) >= _INTERNATIONAL and not national_domains
    if country is None:
        return international and len(shop.countries) >= _EVERYWHERE
    if countries.of_ending(shop.shop):
        return True
    if country not in shop.countries or country in national_domains:
        return False
    # Of a chain's countries, the .com serves the United States if it is among them, else those without a domain.
    return international or country == "US" or "US" not in shop.countries


def popularity_band(shop: ListedShop) -> int:
    """Return 0 for the most visited. Ranks are worldwide, so a site that serves many countries is moved down."""
    return (BANDS.index(shop.rank) if shop.rank else 0) + _SHARED_BANDS * _shared(shop)


def _shared(shop: ListedShop) -> bool:
    return len(shop.countries) > _NEIGHBOURING and not countries.of_ending(shop.shop)


def _order(shop: ListedShop) -> tuple[bool, int, int, int, str]:
    """A list's own categories are loose, so the starter's come first. Within a band, those that more lists know."""
    return not shop.categories, popularity_band(shop), -len(shop.sources), len(shop.categories), shop.shop
