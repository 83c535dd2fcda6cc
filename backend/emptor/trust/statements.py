"""Every source's word on one shop, for showing beside the advice."""

from collections.abc import Iterable
from dataclasses import dataclass

from emptor.trust.advisor import Advisor
from emptor.trust.estimate import Side, most_telling_first, side_of
from emptor.trust.explanation import kind_of
from emptor.trust.records import Recommender


@dataclass(frozen=True, slots=True)
class Statement:
    """One rating of a shop. `kind` is that of its reason, and `chain` holds the go-betweens from the user to the rater.

    `strength` is its weight in the verdict. That is 0 if the user dismissed it, does not listen to the rater, or hears
    the same voice more strongly from the recommender in `echoes`. `at` is None if the source gave no date.
    """

    recommender: Recommender
    kind: str
    value: float
    at: float | None
    note: str
    strength: float
    chain: tuple[Recommender, ...]
    dismissed: bool
    echoes: Recommender | None


def statements(advisor: Advisor, shop: str, *, also: Iterable[str] = ()) -> list[Statement]:
    """List every rating of a shop, the weightiest first. Rows that are declared to be one voice appear once."""
    reports = sorted(most_telling_first(advisor.reports(shop, also)), key=lambda report: report.is_dismissed)
    leaders: dict[tuple[int, bool, bool], Recommender] = {}
    found = []
    for report in reports:
        source = report.source
        voice_on_side = report.voice, report.value < 0, source.role == "mark"
        leader = leaders.get(voice_on_side)
        if leader and (source.voice or leader is source):
            continue
        if source.voice or (not report.is_dismissed and side_of(report) is not Side.UNHEARD):
            leaders.setdefault(voice_on_side, source)
        found.append(
            Statement(
                recommender=source,
                kind=kind_of(report),
                value=report.value,
                at=report.at,
                note=report.note,
                strength=0 if report.is_dismissed or leader else report.weight,
                chain=report.via,
                dismissed=report.is_dismissed,
                echoes=leader,
            )
        )
    return found
