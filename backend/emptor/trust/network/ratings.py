"""The recommendation network (§2.1): each recommender's latest rating of each shop, stored shop by shop."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple, Self

import numpy as np

from emptor.errors import InvalidInputError
from emptor.trust.arrays import Flags, Floats, Ints, Rows, Texts, fingerprints, group_starts, sums
from emptor.trust.records import Rating

_NUMBERS = {"rater_ids": np.int32, "values": np.float64, "times": np.float64, "dated": np.bool_, "note_ids": np.int32}
_UNLESS_GIVEN = {"dated": True, "note_ids": 0}


class Columns(NamedTuple):
    """Ratings as `Network.from_columns` takes them."""

    raters: Sequence[str]
    rater_ids: Any
    shops: Sequence[str]
    values: Any
    times: Any
    dated: Any
    notes: Sequence[str]
    note_ids: Any

    def checked(self) -> Self:
        """Check every row, and return the columns with arrays for all that are numbers."""
        size, arrays = len(self.shops), dict[str, Any]()
        for name, kind in _NUMBERS.items():
            given = getattr(self, name)
            try:
                arrays[name] = np.asarray(np.full(size, _UNLESS_GIVEN.get(name)) if given is None else given, kind)
            except (TypeError, ValueError) as error:
                raise InvalidInputError(f"The {name} of ratings must be numbers: {error}.") from error
            if arrays[name].shape != (size,):
                raise InvalidInputError(f"There are {size} shops, so {name} must hold as many numbers.")
        for name, table in (("rater_ids", self.raters), ("note_ids", self.notes)):
            if size and not 0 <= arrays[name].min() <= arrays[name].max() < len(table):
                raise InvalidInputError(f"Each of {name} must be from 0 to {len(table) - 1}.")
        made = self._replace(**arrays)
        named = np.fromiter((isinstance(shop, str) and shop != "" for shop in self.shops), bool, size)
        for row in np.flatnonzero(~(named & (np.abs(made.values) <= 1) & np.isfinite(made.times)))[:1]:
            # A Rating refuses the row in its own words.
            Rating(self.raters[made.rater_ids[row]], self.shops[row], made.values.item(row), made.times.item(row))
        return made


@dataclass(frozen=True)
class RatingTable:
    """Shops are numbered in the order of their fingerprints, so any run of numbers is an even sample of them.

    The positive values in `by_shop` are the paper's A, and the negative ones are the matrix of warnings.
    """

    keys: Ints
    shops: Texts
    by_shop: Rows
    times: Floats
    dated: Flags
    notes: Texts
    note_ids: Ints
    middling_shops: Ints
    middling_raters: Ints
    """The shop and the rater of each 0 in a table. Such a rating has no weight, and is only counted."""

    @classmethod
    def of(cls, columns: Columns, in_table: Flags) -> Self:
        """Where a recommender rates a shop twice the later rating stands, and on a tie the lower one."""
        _, raters, shops, values, times, dated, notes, note_ids = columns
        keys, first, numbers = np.unique(fingerprints(shops), return_index=True, return_inverse=True)
        texts, note_ranks = np.unique(np.array(notes, dtype=object), return_inverse=True)
        note_ids = note_ranks.astype(np.int32)[note_ids]
        pairs = numbers << 32 | raters
        order = np.lexsort((dated, note_ids, -values, times, pairs))
        order = order[np.diff(pairs[order], append=-1) != 0]
        middling = order[(values[order] == 0) & in_table[raters[order]]]
        order = order[values[order] != 0]
        by_shop = Rows(group_starts(numbers[order], len(keys)), raters[order].astype(np.int32), values[order])
        names = Texts.of(shops[index] for index in first)
        return cls(
            keys=keys,
            shops=names,
            by_shop=by_shop,
            times=times[order],
            dated=dated[order],
            notes=Texts.of(texts),
            note_ids=note_ids[order],
            middling_shops=numbers[middling],
            middling_raters=raters[middling],
        )

    def mostly_praised(self) -> Flags:
        """Flag the shops of which under a third of the ratings warn."""
        return sums(self.by_shop.row_numbers(), np.where(self.by_shop.values < 0, -2.0, 1), len(self.keys)) > 0

    def find(self, shops: Collection[str]) -> Ints:
        """Return the number of each shop, or −1 where nobody has rated it."""
        wanted = fingerprints(shops)
        if not len(self.keys):
            return np.full(len(wanted), -1)
        numbers = self.keys.searchsorted(wanted)
        return np.where(self.keys.take(numbers, mode="clip") == wanted, numbers, -1)

    def about(self, shops: Collection[str]) -> Ints:
        """Return the positions of all the ratings of some shops."""
        numbers = self.find(shops)
        return self.by_shop.entries(numbers[numbers >= 0])[1]

    def middling_about(self, shops: Collection[str]) -> Ints:
        """Return the raters who gave any of the shops a middling rating."""
        if not len(self.middling_shops):
            return self.middling_raters
        return np.unique(self.middling_raters[np.isin(self.middling_shops, self.find(shops))])

    def given_at(self, entries: Ints) -> list[float | None]:
        """Return the time of each rating, or None where the source gave no date."""
        times, dated = self.times[entries].tolist(), self.dated[entries].tolist()
        return [time if is_dated else None for time, is_dated in zip(times, dated, strict=True)]

    def notes_of(self, entries: Ints) -> list[str]:
        numbers = self.note_ids[entries].tolist()
        texts = {number: self.notes[number] for number in set(numbers)}
        return [texts[number] for number in numbers]

    def with_warnings(self, shops: Collection[str]) -> list[str]:
        """Return those of the shops that anybody has rated badly, whether or not a user listens to them."""
        numbers, names = self.find(shops), list(shops)
        rated = np.flatnonzero(numbers >= 0)
        places, entries = self.by_shop.entries(numbers[rated])
        return [names[place] for place in np.unique(rated[places[self.by_shop.values[entries] < 0]]).tolist()]
