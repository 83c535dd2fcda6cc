"""How many honest shops the default sources know, and how many frauds they would if no list warned of them."""

import csv
import sys
from collections import Counter

from emptor.service import sources
from emptor.service.advice.view import ViewCache
from emptor.shops.identity import shop_of
from tests.benchmarks.data import real_data
from tests.benchmarks.homes import DEFAULT_LISTS, POPULAR_MONTH, default_home
from tests.benchmarks.saved_pages import saved_pages

SIX = ("store.steampowered.com", "gog.com", "vinted.com", "keychron.com", "frame.work", "bookshop.org")
GOOD = ("known", "recommended", "trusted")
YEAR_BEFORE_THE_PAGES = "2024/04"


def known(advise, addresses, what, target):
    verdicts = Counter(advise(address).verdict for address in addresses)
    count = sum(verdicts[verdict] for verdict in GOOD)
    print(f"  {what}: {count} of {len(addresses)} known or better, {count / len(addresses):.1%} ({target})")
    return count / len(addresses)


def switch_warnings(home, change):
    for source in sources.listing(home, now=0):
        if source.kind in set(DEFAULT_LISTS.values()) - {"known"}:
            change(home, source.id)
    sources.settle(home)


def main():
    with real_data("labelled/shops.csv").open(encoding="utf-8-sig") as file:
        labelled = [row[:2] for row in csv.reader(file)][1:]
    frauds, honest = ([url for url, label in labelled if label == wanted] for wanted in ("fraudulent", "legitimate"))
    pages = [page.url for page in saved_pages() if page.group == "shop"]
    shops = list({shop_of(url): url for url in pages}.values())
    met = []
    with default_home() as home:
        advise = ViewCache(home).advise
        for month in (POPULAR_MONTH, YEAR_BEFORE_THE_PAGES):
            if month != POPULAR_MONTH:
                sources.pause(home, "crux")
                switch_warnings(home, sources.resume)
            print("With every default source" if month == POPULAR_MONTH else f"With the visits of {month} alone")
            met.append(known(advise, pages, "Saved shop pages", "target 85% or more") >= 0.85)
            known(advise, shops, "The same, with each shop counted once", "the stricter reading of that target")
            met.append(known(advise, SIX, "Steam, GOG, Vinted, Keychron, Framework, Bookshop.org", "target all") == 1)
            known(advise, honest, "Labelled legitimate shops", "no target")
            switch_warnings(home, sources.pause)
            met.append(
                known(advise, frauds, "Labelled frauds, with the warning lists off", "target 1% at most") <= 0.01
            )
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
