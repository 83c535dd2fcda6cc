"""Dates and times in the spellings that exports and spreadsheets use.

dateutil's parser is not used because it settles day and month value by value, swapping them without a word,
and fills in whatever is missing from today's date.
"""

import re
import unicodedata
from collections.abc import Iterable
from datetime import UTC, datetime, time, timedelta, timezone, tzinfo
from functools import lru_cache
from typing import Literal

from emptor.errors import InvalidInputError
from emptor.textfiles.ambiguity import AmbiguousError

DateOrder = Literal["dmy", "mdy", "ymd"]

# English, German, Spanish, French, Italian, Dutch and Portuguese. Any prefix that fits one month only will do.
_MONTHS = (
    "january januar jänner enero janvier gennaio januari janeiro",
    "february februar febrero février febbraio februari fevereiro",
    "march märz maerz mrz marzo mars maart mrt março",
    "april abril avril aprile",
    "may mai mayo maggio mei maio",
    "june juni junio juin giugno junho",
    "july juli julio juillet luglio julho",
    "august agosto août augustus",
    "september septiembre septembre settembre setembro",
    "october oktober octubre octobre ottobre outubro",
    "november noviembre novembre novembro",
    "december dezember diciembre décembre dicembre dezembro",
)
# Hours east of Greenwich. Abbreviations with several meanings (IST) are left out.
_ZONES = (
    {"Z": 0, "UTC": 0, "GMT": 0, "WET": 0, "BST": 1, "WEST": 1, "CET": 1, "MEZ": 1, "CEST": 2, "MESZ": 2, "EET": 2}
    | {"EEST": 3, "MSK": 3, "SGT": 8, "HKT": 8, "AWST": 8, "JST": 9, "KST": 9, "AEST": 10, "AEDT": 11, "NZST": 12}
    | {"NZDT": 13, "BRT": -3, "EDT": -4, "EST": -5, "CDT": -5, "CST": -6, "MDT": -6, "MST": -7, "PDT": -7, "PST": -8}
)
_OFFSET = re.compile(r"(?:GMT|UTC)? ?([-+])([01]?\d)(?::?([0-5]\d))?", re.ASCII)
_CLOCK = re.compile(
    r"(?:,? (?:at |um )?|T)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(?:([ap])\.? ?m\b\.?|Uhr)? ?(.*)",
    re.IGNORECASE,
)
_NUMERIC = re.compile(r"(\d{4}|\d\d?)([-/. 年년]) ?(\d\d?)[-/. 月월] ?(\d{4}|\d\d?)[.日일]?")
_COMPACT = re.compile(r"((?:19|20)\d\d)(\d\d)(\d\d)")
_UNIX = re.compile(r"(\d{9,10})(?:[.,](\d+)|(\d{3}))?|\d[.,]\d+[eE]\+?0?[89]", re.ASCII)
_FILLER = re.compile(r"^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*|(?<=\d)(?:st|nd|rd|th|er)\b|\b(?:de|of)\b")
_TWO_DIGIT_PIVOT = 69  # POSIX: 69 is 1969 and 68 is 2068
_LONGEST = 80


def date_order(values: Iterable[str]) -> DateOrder:
    """Work out how a column orders day and month. Cells that are no dates are passed over.

    A part above 12 settles it. So do dots, which no country writes month first.
    """
    proofs: dict[DateOrder, str] = {}
    doubtful = None
    for value in dict.fromkeys(values):
        match = _NUMERIC.fullmatch(_split(value)[0])
        if not match or len(match[1]) == 4:
            continue
        first, second = int(match[1]), int(match[3])
        if first > 31 and len(match[4]) <= 2:
            proofs.setdefault("ymd", value)
        elif second <= 12 < first <= 31:
            proofs.setdefault("dmy", value)
        elif first <= 12 < second <= 31:
            proofs.setdefault("mdy", value)
        elif first != second and max(first, second) <= 12 and match[2] != ".":
            doubtful = doubtful or value
    if len(proofs) > 1:
        one, other, *_ = proofs.values()
        raise AmbiguousError(f"The dates {one!r} and {other!r} put day and month in different orders.", doubtful or one)
    if doubtful and not proofs:
        raise AmbiguousError(f"In the date {doubtful!r} either the day or the month could come first.", doubtful)
    return next(iter(proofs), "dmy")


