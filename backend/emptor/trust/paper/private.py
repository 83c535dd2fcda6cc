"""Private trust τ (§3.1), derived from the user's purchases alone."""

from collections import defaultdict
from collections.abc import Iterable
from typing import NamedTuple

from emptor.trust.records import Outcome

RECOVERY = 3
"""The good purchases that a shop needs after cheating the user before it is trusted again."""


class Experience(NamedTuple):
    """Where the user stands with one shop: τ, and the time of the latest bad purchase there."""

    trust: int
    cheated_at: float | None

    @property
    def served_well(self) -> bool:
        return self.cheated_at is None or self.trust >= RECOVERY


def trust_over_time(outcomes: Iterable[Outcome]) -> list[tuple[float, int]]:
    """The time of each purchase at one shop and τ after it: good adds 1, bad sets 0, and bad is last on a tie."""
    steps, trust = [], 0
    for outcome in sorted(outcomes, key=lambda outcome: (outcome.at, not outcome.good)):
        trust = trust + 1 if outcome.good else 0
        steps.append((outcome.at, trust))
    return steps


def private_trust(outcomes: Iterable[Outcome]) -> dict[str, Experience]:
    """Return the user's experience of each tried shop. τ is the count of good purchases after the last bad one."""
    good: defaultdict[str, list[float]] = defaultdict(list)
    cheated: dict[str, float] = {}
    for outcome in outcomes:
        if outcome.good:
            good[outcome.shop].append(outcome.at)
        else:
            cheated[outcome.shop] = max(outcome.at, cheated.get(outcome.shop, outcome.at))
    experiences = {shop: Experience(len(times), None) for shop, times in good.items()}
    for shop, last in cheated.items():
        experiences[shop] = Experience(len([at for at in good[shop] if at > last]), last)
    return experiences
