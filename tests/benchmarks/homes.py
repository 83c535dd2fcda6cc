"""Data folders of the two sizes that the service is measured at, filled through the command line."""

import os
import shutil
import subprocess
import tempfile
import time
from contextlib import closing, contextmanager
from dataclasses import dataclass
from pathlib import Path
from random import Random

from emptor.feeds.curated import pinned
from emptor.service import sources
from emptor.shops import starter
from emptor.shops.identity import shop_of
from emptor.store import purchases
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.support.service import EMPTOR

DEFAULT_LISTS = {
    "watchlist-internet.csv": "fraud",
    "hagezi-fake.onlydomains.txt": "fraud",
    "coi-cz.csv": "caution",
    "durablenapkin.hosts.txt": "fraud",
    "dropshipping-ch.hosts.txt": "caution",
    "ut1-shopping.txt": "known",
    "whotracksme.csv": "known",
    "kagi-bangs.json": "known",
}
POPULAR_MONTH, OLDER_MONTH = "2025/12", "2024/04"
SYLLABLES = [first + second for first in "bcdfghklmnprstvwz" for second in ("a", "e", "i", "o", "u", "ar", "en", "ol")]
ENDINGS = ["com", "com", "com", "de", "shop", "co.uk", "top", "net"]


@dataclass
class Filled:
    fraud_list: Path
    unvisited: dict[str, list[str]]
    """Shops where the user has not bought, by what the sources say of them."""


def made_up_shops(count, random):
    shops = {}
    while len(shops) < count:
        shops[f"{''.join(random.choices(SYLLABLES, k=random.randint(4, 6)))}.{random.choice(ENDINGS)}"] = None
    return list(shops)


def add_source(home, file, kind):
    command = [*EMPTOR, "feeds", "add", str(file), "--as", kind]
    subprocess.run(command, env={**os.environ, "EMPTOR_HOME": str(home.path)}, check=True, stdout=subprocess.DEVNULL)


def curated_copies():
    """The saved copy of each of the catalogue's curated lists that has one, by its path below the root."""
    saved = {path.stem: path for path in real_data("curated").iterdir()}
    return {one.location: saved[one.id] for one in pinned.LISTS if one.id in saved}


def add_other_defaults(home, month):
    """Load the default sources that are no single list of shops: popularity, incidents and the curated lists."""
    for one in {month, OLDER_MONTH}:
        sources.add(home, str(real_data(f"popular/{one}")), kind="popular")
    sources.add(home, str(real_data("lists/consumer-rights-wiki.json")))
    for location, saved in curated_copies().items():
        (path := home.path / "curated" / location).parent.mkdir(parents=True, exist_ok=True)
        shutil.copyfile(saved, path)
    sources.add(home, str(home.path / "curated"), kind="curated")


def with_defaults(home, month=POPULAR_MONTH, *, warnings=True):
    """Load every default source from its saved copy, and fit the model. Measure pages of 2025 against 2024/04."""
    for name, kind in DEFAULT_LISTS.items():
        if warnings or kind == "known":
            sources.add(home, str(real_data(f"lists/{name}")), kind=kind)
    add_other_defaults(home, month)
    sources.settle(home)
    return home


@contextmanager
def default_home(month=POPULAR_MONTH, *, warnings=True):
    with tempfile.TemporaryDirectory() as folder, closing(Home(Path(folder))) as home:
        yield with_defaults(home, month, warnings=warnings)


def buy(home, count, shops, random):
    now, outcomes = time.time(), random.choices(["good", "bad", "pending"], [94, 3, 3], k=count)
    purchases.add(
        home,
        [
            purchases.Purchase(f"p{number}", shops[number % len(shops)], now - random.uniform(0, 1e8), outcome=outcome)
            for number, outcome in enumerate(outcomes)
        ],
    )


def starter_shops(random):
    shops = sorted({brand.shop for brand in starter.read()})
    return random.sample(shops, len(shops))


def usual(home, folder):
    """the default lists, and 1,000 purchases at 200 shops"""
    random = Random(1)
    for name, kind in DEFAULT_LISTS.items():
        add_source(home, shutil.copyfile(real_data(f"lists/{name}"), folder / name), kind)
    add_other_defaults(home, POPULAR_MONTH)
    sources.settle(home)
    known, fakes = starter_shops(random), folder / "hagezi-fake.onlydomains.txt"
    buy(home, 1000, known[:200], random)
    listed = [line for line in fakes.read_text().splitlines() if shop_of(line) == line]
    return Filled(fakes, {"on no list": made_up_shops(9000, random), "listed": listed, "known": known[200:]})


def large(home, folder, share=1):
    """1,000,000 listed shops, 1,000 recommenders with 100 ratings each, and 10,000 purchases at 2,000 shops"""
    random, now = Random(2), time.time()
    listed, raters = int(1_000_000 * share), int(1000 * share)
    shops = made_up_shops(listed + 29_000, random)
    unlisted, rated, fakes = shops[:9000], shops[9000 : 9000 + 20 * raters], shops[29_000:]
    (folder / "fakes.txt").write_text("\n".join(fakes))
    rows = [
        f"rater-{rater},{shop},{random.choice([1, 0.8, 0.6, 0.4, 0.2, -0.8])},{int(now - random.uniform(0, 6e7))}"
        for rater in range(raters)
        for shop in random.sample(rated, 100)
    ]
    (folder / "ratings.csv").write_text("\n".join(["recommender,shop,rating,date", *rows]))
    add_source(home, folder / "ratings.csv", "ratings")
    add_source(home, folder / "fakes.txt", "fraud")
    known = starter_shops(random)
    buy(home, 10_000, rated[:1000] + known[:1000], random)
    unvisited = {"on no list": unlisted, "listed": fakes[:9000], "known": known[1000:], "rated": rated[1000:]}
    return Filled(folder / "fakes.txt", unvisited)
