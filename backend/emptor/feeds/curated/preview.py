"""What was found in a curated list, before the user's choices are applied."""

from collections import Counter
from dataclasses import dataclass
from datetime import date
from typing import Literal

from emptor.store.sources import Curation

Objection = Literal["warned", "other_subject"]
"""Why a shop is left out unless the user ticks it: the list warns of it, or names it in a part about something else."""


@dataclass(frozen=True)
class Candidate:
    shop: str
    text: str
    """The words of the link."""
    section: str
    objection: Objection | None

    def is_ticked(self, curation: Curation) -> bool:
        """Tell whether the shop counts. One that the user has not seen yet follows its section and the list's words."""
        unseen = self.objection is None and self.section not in curation.unticked_sections
        return curation.ticks.get(self.shop, unseen)


@dataclass(frozen=True)
class Preview:
    format: str
    title: str
    topic: str
    written: date | None
    page: str
    """The web address that the list came from, or "" for a file."""
    candidates: list[Candidate]
    skipped: Counter[str]

    @property
    def sections(self) -> dict[str, list[Candidate]]:
        """The shops by section. Sections that recommend nothing come last."""
        sections: dict[str, list[Candidate]] = {}
        for candidate in self.candidates:
            sections.setdefault(candidate.section, []).append(candidate)
        return dict(sorted(sections.items(), key=lambda pair: all(one.objection for one in pair[1])))
