"""The blend behind `risk`."""

import math
from collections.abc import Sequence

import numpy as np

from emptor.trust.arrays import Floats, Ints
from emptor.trust.records import DAY, Outcome
from emptor.trust.standing import Standing


class RiskModel:
    def __init__(self, standing: Standing, outcomes: Sequence[Outcome]) -> None:
        self._network = standing.network
        bad = sum(not outcome.good for outcome in outcomes)
        self._prior = math.log((bad + 0.5) / (len(outcomes) - bad + 5))
        core = standing.network.fitted.reputation.core
        self._weights: Floats = standing.trust + 0.3 * core / (1 + core) + 0.02

    def log_odds(self, entries: Ints) -> float:
        ratings = self._network.fitted.ratings
        weighed = self._weights[ratings.by_shop.columns[entries]] * ratings.by_shop.values[entries]
        weighed *= np.exp2((ratings.times[entries] - self._network.now) / (365 * DAY))
        return self._prior + 3 * math.log1p(-weighed[weighed < 0].sum()) - math.log1p(weighed[weighed > 0].sum())
