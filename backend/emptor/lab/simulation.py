"""One run of the trust process, set beside the theory."""

from dataclasses import dataclass

import numpy as np

from emptor.lab.process import Process
from emptor.lab.robustness import Removal, removals
from emptor.lab.steady_state import corrected_rate, exponent, fitted_exponent, paper_rate, steady_state
from emptor.trust.arrays import Ints

_BAND_GROWTH = 1.4


@dataclass(frozen=True)
class Exponents:
    """`fitted` is None for too short a run, and `corrected` where the steady state is no power law."""

    fitted: float | None
    paper: float
    corrected: float | None


@dataclass(frozen=True)
class Band:
    """The mean number of shops at each level of a band around `trust`: in the run, and in both steady states."""

    trust: float
    simulated: float
    paper: float
    corrected: float | None


@dataclass(frozen=True)
class Simulation:
    process: Process
    steps: int
    seed: int
    shops: int
    total_trust: int
    exponent: Exponents
    distribution: list[Band]
    robustness: list[Removal]


def simulate(process: Process, steps: int, seed: int = 0) -> Simulation:
    trust, paper, corrected = process.run(steps, seed), paper_rate(process), corrected_rate(process)
    return Simulation(
        process=process,
        steps=steps,
        seed=seed,
        shops=len(trust),
        total_trust=int(trust.sum()),
        exponent=Exponents(
            fitted_exponent(trust),
            exponent(paper),
            exponent(corrected) if corrected and process.has_power_law else None,
        ),
        distribution=_bands(process, trust, steps, paper, corrected),
        robustness=removals(trust, seed),
    )


def _bands(process: Process, trust: Ints, steps: int, paper: float, corrected: float | None) -> list[Band]:
    """Bands widen with trust, or the tail would be a row of single shops. Empty ones are left out."""
    bands, low = [], 1
    while low <= trust.max(initial=0):
        high = int(low * _BAND_GROWTH)
        if shops := np.count_nonzero((low <= trust) & (trust <= high)):
            in_paper, in_corrected = (
                steps * float(steady_state(process, rate, high)[low - 1 :].mean()) if rate else None
                for rate in (paper, corrected)
            )
            bands.append(Band((low * high) ** 0.5, float(shops / (high - low + 1)), in_paper or 0, in_corrected))
        low = high + 1
    return bands
