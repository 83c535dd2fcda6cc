"""The tables in a file. A bank may put scheduled payments, or a card's, in a second table with other columns."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from emptor.imports.columns import column_names as names
from emptor.imports.columns.money import is_money
from emptor.imports.columns.spelling import is_date
from emptor.imports.table import HEADER_WITHIN, Row
from emptor.imports.words import plain, without_umlauts

_FIGURES = re.compile(r"\d[.,/-]\d|\d{4}")
_MOST_TABLES = 200


@dataclass(frozen=True)
class Section:
    header: list[str]
    """The headings, or an empty list if the table has none."""
    rows: Sequence[Row]
    upcoming: bool = False
    """Whether its title says that these payments have not been made yet."""


def split(rows: Sequence[Row]) -> list[Section]:
    """Split a file's rows into tables, with the main table first."""
    starts = [at for at, (_, cells) in enumerate(rows) if _is_header(cells)][:_MOST_TABLES]
    first = _first_header(rows[: starts[1]] if len(starts) > 1 else rows)
    if first is None:
        return [Section([], rows)]
    starts = [first, *(at for at in starts if at > first)]
    bodies: dict[tuple[tuple[str, ...], bool], list[Row]] = {}
    for start, end in zip(starts, [*starts[1:], len(rows)], strict=True):
        title = [cell for cell in rows[start - 1][1] if cell] if start and len(starts) > 1 else []
        upcoming = len(title) == 1 and bool(names.UPCOMING.search(without_umlauts(plain(title[0]))))
        bodies.setdefault((tuple(rows[start][1]), upcoming), []).extend(rows[start + 1 : end])
    sections = [Section(list(header), body, upcoming) for (header, upcoming), body in bodies.items()]
    return sorted(sections, key=lambda section: (section.upcoming, -len(section.rows)))


def _is_header(cells: Sequence[str]) -> bool:
    if len(cells) < 3 or any(map(_FIGURES.search, cells)):
        return False
    return {"date", "amount"} <= _roles_named(cells) and sum(map(bool, cells)) > 2


def _first_header(rows: Sequence[Row]) -> int | None:
    top = [cells for _, cells in rows[:HEADER_WITHIN]]
    wordy = [at for at, cells in enumerate(top) if not any(is_date(cell) or is_money(cell) for cell in cells)]
    named = {at: min(sum(map(bool, top[at])), len(_roles_named(top[at]))) for at in wordy}
    best = max(wordy, key=lambda at: named[at], default=None)
    if best is None or named[best] < 2:
        # Headings in a language that our table lacks: the fullest row of words above the first transaction.
        dated = (at for at, cells in enumerate(top) if any(map(is_date, cells)) and any(map(is_money, cells)))
        first = next((at for at in dated if sum(map(bool, top[at])) > 2), 1)
        above = [at for at in wordy if at < first and sum(map(bool, top[at])) > 2]
        best = max(reversed(above), key=lambda at: sum(map(bool, top[at])), default=None)
    return best


def _roles_named(cells: Sequence[str]) -> set[str]:
    return {role for role in names.HEADINGS for cell in cells if len(cell) < 50 and names.rank(role, cell) is not None}
