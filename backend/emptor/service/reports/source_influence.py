"""What each source means for the advice: the user's trust in it, the share that rests on it, and what hangs on it."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from emptor.service.advice.view import View
from emptor.trust.advice import Verdict
from emptor.trust.fragility import Change, fragility, reliance, source_trust
from emptor.trust.network.influence import SourceTrust

_TRACE = 1e-9
"""Shares are measured on a sample of shops. A small source that the sample misses still has some."""


@dataclass(frozen=True)
class Member:
    """One recommender: a list, a feed, a rater in a file, or a row of the starter directory."""

    record: SourceTrust
    share: float
    share_of_own: float

    @property
    def right(self) -> int:
        return self.record.vouched_for_good + self.record.warned_of_cheats

    @property
    def wrong(self) -> int:
        return self.record.vouched_for_cheats + self.record.warned_of_good


@dataclass(frozen=True)
class Influence:
    """The members of one source together. Its σ is the mean of theirs, weighted by how much each has rated."""

    members: Sequence[Member]

    @property
    def trust(self) -> float:
        return self._mean([member.record.trust for member in self.members])

    @property
    def start(self) -> float:
        return self._mean([member.record.start for member in self.members])

    @property
    def share(self) -> float:
        return sum(member.share for member in self.members)

    @property
    def share_of_own(self) -> float:
        return sum(member.share_of_own for member in self.members)

    @property
    def cheats_vouched_for(self) -> list[str]:
        return sorted({shop for member in self.members for shop in member.record.cheats_vouched_for})

    @property
    def good_warned_of(self) -> list[str]:
        return sorted({shop for member in self.members for shop in member.record.good_warned_of})

    def _mean(self, values: list[float]) -> float:
        weights = [max(member.record.ratings, 1) for member in self.members]
        return sum(value * weight for value, weight in zip(values, weights, strict=True)) / sum(weights)


@dataclass(frozen=True)
class Shift:
    """The shops whose verdict would go from one word to another."""

    before: Verdict
    after: Verdict
    own: bool
    """Whether the user has bought at these."""
    shops: list[str]


@dataclass(frozen=True)
class Stakes:
    examined: int
    if_gone: list[Shift]
    if_bought: list[Shift]


def by_source(view: View) -> dict[str, Influence]:
    """Return the sources that have a say, by id. Within each, the member with the largest share comes first."""
    records = {record.recommender.name: record for record in source_trust(view.advisor)}
    owners = {name: source_id for source_id, names in view.model.recommenders.items() for name in names}
    members = defaultdict(list)
    for part in reliance(view.advisor):
        if (name := part.recommender.name) in owners:
            record = records[name]
            share = part.share or (_TRACE if record.ratings and record.trust else 0)
            members[owners[name]].append(Member(record, share, part.share_of_own))
    return {source_id: Influence(some) for source_id, some in members.items()}


def stakes(view: View, influence: Influence) -> Stakes:
    found = fragility(view.advisor, [member.record.recommender.name for member in influence.members])
    return Stakes(found.examined, _shifts(view, found.if_gone), _shifts(view, found.if_bought))


def _shifts(view: View, changes: Sequence[Change]) -> list[Shift]:
    shops = defaultdict(list)
    for change in changes:
        shops[change.before, change.after, change.shop in view.advisor.experiences].append(change.shop)
    shifts = [Shift(*key, sorted(some)) for key, some in shops.items()]
    return sorted(shifts, key=lambda shift: (not shift.own, -len(shift.shops)))
