"""The column mapper: which column of a statement plays which part."""

import re
from collections import Counter
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from emptor.errors import InvalidInputError
from emptor.imports.columns import column_names as names
from emptor.imports.columns import money_roles, sections, text_roles
from emptor.imports.columns.column import Column, Taken
from emptor.imports.columns.layouts import LAYOUTS, KnownLayout
from emptor.imports.columns.money import currency_in
from emptor.imports.columns.sections import Section
from emptor.imports.columns.spelling import is_date
from emptor.imports.table import Row, Table
from emptor.imports.words import heading_key

_SAMPLE_ROWS = 300

# Each gives the columns that fit its role, best first. The order matters: a column plays one part only.
_SUGGESTERS: dict[str, Callable[[Sequence[Column], Taken], list[Column]]] = {
    "date": text_roles.dates,
    "amount": money_roles.amounts,
    "credit": money_roles.credits,
    "direction": money_roles.directions,
    "currency": money_roles.currencies,
    "status": text_roles.statuses,
    "payee": text_roles.payees,
    "details": text_roles.details,
}


@dataclass(frozen=True)
class Layout:
    table: Table
    columns: Sequence[Column]
    doubts: Mapping[str, Sequence[Column]]
    """The roles that neither the file nor the user has settled, and the columns that could play them."""
    known: KnownLayout | None = None
    texts: Sequence[int] = ()
    """Columns without a role that are read when neither the payee nor the details name a shop."""
    extras: Mapping[str, int] = field(default_factory=dict)
    """The positions of those of `column_names.EXTRAS` that the table has."""
    balance: int | None = None
    others: Sequence[Section] = ()
    """The file's other tables."""

    def describe(self) -> str:
        return ", ".join(f"{role} = {self.columns[at].label}" for role, at in self.table.positions.items())


def lay_out(rows: Sequence[Row], chosen: Mapping[str, str], known: KnownLayout | None = None) -> Layout:
    """Map the columns of the file's main table. Roles that are not in `chosen` get a suggested column."""
    main, *others = [Section(rows[0][1], rows[1:])] if known else sections.split(rows)
    return replace(lay_out_section(main, chosen, known), others=others)


def lay_out_section(section: Section, chosen: Mapping[str, str], known: KnownLayout | None = None) -> Layout:
    for role in chosen.keys() - names.ROLES.keys():
        raise InvalidInputError(f"A column cannot be the {role!r}. It can be: {', '.join(names.ROLES)}.")
    columns = _columns(section)
    known = known or next((layout for layout in LAYOUTS if layout.positions(section.header)), None)
    fixed = (known and known.positions(section.header)) or {}
    taken = {role: _named(columns, name) for role, name in chosen.items() if name}
    doubts = {}
    for role, suggest in _SUGGESTERS.items():
        if role not in chosen:
            free = [column for column in columns if column not in taken.values()]
            candidates = [c for c in free if c.position == fixed.get(role)] if known else suggest(free, taken)
            if candidates:
                taken[role] = candidates[0]
            if len(candidates) > 1 or (candidates and not known and _is_shaky(role, taken, free)):
                doubts[role] = candidates
    positions = {role: taken[role].position for role in names.ROLES if role in taken}
    table = Table([column.heading for column in columns], positions, section.rows)
    free = [column for column in columns if column not in taken.values()]
    if known:
        extras = _extras(free) | {name: fixed[name] for name in names.EXTRAS if name in fixed}
        return Layout(table, columns, doubts, known, [fixed["text"]] if "text" in fixed else [], extras)
    texts = [column.position for column in text_roles.further_texts(free)] if "details" in taken else []
    balance = money_roles.balance_of(taken["amount"], free) if "amount" in taken else None
    # "Item description" or "Ultimate payee" may have been taken for the further description as well.
    extras = _extras([column for column in columns if column in free or column is taken.get("details")])
    return Layout(table, columns, doubts, None, texts, extras, balance.position if balance else None)


def _extras(columns: Sequence[Column]) -> dict[str, int]:
    """Find the first column for each extra by its heading."""
    return {
        name: column.position
        for name, headings in names.EXTRAS.items()
        for column in reversed(columns)
        if names.says(headings, column.heading)
    }


def _is_shaky(role: str, taken: Taken, free: Sequence[Column]) -> bool:
    """Whether the only column that fits may still be wrong, so that none at all is the other choice."""
    if role == "amount":
        return money_roles.is_decoy(taken[role]) and not money_roles.balance_of(taken[role], free)
    if role == "currency" and len(set(map(heading_key, taken[role].filled))) > 1:
        # One balance cannot follow amounts in several currencies, so these are the currencies of the shops.
        return money_roles.balance_of(taken["amount"], free) is not None and not currency_in(taken["amount"].heading)
    return False


def _columns(section: Section) -> list[Column]:
    sample = [cells for _, cells in section.rows[:_SAMPLE_ROWS]]
    sample = [cells for cells in sample if any(map(is_date, cells))] or sample
    width = _width(section.header, sample)
    header = section.header + [""] * (width - len(section.header))
    return [Column(at, header[at], [row[at] if at < len(row) else "" for row in sample]) for at in range(width)]


def _width(header: Sequence[str], sample: Sequence[Sequence[str]]) -> int:
    """Count the table's columns.

    Rows may all be wider than their header, unless the extra cell holds the cents of an amount that an unquoted comma
    has split.
    """
    usual = Counter(map(len, sample)).most_common(1)[0][0] if sample else 0
    split_amounts = header and all(re.fullmatch(r"\d\d?", row[-1]) for row in sample if len(row) == usual)
    return len(header) if split_amounts else max(len(header), usual)


def _named(columns: Sequence[Column], name: str) -> Column:
    for column in columns:
        if name == str(column.position + 1):
            return column
    for column in columns:
        if column.heading and heading_key(name) == heading_key(column.heading):
            return column
    raise InvalidInputError(f"There is no column {name!r}. The columns are: {', '.join(c.label for c in columns)}.")
