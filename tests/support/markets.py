"""Made-up networks for the model's tests and benchmarks."""

import random
from calendar import timegm

from emptor import Endorsement, Network, Outcome, Rating, Recommender
from emptor.trust.records import DAY

NOW = timegm((2025, 4, 10, 12, 0, 0))


def rated(rater, value, *shops, days_ago=0):
    return [Rating(rater, shop, value, NOW - days_ago * DAY) for shop in shops]


def bought(shop, *outcomes):
    """Her purchases at a shop, a day apart and the oldest first."""
    return [Outcome(shop, good, NOW - (len(outcomes) - place) * DAY) for place, good in enumerate(outcomes)]


def network(ratings=(), endorsements=(), *, lists=(), directories=(), **settings):
    described = [Recommender(name, name, "list") for name in lists]
    described += [Recommender(name, name, "directory") for name in directories]
    return Network(ratings, [Endorsement(*link) for link in endorsements], now=NOW, recommenders=described, **settings)


def market(weeks=16, traders=60, per_week=40, seed=0):
    """Traders who rate each other once, as (rater, rated, rating, time). One in six cheats in most of his trades."""
    chance, rows = random.Random(seed), {}
    for trade in range(weeks * per_week):
        rater, shop = chance.sample(range(traders), 2)
        bad = chance.random() < (0.03 if shop % 6 else 0.8)
        rating = chance.choice((-10, -5, -1) if bad else (1, 1, 2, 5))
        rows.setdefault((rater, shop), (f"t{rater}", f"t{shop}", rating, NOW + trade * 7 * DAY // per_week - 400 * DAY))
    return list(rows.values())
