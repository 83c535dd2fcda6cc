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
    "rating": r"ratings?|stars?|score|weight|value|bewertung|sterne",
    "recommender": r"recommender|rater|reviewer|user|username|author|source|from|who",
    "shop": r"shops?|store|site|website|domains?|host|hostname|url|address|target|webseite",
    "date": r"date|time|timestamp|at|added|listed|datum",
    "category": r"category|kategorie|type",
    "note": r"note|notes|reason|comment|review|description|grund",
}
_NUMBER = re.compile(r"[-+−]?(?:\d{1,4}(?:[.,]\d*)?|[.,]\d+)")
_SAMPLE = 200
_TITLE_ROWS = 20


@dataclass
class Table:
    rows: list[list[str]]
    """Without titles and the header."""
    columns: dict[str, int]
    header: list[str] = field(default_factory=list)

    def cells(self, role: str) -> list[str]:
        """A column, with an empty cell for each row that lacks it."""
        at = self.columns.get(role)
        return [row[at] if at is not None and at < len(row) else "" for row in self.rows]

    def mostly(self, role: str, test: Callable[[str], object]) -> bool:
        return role in self.columns and _mostly(self.rows[:_SAMPLE], self.columns[role], test)

    def times(self, order: DateOrder | None) -> list[float | None]:
        """None for a date that is missing or unreadable."""
        cells = self.cells("date")
        try:
            order = order or date_order(cells)
        except AmbiguousError as error:
            raise InvalidInputError(f"{error} Say which with --dates dmy or --dates mdy.") from None
        return [_time(cell, order) for cell in cells]


def table_of(rows: list[list[str]]) -> Table:
    start = _first_entry(rows)
    for number in reversed(range(start)):
        if (columns := _by_name(rows[number], rows[number + 1 :][:_SAMPLE])) is not None:
            return Table(rows[number + 1 :], columns, rows[number])
    return Table(rows[start:], _by_content(rows[start:][:_SAMPLE]))


def _first_entry(rows: list[list[str]]) -> int:
    """The first row that holds an address and is as wide as most; what stands above is titles and the header."""
    widths = sorted(sum(map(bool, row)) for row in rows[:_SAMPLE])
    least = min(2, widths[len(widths) // 2]) if widths else 0
    for number, row in enumerate(rows[:_TITLE_ROWS]):
        if sum(map(bool, row)) >= least and any(map(_is_address, row)):
            return number
    return min(1, len(rows))


def _by_name(header: list[str], sample: list[list[str]]) -> dict[str, int] | None:
    named: dict[str, list[int]] = {}
    for at, cell in enumerate(header):
        words = re.findall(r"[^\W_]+", re.sub(r"(?<=[a-z])(?=[A-Z])", " ", cell[:80]).lower())
        roles = [role for word in reversed(words) for role, names in _NAMES.items() if re.fullmatch(names, word)]
        if roles:
            named.setdefault(roles[0], []).append(at)
    if "shop" not in named or sum(map(bool, header)) < 2:
        return None
    columns = {role: places[0] for role, places in named.items()}
    columns["shop"] = next((at for at in named["shop"] if _mostly(sample, at, _is_address)), columns["shop"])
    return columns


def _by_content(sample: list[list[str]]) -> dict[str, int]:
    places = range(max(map(len, sample), default=0))[:_SAMPLE]
    hosts = [at for at in places if _mostly(sample, at, _is_address)]
    numbers = [at for at in places if _mostly(sample, at, _NUMBER.fullmatch)]
    if not hosts:
        return {"shop": 0}
    columns = {"shop": hosts[0]}
    if rated := [at for at in hosts if at + 1 in numbers]:
        columns = {"shop": rated[0], "rating": rated[0] + 1} | ({"recommender": rated[0] - 1} if rated[0] else {})
    elif len(hosts) > 1:
        raise InvalidInputError(
            "Several columns hold addresses. Add a header that calls the one with the shops “shop”."
        )
    for at in places:
        if at not in columns.values() and at not in numbers and any(at < len(row) and row[at] for row in sample):
            columns.setdefault(
                "date" if _mostly(sample, at, lambda cell: _time(cell, "dmy") or _time(cell, "mdy")) else "note", at
            )
    return columns


def _mostly(rows: Iterable[list[str]], at: int, test: Callable[[str], object]) -> bool:
    """Whether at least half of the cells that hold anything pass."""
    passed = [bool(test(row[at])) for row in rows if at < len(row) and row[at]]
    return any(passed) and 2 * sum(passed) >= len(passed)


def _is_address(cell: str) -> bool:
    return "@" not in cell and " " not in cell and host_of(cell.removeprefix("*.")) is not None


@lru_cache(maxsize=4096)
def _time(cell: str, order: DateOrder) -> float | None:
    with suppress(InvalidInputError):
        return parse_date(cell, order).timestamp() if cell else None
    return None
