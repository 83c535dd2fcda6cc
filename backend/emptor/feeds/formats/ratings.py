"""Tables in which many recommenders rate shops: `recommender,shop,rating[,date]`."""

import re

from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import Entries, Row, Skip, tidy
from emptor.feeds.formats.columns import Table
from emptor.feeds.reading import Reading
from emptor.textfiles import DateOrder

_STARS = re.compile(r"\bstars?\b|\bsterne\b", re.IGNORECASE)
_RANGE = re.compile(r"(?<![\d.])([-+]?\d{1,4}) ?(?:\.\.\.?|…|to|-|–) ?([-+]?\d{1,4})(?!\d)")
_NUMBER = re.compile(r"([-+]?(?:\d{1,6}(?:\.\d*)?|\.\d+))(?: ?stars?)?")
_ADVICE = "Give it with --scale stars, --scale=-10..10, --scale=-1..1 or another range."


def read(table: Table, scale: str | None, dates: DateOrder | None) -> Reading:
    """The low end of the scale is the strongest warning, its middle is no opinion, and its top the strongest vouch."""
    numbers = [_number(cell) for cell in table.cells("rating")]
    stated = bounds(scale) if scale else _stated(table)
    low, high = stated or _evident([number for number in numbers if number is not None])
    entries = Entries()
    columns = (table.cells(role) for role in ("recommender", "shop", "date", "note"))
    for number, at, rater, shop, day, note in zip(numbers, table.times(dates), *columns, strict=True):
        rater = tidy(rater, limits.NAME_LENGTH)
        if not rater and "recommender" in table.columns:
            entries.skip(Skip.RECOMMENDER)
        elif number is None or not low <= number <= high:
            entries.skip(Skip.RATING)
        elif day and at is None:
            entries.skip(Skip.DATE)
        else:
            entries.add(shop, Row((2 * number - low - high) / (high - low), at, tidy(note)), rater)
    scale = "stars" if (low, high) == (1, 5) else f"{low}..{high}"
    guess = "" if stated else ", judging by the values"
    return Reading(f"ratings ({scale}{guess})", entries, ("ratings",), "ratings", scale_guessed=not stated)


def bounds(scale: str) -> tuple[int, int]:
    if found := _bounds(scale):
        return found
    raise InvalidInputError(f"{scale[:40]!r} is not a scale. {_ADVICE}")


def _bounds(text: str) -> tuple[int, int] | None:
    if (found := _RANGE.search(text.replace("−", "-"))) and int(found[1]) < int(found[2]):
        return int(found[1]), int(found[2])
    return (1, 5) if _STARS.search(text.replace("_", " ")) else None


def _stated(table: Table) -> tuple[int, int] | None:
    return _bounds(table.header[table.columns["rating"]]) if table.header else None


def _evident(numbers: list[float]) -> tuple[int, int]:
    """The first of the usual scales that holds every rating. Ratings from 0 to 10 could lie on either of two."""
    low, high = min(numbers, default=0), max(numbers, default=0)
    if low >= -1 and high <= 1:
        return -1, 1
    if low >= 1 and high <= 5:
        return 1, 5
    if -10 <= low < 0 and high <= 10:
        return -10, 10
    raise InvalidInputError(
        f"The ratings run from {low:g} to {high:g}, and the file does not state its scale. {_ADVICE}"
    )


def _number(cell: str) -> float | None:
    found = _NUMBER.fullmatch(cell.replace("−", "-").replace("–", "-").replace(",", ".").lstrip("'"))
    return float(found[1]) if found else None
