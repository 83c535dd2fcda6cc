"""The weekly replay of the Bitcoin OTC ratings under every attack, with the shoppers' weighting and the traders'.

The service always uses the shoppers' weighting. The replay scores the later half, which the constants were not fitted
on. Name scenarios to run only those.
"""

import sys
import time
from unittest.mock import patch

import numpy as np

from emptor.lab.attacks import ATTACKS
from emptor.lab.replay import replay, weeks_to_score
from emptor.lab.trades import read_trades
from tests.benchmarks.data import real_data


def run(ratings, scenario, weighting):
    weeks = weeks_to_score(ratings, as_consumers=weighting == "shoppers")
    # Only suggestions read the completed matrix, and factoring it would take most of the time.
    nothing = (np.zeros(0, np.int32), np.zeros(0, np.int32), np.zeros(0))
    with patch("emptor.trust.network.fitted.complete", lambda *_: nothing):
        result = replay(weeks, scenario)
    print(f"\n{scenario}, with the weighting for {weighting}: AUC, pooled / within a shopper")
    for name, one in result.scores.items():
        print(f"  {name:30}{one.pooled:.3f} / {one.per_shopper:.3f}")
    for band in result.calibration if scenario == "clean" else ():
        print(f"  risk from {band.low}: {band.trades} trades, mean {band.predicted:.1%}, bad {band.observed:.1%}")
    for row in result.verdicts:
        print(f"  {row.verdict}: {row.trades} trades, {row.observed:.1%} went badly", flush=True)


if __name__ == "__main__":
    trades = read_trades(real_data("ratings/bitcoin-otc.csv").read_bytes(), now=time.time())
    for weighting in ("shoppers", "traders"):
        for name in sys.argv[1:] or ATTACKS:
            run(trades, name, weighting)
