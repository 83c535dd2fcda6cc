"""A data folder with history, lists and friends, and markup wherever text from outside is shown."""

import functools
import shutil
import time
from contextlib import closing
from decimal import Decimal
from random import Random

import numpy as np

from emptor.service.access import tokens
from emptor.service.advice.refit import refit
from emptor.service.ledger import shop_records
from emptor.shops import starter
from emptor.store import copies, purchases, sources
from emptor.store.home import Home

DAY = 86_400
MARKUP = "<img src=x id=injected>\"'&amp;"
FRIEND, FAR_FRIEND, WATCHDOG = f"Ana {MARKUP}", "Bo", "Shop Watch"
SELLER = "etsy.com/shop/woolly"
PAGES = (
    *("/", "/welcome", "/check", "/shops", "/purchases", "/purchases/new", "/communities", "/insights"),
    *("/cases", "/undo", "/settings", "/how-it-works", "/shops/socks.example", "/shops/fake.example"),
)


def add_source(home, source_id, name, kind, ratings, *, endorses=(), **details):
    """`ratings` maps each shop to a value and a note. The model is not fitted again."""
    count = len(ratings)
    copy = copies.Copy(
        identity=source_id,
        shops=list(ratings),
        values=np.array([value for value, _ in ratings.values()], float),
        times=np.full(count, time.time() - 40 * DAY),
        rater_ids=np.zeros(count, np.int32),
        note_ids=np.arange(count, dtype=np.int32),
        raters=[""],
        notes=[note for _, note in ratings.values()],
        endorsements=list(endorses),
    )
    now = time.time()
    status = sources.Status(copies.write(home, source_id, copy), entries=count, confirmed_at=now, due_at=now + DAY)
    sources.put(home, sources.Source(source_id, name, str(home.path / source_id), kind, status=status, **details))


def buy(home, shop, outcome="pending", age=1, *, id=None, **details):
    """Log a purchase `age` days ago."""
    purchase_id = id or f"p{purchases.count(home)}"
    purchases.add(home, [purchases.Purchase(purchase_id, shop, time.time() - age * DAY, outcome=outcome, **details)])
    return purchase_id


def _fill(home):
    fakes = dict.fromkeys(("fake.example", "sneakers.example", "bad.host.example"), (-1, f"Never delivers {MARKUP}"))
    add_source(home, "watch", WATCHDOG, "fraud", fakes)
    vouched = {"socks.example": (0.9, f"Warm {MARKUP}"), "tea.example": (0.8, ""), "cheat.example": (0.5, "")}
    add_source(home, "ana", FRIEND, "signed", vouched, endorses=[("bo", 0.9)])
    add_source(home, "bo", FAR_FRIEND, "signed", {"socks.example": (0.8, ""), "far.example": (1, "")}, followed=False)
    random, brands = Random(3), starter.read()
    with home.transaction():
        for category, country in (("clothes", "DE"), ("books", "GB"), ("electronics", "US"), ("shoes", "FR")):
            shops = [brand.shop for brand in brands if category in brand.categories and country in brand.countries]
            for shop in shops[:12]:
                for _ in range(random.choice((1, 1, 1, 2, 3))):
                    amount = Decimal(random.randint(500, 20_000)).scaleb(-2)
                    advised = random.choice(("known", "trusted", None))
                    buy(home, shop, "good", random.uniform(40, 900), amount=amount, currency="EUR", advised=advised)
        for step, outcome in enumerate(("good", "good", "bad", "good", "good", "good", "good", "good")):
            buy(home, "socks.example", outcome, 700 - 80 * step, advised="trusted")
        buy(home, "cheat.example", "bad", 90, id="cheated", advised="caution")
        buy(home, "bücher.example".encode("idna").decode(), "good", 60)
        buy(home, SELLER, "good", 50, advised="unknown")
        buy(home, "sneakers.example", age=25, id="overdue", amount=Decimal("89.90"), currency="EUR")
        buy(home, "socks.example", age=3, id="socks", note=f"Blue {MARKUP}", reference=MARKUP)
        buy(home, f"{'a-very-long-name-' * 3}shop.example", age=2, id="long")
        shop_records.set_note(home, "socks.example", f"Ask for wool </textarea>{MARKUP}")
    tokens.issue(home, "browser", f"Firefox {MARKUP}", now=time.time())
    refit(home)


@functools.cache
def _template(folder):
    with closing(Home(folder / "lived-in")) as home:
        _fill(home)
    return home.path


def move_in(home, tmp_path_factory):
    """Make an unused data folder a copy of the full one, which is fitted once for all tests."""
    shutil.copytree(_template(tmp_path_factory.getbasetemp()), home.path)
    return home
