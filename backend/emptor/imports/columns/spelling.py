"""How one file spells its dates and amounts. The user is asked only when the answer changes a purchase."""

import re
from collections.abc import Sequence
from datetime import UTC, datetime, time, timedelta, tzinfo
from decimal import Decimal
from functools import cached_property, lru_cache

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.imports.columns.money import Money, number_in, parse_money
from emptor.imports.options import Options, QuestionError
from emptor.textfiles import AmbiguousError, DateOrder, DecimalMark

# A day without a time is stored as its noon in UTC, which is the same day nearly everywhere.
_NOON = time(12)
_EARLIEST_YEAR = 1980
_ORDERS: dict[DateOrder, str] = {"dmy": "Day first", "mdy": "Month first", "ymd": "Year first"}
_MARKS: dict[DecimalMark, str] = {".": "Decimal point", ",": "Decimal comma"}
# Spreadsheets count days from here, and write the count when a cell has lost its date format.
_DAY_ZERO = datetime(1899, 12, 30, tzinfo=UTC)
_DAY_NUMBER = re.compile(r"([3-5]\d{4})(?:[.,](\d+))?", re.ASCII)
_TWO_DIGITS_EACH = re.compile(r"(\d\d)[-/](\d\d)[-/](\d\d)(?!\d)", re.ASCII)


class Spelling:
    def __init__(
        self, dates: Sequence[str], amounts: Sequence[str], options: Options, usual_order: DateOrder | None = None
    ) -> None:
        self._usual_order = usual_order
        self._dates = dates
        self._amounts = amounts
        self._options = options

    def moment(self, day: str, clock: str = "", zone: tzinfo = UTC) -> datetime:
        if not day:
            raise InvalidInputError("The date is missing.")
        if counted := _DAY_NUMBER.fullmatch(day):
            seconds = 0 if clock else round(float(f"0.{counted[2] or 0}") * 86_400)
            day = f"{_DAY_ZERO + timedelta(int(counted[1]), seconds):{'%Y-%m-%d %H:%M:%S' if seconds else '%Y-%m-%d'}}"
        moment = textfiles.parse_date(f"{day} {clock}".strip(), self._order, zone=zone, default_time=_NOON)
        if moment.year < _EARLIEST_YEAR:
            raise InvalidInputError(f"{day!r} is too long ago to be the date of a purchase.")
        return moment

    def money(self, text: str) -> Money:
        if not text:
            raise InvalidInputError("The amount is missing.")
        return parse_money(text, self._mark)

    def number(self, text: str) -> Decimal:
        """Parse a plain number, and keep the decimals that it was written with."""
        return textfiles.parse_number(text, self._mark)

    @cached_property
    def _order(self) -> DateOrder:
        if self._options.date_order:
            return self._options.date_order
        orders: list[DateOrder]
        try:
            order = textfiles.date_order(self._dates)
            if order == "ymd" or not (example := _year_may_lead(self._dates)):
                return order
            orders, doubt = ["ymd", order], f"In the date {example!r} either the year or the day could come first."
        except AmbiguousError as error:
            if self._usual_order:
                return self._usual_order
            orders, example, doubt = ["dmy", "mdy"], error.example, str(error)
        raise QuestionError(doubt, "date_order", {str(order): _date_choice(example, order) for order in orders})

    @cached_property
    def _mark(self) -> DecimalMark:
        try:
            return self._options.decimal_mark or textfiles.decimal_mark(map(number_in, self._amounts))
        except AmbiguousError as error:
            choices = {
                str(mark): f"{label}: {error.example} is {_in_words(error.example, mark)}"
                for mark, label in _MARKS.items()
            }
            raise QuestionError(str(error), "decimal_mark", choices) from None


def is_day_number(text: str) -> bool:
    return bool(_DAY_NUMBER.fullmatch(text))


@lru_cache(maxsize=4096)
def is_date(text: str) -> bool:
    """Whether the cell is a date in some order. A long number is more likely a reference than a Unix time."""
    if re.fullmatch(r"[\d.,]{9,}", text) and text.count(".") < 2:
        return False
    return any(_read_as(text, order) for order in ("dmy", "mdy", "ymd"))


def _year_may_lead(dates: Sequence[str]) -> str | None:
    """Return a date such as 24-01-15 if the dates' last parts lie further apart than their first, as days do."""
    parts = [_TWO_DIGITS_EACH.match(date) for date in dict.fromkeys(dates) if date[:1].isdigit()]
    found = [part for part in parts if part]
    if not found or len(found) < len(parts) or not all(_read_as(part[0], "ymd") for part in found):
        return None
    first, last = ([int(part[at]) for part in found] for at in (1, 3))
    return found[0][0] if max(last) - min(last) > max(1, max(first) - min(first)) else None


def _read_as(text: str, order: DateOrder) -> datetime | None:
    try:
        return textfiles.parse_date(text, order)
    except InvalidInputError:
        return None


def _date_choice(example: str, order: DateOrder) -> str:
    day = _read_as(example, order)
    return f"{_ORDERS[order]}: {example} is {day.day} {day:%B %Y}" if day else _ORDERS[order]


def _in_words(example: str, mark: DecimalMark) -> str:
    value = abs(textfiles.parse_number(example, mark))
    return f"about {round(value)}" if mark in example else str(value)
