"""From evidence to advice, by the mathematics of Pavlovic's "Dynamics, robustness and fragility of trust" (2008).

To follow one advice, read `evidence` (what is known), `verdict` (every rule) and `explanation` (the reasons shown).
Nothing here does I/O or reads a clock. Section numbers in docstrings are the paper's.
"""

from emptor.trust.records import FOLLOWED, LISTENED

__all__ = ["FOLLOWED", "LISTENED"]
