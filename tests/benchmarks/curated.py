"""How far a shopper's own purchases change the verdicts at other shops, with only the default sources.

Each curated list in turn is left out and stands in for a shopper, who has bought at five of its shops and has made 30
everyday purchases. The verdicts are those of the card, and are compared with those after the everyday purchases alone.
"""

import csv
import sys
import time
from collections import Counter, defaultdict
from dataclasses import replace
from datetime import UTC, datetime
from functools import cached_property
from random import Random
from statistics import mean

from emptor.service import sources
from emptor.service.advice.view import ViewCache
from emptor.shops import countries, goods, starter
from emptor.shops.identity import shop_of
from emptor.store import purchases
from emptor.trust.curated import agreement
from emptor.trust.curated.lists import ListSpace
from emptor.trust.curated.matching import ListCommunity, Matching
from tests.benchmarks.data import real_data
from tests.benchmarks.homes import default_home

OWN, EVERYDAY, DRAWS = 5, 30, 20
COUNTRIES = ("US", "DE", "GB")
TODAY = datetime.now(UTC).date()


class Overlap(Matching):
    """The baseline: a list matches if it has two of the user's good shops."""

    least = 2

    @cached_property
    def communities(self):
        matching = [one for one in self.space.lists if len(self.own_shops_on(one)) >= self.least]
        return [ListCommunity(tuple(self.good_shops), dict.fromkeys(matching, 1))]


class LooseOverlap(Overlap):
    """The same with one shop. The two lists together still need two."""

    least = 1


def everyday_shops(model):
    """The 60 most visited chains of each country that sell goods."""
    chains = [one for one in model.directory if one.categories and one.rank and goods.kinds_of(one)]
    brands = {brand.shop: brand for brand in starter.read()}
    chains.sort(key=lambda one: (one.rank, one.shop))
    return {
        code: [one.shop for one in chains if code in countries.of_brand(brands[one.shop])][:60] for code in COUNTRIES
    }


def view_after(views, model, shops):
    with views.home.transaction() as db:
        db.execute("DELETE FROM purchases")
    bought = [purchases.Purchase(f"p{n}", shop, time.time() - n, outcome="good") for n, shop in enumerate(shops)]
    purchases.add(views.home, bought)
    return replace(views.view(), model=model)


def verdicts(view, shops):
    return {shop: view.judge_own(shop).decision.verdict for shop in shops}


def by_baseline(kind, view, shops):
    baseline = kind(view.curated.space, view.curated.experiences, view.curated.weights)
    return {shop for shop in shops if agreement.recommending(baseline.mentions([shop], TODAY))}


def one_shopper(views, model, left_out, everyday, chance):
    """Only a shop on two lists can change its verdict, so only those are judged."""
    counts = Counter(shop for one in model.curated.lists for shop in one.shops)
    own = chance.sample(sorted(left_out.shops), min(OWN, len(left_out.shops)))
    daily = chance.choices(everyday, k=EVERYDAY)
    others = {shop for shop, count in counts.items() if count > 1} - {*own, *daily}
    before = verdicts(view_after(views, model, daily), others)
    after = verdicts(view := view_after(views, model, daily + own), others)
    recommended = {shop for shop in others if after[shop] == "recommended"}
    sound = {shop for shop in others if before[shop] not in ("caution", "avoid")}
    return {
        "everyday alone": {shop for shop in others if before[shop] == "recommended"},
        "changed": {shop for shop in others if before[shop] != after[shop]},
        "projection": recommended,
        "of the list": recommended & left_out.shops,
        "overlap of 2": by_baseline(Overlap, view, sound),
        "overlap of 1": by_baseline(LooseOverlap, view, sound),
    }


def leave_each_out(views):
    whole, chance = views.view().model, Random(0)
    everyday, results = everyday_shops(whole), defaultdict(list)
    for left_out in whole.curated.lists:
        model = replace(whole, curated=ListSpace.fit([one for one in whole.curated.lists if one is not left_out]))
        for draw in range(DRAWS):
            shopper = one_shopper(views, model, left_out, everyday[COUNTRIES[draw % len(COUNTRIES)]], chance)
            results[left_out.topic].append(shopper)
    return results


def report(results, lists):
    columns = list(next(iter(results.values()))[0])
    print(f"Mean number of shops for each shopper, in {DRAWS} draws for each of {len(lists)} lists")
    print(f"  {'':14}" + "".join(f"{name:>16}" for name in columns))
    for topic, shoppers in results.items():
        print(f"  {topic:14}" + "".join(f"{mean(len(one[name]) for one in shoppers):16.1f}" for name in columns))
    on_topic = {topic: {shop for one in lists if one.topic == topic for shop in one.shops} for topic in results}
    for name in ("projection", "overlap of 2", "overlap of 1"):
        flags = [shop in on_topic[topic] for topic in results for one in results[topic] for shop in one[name]]
        print(f"  By {name}: {sum(flags)} of {len(flags)} are on a list of the shopper's topic, {mean(flags):.1%}")
    for topic in ("keyboard", "electronics"):
        print(f"  Shoppers for {topic} with any change: {mean(bool(one['changed']) for one in results[topic]):.0%}")


def unwarned_frauds(home, views):
    """With every list of warnings off, for a shopper whom every curated list matches."""
    with real_data("labelled/shops.csv").open(encoding="utf-8-sig") as file:
        frauds = {shop_of(url) for url, label, *_ in csv.reader(file) if label == "fraudulent"} - {None}
    for source in sources.listing(home, now=0):
        if source.kind in ("fraud", "caution"):
            sources.pause(home, source.id)
    sources.settle(home)
    model = views.view().model
    view = view_after(views, model, [shop for one in model.curated.lists for shop in sorted(one.shops)[:OWN]])
    counts = Counter(verdicts(view, frauds).values())
    print(f"Of {len(frauds)} labelled frauds, {counts['recommended']} are recommended and {counts['known']} known")
    return not counts["recommended"] and counts["known"] <= 0.01 * len(frauds)


def main():
    with default_home() as home:
        views = ViewCache(home)
        lists = views.view().model.curated.lists
        report(leave_each_out(views), lists)
        sys.exit(0 if unwarned_frauds(home, views) else 1)


if __name__ == "__main__":
    main()
