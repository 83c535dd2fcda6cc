"""Which sites are much visited. A rank is a band: 5,000 means "among the first 5,000, but not the first 1,000"."""

import struct
import zlib
from bisect import bisect_left
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from datetime import UTC, datetime
from itertools import pairwise
from typing import NamedTuple

from emptor.shops.identity import Address
from emptor.shops.lookup_table import LookupTable, is_table

BANDS = (1_000, 5_000, 10_000, 50_000, 100_000, 500_000, 1_000_000)

_TENANTS = 10
"""A domain with this many popular subdomains may well let them out, so it does not speak for its other ones."""


def band(rank: int) -> int | None:
    """Return the band that a rank lies in, or None beyond the first million."""
    return BANDS[place] if (place := bisect_left(BANDS, rank)) < len(BANDS) else None


def is_seasoned(month: str, now: float) -> bool:
    """Whether a month of visits, such as 2025-12, is at least a year old."""
    today = datetime.fromtimestamp(now, UTC)
    return bool(month) and month <= f"{today.year - 1}-{today.month:02}"


def pack(ranks: Mapping[str, Mapping[str, int]]) -> bytes:
    """Return a list's ranks in the form in which they are stored.

    `ranks` holds, for each registrable domain, the band of each subdomain. The domain itself, or www, is "".
    A domain is stored with a word for each subdomain: the band's place in `BANDS`, and then the name.
    """
    digits = {rank: str(number) for number, rank in enumerate(BANDS)}
    return LookupTable.of(
        (domain, " ".join(digits[rank] + name for name, rank in ranks[domain].items())) for domain in sorted(ranks)
    ).to_bytes()


def unpack(packed: bytes) -> LookupTable:
    """Return the table that `pack` made, in this release or an earlier one."""
    return LookupTable.from_bytes(packed) if is_table(packed) else LookupTable.of(_pairs_in_blocks(packed))


def _pairs_in_blocks(packed: bytes) -> Iterator[tuple[str, str]]:
    """Read the format of 0.2.0: a count, offsets, and blocks of compressed lines, of which the first is an index."""
    (count,) = struct.unpack_from("<I", packed)
    for start, end in pairwise(struct.unpack_from(f"<{count}I", packed, offset=8)):
        for line in zlib.decompress(packed[start:end]).decode().split("\n"):
            domain, _, words = line.partition(" ")
            yield domain, words


@dataclass(frozen=True, eq=False)
class PopularList:
    source_id: str
    name: str
    month: str
    """When the visits were counted, as 2025-12; empty if the list does not say."""
    seasoned: bool
    """Whether the visits were counted a year ago or more."""
    table: LookupTable

    def rank(self, address: Address) -> int | None:
        names = _bands(" ".join(self.table.get(address.shop)))
        subdomains = [name.removesuffix("." + address.shop) for name in address.covering_names]
        if subdomains in ([], ["www"]):
            return min(names.values(), default=None)
        listed = next((names[name] for name in subdomains if name in names), None)
        return listed or (names.get("") if len(names) <= _TENANTS else None)


class Visited(NamedTuple):
    rank: int
    by: PopularList
    has_dropped_out: bool = False
    """Whether a later month lacks the site, which may then have closed or changed hands."""


class Popularity:
    """The user's lists of much-visited sites. A marketplace's seller is in none: the visits are the marketplace's."""

    def __init__(self, lists: Iterable[PopularList] = ()) -> None:
        self.lists = sorted(lists, key=lambda one: (one.seasoned, one.month), reverse=True)
        latest = max((one.month for one in self.lists if one.seasoned), default="")
        self._current = [one for one in self.lists if not one.seasoned or one.month == latest]

    def __bool__(self) -> bool:
        return bool(self.lists)

    def find(self, address: Address) -> Visited | None:
        """Look an address up in the lists, in turn. A popular subdomain counts for its domain, not its siblings."""
        found = (Visited(rank, one, one not in self._current) for one in self.lists if (rank := one.rank(address)))
        return next(found, None)

    def rank(self, shop: str) -> int | None:
        """Return the band of a shop, by its key, or None unless it is still much visited."""
        found = self.find(Address(shop, shop))
        return found.rank if found and not found.has_dropped_out else None

    def named(self, label: str) -> list[tuple[str, int]]:
        """The domains that start with a label, each with its band, the most visited first: tesco.com, tesco.ie."""
        ranks = {
            domain: min(_bands(words).values())
            for one in reversed(self._current)
            for domain, words in one.table.starting(label + ".")
        }
        return sorted(ranks.items(), key=lambda pair: (pair[1], pair[0]))


def _bands(words: str) -> dict[str, int]:
    return {word[1:]: BANDS[int(word[0])] for word in words.split()}
