"""The usual ways to rank shops, for Emptor's advice to be compared with. Each gives a higher number for more risk."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from emptor.trust.arrays import Floats, Ints, sums
from emptor.trust.paper.scales import to_additive
from emptor.trust.records import Rating

FULL_RATING = 10
"""Fairness-Goodness and EigenTrust read ratings on the additive scale b, as a share of this."""

ROUNDS = 30
RESTART = 0.15
PRE_TRUSTED = 10
"""EigenTrust returns this share of trust, each round, to this many peers: here those with the most vouches."""


@dataclass(frozen=True)
class Graph:
    """Raters and shops in one numbering. The last number stands for everybody who appears in no rating."""

    numbers: dict[str, int]
    raters: Ints
    shops: Ints
    weights: Floats

    @classmethod
    def of(cls, ratings: Sequence[Rating]) -> Self:
        names = dict.fromkeys(name for rating in ratings for name in (rating.recommender, rating.shop))
        numbers = {name: number for number, name in enumerate(names)}
        values = np.array([rating.value for rating in ratings])
        return cls(
            numbers,
            np.array([numbers[rating.recommender] for rating in ratings], dtype=np.intp),
            np.array([numbers[rating.shop] for rating in ratings], dtype=np.intp),
            np.sign(values) * np.minimum(to_additive(np.abs(values)) / FULL_RATING, 1),
        )

    @property
    def size(self) -> int:
        return len(self.numbers) + 1

    def find(self, shops: Sequence[str]) -> list[int]:
        return [self.numbers.get(shop, len(self.numbers)) for shop in shops]


def review_average(graph: Graph) -> Floats:
    """What a review site shows: the share of bad reviews, starting from two imagined ones that are 10% bad."""
    received = np.bincount(graph.shops, minlength=graph.size)
    return (sums(graph.shops, graph.weights < 0, graph.size) + 0.2) / (received + 2)


def fairness_goodness(graph: Graph) -> Floats:
    """Kumar and others (2016): a shop is good if fair raters say so, and a rater who agrees with that is fair."""
    given, received = (np.maximum(np.bincount(side, minlength=graph.size), 1) for side in (graph.raters, graph.shops))
    fairness = np.ones(graph.size)
    for _ in range(ROUNDS):
        goodness: Floats = sums(graph.shops, fairness[graph.raters] * graph.weights, graph.size) / received
        fairness = 1 - sums(graph.raters, np.abs(graph.weights - goodness[graph.shops]) / 2, graph.size) / given
    return -goodness


def eigentrust(graph: Graph) -> Floats:
    """Kamvar and others (2003): the stationary trust of a walk along vouches. Warnings count as no trust."""
    vouched = graph.weights > 0
    raters, shops, weights = graph.raters[vouched], graph.shops[vouched], graph.weights[vouched]
    shares = weights / sums(raters, weights, graph.size)[raters]
    received = np.bincount(shops, minlength=graph.size)
    seeds = received >= max(np.sort(received)[-PRE_TRUSTED:][0], 1)
    restart: Floats = seeds / max(float(seeds.sum()), 1)
    trust = restart
    for _ in range(ROUNDS):
        trust = (1 - RESTART) * sums(shops, trust[raters] * shares, graph.size)
        trust += (1 - trust.sum()) * restart
    risks: Floats = -trust
    return risks


BASELINES: dict[str, Callable[[Graph], Floats]] = {
    "review average": review_average,
    "Fairness-Goodness": fairness_goodness,
    "EigenTrust": eigentrust,
}
