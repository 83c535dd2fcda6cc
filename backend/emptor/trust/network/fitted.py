"""The public trust network ⟨A, E⟩ (§2) with everything that is fitted to it once, for any number of users."""

import json
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import asdict, dataclass, fields, replace
from functools import cached_property
from operator import attrgetter
from typing import Any, Self

import numpy as np
from numpy.typing import ArrayLike, NDArray

from emptor.errors import InvalidInputError
from emptor.trust.arrays import Flags, Floats, Ints, Rows, Texts, flatten, unflatten
from emptor.trust.network.peer_groups import PeerGroups
from emptor.trust.network.ratings import Columns, RatingTable
from emptor.trust.network.reputation import PRIORS, SETTLED, Reputation
from emptor.trust.network.trader_records import TraderRecords
from emptor.trust.network.voices import find_voices
from emptor.trust.paper.communities import Communities
from emptor.trust.paper.completion import PENALTY, THRESHOLD, complete
from emptor.trust.records import Endorsement, Rating, Recommender, check_time, is_between, listed

FORMAT = 7
"""Changes whenever `Network.to_arrays` does, so that a stored network is fitted again and not misread."""

CANDIDATE_ENTRIES = 120_000
"""The shops that may be suggested have at most this many entries in A, which takes a few milliseconds to score."""


@dataclass(frozen=True)
class Fitted:
    """All of a network, as arrays. Recommenders are numbered in the order of their names."""

    settings: Floats
    names: Texts
    descriptions: Texts
    is_list: Flags
    """The recommender is no person, but a list, a directory or a trust mark."""
    in_table: Flags
    voices: Ints
    ratings: RatingTable
    endorsements: Rows
    reputation: Reputation
    traders: TraderRecords
    communities: Communities
    peer_groups: PeerGroups
    candidates: Ints
    """The numbers of the shops that may be suggested."""
    lengths: Floats
    """The length of each candidate in the space of `communities`."""


class Network:
    """Public ratings and endorsements as of `now`. A rating dated later counts as given at `now`.

    `threshold` is η and `penalty` is ε: a chain of n endorsements counts while ε^(n−1)·∏δ ≥ η.
    """

    def __init__(
        self,
        ratings: Iterable[Rating] = (),
        endorsements: Iterable[Endorsement] = (),
        *,
        now: float,
        recommenders: Iterable[Recommender] = (),
        threshold: float = THRESHOLD,
        penalty: float = PENALTY,
    ) -> None:
        rows = listed(ratings, Rating)
        raters, shops, values, times, notes, dated = (list(map(attrgetter(f.name), rows)) for f in fields(Rating))
        columns = Columns(raters, range(len(rows)), shops, values, times, dated, notes, range(len(rows)))
        self._open(_fit(columns.checked(), endorsements, recommenders, now, threshold, penalty))

    @classmethod
    def from_columns(
        cls,
        raters: Sequence[str],
        rater_ids: ArrayLike,
        shops: Sequence[str],
        values: ArrayLike,
        times: ArrayLike,
        endorsements: Iterable[Endorsement] = (),
        *,
        now: float,
        notes: Sequence[str] = ("",),
        note_ids: ArrayLike | None = None,
        dated: ArrayLike | None = None,
        recommenders: Iterable[Recommender] = (),
        threshold: float = THRESHOLD,
        penalty: float = PENALTY,
    ) -> Self:
        """The same network without an object per rating: row n says that `raters[rater_ids[n]]` rated `shops[n]`."""
        columns = Columns(raters, rater_ids, shops, values, times, dated, notes, note_ids).checked()
        return cls.__new__(cls)._open(_fit(columns, endorsements, recommenders, now, threshold, penalty))

    @classmethod
    def from_arrays(cls, arrays: Mapping[str, NDArray[Any]]) -> Self:
        """Reopen what `to_arrays` gave. Nothing is copied or fitted, so the arrays may be read-only memory maps."""
        try:
            fitted = unflatten(Fitted, arrays)
        except KeyError as error:
            raise InvalidInputError(f"The stored network lacks the array {error}; fit it again.") from error
        if fitted.settings[0] != FORMAT:
            raise InvalidInputError("The stored network was written by another version of Emptor; fit it again.")
        return cls.__new__(cls)._open(fitted)

    def to_arrays(self) -> dict[str, NDArray[Any]]:
        """The whole fitted network as plain numeric arrays, under keys that are safe as file names."""
        return flatten(self.fitted)

    def _open(self, fitted: Fitted) -> Self:
        self.fitted = fitted
        self.now, self.threshold, self.penalty = (float(setting) for setting in fitted.settings[1:])
        self.prior: float = fitted.reputation.prior.item()
        self._described: dict[int, Recommender] = {}
        return self

    @cached_property
    def numbers(self) -> dict[str, int]:
        """Each recommender's number, by name."""
        return {self.fitted.names[number]: number for number in range(len(self.fitted.voices))}

    @cached_property
    def totals(self) -> Ints:
        """How many ratings each recommender has."""
        return np.bincount(self.fitted.ratings.by_shop.columns, minlength=len(self.fitted.voices))

    def recommender(self, number: int) -> Recommender:
        if number not in self._described:
            description = json.loads(self.fitted.descriptions[number])
            self._described[number] = Recommender(**description)
        return self._described[number]

    def flags(self, names: Iterable[str]) -> Flags:
        """Flag the recommenders with these names among all. A name that the network lacks is passed over."""
        flags = np.zeros(len(self.fitted.voices), dtype=bool)
        for name in names:
            if name in self.numbers:
                flags[self.numbers[name]] = True
        return flags

    def endorsements(self) -> list[Endorsement]:
        """The direct endorsements, each endorser's strongest first."""
        links, names = self.fitted.endorsements, list(self.numbers)
        rows = zip(links.row_numbers().tolist(), links.columns.tolist(), links.values.tolist(), strict=True)
        return [Endorsement(names[endorser], names[endorsed], value) for endorser, endorsed, value in rows]


