"""The curated lists of the catalogue, which `pinned.tsv` names. They are fetched on the user's machine, never bundled.

Each is pinned to a commit, because a repository can change hands, and because a commit has a date.
"""

import csv
from dataclasses import dataclass
from pathlib import Path
from urllib.parse import quote

from emptor.feeds.curated.preview import Candidate


@dataclass(frozen=True)
class Pinned:
    id: str
    topic: str
    date: str
    repository: str
    commit: str
    path: str
    licence: str
    sections: str
    """The sections that are about shops, separated by "|". If it is empty, the reader's own choice stands."""
    not_shops: str
    """The sites among its links that sell nothing, separated by spaces. They are model-labelled."""

    @property
    def title(self) -> str:
        return f"{self.repository.partition('/')[0]}'s list"

    @property
    def location(self) -> str:
        return f"{self.repository}/{self.commit}/{self.path}"

    @property
    def page(self) -> str:
        """Where a person can read the list."""
        return f"https://github.com/{self.repository}/blob/{self.commit}/{quote(self.path)}"

    def takes(self, candidate: Candidate) -> bool:
        if candidate.shop in self.not_shops.split():
            return False
        if not self.sections:
            return candidate.objection is None
        return candidate.objection != "warned" and any(name in candidate.section for name in self.sections.split("|"))


def _read() -> tuple[Pinned, ...]:
    with Path(__file__).with_suffix(".tsv").open(encoding="utf-8", newline="") as file:
        return tuple(Pinned(**row) for row in csv.DictReader(file, delimiter="\t", restval=""))


LISTS = _read()
