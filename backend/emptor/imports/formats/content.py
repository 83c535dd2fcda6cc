"""What one file holds, once it has been unpacked and decoded."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from emptor.imports.columns.layouts import KnownLayout
from emptor.imports.reading import Problem
from emptor.imports.table import Row


@dataclass(frozen=True)
class Content:
    """A file's rows, or the text of a JSON file that is no table."""

    rows: list[Row] = field(default_factory=list)
    known: KnownLayout | None = None
    """The layout of the rows, if they were converted from a structured format."""
    remarks: Sequence[Problem] = ()
    json: str | None = None
