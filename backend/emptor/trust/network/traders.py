"""The weighting for a web of traders, in which the rated also rate and endorse each other.

Only the library and `emptor evaluate` reach it. The service's sources never form such a web.
"""

import math
from collections.abc import Sequence
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from emptor.trust.arrays import Floats, Ints
from emptor.trust.network.reputation import HALF_LIFE
from emptor.trust.network.standing import Standing
from emptor.trust.network.trader_records import CALM_RATE, RECENT, flow
from emptor.trust.network.weighting import Weighting, capped, fullness
from emptor.trust.records import DAY, FOLLOWED, Outcome

NEWS = 30 * DAY
"""The half-life of a report's worth as news."""

NEGLIGIBLE = 0.02
"""This is taken off what doubts leave of a weight, so that a known liar has none at all."""


class Constants(NamedTuple):
    """The fitted constants. Each is named after the field of `Traits`, `Conduct` or `RiskOffset` that it multiplies."""

    vouch_core: float
    vouch_flow: float
    vouch_lasting: float
    vouch_news: float
    warning_core: float
    warning_flow: float
    warning_lasting: float
    warning_news: float
    unanswered: float
    disputed: float
    accused: float
    one_sided: float
    quarrels: float
    odds: float
    """With `slope`, it turns the log-odds of the estimate into those of the risk."""
    slope: float
    climate: float
    recent_rate: float


# Printed by scripts/fit_risk.py from the earlier half of the Bitcoin OTC ratings.
FITTED = Constants(
    vouch_core=2.0,
    vouch_flow=0.95,
    vouch_lasting=0.075,
    vouch_news=18,
    warning_core=0.96,
    warning_flow=7.5,
    warning_lasting=3.3,
    warning_news=63,
    unanswered=3.4,
    disputed=3.9,
    accused=3.3,
    one_sided=4.7,
    quarrels=1.7,
    odds=0.11,
    slope=0.8,
    climate=0.31,
    recent_rate=6.7,
)


class Traits(NamedTuple):
    """What the weights rest on, with an item for each report. `TraderRecords` describes the last three."""

    values: Floats
    personal: Floats
    """The weight that the report would have among shoppers."""
    lasting: Floats
    """Its freshness by the long half-life."""
    news: Floats
    """Its freshness by the short one."""
    core: Floats
    """The trust that flows to the rater from the established core."""
    flow: Floats
    """The trust that flows to the rater from the user."""
    unanswered: Floats
    disputed: Floats
    accused: Floats

    def weights(self, constants: Constants) -> Floats:
        warns = self.values < 0
        core = np.where(warns, constants.warning_core, constants.vouch_core) * self.core
        flowing = np.where(warns, constants.warning_flow, constants.vouch_flow) * self.flow
        lasting = np.where(warns, constants.warning_lasting, constants.vouch_lasting) * self.lasting
        news = np.where(warns, constants.warning_news, constants.vouch_news) * self.news
        repute = 1 - 1 / (1 + core + flowing)
        weights = capped(self.personal + repute * lasting, self.values) + repute * news

        about_warnings = constants.disputed * self.disputed + constants.accused * self.accused
        doubts = np.where(warns, about_warnings, constants.unanswered * self.unanswered)
        return np.asarray(weights * np.maximum(np.exp(-doubts) - NEGLIGIBLE, 0) * fullness(self.values))


class Conduct(NamedTuple):
    """How a shop behaves as a rater of others. `TraderRecords` describes both fields."""

    one_sided: Any = 0
    quarrels: Any = 0

    def praise_kept(self, constants: Constants) -> Any:
        return np.exp(-constants.one_sided * self.one_sided - constants.quarrels * self.quarrels)


class RiskOffset(NamedTuple):
    """Cheats come in waves, so the user's `recent_rate` of bad trades and everybody's `climate` move every risk."""

    recent_rate: Any
    climate: Any

    def log_odds(self, share: Any, constants: Constants) -> Any:
        of_shop = constants.slope * np.log(share / (1 - share)) + np.log(constants.odds)
        return of_shop + constants.recent_rate * self.recent_rate + constants.climate * self.climate


class TradersWeighting(Weighting):
    """Adds to a report's weight by the trust that flows to its author, and takes away by the author's conduct."""

    def __init__(self, standing: Standing, outcomes: Sequence[Outcome]) -> None:
        super().__init__(standing)
        self._records = standing.network.fitted.traders
        recent = [(2 ** (min(one.at - standing.network.now, 0) / RECENT), one.good) for one in outcomes]
        bad, total = math.fsum(size for size, good in recent if not good), math.fsum(size for size, _ in recent)
        self.risk_offset = RiskOffset(bad / (total + 3), math.log(self._records.climate.item() / CALM_RATE))

    def weights(self, entries: Ints, values: Floats) -> Floats:
        return self.traits(entries, values).weights(FITTED)

    def praise_kept(self, shop: str) -> float:
        return float(self.conduct(shop).praise_kept(FITTED))

    def log_odds(self, share: float) -> float:
        return float(self.risk_offset.log_odds(share, FITTED))

    def traits(self, entries: Ints, values: Floats) -> Traits:
        fitted, records = self.standing.network.fitted, self._records
        raters, lasting = fitted.ratings.by_shop.columns[entries], self.freshness(entries)
        is_news = fitted.ratings.dated[entries] & ~fitted.is_list[raters]
        return Traits(
            values=values,
            personal=self.by_endorsements(entries),
            lasting=lasting,
            news=lasting ** (HALF_LIFE / NEWS) * is_news,
            core=self._core[raters],
            flow=self._flow[raters],
            unanswered=records.unanswered[raters],
            disputed=records.disputed[raters],
            accused=records.accused[raters],
        )

    def conduct(self, shop: str) -> Conduct:
        if (number := self.standing.network.numbers.get(shop)) is None:
            return Conduct()
        return Conduct(self._records.one_sided.item(number), self._records.quarrels.item(number))

    @cached_property
    def _flow(self) -> Floats:
        """The trust that flows from the user along endorsements of any strength. It starts from σ of their friends."""
        standing, fitted = self.standing, self.standing.network.fitted
        direct = np.where(fitted.is_list | standing.is_stranger, 0, standing.direct)
        return flow(fitted.endorsements, np.where(direct, standing.say, 0) / max(float(direct.sum()), 1e-9))

    @cached_property
    def _core(self) -> Floats:
        """The trust that flows from the established core, as far as the user's reaches it or they have nobody else.

        Taken on its own word, a ring that outnumbers the user's few friends would be the core.
        """
        standing, founders = self.standing, self._records.founders
        reached = float(self._flow[founders].mean())
        alone = float(np.prod(1 - np.minimum(standing.direct[~standing.is_stranger] / FOLLOWED, 1)))
        return self._records.core * min(max(reached, alone), 1)


def weighting_for(standing: Standing, outcomes: Sequence[Outcome]) -> Weighting:
    """Choose between the two weightings. No other code that gives advice knows that there are two."""
    return TradersWeighting(standing, outcomes) if standing.network.fitted.traders.is_web else Weighting(standing)
