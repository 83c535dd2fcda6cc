"""Shops worth imitating, found by name in sorted arrays, so that a memory map serves as well as a fresh list."""

from collections.abc import Iterable
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray
from rapidfuzz import process
from rapidfuzz.distance import OSA

LONGEST_NAME = 30
_KEY = np.dtype(f"S{LONGEST_NAME + 1}")

# The starter directory has only chains with premises. These sell online alone, and are imitated most.
ONLINE_BRANDS = """
    aboutyou.com alibaba.com aliexpress.com allegro.pl alza.cz amazon.com asos.com backmarket.com bonprix.de
    cdiscount.com coolblue.nl digitec.ch ebay.com etsy.com farfetch.com flipkart.com galaxus.ch kleinanzeigen.de
    klarna.com leboncoin.fr marktplaats.nl mercadolibre.com newegg.com notino.com paypal.com rakuten.com shein.com
    temu.com thomann.de vinted.com wayfair.com willhaben.at zalando.com zappos.com zooplus.com
""".split()  # noqa: SIM905


@dataclass(frozen=True)
class Targets:
    keys: NDArray[np.bytes_]
    """Each name behind a letter for its length, so that names of one length and initial stand together."""
    shops: NDArray[np.bytes_]

    @classmethod
    def of(cls, named_shops: Iterable[tuple[str, str]]) -> "Targets":
        """From (name, shop) pairs."""
        pairs = sorted((_key(name, len(name)), shop) for name, shop in named_shops if _fits(name))
        return cls(np.array([key for key, _ in pairs], _KEY), np.array([shop for _, shop in pairs], np.bytes_))

    def named(self, name: str) -> list[str]:
        """The shops with exactly this name."""
        if not _fits(name):
            return []
        key = np.array(_key(name, len(name)), _KEY)
        first, last = self.keys.searchsorted(key), self.keys.searchsorted(key, "right")
        return [shop.decode() for shop in self.shops[first:last].tolist()]

    def one_edit_from(self, name: str) -> list[str]:
        """Names with the same initial that differ by one letter added, dropped or changed, or by two swapped."""
        found = set()
        lengths = range(len(name) - 1, len(name) + 2)
        bounds = [_key(name[0] + end, length) for length in lengths for end in ("", "~")]
        places = self.keys.searchsorted(np.array(bounds, _KEY)).reshape(-1, 2).tolist()
        for length, (first, last) in zip(lengths, places, strict=True):
            wanted, keys = _key(name, length), self.keys[first:last].tolist()
            for key, edits, _ in process.extract_iter(wanted, keys, scorer=OSA.distance, score_cutoff=1):
                if edits:
                    found.add(key[1:].decode())
        return sorted(found)


def _key(name: str, length: int) -> bytes:
    return (chr(48 + length) + name).encode()


def _fits(name: str) -> bool:
    return 0 < len(name) <= LONGEST_NAME and name.isascii()
