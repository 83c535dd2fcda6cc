"""Shops worth imitating, found by their name or by one close to it."""

from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray
from rapidfuzz.distance import OSA

from emptor.shops.early_warning.names import LONGEST_NAME, outline
from emptor.shops.early_warning.reach import USUAL, Rank

Entry = tuple[str, Rank, str]
"""A name in plain letters without hyphens, its rank, and a shop that bears it."""


class Targets:
    def __init__(self, entries: Iterable[Entry]) -> None:
        self.by_name: dict[str, tuple[Rank, tuple[str, ...]]] = {}
        """A name's highest rank, and its shops."""
        for name, rank, shop in entries:
            if name.isascii() and 1 < len(name) <= LONGEST_NAME:
                best, shops = self.by_name.get(name, (rank, ()))
                self.by_name[name] = min(best, rank), (*shops, shop)
        self._by_outline: dict[str, tuple[str, ...]] = {}
        self._by_part: dict[str, tuple[str, ...]] = {}
        for name, (rank, _) in self.by_name.items():
            _file(self._by_outline, outline(name), name)
            for part in _parts(name, len(name)):
                _file(self._by_part, part, name)
            if len(name) >= USUAL[rank].shortest_initial:
                _file(self._by_part, f"?{name[1:]}", name)

    def of_same_outline(self, name: str) -> tuple[str, ...]:
        """Names that the eye takes for this one."""
        return self._by_outline.get(outline(name), ())

    def one_edit_from(self, name: str) -> list[str]:
        """Names that differ by one letter added, dropped or changed, or by two swapped."""
        near = [other for other in (name[1:], name[1::-1] + name[2:]) if other in self.by_name]
        parts = [part for length in range(len(name) - 1, len(name) + 2) for part in _parts(name, length)]
        for part in (*parts, f"?{name}", f"?{name[1:]}"):
            near += self._by_part.get(part, ())
        return sorted({other for other in near if OSA.distance(name, other) == 1})


def _parts(name: str, length: int) -> tuple[str, str]:
    """But for the length, an edit that spares the initial leaves one of these as it was."""
    return f"{length} {name[:2]}", f"{length} {name[0]} {name[-1]}"


def _file(index: dict[str, tuple[str, ...]], key: str, name: str) -> None:
    index[key] = (*index.get(key, ()), name)


def pack(entries: Iterable[Entry]) -> NDArray[np.uint8]:
    lines = (f"{name} {rank:d} {shop}" for name, rank, shop in sorted(set(entries)) if name)
    return np.frombuffer("\n".join(lines).encode(), np.uint8)


def unpack(packed: NDArray[np.uint8]) -> Targets:
    return _unpack(packed.tobytes())


@lru_cache(maxsize=1)
def _unpack(packed: bytes) -> Targets:
    """Read the packed brands. They are cached, since only the user's own shops change with a purchase."""
    ranks = {str(rank.value): rank for rank in Rank}
    return Targets((name, ranks[rank], shop) for name, rank, shop in map(str.split, packed.decode().splitlines()))
