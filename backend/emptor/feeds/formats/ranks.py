"""Lists of much-visited sites: a site on each line, the most visited first or with its rank beside it."""

import re
from collections import defaultdict

from emptor.feeds.entries import Entries, Skip
from emptor.feeds.reading import Reading
from emptor.shops import popularity
from emptor.shops.hosts import host_of, registrable_domain

_MONTH = re.compile(r"^# month: (\d{4}-(?:0[1-9]|1[0-2]))$", re.MULTILINE)
_BAND = re.compile(r"# rank: (\d{1,9})")
_CELL = re.compile(r"[^\s,;|\"']+")
_RANK = re.compile(
    r"""(?<![\w.-])(?:(?P<grouped>(?<=")\d{1,3}(?:,\d{3})+(?=")|\d{1,3}(?:[. \xa0\u202f'’]\d{3})+)"""
    r"|\d{1,12}(?:\.\d{1,12})?(?:[eE]\+?0?\d)?)(?![\w.-])",
    re.ASCII,
)


def joined(month: str, bands: dict[int, bytes]) -> bytes:
    """Join the files of a month, one for each band, into one list."""
    return b"".join([f"# month: {month}".encode(), *(b"\n# rank: %d\n%s" % pair for pair in sorted(bands.items()))])


def read(text: str) -> Reading:
    ranks: defaultdict[str, dict[str, int]] = defaultdict(dict)
    entries, stated, place = Entries(), 0, 0
    for found in re.finditer(r".+", text):
        line = found[0].strip()
        if not line or line[0] in "#!":
            stated = int(band[1]) if (band := _BAND.fullmatch(line)) else stated
            continue
        host, rank = (host_of(line), 0) if stated else (None, 0)
        if not host:
            host, rank = _row(line)
        if not host:
            entries.skip(Skip.UNREADABLE)
            continue
        place += 1
        if not (rank := popularity.band(rank or stated or place) or 0):
            entries.skip(Skip.UNPOPULAR)
        elif not (domain := registrable_domain(host)):
            entries.skip(Skip.SHARED)
        else:
            names, name = ranks[domain], host.removesuffix(domain).removeprefix("www.").removesuffix(".")
            names[name] = min(rank, names.get(name, rank))
    month = stated_month[1] if (stated_month := _MONTH.search(text[:200])) else ""
    entries.packed, entries.packed_count = popularity.pack(ranks), len(ranks)
    return Reading(f"ranks of {month}" if month else "ranks", entries, ("popular",), "popular", month=month)


def _row(line: str) -> tuple[str | None, int]:
    """The first address and the first number, which a spreadsheet may have written as 4.000, 4000.0 or 4E+03."""
    host = next(filter(None, map(host_of, _CELL.findall(line))), None)
    if not (number := _RANK.search(line)):
        return host, 0
    return host, int(float(re.sub(r"\D", "", number[0])[:12] if number["grouped"] else number[0]))
