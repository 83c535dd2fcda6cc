"""Finding the columns of a table, by their names or, without a header, by what they hold."""

import re
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field
from functools import lru_cache

from emptor.errors import InvalidInputError
from emptor.shops.identity import host_of
from emptor.textfiles import AmbiguousError, DateOrder, date_order, parse_date

_NAMES = {
    "rating": r"ratings?|stars?|bewertung|sterne",
    # Without recommenders beside it, a score may well measure danger.
    "score": r"score|weight|value|trust",
    "recommender": r"recommender|rater|reviewer|user|username|author|source|from|who",
    "shop": r"shops?|store|site|website|domains?|host|hostname|url|address|target|webseite|shoplink",
    "date": r"date|time|timestamp|at|added|listed|datum",
    "category": r"category|categories|kategorie|type|branche",
    "note": r"note|notes|reason|comment|review|description|grund",
}
_SHOP_NAME = re.compile(
    r"(?:(?:shop|store|company|brand|business)[\W_]?)?(?:name|title)|shop|store|company|brand|firma|naam|nom",
    re.IGNORECASE,
)
_OTHER_ADDRESS = re.compile(
    r"image|img|logo|icon|photo|picture|avatar|thumb|mail|twitter|facebook|instagram|profile|review|certificate",
    re.IGNORECASE,
)
_NUMBER = re.compile(r"[-+−]?(?:\d{1,4}(?:[.,]\d*)?|[.,]\d+)")
_SAMPLE = 200
_TITLE_ROWS = 20
WIDEST = 100


@dataclass
class Table:
    rows: list[list[str]]
    """The rows below the titles and the header."""
    columns: dict[str, int]
    header: list[str] = field(default_factory=list)

    def cells(self, role: str) -> list[str]:
        """A column, with an empty cell for each row that lacks it."""
        at = self.columns.get(role)
        return [row[at] if at is not None and at < len(row) else "" for row in self.rows]

    def mostly(self, role: str, test: Callable[[str], object]) -> bool:
        return role in self.columns and _mostly(self.rows[:_SAMPLE], self.columns[role], test)

    def times(self, order: DateOrder | None) -> list[float | None]:
        """Return the time of each row, or None where its date is missing or unreadable."""
        cells = self.cells("date")
        try:
            order = order or date_order(cells)
        except AmbiguousError as error:
            raise InvalidInputError(f"{error} Say which with --date-order dmy or --date-order mdy.") from None
        return [_time(cell, order) for cell in cells]


def table_of(rows: list[list[str]]) -> Table:
    start = _first_entry(rows)
    for number in reversed(range(start)):
        sample = rows[number + 1 : number + 1 + _SAMPLE]
        if named := _by_name(rows[number], sample):
            return Table(rows[number + 1 :], _completed(named, sample), rows[number])
    sample = rows[start : start + _SAMPLE]
    return Table(rows[start:], _completed(_by_content(sample), sample))


def named_table(header: list[str], rows: list[list[str]]) -> Table:
    """Make a table of records whose fields have names, though perhaps none that Emptor knows."""
    sample = rows[:_SAMPLE]
    if not (named := _by_name(header, sample)):
        hosts = [
            at for at in _places(sample) if _mostly(sample, at, is_address) and not _OTHER_ADDRESS.search(header[at])
        ]
        if len(hosts) != 1:
            raise InvalidInputError(
                f"{'Several' if hosts else 'None'} of its fields could be the shop's address. Call that field “url”."
            )
        named = _by_name([*header[: hosts[0]], "url", *header[hosts[0] + 1 :], "-"], sample)
    return Table(rows, named, header)


def _first_entry(rows: list[list[str]]) -> int:
    """The first row that holds an address and is as wide as most; what stands above is titles and the header."""
    widths = sorted(sum(map(bool, row)) for row in rows[:_SAMPLE])
    least = min(2, widths[len(widths) // 2]) if widths else 0
    for number, row in enumerate(rows[:_TITLE_ROWS]):
        if sum(map(bool, row)) >= least and any(map(is_address, row)):
            return number
    return min(1, len(rows))


def _by_name(header: list[str], sample: list[list[str]]) -> dict[str, int]:
    """Return the role of each column, or nothing if the row is no header.

    In "shop rating" and "review date" the last word says what the column is.
    """
    named: dict[str, list[int]] = {}
    for at, cell in enumerate(header[:WIDEST]):
        words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell[:80]).lower())
        roles = [role for word in reversed(words) for role, names in _NAMES.items() if re.fullmatch(names, word)]
        if roles:
            named.setdefault(roles[0], []).append(at)
    places = sorted(named.get("shop", ()), key=lambda at: bool(_OTHER_ADDRESS.search(header[at])))
    shop = next((at for at in places if _mostly(sample, at, is_address)), None)
    if shop is None or sum(map(bool, header)) < 2:
        return {}
    columns = {role: places[0] for role, places in named.items()} | {"shop": shop}
    if "rating" in columns and shop and not any(shop - 1 in places for places in named.values()):
        columns.setdefault("recommender", shop - 1)
    if "recommender" in columns and "score" in columns:
        columns.setdefault("rating", columns["score"])
    for at, cell in enumerate(header[:WIDEST]):
        if at not in columns.values() and _SHOP_NAME.fullmatch(cell):
            columns.setdefault("name", at)
    return columns


def _by_content(sample: list[list[str]]) -> dict[str, int]:
    hosts = [at for at in _places(sample) if _mostly(sample, at, is_address)]
    for at in hosts:
        if at and _mostly(sample, at - 1, bool) and _mostly(sample, at + 1, _NUMBER.fullmatch):
            return {"recommender": at - 1, "shop": at, "rating": at + 1}
    if len(hosts) > 1:
        raise InvalidInputError("Several columns hold addresses. Add a header that calls the shops' column “shop”.")
    return {"shop": hosts[0] if hosts else 0}


def _completed(columns: dict[str, int], sample: list[list[str]]) -> dict[str, int]:
    """Find, among the columns without a role, the first with dates and the first with words."""
    for at in _places(sample):
        if at in columns.values() or _mostly(sample, at, _NUMBER.fullmatch) or _mostly(sample, at, is_address):
            continue
        if _mostly(sample, at, lambda cell: _time(cell, "dmy") or _time(cell, "mdy")):
            columns.setdefault("date", at)
        elif "category" not in columns and at > columns["shop"] and _mostly(sample, at, bool):
            columns.setdefault("note", at)
    return columns


def _places(sample: list[list[str]]) -> range:
    return range(min(WIDEST, max(map(len, sample), default=0)))


def _mostly(rows: Iterable[list[str]], at: int, test: Callable[[str], object]) -> bool:
    """Whether at least half of the cells that hold anything pass."""
    passed = [bool(test(row[at])) for row in rows if at < len(row) and row[at]]
    return any(passed) and 2 * sum(passed) >= len(passed)


def is_address(cell: str) -> bool:
    return "@" not in cell and " " not in cell and host_of(cell.removeprefix("*.")) is not None


@lru_cache(maxsize=4096)
def _time(cell: str, order: DateOrder) -> float | None:
    with suppress(InvalidInputError):
        return parse_date(cell, order).timestamp() if cell else None
    return None
