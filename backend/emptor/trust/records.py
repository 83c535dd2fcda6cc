"""What goes into the model. Names are opaque strings, times are Unix seconds, strengths are on the β scale."""

import sys
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Literal, TypeVar, get_args

from emptor.errors import InvalidInputError
from emptor.trust.reasons import CONCERNS

DAY = 86_400

FOLLOWED = 0.9
"""The endorsement of a list or a friend that the user chose to follow."""

LISTENED = 0.4
"""The endorsement of one rater among many. One can cause `caution`, but `recommended` and `avoid` take several."""

Role = Literal["rater", "list", "directory", "mark"]
_Record = TypeVar("_Record")


def is_between(value: object, low: float, high: float) -> bool:
    """False for NaN and for anything that is not a number."""
    try:
        return bool(low <= value <= high)  # type: ignore[operator]
    except (TypeError, ValueError):
        return False


def check_time(at: float, owner: object) -> None:
    if not is_between(at, -sys.float_info.max, sys.float_info.max):
        raise InvalidInputError(f"{owner}: the time must be a finite number of Unix seconds, not {at!r}.")


def listed(items: Iterable[_Record], kind: type[_Record]) -> list[_Record]:
    """The items as a list, once it is sure that each is of the kind, and so has checked its own values."""
    records = list(items)
    if not set(map(type, records)) <= {kind}:
        for place, record in enumerate(records, 1):
            if not isinstance(record, kind):
                raise InvalidInputError(f"Item {place} must be of the type {kind.__name__}, not {record!r:.200}.")
    return records


def _check_names(owner: object, *names: object) -> None:
    for name in names:
        if not isinstance(name, str) or not name:
            raise InvalidInputError(f"{owner}: a name must be a non-empty string, not {name!r}.")


@dataclass(frozen=True, slots=True)
class Rating:
    """A recommendation (§2.1). A positive value vouches, a negative one warns, and 0 withdraws an earlier rating.

    Where the source gave no date, `dated` is False and `at` is when the rating was first seen. No reason shows it.
    """

    recommender: str
    shop: str
    value: float
    at: float
    note: str = ""
    dated: bool = True

    def __post_init__(self) -> None:
        _check_names(self, self.recommender, self.shop)
        if not is_between(self.value, -1, 1):
            raise InvalidInputError(f"{self}: the value must be a number from -1 to 1, not {self.value!r}.")
        if not isinstance(self.note, str):
            raise InvalidInputError(f"{self}: the note must be a string, not {self.note!r}.")
        check_time(self.at, self)


@dataclass(frozen=True, slots=True)
class Endorsement:
    """One recommender's trust in another (§2.2)."""

    endorser: str
    endorsed: str
    value: float

    def __post_init__(self) -> None:
        _check_names(self, self.endorser, self.endorsed)
        if not is_between(self.value, 0, 1) or self.value == 0:
            raise InvalidInputError(f"{self}: the value must be above 0 and at most 1, not {self.value!r}.")


@dataclass(frozen=True, slots=True)
class Outcome:
    """How one of the user's purchases turned out. `at` is the time of the purchase, not of the mark."""

    shop: str
    good: bool
    at: float

    def __post_init__(self) -> None:
        _check_names(self, self.shop)
        if self.good not in (True, False):
            raise InvalidInputError(f"{self}: good must be True or False, not {self.good!r}.")
        check_time(self.at, self)


@dataclass(frozen=True, slots=True)
class Recommender:
    """What is known about a recommender beyond its ratings. An undescribed one is a rater labelled by its name.

    The entries of a list, a directory or a trust mark do not fade while they stay listed, and only a mark's recommend
    a shop. Such a row forms communities only if it has a `category` or a `country`, which then name them. Recommenders
    that share a `voice` count as one. `language` is that of the notes, as a tag such as "de". A `settled` rater
    is never taken for a new account, as a friend must not be whose feed dates all its ratings anew.

    A rater who is `in_table` is one among many: their warning can be outvoted however strongly they are endorsed, and
    their 0 is a middling rating. `concern` says what a list's warnings are for, as a key of `reasons.CONCERNS`.
    """

    name: str
    label: str
    role: Role = "rater"
    voice: str | None = None
    category: str | None = None
    country: str | None = None
    language: str | None = None
    settled: bool = False
    in_table: bool = False
    concern: str | None = None

    def __post_init__(self) -> None:
        _check_names(self, self.name, self.label)
        if self.concern is not None and self.concern not in CONCERNS:
            raise InvalidInputError(f"{self}: the concern must be one of {', '.join(CONCERNS)}.")
        if self.role not in _ROLES:
            raise InvalidInputError(f"{self}: the role must be one of {', '.join(_ROLES)}.")


_ROLES = get_args(Role)
