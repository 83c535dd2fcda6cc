"""Compare constants of the estimate and of suggestions on the earlier half of consumers' ratings, year by year.

    python scripts/fit_prior.py epinions-stores.csv

Each constant is varied with the otown as they are, and a star marks the one in use. The later half is not used.
Each loss is also given for kinder markets, made by taking bad ratings out. The prior is kept above the least loss: a
shop is recommended only below it, and one that is no worse than usual should be.
"""

import argparse
import random
import time
from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np
from scipy.special import logit

from emptor.discovery.likeness import LATELY
from emptor.lab.trades import read_trades
from emptor.lab.weeks import Week, years
from emptor.trust.arrays import Floats, sums
from emptor.trust.network.reputation import HALF_LIFE, PRIOR_WEIGHT, PRIORS, WARY
from emptor.trust.records import DAY, Rating

KEPT = 1, 0.35, 0.2


class Constants(NamedTuple):
    prior_weight: float = PRIOR_WEIGHT
    half_life_days: float = HALF_LIFE / DAY
    wary: float = WARY
    lowest_prior: float = PRIORS[0]
    highest_prior: float = PRIORS[1]


class Year:
    """A window as arrays: first the past ratings, and then those to foretell."""

    def __init__(self, window: Week) -> None:
        ratings = [*window.past, *window.trades]
        self.shops = np.unique([one.shop for one in ratings], return_inverse=True)[1]
        self.shoppers = np.unique([one.recommender for one in ratings], return_inverse=True)[1]
        self.bad = np.array([one.value < 0 for one in ratings])
        self.days = np.array([window.start - one.at for one in ratings]) / DAY
        self.past = np.arange(len(ratings)) < len(window.past)

    def losses(self, chosen: Constants) -> Floats:
        """The log loss of each trade's risk, were every rater a settled stranger."""
        size, weights = len(self.bad), np.exp2(-self.days / chosen.half_life_days) * self.past
        prior = np.clip(chosen.wary * (weights @ self.bad) / weights.sum(), chosen.lowest_prior, chosen.highest_prior)
        bad, total = (sums(self.shops, some, size)[self.shops] for some in (weights * self.bad, weights))
        shares = (bad + prior * chosen.prior_weight) / (total + chosen.prior_weight)
        surplus, spread = (
            sums(self.shoppers, some * self.past, size) for some in (self.bad - shares, shares * (1 - shares))
        )
        log_odds = logit(shares) + (surplus / (spread + 1))[self.shoppers]
        losses: Floats = np.logaddexp(0, np.where(self.bad, -log_odds, log_odds))
        return losses[~self.past]

    def found(self, half_life_days: float) -> list[float]:
        """For each shopper, return the share of their next good shops among the ten most praised untried ones."""
        praise = sums(self.shops, np.exp2(-self.days / half_life_days) * (self.past & ~self.bad), len(self.bad))
        popular, liked, found = np.argsort(-praise)[:300], ~self.past & ~self.bad, []
        for shopper in np.unique(self.shoppers[liked]):
            own = self.shoppers == shopper
            offered = popular[~np.isin(popular, self.shops[own & self.past])][:10]
            found.append(float(np.isin(self.shops[own & liked], offered).mean()))
        return found


def earlier(ratings: Sequence[Rating], kept: float) -> list[Year]:
    windows = years(ratings)
    end, chance = windows[len(windows) // 2].start, random.Random(0)
    some = [one for one in ratings if one.at < end and (one.value >= 0 or chance.random() < kept)]
    return list(map(Year, years(some)))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawTextHelpFormatter)
    parser.add_argument("ratings", type=Path)
    ratings = read_trades(parser.parse_args().ratings.read_bytes(), now=time.time())
    markets = [earlier(ratings, kept) for kept in KEPT]
    print(f"Log loss, with {', '.join(f'{kept:.0%}' for kept in KEPT)} of the bad ratings")
    for name, used in Constants()._asdict().items():
        for factor in (0.5, 0.8, 1, 1.25, 2):
            chosen = Constants(**{name: used * factor})
            losses = (np.concatenate([year.losses(chosen) for year in market]).mean() for market in markets)
            print(f"{'*' if factor == 1 else ' '} {name:16}{used * factor:8.4g}", *(f"{loss:.4f}" for loss in losses))
    print("A shopper's next shops among the ten most popular")
    for factor in (0.5, 1, 2, 4):
        found = np.mean([share for year in markets[0] for share in year.found(LATELY / DAY * factor)])
        print(f"{'*' if factor == 1 else ' '} {'half_life_days':16}{LATELY / DAY * factor:8.4g} {found:.1%}")


if __name__ == "__main__":
    main()
