"""How the user's trust is spread, and how the advice at the time of purchase compares with what happened."""

from bisect import bisect_right
from collections import Counter
from dataclasses import dataclass

from emptor.service.advice.view import View
from emptor.store import purchase_totals
from emptor.store.home import Home
from emptor.trust.advice import VERDICTS, Verdict

TOP_SHOPS = 5

_WARNINGS = ("caution", "avoid")
_BANDS = {0: "0", 1: "1", 2: "2", 3: "3–4", 5: "5–9", 10: "10–19", 20: "20+"}


@dataclass(frozen=True)
class Spread:
    shops: int
    total: int
    """The sum of τ over the user's shops."""
    bands: dict[str, int]
    """How many shops have each range of τ."""
    top: list[tuple[str, int]]

    @property
    def top_share(self) -> float:
        return sum(trust for _, trust in self.top) / max(self.total, 1)


@dataclass(frozen=True)
class Record:
    """What became of the purchases that were made under one verdict."""

    verdict: Verdict
    good: int
    bad: int

    @property
    def share(self) -> float:
        return self.good / (self.good + self.bad)


@dataclass(frozen=True)
class Hindsight:
    records: list[Record]
    unadvised: int
    """Good and bad purchases that were imported or logged later, so that no advice is known for them."""

    @property
    def bad(self) -> int:
        return sum(record.bad for record in self.records)

    @property
    def forewarned(self) -> int:
        return sum(record.bad for record in self.records if record.verdict in _WARNINGS)

    @property
    def needless(self) -> int:
        return sum(record.good for record in self.records if record.verdict in _WARNINGS)


def spread(view: View) -> Spread:
    trust = Counter({shop: experience.trust for shop, experience in sorted(view.advisor.experiences.items())})
    lows = list(_BANDS)
    counts = Counter(lows[bisect_right(lows, value) - 1] for value in trust.values())
    bands = {label: counts[low] for low, label in _BANDS.items()}
    return Spread(len(trust), trust.total(), bands, (+trust).most_common(TOP_SHOPS))


def hindsight(home: Home) -> Hindsight:
    counts = Counter(purchase_totals.by_advice(home))
    records = [Record(verdict, counts[verdict, "good"], counts[verdict, "bad"]) for verdict in VERDICTS]
    unadvised = counts[None, "good"] + counts[None, "bad"]
    return Hindsight([record for record in records if record.good or record.bad], unadvised)
