"""Shops worth imitating, found by name."""

from bisect import bisect_left, bisect_right
from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from emptor.shops import marketplaces

LONGEST_NAME = 30

# The starter directory has only chains with premises. These sell online alone, and are imitated most.
_ONLINE_ONLY = """
    aboutyou.com alibaba.com allegro.pl alza.cz asos.com backmarket.com bonprix.de cdiscount.com coolblue.nl digitec.ch
    farfetch.com flipkart.com galaxus.ch klarna.com kleinanzeigen.de leboncoin.fr marktplaats.nl mercadolibre.com
    newegg.com notino.com paypal.com rakuten.com shein.com temu.com thomann.de vinted.com wayfair.com willhaben.at
    zalando.com zappos.com zooplus.com
"""
ONLINE_BRANDS = (*_ONLINE_ONLY.split(), *marketplaces.BY_DOMAIN)


@dataclass(frozen=True)
class Targets:
    keys: list[bytes]
    """In order, each name behind a letter for its length, so that names of one length and initial stand together."""
    shops: NDArray[np.bytes_]

    @classmethod
    def of(cls, named_shops: Iterable[tuple[str, str]]) -> "Targets":
        """From (name, shop) pairs."""
        pairs = sorted((_key(name, len(name)), shop) for name, shop in named_shops if len(name) <= LONGEST_NAME)
        return cls([key for key, _ in pairs], np.array([shop for _, shop in pairs], np.bytes_))

    def named(self, name: str) -> list[str]:
        """The shops with exactly this name."""
        key = _key(name, len(name))
        first, last = bisect_left(self.keys, key), bisect_right(self.keys, key)
        return [shop.decode() for shop in self.shops[first:last].tolist()] if first < last else []

    def one_edit_from(self, name: str) -> list[str]:
        """Names with the same initial that differ by one letter added, dropped or changed, or by two swapped."""
        found = set()
        for length in range(len(name) - 1, len(name) + 2):
            wanted = _key(name, length)
            first, last = bisect_left(self.keys, wanted[:2]), bisect_left(self.keys, wanted[:2] + b"~")
            # One edit cannot reach both the second letter and the last, which is cheaper to test than the distance.
            start, end = wanted[2], wanted[-1]
            near = [key for key in self.keys[first:last] if key[2] == start or key[-1] == end]
            found.update(key[1:].decode() for key in near if OSA.distance(wanted, key) == 1)
        return sorted(found)


def _key(name: str, length: int) -> bytes:
    return (chr(48 + length) + name).encode()
