"""Where the trust process settles (§3.2 and the appendix), and the exponent of the tail that a run shows."""

import numpy as np
from scipy.optimize import brentq, minimize_scalar
from scipy.special import betaln

from emptor.lab.process import Process
from emptor.trust.arrays import Floats, Ints

TAIL_FROM = 10
TAIL_SHOPS = 1_000
"""The tail starts at this trust, or lower if that would leave it fewer than this many shops."""

FEWEST_SHOPS = 20

_LEVELS = 100_000
_LARGEST_RATE = 1e6


def paper_rate(process: Process) -> float:
    """The paper's c = (1 − α)/(1 + αγ⊥), which counts a step at a new shop as a step at an old one too."""
    return (1 - process.alpha) / (1 + process.alpha * process.honest_new)


def corrected_rate(process: Process) -> float | None:
    """The c at which the steady state's total trust Σ ℓ·υ_ℓ is the (1 − α)/c that defines c.

    With γ_ℓ = 1 that is (1 − α)/(1 − α + αγ⊥). None if cheating destroys trust as fast as it is built.
    """

    def excess(rate: float) -> float:
        shops = steady_state(process, rate, _LEVELS)
        total = float(np.arange(1, _LEVELS + 1) @ shops)
        if process.has_power_law:  # The rest of the sum, in closed form: by now γ_ℓ is 1.
            total += rate * _LEVELS * (_LEVELS + 1) * float(shops[-1]) / (1 - rate)
        return rate * total - (1 - process.alpha)

    highest = 1 - 1e-15 if process.has_power_law else _LARGEST_RATE
    return float(brentq(excess, 0, highest, xtol=1e-15)) if excess(highest) > 0 else None


def exponent(rate: float) -> float:
    """The tail falls as ℓ to the power −(1 + 1/c)."""
    return 1 + 1 / rate


def steady_state(process: Process, rate: float, highest: int) -> Floats:
    """υ_1 to υ_highest: the shops at each level of trust, per step taken."""
    levels = np.arange(1, highest + 1)
    arriving = np.concatenate(([process.alpha * process.honest_new], (rate * levels * process.honest(levels))[:-1]))
    shops: Floats = np.cumprod(arriving / (rate * levels + 1))
    return shops


def fitted_exponent(trust: Ints) -> float | None:
    """The maximum-likelihood exponent of a Yule–Simon tail, or None if there is too little to fit.

    That law is the steady state's own shape. A line through the log-log plot would be biased by its curved head.
    """
    if len(trust) < FEWEST_SHOPS:
        return None
    start = min(TAIL_FROM, int(np.sort(trust)[-TAIL_SHOPS:][0]))
    levels, shops = np.unique(trust[trust >= start], return_counts=True)
    if len(levels) < 2:
        return None

    def misfit(log_shape: float) -> float:
        shape = np.exp(log_shape)
        return float(-shops @ (betaln(levels, shape + 1) - betaln(start, shape)))

    return 1 + float(np.exp(minimize_scalar(misfit, bounds=(-5, 12), method="bounded").x))
