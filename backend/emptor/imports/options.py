"""What the user can say about a file that the file does not say itself."""

from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any, Literal, Self

from emptor.errors import InvalidInputError
from emptor.textfiles import DateOrder, DecimalMark

Spending = Literal["negative", "positive"]


@dataclass(frozen=True)
class Options:
    date_order: DateOrder | None = None
    decimal_mark: DecimalMark | None = None
    spending: Spending | None = None
    shop: str | None = None
    """The shop of every row, for a file that names none."""
    columns: Mapping[str, str] = field(default_factory=dict)
    """Role to column heading or number; "" leaves a role unused."""

    def answered(self, option: str, value: str) -> Self:
        """Return these options with one of a question's choices filled in."""
        role, _, column = value.partition("=")
        column = "" if column == "none" else column
        change: dict[str, Any] = {option: {**self.columns, role: column} if option == "columns" else value}
        return replace(self, **change)


class QuestionError(InvalidInputError):
    """The file cannot be read until the user sets one field of Options. `choices` gives each value's meaning."""

    def __init__(self, message: str, option: str, choices: Mapping[str, str]) -> None:
        super().__init__(message)
        self.option = option
        self.choices = choices
