"""Reminds the user of what the count of good purchases leaves out: a fight, a seller's fault, and their own note."""

import textwrap
from dataclasses import dataclass
from typing import Self

from emptor.service.days import day_of
from emptor.store import purchase_totals, shop_records
from emptor.store.home import Home
from emptor.trust.advice import Reason
from emptor.trust.reasons import reason

# The card is small. The shop's page in the dashboard has the whole note.
_LONGEST_NOTE = 200


@dataclass(frozen=True)
class OwnRemarks:
    """Each table is by the shop's key as it was logged, before merges."""

    problems: dict[str, float]
    sellers_faults: dict[str, float]
    notes: dict[str, str]

    @classmethod
    def read(cls, home: Home) -> Self:
        notes = dict(shop_records.notes.every(home))
        return cls(purchase_totals.latest_problems(home), purchase_totals.latest_sellers_faults(home), notes)

    def about(self, keys: list[str]) -> list[Reason]:
        """Return the remarks on a shop, given all its addresses."""
        remarks = []
        for kind, latest in (("own_problem", self.problems), ("own_sellers_fault", self.sellers_faults)):
            if times := [latest[key] for key in keys if key in latest]:
                remarks.append(reason(kind, date=day_of(max(times)).isoformat()))
        if note := " ".join(self.notes[key] for key in keys if key in self.notes):
            remarks.append(reason("own_note", note=_shortened(note)))
        return remarks


def _shortened(note: str) -> str:
    line = " ".join(note.split())
    return line if len(line) <= _LONGEST_NOTE else f"{textwrap.wrap(line, _LONGEST_NOTE)[0]}…"
