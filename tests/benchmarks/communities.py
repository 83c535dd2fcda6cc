"""Whether the verdict follows the user's peer group, in a made-up market where some shops cheat one group of customers.

Each community has 60 local shops. All buy at 40 honest shops, 20 cheats, and 20 two-faced shops that cheat only the
last community. Every rater has rated 15 shops, and the user has bought at ten, none of them two-faced.
"""

from collections import defaultdict
from copy import copy

import numpy as np

from emptor import Advisor, Network, Outcome, Rating
from emptor.trust.records import DAY
from tests.support.markets import NOW

MARKETS = (320, 80), (200, 200), (200, 120, 80), (100,) * 4, (100,) * 6
SHARED = {"honest": 40, "two-faced": 20, "cheat": 20}
FIGURES = {
    "Would be cheated: avoid (≥ 80%)": ("cheated", "avoid"),
    "Would be cheated: recommended (≤ 10%)": ("cheated", "recommended"),
    "Would be served: recommended (≥ 85%)": ("served", "recommended"),
    "Honest shops: recommended (≥ 97%)": ("honest", "recommended"),
    "Cheats: avoid (≥ 97%)": ("cheat", "avoid"),
}


def without_communities(advisor):
    """The same shopper, placed in no community."""
    unplaced = copy(advisor)
    unplaced.weighting = copy(advisor.weighting)
    unplaced.weighting.peer_group = None
    return unplaced


def purchases(chance, communities, home, count, kinds=SHARED):
    """Whether each went well. A cheat delivers one order in ten, and any other shop fails one in twenty."""
    appeal = {(c, n): 1 if c == home else 0.05 for c in range(communities) for n in range(60)}
    appeal |= {(kind, n): 0.6 for kind in kinds for n in range(SHARED[kind])}
    shops, weights = list(appeal), np.array(list(appeal.values()))
    cheats = ("cheat", "two-faced") if home == communities - 1 else ("cheat",)
    chosen = (shops[place] for place in chance.choice(len(shops), count, replace=False, p=weights / weights.sum()))
    return {f"{kind} {n}": bool(chance.random() > (0.9 if kind in cheats else 0.05)) for kind, n in chosen}


def verdicts(sizes, seed, seen):
    """Adds to `seen` those with communities on and off, by case, and returns how many communities were found."""
    chance, last = np.random.default_rng(seed), len(sizes) - 1
    ratings = [
        Rating(f"rater {number}", shop, 1 if good else -1, NOW - chance.uniform(0, 700) * DAY)
        for number, home in enumerate(chance.permutation(np.repeat(range(len(sizes)), sizes)))
        for shop, good in purchases(chance, len(sizes), home, 15).items()
    ]
    network = Network(ratings, now=NOW)
    for home in [0, last] * 10:
        own = purchases(chance, len(sizes), home, 10, ("honest", "cheat"))
        advisor = Advisor(network, [Outcome(shop, good, NOW - 200 * DAY) for shop, good in own.items()])
        both = advisor, without_communities(advisor)
        for kind, count in SHARED.items():
            case = kind if kind != "two-faced" else "cheated" if home == last else "served"
            untried = (shop for n in range(count) if (shop := f"{kind} {n}") not in own)
            seen[case] += ([one.advise(shop).verdict for one in both] for shop in untried)
    return len(network.fitted.peer_groups.centres)


if __name__ == "__main__":
    for sizes in MARKETS:
        seen = defaultdict(list)
        found = [verdicts(sizes, seed, seen) for seed in range(3)]
        print(f"Made-up communities of {sizes} raters, three times over. Communities found: {found}")
        for label, (case, verdict) in FIGURES.items():
            on, off = (np.array(seen[case]) == verdict).mean(axis=0)
            print(f"  {label:42}{on:6.1%}   with communities off {off:6.1%}", flush=True)
