"""A suggested shop as the user sees it, and why it is suggested."""

from dataclasses import dataclass
from typing import Literal

from emptor.shops.identity import display_name
from emptor.trust.advice import Verdict

Ground = Literal["imitated", "own", "like", "near", "same_kind", "vouched"]

_WHY: dict[Ground, str] = {
    "imitated": "The shop whose name this one resembles.",
    "own": "You have bought here, and it went well.",
    "like": "The same kind of shop as {like}, where you buy.",
    "near": "Close in kind to {like}, where you buy.",
    "same_kind": "Sells the same kind of goods.",
    "vouched": "People you listen to vouch for it.",
}


@dataclass(frozen=True, slots=True)
class Offer:
    shop: str
    verdict: Verdict
    ground: Ground
    title: str = ""
    """The shop's name in a directory."""
    category: str = ""
    like: str = ""
    """The name of the user's own shop that led to it."""
    country: str = ""
    """The user's country, if the shop is known to trade there."""
    rank: int | None = None

    @property
    def why(self) -> str:
        facts = [
            *([f"trades in {self.country}"] if self.country else []),
            *([f"is among the {self.rank:,} most visited sites"] if self.rank else []),
        ]
        return _WHY[self.ground].format(like=self.like) + (f" It {' and '.join(facts)}." if facts else "")

    def as_json(self) -> dict[str, str]:
        more = {"title": self.title, "category": self.category, "ground": self.ground, "why": self.why}
        return {"shop": self.shop, "name": display_name(self.shop), "verdict": self.verdict, **more}
