"""The mathematics of Pavlovic's "Dynamics, robustness and fragility of trust" (2008), a module per idea.

Nothing here does I/O or reads a clock. Section numbers in docstrings are the paper's.
"""

from emptor.trust.records import FOLLOWED, LISTENED

__all__ = ["FOLLOWED", "LISTENED"]
