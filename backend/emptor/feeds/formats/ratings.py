"""Tables in which many recommenders rate shops: `recommender,shop,rating[,date]`."""

import re
import unicodedata
from collections.abc import Sequence
from contextlib import suppress
from functools import lru_cache

from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import Entries, Row, Skip, tidy
from emptor.feeds.formats.columns import Table
from emptor.feeds.reading import Reading
from emptor.shops.identity import listed_name
from emptor.textfiles import DateOrder, parse_number

_STARS = re.compile(r"\bstars?\b|\bsterne\b", re.IGNORECASE)
_RANGE = re.compile(r"(?<![\d.])([-+]?\d{1,4}) ?(?:\.\.\.?|…|to|-|–) ?([-+]?\d{1,4})(?!\d)")
_ADVICE = "Give it with --scale stars, --scale 0..1, --scale=-10..10 or another range."


def read(table: Table, scale: str | None, dates: DateOrder | None) -> Reading:
    """The low end of the scale is the strongest warning, its middle is no opinion, and its top the strongest vouch."""
    numbers = [_number(cell) for cell in table.cells("rating")]
    stated = bounds(scale) if scale else _stated(table)
    rated = zip(numbers, table.cells("shop"), strict=True)  # A row without a shop, such as a total, is no evidence.
    low, high = stated or _evident([number for number, shop in rated if number is not None and listed_name(shop)])
    entries, spellings = Entries(), dict[str, str]()
    columns = (table.cells(role) for role in ("recommender", "shop", "date", "note"))
    for number, at, rater, shop, day, note in zip(numbers, table.times(dates), *columns, strict=True):
        rater = tidy(rater, limits.NAME_LENGTH)
        rater = spellings.setdefault(unicodedata.normalize("NFKC", rater).casefold(), rater)  # Anna and anna are one.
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


def scale_of(table: Table, numbers: list[float]) -> tuple[int, int]:
    """The scale that the header states, or else the one that the ratings show."""
    return _stated(table) or _evident(numbers)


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
    """Return the usual scale that holds every rating. Ask if the ratings could mean the opposite on another."""
    low, high = min(numbers, default=0), max(numbers, default=0)
    if numbers and 0 <= low < 0.5 and high <= 1:
        raise _unclear(low, high)  # A 0 is the worst rating on one scale, and no opinion on another.
    if (low >= -1 and high <= 1) or mostly_fractions(numbers):
        return -1, 1
    if low >= 1 and high <= 5:
        return 1, 5
    if -10 <= low < 0 and high <= 10:
        return -10, 10
    raise _unclear(low, high)


def _unclear(low: float, high: float) -> InvalidInputError:
    return InvalidInputError(
        f"The ratings run from {low:g} to {high:g}, and the file does not state its scale. {_ADVICE}"
    )


def mostly_fractions(numbers: Sequence[float]) -> bool:
    """Then the scale is −1 to 1, and a larger number is a slip that must not shrink all the others."""
    return sum(0 < abs(number) < 1 for number in numbers) > sum(abs(number) > 1 for number in numbers)


@lru_cache(maxsize=4096)
def _number(cell: str) -> float | None:
    with suppress(InvalidInputError):
        return float(parse_number(cell.removesuffix("stars").removesuffix("star").replace(",", ".")))
    return None
