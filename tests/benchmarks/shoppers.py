"""The advice on consumers' ratings of shops from Epinions, year by year, beside a smoothed average of the ratings.

Each year it sees only earlier ratings, and is asked about every shop that a returning shopper then tries. One or two
stars is a bad purchase. The constants were chosen on the earlier half of the years, so the later is also shown alone.
"""

import random
import time
from collections import Counter, defaultdict
from dataclasses import replace
from unittest.mock import patch

import numpy as np
from scipy.special import expit, logit

from emptor import Advisor, Rating, suggestions
from emptor.lab.replay import ALARM
from emptor.lab.scores import score, went_badly
from emptor.lab.trades import read_trades
from emptor.lab.weeks import YEAR, years
from emptor.trust.records import DAY
from tests.benchmarks.communities import without_communities
from tests.benchmarks.data import real_data

EMPTOR, OFF, AVERAGE = "Emptor", "communities off", "average"


class Average:
    """Two prior reports at the overall share, a two-year half-life and the user's offset. It suggests the popular."""

    def __init__(self, year):
        self.total, self.bad, praised = Counter(), Counter(), Counter()
        for one in year.past:
            weight = 2 ** ((one.at - year.start) / (2 * YEAR))
            self.total[one.shop] += weight
            self.bad[one.shop] += weight * (one.value < 0)
            praised[one.shop] += weight**2 * (one.value > 0)
        self.usual, self.popular = self.bad.total() / self.total.total(), [shop for shop, _ in praised.most_common(300)]

    def shares(self, shops):
        return np.array([(self.bad[shop] + 2 * self.usual) / (self.total[shop] + 2) for shop in shops])

    def risks(self, own, shops):
        expected = self.shares(one.shop for one in own)
        offset = (sum(not one.good for one in own) - expected.sum()) / (expected @ (1 - expected) + 1)
        return expit(logit(self.shares(shops)) + offset).tolist()


def padded(year):
    """Whether each shop with five ratings or more, over 60% bad, is recommended after praise by 25 new accounts."""
    chance, counts = random.Random(0), Counter(one.shop for one in year.past)
    bad, popular = Counter(one.shop for one in year.past if one.value < 0), [s for s, _ in counts.most_common(50)]
    cheats = [shop for shop, count in counts.items() if count >= 5 and bad[shop] > 0.6 * count]
    forged = [
        Rating(f"new {number} for {cheat}", shop, 1, year.start - chance.uniform(1, 30) * DAY)
        for cheat in cheats
        for number in range(25)
        for shop in [cheat, *chance.sample(popular, 3)]
    ]
    advisor = Advisor(year.network([*year.past, *forged]))
    return [advisor.advise(shop).verdict == "recommended" for shop in cheats]


def replay(year):
    """Lists by (figure, method), with an item for each trade or, for suggestions, each shopper."""
    network, average, tried, seen = year.network(year.past), Average(year), defaultdict(list), defaultdict(list)
    for trade in year.trades:
        tried[trade.recommender].append(trade)
    for shopper, trades in tried.items():
        own, shops, advisor = year.outcomes(shopper), [one.shop for one in trades], year.advisor(network, shopper)
        seen["trades"] += (replace(one, recommender=f"{shopper} {year.start}") for one in trades)
        seen["risk", AVERAGE] += average.risks(own, shops)
        unplaced = without_communities(advisor)
        for name, advising in ((EMPTOR, advisor), (OFF, unplaced)):
            advice = list(map(advising.advise, shops))
            seen["risk", name] += (one.risk for one in advice)
            seen["verdict", name] += (ALARM[one.verdict] for one in advice)
        if liked := {one.shop for one in trades if one.value > 0}:
            offers = {EMPTOR: [one.shop for one in suggestions(advisor)]}
            with patch("emptor.discovery.likeness.OWN_TASTE", 0):
                offers[OFF] = [one.shop for one in suggestions(unplaced)]
            offers[AVERAGE] = [shop for shop in average.popular if shop not in advisor.experiences][:10]
            for name, offered in offers.items():
                seen["suggestions", name].append(len(liked.intersection(offered)) / len(liked))
    return seen


def report(title, replayed):
    def joined(key):
        return [item for seen in replayed for item in seen[key]]

    def aucs(values):
        found = score(trades, values)
        return f"{found.pooled:.3f} / {found.per_shopper:.3f}"

    def gap(risks):
        fifths = np.array_split(np.argsort(risks, kind="stable"), 5)
        return f"{max(abs(np.mean(risks[fifth] - bad[fifth])) for fifth in fifths):.3f}"

    bad = went_badly(trades := joined("trades"))
    print(f"{title}: {len(trades):,} purchases, {bad.mean():.1%} bad\n{'':68}{EMPTOR:>16}{OFF:>18}{AVERAGE:>18}")
    for label, figure, shown in (
        ("AUC of risk, pooled / within a shopper (≥ the average's − .005)", "risk", aucs),
        ("AUC of the verdict (≥ .64 / .63)", "verdict", aucs),
        ("Largest calibration gap over five equal groups (≤ .08)", "risk", gap),
        (
            "A shopper's next good shops among ten suggestions (≥ 11.5%)",
            "suggestions",
            lambda found: f"{found.mean():.1%}",
        ),
    ):
        columns = (np.array(joined((figure, name))) for name in (EMPTOR, OFF, AVERAGE))
        print(f"  {label:64}" + "".join(f"{shown(values) if len(values) else '':>18}" for values in columns))
    changed = np.mean(np.array(joined(("verdict", EMPTOR))) != joined(("verdict", OFF)))
    print(f"  Verdicts that the peer group changes: {changed:.2%}", flush=True)


if __name__ == "__main__":
    windows = years(read_trades(real_data("ratings/epinions-stores.csv").read_bytes(), now=time.time()))
    results = list(map(replay, windows))
    report(f"All {len(windows)} years", results)
    report("The later half alone", results[len(windows) // 2 :])
    fooled = [one for year in windows[1::4] for one in padded(year)]
    print(f"Cheats recommended after padding (≤ 5%): {np.mean(fooled):.1%} of {len(fooled)}.", end=" ")
    print("The same with communities off: the user has no purchases here, and so is in none.")