def _fit(
    columns: Columns,
    endorsements: Iterable[Endorsement],
    described: Iterable[Recommender],
    now: float,
    threshold: float,
    penalty: float,
) -> Fitted:
    endorsements, described = listed(endorsements, Endorsement), listed(described, Recommender)
    check_time(now, "now")
    for name, setting in (("threshold", threshold), ("penalty", penalty)):
        if not is_between(setting, 0, 1):
            raise InvalidInputError(f"The {name} must be a number from 0 to 1, not {setting!r}.")
    named = {*columns.raters, *(link.endorser for link in endorsements), *(link.endorsed for link in endorsements)}
    by_name = {name: Recommender(name, name) for name in named} | {one.name: one for one in described}
    recommenders = [by_name[name] for name in sorted(by_name)]
    numbers = {one.name: number for number, one in enumerate(recommenders)}
    is_list = np.array([one.role != "rater" for one in recommenders], dtype=bool)
    in_table = np.array([one.in_table for one in recommenders], dtype=bool)

    raters = np.array([numbers[name] for name in columns.raters], dtype=np.int32)[columns.rater_ids]
    times = np.minimum(columns.times, now)
    ratings = RatingTable.of(columns._replace(rater_ids=raters, times=times), in_table)
    links = _endorsement_matrix(endorsements, numbers)
    # Being in the same big directory is no likeness.
    telling = np.array([bool(one.role == "rater" or one.category or one.country) for one in recommenders], dtype=bool)
    rows, shops, values = complete(ratings.by_shop, links, threshold, penalty)
    kept, shape = telling[rows], (len(links), len(ratings.by_shop))
    communities = Communities.fit(rows[kept], shops[kept], values[kept], shape=shape, first=is_list)
    # An account that gives no dates cannot be told to be new.
    seniority = np.array([np.inf if one.settled else 0.0 for one in recommenders])
    np.maximum.at(seniority, raters, np.where(columns.dated, now - times, np.inf))
    voices, ages = find_voices(ratings.by_shop, recommenders), now - ratings.times
    reputation = Reputation.of(ratings.by_shop, ages, seniority, is_list, voices)
    traders = TraderRecords.of(ratings.by_shop, ages, links, ratings.find(numbers), is_list)
    if traders.is_web:  # The traders' constants were fitted with the highest prior.
        reputation = replace(reputation, prior=np.array([PRIORS[1]]))
    candidates, lengths = communities.heaviest(ratings.mostly_praised(), CANDIDATE_ENTRIES)
    return Fitted(
        settings=np.array([FORMAT, now, threshold, penalty], dtype=np.float64),
        names=Texts.of(numbers),
        descriptions=Texts.of(json.dumps(asdict(one)) for one in recommenders),
        is_list=is_list,
        in_table=in_table,
        voices=voices,
        ratings=ratings,
        endorsements=links,
        reputation=reputation,
        traders=traders,
        communities=communities,
        peer_groups=PeerGroups.of(ratings.by_shop, ~is_list & (reputation.tenure >= SETTLED)),
        candidates=candidates,
        lengths=lengths,
    )


def _endorsement_matrix(endorsements: list[Endorsement], numbers: Mapping[str, int]) -> Rows:
    """Build E. Of repeated endorsements the strongest stands, and self-endorsements are dropped."""
    strongest: dict[tuple[int, int], float] = {}
    for link in endorsements:
        if link.endorser != link.endorsed:
            pair = numbers[link.endorser], numbers[link.endorsed]
            strongest[pair] = max(link.value, strongest.get(pair, 0))
    endorsers, endorsed = np.array(list(strongest), dtype=np.int32).reshape(-1, 2).T
    return Rows.strongest_first(endorsers, endorsed, np.array(list(strongest.values()), dtype=float), len(numbers))
