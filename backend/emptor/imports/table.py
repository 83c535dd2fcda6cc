"""A file's rows, and the finding of a known header among them."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.reading import Problem, Reading
from emptor.imports.words import heading_key

HEADER_WITHIN = 40  # banks put up to 13 rows above the header

Row = tuple[int, list[str]]


@dataclass(frozen=True)
class Table:
    """The rows below a header, and where each of a format's fields stands in them."""

    header: Sequence[str]
    positions: Mapping[str, int]
    rows: Sequence[Row]

    def column(self, name: str) -> list[str]:
        position = self.positions.get(name)
        return [] if position is None else [cells[position] for _, cells in self.rows if position < len(cells)]

    def records(self, reading: Reading, fields: Collection[str]) -> Iterator[tuple[int, dict[str, str]]]:
        """Yield each row as its fields, with "" for those that it lacks.

        Rows whose cells have shifted become bad rows.
        """
        blank = dict.fromkeys(fields, "")
        for line, cells in self.rows:
            if cells == self.header:  # two downloads pasted together
                continue
            if any(cells[len(self.header) :]):
                text = f"It has {len(cells)} cells, not {len(self.header)}. A value may be missing its quotation marks."
                reading.bad_rows.append(Problem(line, text))
            else:
                yield line, blank | {name: cells[at] for name, at in self.positions.items() if at < len(cells)}


def read_rows(text: str) -> list[Row]:
    rows: list[Row] = []
    cell_count = 0
    for line, cells in textfiles.rows(text):
        rows.append((line, cells))
        cell_count += len(cells)
        if len(cells) > limits.COLUMNS:
            raise InvalidInputError(f"Line {line} has more than {limits.COLUMNS} columns, so this is no order history.")
        if len(rows) > limits.ROWS or cell_count > limits.CELLS:
            raise InvalidInputError(f"The file has too many rows. Split it before line {line:,} and import each part.")
    return rows


def find_table(rows: Sequence[Row], headings: Mapping[str, Sequence[str]], *telling: Collection[str]) -> Table | None:
    """Find the table whose header names all the fields of one `telling` set. Earlier headings win."""
    for index, (_, cells) in enumerate(rows[:HEADER_WITHIN]):
        found = {heading_key(cell): position for position, cell in reversed(list(enumerate(cells)))}
        positions = {
            name: found[heading_key(spelling)]
            for name, spellings in headings.items()
            for spelling in reversed(spellings)
            if heading_key(spelling) in found
        }
        if any(positions.keys() >= set(fields) for fields in telling):
            return Table(cells, positions, rows[index + 1 :])
    return None


def require(table: Table, headings: Mapping[str, Sequence[str]], names: Collection[str], maker: str) -> None:
    for name in names:
        if name not in table.positions:
            raise InvalidInputError(
                f"This looks like a file from {maker}, but its column {headings[name][0]!r} is missing. "
                "Download it again with all its columns."
            )
