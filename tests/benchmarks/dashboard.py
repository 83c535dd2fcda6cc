"""How long each page of the dashboard takes with 10,000 purchases at 2,000 shops, also right after a change."""

import http.client
import itertools
import shutil
import statistics
import tempfile
import time
from contextlib import closing
from dataclasses import replace
from decimal import Decimal
from pathlib import Path
from random import Random
from urllib.parse import urlencode

import psutil

from emptor.service.advice.refit import refit
from emptor.shops.identity import shop_of
from emptor.store import purchases, sources
from emptor.store.home import Home
from tests.benchmarks import homes
from tests.benchmarks.data import real_data
from tests.support.service import Service

TARGET_MS = 500
ROUNDS = 7
PURCHASES, RATERS = 10_000, 200


class Browser:
    """A logged-in, kept-alive connection."""

    def __init__(self, service):
        self._connection = http.client.HTTPConnection("127.0.0.1", service.port)
        self._process = psutil.Process(service.process.pid)
        self._connection.request("GET", service.login_link().removeprefix(service.url))
        reply = self._connection.getresponse()
        reply.read()
        self._headers = {
            "Cookie": reply.headers["Set-Cookie"].partition(";")[0],
            "Sec-Fetch-Site": "same-origin",
            "Content-Type": "application/x-www-form-urlencoded",
        }

    def timed(self, path, form=None):
        """Milliseconds on the clock, and of the service's processor time."""
        used, start = sum(self._process.cpu_times()[:2]), time.perf_counter()
        self._connection.request("POST" if form else "GET", path, form and urlencode(form), self._headers)
        reply = self._connection.getresponse()
        reply.read()
        elapsed = time.perf_counter() - start
        assert reply.status in (200, 303), f"{path}: {reply.status}"
        return 1000 * elapsed, 1000 * (sum(self._process.cpu_times()[:2]) - used)


def fill(home, folder):
    """Load the default lists and 200 raters, and return the most used shop, a listed one and a much-rated one.

    Half of the user's shops are established, 100 are listed as fake, and one has a fifth of the purchases.
    """
    random, now = Random(6), time.time()
    for name, kind in homes.DEFAULT_LISTS.items():
        homes.add_source(home, shutil.copyfile(real_data(f"lists/{name}"), folder / name), kind)
    homes.add_source(home, real_data(f"popular/{homes.POPULAR_MONTH}"), "popular")
    listed = [
        line for line in (folder / "hagezi-fake.onlydomains.txt").read_text().splitlines() if shop_of(line) == line
    ]
    known, small, fakes = homes.starter_shops(random), homes.made_up_shops(900, random), random.sample(listed, 100)
    rows = [
        f"rater-{rater},{shop},{random.choice([1, 0.8, 0.6, 0.4, 0.2, -0.8])},{int(now - random.uniform(0, 6e7))}"
        for rater in range(RATERS)
        for shop in [known[1], *random.sample(known[2:3000] + small[:400], 99)]
    ]
    (folder / "ratings.csv").write_text("\n".join(["recommender,shop,rating,date", *rows]))
    homes.add_source(home, folder / "ratings.csv", "ratings")
    shops = [*known[:1000], *small, *fakes]
    homes.buy(home, PURCHASES - 1, shops + [known[0]] * (len(shops) // 4), random)
    purchases.add(home, [purchases.Purchase("latest", known[5], now)])
    priced = {"amount": Decimal("19.99"), "currency": "EUR", "note": "A present", "advised": "known"}
    purchases.put(home, [replace(purchase, **priced) for purchase in purchases.find(home)])
    refit(home)
    return known[0], fakes[0], known[1]


def pages(home, favourite, fake, rated):
    largest = max(sources.every(home), key=lambda source: source.status.entries)
    raters = next(source for source in sources.every(home) if source.kind == "ratings")
    paths = [
        *("/", "/welcome", "/shops", "/shops?sort=name&page=20", "/shops?q=ar", "/shops?verdict=trusted"),
        *(
            "/shops?verdict=caution",
            "/shops?verdict=unknown",
            f"/shops/{favourite}",
            f"/shops/{fake}",
            f"/shops/{rated}",
        ),
        *("/purchases", "/purchases?page=200", "/purchases?q=present+com", "/purchases?outcome=pending"),
        *("/purchases/new", "/purchases/p1/edit", "/communities", "/insights", "/settings", "/how-it-works"),
        *("/import", "/import/payees", "/sources", f"/sources/{largest.id}", f"/sources/{raters.id}"),
        *("/add-source", "/publish", "/cases", "/cases/latest"),
    ]
    return [*((path, None) for path in paths), ("/check", {"address": f"https://www.{fake}/item"})]


def measure(service, wanted):
    browser, outcomes, slowest = Browser(service), itertools.cycle(("bad", "pending")), 0
    service.advise("shop.example")
    browser.timed("/warnings/seen", {"next": "/"})
    print(f"  {'Page':44} {'first ever':>10} {'unchanged':>10} {'after a mark':>12} {'(worst)':>8} {'(CPU)':>6}")
    for path, form in wanted:
        first, changed, unchanged = browser.timed(path, form)[0], [], []
        for _ in range(ROUNDS):
            browser.timed("/purchases/latest/mark", {"outcome": next(outcomes)})
            changed.append(browser.timed(path, form))
            unchanged.append(browser.timed(path, form)[0])
        clock, processor = zip(*changed, strict=True)
        slowest = max(slowest, statistics.median(clock))
        print(
            f"  {path[:44]:44} {first:10.0f} {statistics.median(unchanged):10.0f} {statistics.median(clock):12.0f}"
            f" {max(clock):8.0f} {statistics.mean(processor):6.0f}",
            flush=True,
        )
    print(f"  Slowest page after a mark, median of {ROUNDS}: {slowest:.0f} ms (target: {TARGET_MS} ms)")


def main():
    with tempfile.TemporaryDirectory() as folder, closing(Home(Path(folder) / "home")) as home:
        wanted = pages(home, *fill(home, Path(folder)))
        print("Milliseconds, with 94% of the purchases good:")
        with Service(home.path) as service:
            measure(service, wanted)
        purchases.put(home, [replace(purchase, outcome="pending") for purchase in purchases.find(home)])
        print("Milliseconds, with every purchase waiting, as after an import:")
        with Service(home.path) as service:
            measure(service, wanted)


if __name__ == "__main__":
    main()
