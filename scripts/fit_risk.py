"""Fit the constants for a web of traders on the earlier half of a dated ratings file. The later half is not used.

    python scripts/fit_risk.py bitcoin-otc.csv [--cache FILE] [--folds 4]

Every week is replayed clean and under each attack. The constants minimise the log loss plus a ranking loss within each
shopper's own trades. With --folds, each run of weeks is also scored by constants that were fitted without it.
"""

import argparse
import pickle
import random
import sys
import time
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cache, partial
from itertools import compress, product
from pathlib import Path

import numpy as np
from scipy.optimize import minimize
from scipy.special import logit

from emptor.lab.replay import published
from emptor.lab.scores import by_shopper, score, went_badly
from emptor.lab.trades import read_trades
from emptor.lab.weeks import WEEK, Week, halves
from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Flags, Floats, sums
from emptor.trust.estimate import AVOID, RECOMMENDED, least_estimate
from emptor.trust.evidence import FULL
from emptor.trust.network.reputation import PRIOR_WEIGHT, PRIORS
from emptor.trust.network.traders import Conduct, Constants, RiskOffset, TradersWeighting, Traits
from emptor.trust.records import Rating

SCENARIOS = {"clean": 0.4, "praise": 0.1, "smear": 0.2, "hubs": 0.3}
"""Each scenario's share of the loss."""

SAMPLED = 0.3
"""Every bad trade is used, and this share of the good ones, weighted up."""

RANKING = 0.2
"""The weight of the ranking loss beside the log loss."""

SHORTEST_PAST = 1_000

START = Constants(
    vouch_core=3,
    vouch_flow=1,
    vouch_lasting=0.3,
    vouch_news=20,
    warning_core=1,
    warning_flow=5,
    warning_lasting=2,
    warning_news=50,
    unanswered=5,
    disputed=4,
    accused=3,
    one_sided=4,
    quarrels=2,
    odds=0.2,
    slope=1,
    climate=0.3,
    recent_rate=4,
)
PULL = 1e-4
"""The penalty on the squared logarithm of a constant over its start. What the data does not settle stays near there."""


@dataclass(frozen=True)
class Case:
    """One trade, with the traits of each report that counts, and the least estimate that followed sources allow."""

    trade: Rating
    offset: RiskOffset
    conduct: Conduct
    traits: Traits
    floor: float


def observe(advisor: Advisor, trade: Rating) -> Case:
    weighting, ratings = advisor.weighting, advisor.network.fitted.ratings
    if not isinstance(weighting, TradersWeighting):
        sys.exit("The ratings form no web of traders: too few of the rated are endorsed as raters.")
    summary, entries = advisor.evidence(trade.shop).reports, ratings.about([trade.shop])
    heard = advisor.network.flags(report.source.name for report in (*summary.warnings, *summary.vouches))
    entries = entries[heard[ratings.by_shop.columns[entries]]]
    traits = weighting.traits(entries, ratings.by_shop.values[entries])
    return Case(trade, weighting.risk_offset, weighting.conduct(trade.shop), traits, least_estimate(summary.warnings))


def gather(weeks: Sequence[Week]) -> dict[str, list[Case]]:
    chance, cases = random.Random(0), {scenario: list[Case]() for scenario in SCENARIOS}
    for done, week in enumerate(weeks, 1):
        sample = Week(week.start, week.past, [t for t in week.trades if t.value < 0 or chance.random() < SAMPLED])
        for scenario, found in cases.items():
            advisor = cache(partial(sample.advisor, week.network(published(week, scenario, seed=0))))
            found += [observe(advisor(trade.recommender), trade) for trade in sample.trades]
        print(f"week {done} of {len(weeks)}", file=sys.stderr)
    return cases


