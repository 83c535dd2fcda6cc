"""What comes out of the model: a verdict and its reasons."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Literal

Verdict = Literal["avoid", "caution", "trusted", "recommended", "known", "unknown"]
VERDICTS: tuple[Verdict, ...] = ("trusted", "recommended", "known", "unknown", "caution", "avoid")
"""The verdicts from best to worst."""


@dataclass(frozen=True, slots=True)
class Reason:
    """One English sentence, with the `kind` and `params` from which it can be written in another language."""

    kind: str
    text: str
    params: Mapping[str, str | int] = field(default_factory=dict)
    recommender: str | None = None


@dataclass(frozen=True, slots=True)
class Advice:
    """`risk` ranks shops and `confidence` says how much evidence there is, both from 0 to 1.

    `trust` is the user's private trust τ, or None for a shop that was never tried. The deciding reason comes first.
    """

    shop: str
    verdict: Verdict
    risk: float
    confidence: float
    trust: int | None
    reasons: tuple[Reason, ...]
