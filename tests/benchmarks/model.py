"""The model's speed, in processor time: fitting at growing sizes, one shopper's questions, and the simulation."""

import statistics
import time

import numpy as np

import emptor
from emptor import Advisor, Endorsement, Network, Outcome, Recommender
from emptor.lab.process import Process
from emptor.lab.simulation import simulate
from emptor.trust.records import DAY
from tests.support.markets import NOW

LISTS, RATERS, RATINGS_EACH, RATED_SHOPS, OUTCOMES, OWN_SHOPS = 10, 990, 100, 20_000, 10_000, 2_000


def fitted(listed):
    """Ten lists of fake shops, and raters who favour popular shops and each endorse five others."""
    chance = np.random.default_rng(0)
    names = [f"list{n}" for n in range(LISTS)] + [f"rater{n}" for n in range(RATERS)]
    rated = (RATED_SHOPS * chance.random(RATERS * RATINGS_EACH) ** 2).astype(int)
    shops = [f"fake{n}.example" for n in range(listed)] + [f"shop{n}.example" for n in rated]
    raters = np.concatenate((chance.integers(LISTS, size=listed), LISTS + np.arange(len(rated)) // RATINGS_EACH))
    values = np.concatenate((np.full(listed, -1), chance.choice([-1, 0.5, 0.75], len(rated), p=[0.03, 0.6, 0.37])))
    times = NOW - chance.random(len(shops)) * 700 * DAY
    links = [Endorsement(name, str(other), 0.7) for name in names[LISTS:] for other in chance.choice(names[LISTS:], 5)]
    lists = [Recommender(name, name, "list") for name in names[:LISTS]]
    start = time.process_time()
    network = Network.from_columns(names, raters, shops, values, times, links, now=NOW, recommenders=lists)
    return network, time.process_time() - start


def median_time(action, repeats=15):
    times = []
    for _ in range(repeats):
        start = time.process_time()
        action()
        times.append(time.process_time() - start)
    return statistics.median(times)


if __name__ == "__main__":
    fitted(0)  # The first fit also imports scikit-learn.
    for size in (250_000, 500_000, 1_000_000):
        network, seconds = fitted(size)
        print(f"Fitting {size:,} listed shops and {LISTS + RATERS:,} recommenders: {seconds:.1f} s (target: linear)")
    outcomes = [Outcome(f"shop{n % OWN_SHOPS * 10}.example", n % 97 > 0, NOW - n * 3600) for n in range(OUTCOMES)]
    follows = {name: 0.9 if name.startswith("list") else 0.4 for name in network.numbers}
    seconds = median_time(lambda: Advisor(network, outcomes, follows))
    print(f"An Advisor with {OUTCOMES:,} outcomes: {seconds * 1e3:.1f} ms (target: 20 ms)")
    advisor = Advisor(network, outcomes, follows)
    for kind, prefix in (("an unknown shop", "new"), ("a listed shop", "fake"), ("a shop with 5 ratings", "shop")):
        asked = [f"{prefix}{n}.example" for n in range(0, RATED_SHOPS, 19)]
        seconds = median_time(lambda asked=asked: list(map(advisor.advise, asked)), 5) / len(asked)
        print(f"Advice on {kind}: {seconds * 1e6:.0f} µs (target: about 100 µs)")
    for question in (emptor.suggestions, emptor.communities, emptor.shop_map, emptor.source_trust, emptor.reliance):
        print(f"{question.__name__}: {median_time(lambda question=question: question(advisor), 5) * 1e3:.0f} ms")
    print(f"fragility: {median_time(lambda: emptor.fragility(advisor, 'rater1'), 5) * 1e3:.0f} ms")
    seconds = median_time(lambda: simulate(Process(0.3, 0.8), 1_000_000), 3)
    print(f"A million simulation steps, with the fit and the attacks: {seconds:.1f} s (target: under 5 s)")