class Table:
    """Many cases as arrays, to try constants on. It gives the advisor's log-odds, without peer groups."""

    def __init__(self, cases: Sequence[Case]) -> None:
        self.trades = [case.trade for case in cases]
        self._bad: Flags = went_badly(self.trades)
        self._weights = np.where(self._bad, 1, 1 / SAMPLED)
        self._offset = RiskOffset(*np.array([case.offset for case in cases]).T)
        self._conduct = Conduct(*np.array([case.conduct for case in cases]).T)
        self._floors = np.array([case.floor for case in cases])
        self._traits = Traits(*np.concatenate([case.traits for case in cases], axis=1))
        self._owners = np.repeat(np.arange(len(cases)), [len(case.traits.values) for case in cases])
        pairs, weights = list[tuple[int, int]](), list[float]()
        for places in by_shopper(self.trades):
            own = list(product((p for p in places if self._bad[p]), (p for p in places if not self._bad[p])))
            pairs += own
            weights += [1 / len(own) for _ in own]
        self._pairs, self._pair_weights = np.array(pairs).T, np.array(weights)

    def estimates(self, constants: Constants) -> Floats:
        values, size, prior = self._traits.values, len(self._bad), PRIORS[1]
        weights = self._traits.weights(constants)
        bad, firm, support = (
            sums(self._owners, weights * side, size) for side in (values < 0, values <= -FULL, values > 0)
        )
        good = (support + PRIOR_WEIGHT * (1 - prior)) * self._conduct.praise_kept(constants)
        mildly, firmly = (1 - good / (good + some + PRIOR_WEIGHT * prior) for some in (bad, firm))
        least = np.maximum(self._floors, RECOMMENDED * (support <= 1))
        estimates: Floats = np.max([firmly * (firm > 0), np.minimum(mildly, AVOID - 0.01), least], axis=0)
        return estimates.clip(max=0.999)

    def log_odds(self, constants: Constants) -> Floats:
        log_odds: Floats = self._offset.log_odds(self.estimates(constants), constants)
        return log_odds

    def loss(self, constants: Constants) -> float:
        estimates = self.estimates(constants)
        log_odds = self._offset.log_odds(estimates, constants)
        surprise = np.logaddexp(0, np.where(self._bad, -log_odds, log_odds))
        # The offset is the same for every shop that is compared at one moment, so only the log loss sets it.
        of_shop = constants.slope * logit(estimates)
        disorder = np.logaddexp(0, of_shop[self._pairs[1]] - of_shop[self._pairs[0]])
        ranking = np.average(disorder, weights=self._pair_weights)
        return float(np.average(surprise, weights=self._weights) + RANKING * ranking)


def fit(cases: dict[str, list[Case]]) -> Constants:
    tables = {name: Table(some) for name, some in cases.items()}

    def constants_at(logs: Floats) -> Constants:
        return Constants(*(np.array(START) * np.exp(logs)).tolist())

    def loss(logs: Floats) -> float:
        constants = constants_at(logs)
        return sum(SCENARIOS[name] * table.loss(constants) for name, table in tables.items()) + PULL * float(
            logs @ logs
        )

    return constants_at(minimize(loss, np.zeros(len(START)), method="L-BFGS-B", options={"ftol": 1e-5, "maxcor": 30}).x)


def validate(cases: dict[str, list[Case]], folds: int) -> None:
    """Runs of weeks hold about equal numbers of bad trades."""
    times = [case.trade.at for case in cases["clean"] if case.trade.value < 0]
    edges = np.quantile(times, np.arange(1, folds) / folds) // WEEK * WEEK
    risks = {name: np.zeros(len(some)) for name, some in cases.items()}
    places = np.digitize([case.trade.at for case in cases["clean"]], edges)
    for fold in range(folds):
        constants = fit({name: list(compress(some, places != fold)) for name, some in cases.items()})
        for name, some in cases.items():
            risks[name][places == fold] = Table(some).log_odds(constants)[places == fold]
    for name, some in cases.items():
        print(f"# held out, {name}: {score([case.trade for case in some], risks[name])}")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("ratings", type=Path)
    parser.add_argument("--cache", type=Path, help="keep the replayed cases here; delete it when the traits change")
    parser.add_argument("--folds", type=int, default=0)
    options = parser.parse_args()
    if options.cache and options.cache.exists():
        cases = pickle.loads(options.cache.read_bytes())
    else:
        earlier, _ = halves(read_trades(options.ratings.read_bytes(), now=time.time()))
        cases = gather([week for week in earlier if len(week.past) >= SHORTEST_PAST])
        if options.cache:
            options.cache.write_bytes(pickle.dumps(cases))
    print(f"FITTED = {Constants(*(float(f'{constant:.2g}') for constant in fit(cases)))}", flush=True)
    if options.folds > 1:
        validate(cases, options.folds)


if __name__ == "__main__":
    main()
