"""The shops that four shoppers are offered with every default source loaded, and how many of them they could use.

The shoppers are made up. A shop counts as serving a country by its ending, or else by the directory that the
product reads too: the figure shows that the rule holds, and the printed lists are there to be judged.
"""

import csv
import os
import sys
import time
from collections import defaultdict
from random import Random

from emptor.service.advice.view import ViewCache
from emptor.service.reports import community_report
from emptor.shops import countries, starter
from emptor.shops.identity import shop_of
from emptor.store import purchases
from tests.benchmarks.data import real_data
from tests.benchmarks.homes import default_home

SHOPPERS = {
    "US": "amazon.com rei.com patagonia.com adafruit.com sparkfun.com chewy.com bhphotovideo.com",
    "DE": "amazon.de otto.de zalando.de thalia.de dm.de mediamarkt.de globetrotter.de steampowered.com",
    "GB": "amazon.co.uk johnlewis.com argos.co.uk waterstones.com boots.com screwfix.com currys.co.uk asos.com",
    "FR": "amazon.fr fnac.com decathlon.fr leroymerlin.fr laredoute.fr darty.com sephora.fr vinted.fr",
}
OTHERS = {
    "A Dutch shopper": "bol.com coolblue.nl wehkamp.nl hema.nl ah.nl zalando.nl bever.nl",
    "A Polish shopper": "allegro.pl empik.com x-kom.pl zalando.pl rossmann.pl ikea.com eobuwie.com.pl",
    "One with two purchases": "thomann.de zooplus.de",
    "One with none": "",
}
TOP, GIVEN, DRAWS = 10, 5, 4


def view_after(home, views, shops):
    """The country is left to the purchases, which have no currency."""
    with home.transaction() as db:
        db.execute("DELETE FROM purchases")
    purchases.add(home, [purchases.Purchase(shop, shop, time.time(), outcome="good") for shop in shops])
    return views.view()


def usable(view, shop, country):
    listed = view.model.directory.get(shop)
    places = [code] if (code := countries.of_ending(shop)) else listed.countries if listed else ()
    return bool(view.model.popularity.rank(shop)) and country in places


def show(view, country):
    around = community_report.gather(view)
    offers = around.suggestions[:TOP]
    good = sum(usable(view, offer.shop, country) for offer in offers)
    print(
        f"{country}, taken for {around.country.code}: {good} of {len(offers)} are popular and serve it (target 9 of 10)"
    )
    print("  Communities:", "; ".join(one.name for one in around.communities))
    for offer in offers:
        print(f"  {offer.title} ({offer.shop}), {offer.category}. {offer.why}")
    return good >= 9 and around.country.code == country


def in_brief(view, who):
    offers, country = view.suggester.suggestions(TOP), view.suggester.country.code
    good = sum(usable(view, offer.shop, country) for offer in offers)
    print(f"{who}, taken for {country or 'no country'}: {good} of {len(offers)} are popular and serve it (no target)")
    print(" ", *(offer.shop for offer in offers))


def drawn(home, views):
    """Shoppers at five much-visited chains of one country, drawn at random."""
    by_country, chance = defaultdict(list), Random(0)
    for brand in starter.read():
        if len(brand.countries) == 1 and (views.view().model.popularity.rank(brand.shop) or 1e9) <= 100_000:
            by_country[brand.countries[0]].append(brand.shop)
    groups = {country: shops for country, shops in by_country.items() if len(shops) >= 4 * GIVEN}
    right = offered = good = 0
    for country, shops in groups.items():
        for _ in range(DRAWS):
            suggester = (view := view_after(home, views, chance.sample(shops, GIVEN))).suggester
            offers = suggester.suggestions(TOP)
            right, offered = right + (suggester.country.code == country), offered + len(offers)
            good += sum(usable(view, offer.shop, country) for offer in offers)
    draws = DRAWS * len(groups)
    print(f"{draws} drawn shoppers in {len(groups)} countries: the country is right for {right / draws:.1%},")
    print(f"  they get {offered / draws:.1f} suggestions of {TOP}, and {good / offered:.1%} of those are usable")


def alternatives(view):
    with real_data("labelled/shops.csv").open(encoding="utf-8-sig") as file:
        frauds = [shop_of(row[0]) for row in csv.reader(file) if row[1] == "fraudulent"]
    for shop in ("arnazon.com", *Random(0).sample(frauds, 5), "b-watches.shop"):
        print(
            f"  In place of {shop}:",
            *(f"{o.shop} ({o.ground})" for o in view.suggester.alternatives(view.advise(shop))),
        )


def main():
    os.environ.update(LC_ALL="C.UTF-8", LC_MONETARY="", LANG="")
    with default_home() as home:
        views = ViewCache(home)
        met = [show(view_after(home, views, shops.split()), country) for country, shops in SHOPPERS.items()]
        alternatives(views.view())
        for who, shops in OTHERS.items():
            in_brief(view_after(home, views, shops.split()), who)
        drawn(home, views)
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
