"""For telling what a payee's name stands for: the names of chains, and the words that mean something else too.

Neither file vouches for a shop. Each is loaded when it is first needed.
"""

import gzip
from collections.abc import Iterable, Mapping
from enum import StrEnum
from functools import cache, lru_cache
from pathlib import Path
from typing import NamedTuple

from emptor.shops.lookup_table import LookupTable
from emptor.shops.starter import FOLDER

_CHAINS = "chains.tsv.gz"
_WORDS = "words.tsv.gz"


class Chain(NamedTuple):
    """A shop, restaurant, café, filling station or the like, under one of its names."""

    key: str
    """The name's lower-case letters and digits."""
    shop: str
    countries: tuple[str, ...]
    """Empty if it is worldwide."""


class Sense(StrEnum):
    COMMON = "c"
    RARE = "r"
    FIRST_NAME = "f"
    SURNAME = "s"
    PLACE = "p"


def chains(key: str) -> list[Chain]:
    return [_chain(key, value) for value in _table(FOLDER / _CHAINS).get(key)]


def chains_starting(start: str) -> list[Chain]:
    return [_chain(key, value) for key, value in _table(FOLDER / _CHAINS).starting(start)]


def _chain(key: str, value: str) -> Chain:
    shop, countries = value.split("\t")
    return Chain(key, shop, tuple(countries.split()))


@lru_cache(maxsize=4096)
def senses(word: str) -> frozenset[Sense]:
    """What else a folded word is, in English or another large European language. Empty for a coined one."""
    return frozenset(map(Sense, "".join(_table(FOLDER / _WORDS).get(word))))


def write_chains(folder: Path, found: Iterable[Chain]) -> None:
    _write(folder / _CHAINS, (f"{chain.key}\t{chain.shop}\t{' '.join(chain.countries)}" for chain in found))


def write_words(folder: Path, words: Mapping[str, Iterable[Sense]]) -> None:
    _write(folder / _WORDS, (f"{word}\t{''.join(sorted(meanings))}" for word, meanings in words.items()))


def _write(path: Path, lines: Iterable[str]) -> None:
    path.write_bytes(gzip.compress("\n".join(sorted(lines)).encode(), mtime=0))


@cache
def _table(path: Path) -> LookupTable:
    with gzip.open(path, "rt", encoding="utf-8", newline="\n") as lines:
        return LookupTable.of(line.removesuffix("\n").partition("\t")[::2] for line in lines)
