"""One column of an unknown table, as its first rows show it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import cached_property

from emptor.errors import InvalidInputError
from emptor.imports.columns import column_names as names
from emptor.imports.columns.money import is_money, number_in, parse_money
from emptor.imports.columns.spelling import is_date
from emptor.imports.words import printable
from emptor.textfiles import AmbiguousError, decimal_mark

MOST = 0.6  # the share of a column's cells that must fit a role; the others may be bad rows


@dataclass(frozen=True, eq=False)
class Column:
    position: int
    heading: str
    cells: Sequence[str]
    """The column's cells in the first rows, empty cells included."""

    @property
    def label(self) -> str:
        return f"{self.position + 1} ({printable(self.heading)[:40]})" if self.heading else str(self.position + 1)

    @cached_property
    def filled(self) -> list[str]:
        return [cell for cell in self.cells if cell.strip("-–") or self.is_signs]

    @cached_property
    def is_signs(self) -> bool:
        """Whether the column holds + and - marks. In any other column a dash stands for an empty cell."""
        return "+" in self.cells

    @cached_property
    def is_numeric(self) -> bool:
        return self.mostly(is_money) and not self.mostly(lambda cell: not cell.isdigit() and is_date(cell))

    @cached_property
    def is_text(self) -> bool:
        return self.mostly(lambda cell: sum(map(str.isalpha, cell)) >= 2 and not is_money(cell) and not is_date(cell))

    @cached_property
    def values(self) -> list[Decimal | None]:
        """The cells as signed amounts, with None for a cell that is no amount."""
        try:
            mark = decimal_mark(map(number_in, self.filled))
        except AmbiguousError:
            mark = "."

        def value(cell: str) -> Decimal | None:
            try:
                return parse_money(cell, mark).value
            except InvalidInputError:
                return None

        return list(map(value, self.cells))

    def mostly(self, test: Callable[[str], object]) -> bool:
        return bool(self.filled) and sum(bool(test(cell)) for cell in self.filled) >= MOST * len(self.filled)


Taken = Mapping[str, Column]


def by_heading(role: str, columns: Sequence[Column]) -> list[Column]:
    """The columns whose headings suit the role best, from left to right."""
    ranks = {column: rank for column in columns if (rank := names.rank(role, column.heading)) is not None}
    return [column for column, rank in ranks.items() if rank == min(ranks.values())]