def parse_date(text: str, order: DateOrder = "dmy", *, zone: tzinfo = UTC, default_time: time = time()) -> datetime:
    """Parse a date, a date with a time, or a Unix time. `zone` and `default_time` fill in what it leaves out."""
    day, clock = _split(text)
    try:
        if not clock and (unix := _UNIX.fullmatch(day)):
            seconds = f"{unix[1]}.{unix[2] or unix[3] or 0}" if unix[1] else day.replace(",", ".")
            return datetime.fromtimestamp(float(seconds), UTC)
        year, month, day_of_month = _calendar_day(day, order)
        if clock and clock[6]:
            zone = parse_zone(clock[6])
        moment = _time_of_day(clock) if clock else default_time
        return datetime.combine(datetime(year, month, day_of_month, tzinfo=UTC), moment, zone)
    except ValueError:
        raise InvalidInputError(f"{text[:40]!r} is not a date.") from None


@lru_cache(maxsize=256)
def parse_zone(text: str) -> tzinfo:
    """Parse a time zone from an abbreviation (CEST), an offset (GMT+02:00) or a name (Europe/Berlin)."""
    if text.upper() in _ZONES:
        return timezone(timedelta(hours=_ZONES[text.upper()]))
    if offset := _OFFSET.fullmatch(text):
        sign = -1 if offset[1] == "-" else 1
        return timezone(sign * timedelta(hours=int(offset[2]), minutes=int(offset[3] or 0)))

    from dateutil import tz  # unlike zoneinfo, it has the zones on Windows too

    named = tz.gettz(text) if re.fullmatch(r"[A-Z][a-z]+(/[A-Za-z_-]{1,30}){1,2}", text) else None
    if named is None:
        raise InvalidInputError(f"{text[:40]!r} is not a time zone.")
    return named


def _split(text: str) -> tuple[str, re.Match[str] | None]:
    """Split a text into its calendar part and its time of day, if it has one."""
    text = " ".join(unicodedata.normalize("NFKC", text[:_LONGEST]).strip("'").split())
    clock = _CLOCK.search(text)
    return (text[: clock.start()] if clock else text), clock


def _time_of_day(clock: re.Match[str]) -> time:
    hour = int(clock[1])
    if clock[5] and hour <= 12:
        hour = hour % 12 + (12 if clock[5].lower() == "p" else 0)
    return time(hour, int(clock[2]), int(clock[3] or 0), int((clock[4] or "").ljust(6, "0")[:6]))


@lru_cache(maxsize=8192)
def _calendar_day(text: str, order: DateOrder) -> tuple[int, int, int]:
    if compact := _COMPACT.fullmatch(text):
        year, month, day = compact.groups()
    elif numeric := _NUMERIC.fullmatch(text):
        parts = dict(zip("ymd" if len(numeric[1]) == 4 else order, numeric.group(1, 3, 4), strict=True))
        year, month, day = parts["y"], parts["m"], parts["d"]
    else:
        year, month, day = _with_month_name(text)
    if len(year) == 2:
        year = ("19" if int(year) >= _TWO_DIGIT_PIVOT else "20") + year
    if not 1900 <= int(year) < 2200:
        raise ValueError(text)
    return int(year), int(month), int(day)


def _with_month_name(text: str) -> tuple[str, str, str]:
    text = _FILLER.sub(" ", text.lower())
    (word,) = re.findall(r"[^\W\d]+", text)
    first, second = re.findall(r"\d+", text)
    (month,) = (n for n, names in enumerate(_MONTHS, 1) if len(word) > 2 and f" {word}" in f" {names}")
    year, day = (first, second) if len(first) == 4 else (second, first)
    if len(day) > 2:
        raise ValueError(text)
    return year, str(month), day
