"""Made-up networks for the model's tests and benchmarks."""

import random
from calendar import timegm

from emptor import Endorsement, Network, Outcome, Rating, Recommender
from emptor.trust.records import DAY

NOW = timegm((2025, 4, 10, 12, 0, 0))


def rated(rater, value, *shops, days_ago=0):
    return [Rating(rater, shop, value, NOW - days_ago * DAY) for shop in shops]


def shoppers(shop, good, bad=0, *, days_ago=30, prefix="r"):
    """Reports by different strangers, whose accounts are old."""
    names = [f"{prefix}{number}" for number in range(good + bad)]
    said = [rated(name, 1 if place < good else -1, shop, days_ago=days_ago)[0] for place, name in enumerate(names)]
    return said + settled(*names)


def settled(*raters):
    """An old rating by each, of a shop that nobody else rated."""
    return [rated(rater, 1, f"first of {rater}", days_ago=3000)[0] for rater in raters]


def regions(sizes, *, seed=0, shops_each=30):
    """Communities that buy at their own shops. The "two-faced" shops cheat only the last, and "honest" nobody."""
    chance, ratings = random.Random(seed), []
    for region, size in enumerate(sizes):
        for member in range(size):
            local = chance.sample(range(shops_each), 9)
            said = {f"local{region}-{number}": True for number in local}
            said |= {"honest": True} if member % 3 == 0 else {}
            said |= {"two-faced": region < len(sizes) - 1} if member % 3 == 1 else {}
            for shop, good in said.items():
                ratings += rated(f"r{region}-{member}", 1 if good else -1, shop, days_ago=chance.uniform(200, 600))
    return ratings


def bought(shop, *outcomes):
    """Her purchases at a shop, a day apart and the oldest first."""
    return [Outcome(shop, good, NOW - (len(outcomes) - place) * DAY) for place, good in enumerate(outcomes)]


def network(ratings=(), endorsements=(), *, lists=(), directories=(), **settings):
    described = [Recommender(name, name, "list") for name in lists]
    described += [Recommender(name, name, "directory") for name in directories]
    return Network(ratings, [Endorsement(*link) for link in endorsements], now=NOW, recommenders=described, **settings)


def market(weeks=16, traders=60, per_week=40, seed=0):
    """Traders who rate each other once, as (rater, rated, rating, time). One in six cheats in most trades."""
    chance, rows = random.Random(seed), {}
    for trade in range(weeks * per_week):
        rater, shop = chance.sample(range(traders), 2)
        bad = chance.random() < (0.03 if shop % 6 else 0.8)
        rating = chance.choice((-10, -5, -1) if bad else (1, 1, 2, 5))
        rows.setdefault((rater, shop), (f"t{rater}", f"t{shop}", rating, NOW + trade * 7 * DAY // per_week - 400 * DAY))
    return list(rows.values())
