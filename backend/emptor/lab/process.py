"""The paper's trust process (§3.1): a shopper who returns to shops in proportion to the trust in each."""

import random
from collections.abc import Callable
from dataclasses import dataclass
from typing import Literal

import numpy as np

from emptor.errors import InvalidInputError
from emptor.trust.arrays import Floats, Ints
from emptor.trust.records import is_between

Honesty = Literal["always", "rising", "constant"]


@dataclass(frozen=True)
class Process:
    """`alpha` is α, the chance of trying a new shop, and `honest_new` is γ⊥, the chance that a new shop is honest.

    γ_ℓ, the chance that a shop with trust ℓ is honest, is 1 (`always`), 1 − cheating/ℓ² (`rising`, which meets the
    theorem's condition) or 1 − cheating (`constant`, where shops gather trust and then strike, which does not).
    """

    alpha: float
    honest_new: float
    honesty: Honesty = "always"
    cheating: float = 0.0

    def __post_init__(self) -> None:
        if not is_between(self.alpha, 0, 1) or self.alpha in (0, 1):
            raise InvalidInputError(f"α, the chance of trying a new shop, must be between 0 and 1, not {self.alpha}.")
        if not is_between(self.honest_new, 0, 1) or self.honest_new == 0:
            raise InvalidInputError(
                f"γ⊥, the chance that a new shop is honest, must be above 0 and at most 1, not {self.honest_new}."
            )
        if not is_between(self.cheating, 0, 1) or self.cheating == 1:
            raise InvalidInputError(f"The chance of cheating must be at least 0 and below 1, not {self.cheating}.")

    def honest(self, levels: Ints) -> Floats:
        """γ_ℓ at each of the given levels of trust, from 1 up."""
        if self.honesty == "rising":
            return 1 - self.cheating / levels.astype(np.float64) ** 2
        return np.full(len(levels), 1 - self.cheating if self.honesty == "constant" else 1.0)

    @property
    def has_power_law(self) -> bool:
        """Whether G = ∏γ_ℓ is above 0."""
        return self.honesty != "constant" or not self.cheating

    def run(self, steps: int, seed: int = 0) -> Ints:
        """Return τ of every shop that is still trusted after so many purchases. There is always room for a new shop."""
        draw = random.Random(seed).random
        trust: list[int] = []
        # One ticket for each unit of trust, so that drawing a ticket picks a shop in proportion to τ.
        tickets: list[int] = []
        honest = [self.honest_new]
        for _ in range(steps):
            shop = None if draw() < self.alpha else _draw_shop(tickets, trust, draw)
            if shop is None:
                shop = len(trust)
                trust.append(0)
            if trust[shop] == len(honest):
                honest += self.honest(np.arange(len(honest), 2 * len(honest))).tolist()
            if draw() < honest[trust[shop]]:
                trust[shop] += 1
                tickets.append(shop)
            else:
                trust[shop] = 0
        return np.array([level for level in trust if level], dtype=np.int64)


def _draw_shop(tickets: list[int], trust: list[int], draw: Callable[[], float]) -> int | None:
    """Draw a shop, or None if none is trusted. A cheat's tickets are thrown away as they come up."""
    while tickets:
        place = int(draw() * len(tickets))
        if trust[tickets[place]]:
            return tickets[place]
        tickets[place] = tickets[-1]
        tickets.pop()
    return None
