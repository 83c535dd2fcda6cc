import base64
import hashlib

import pytest

from emptor.service import sources
from emptor.service.advice.refit import refit
from emptor.service.advice.view import ViewCache
from emptor.service.ledger import shop_records
from emptor.store import purchases
from emptor.store.purchases import Purchase
from tests.support.lists import Author, hosts

FRAUD = (
    "sub.mall.example sub.mine.example sub.cleared.example cleared.example mine.example alias.example ebay.de/usr/crook"
)
OTHERS = "mall.example other.mall.example cheat.example twin.example dropship.example friend-warned.example ebay.de"
RATINGS = "recommender,shop,stars\n" + "".join(
    f"r{rater},{shop},{stars}\n"
    for rater in range(12)
    for shop, stars in (("slated.example", 1), ("mixed.example", 1 if rater < 2 else 5))
)


@pytest.fixture
def names(fitted_home):
    home = fitted_home
    sources.add(home, "fakes.txt", kind="fraud", upload=(hosts(30) + FRAUD.replace(" ", "\n")).encode())
    sources.add(home, "care.txt", kind="caution", upload=b"dropship.example\nshop-3.example\nsub.shop-4.example")
    sources.add(home, "club.csv", kind="ratings", upload=RATINGS.encode())
    sources.add(home, "ana.json", upload=Author("Ana").feed(warned=["friend-warned.example"]))
    refit(home)
    bought = {"mine.example": "good", "cheat.example": "bad", "shop-0.example": "good"}
    purchases.add(home, [Purchase(shop, shop, 1, outcome=outcome) for shop, outcome in bought.items()])
    shop_records.merge(home, "twin.example", into="cheat.example")
    shop_records.merge(home, "alias.example", into="mine.example")
    shop_records.dismiss(home, "fakes", "cleared.example")
    return [
        *hosts(30).split(),
        *FRAUD.split(),
        *OTHERS.split(),
        "slated.example",
        "mixed.example",
        "sub.shop-4.example",
    ]


def test_the_list_holds_exactly_the_hosts_that_get_avoid_and_follows_a_change(names, api, home):
    def hashes_of_avoided():
        views = ViewCache(home)
        avoided = [name for name in names if views.advise(name).verdict == "avoid"]
        assert {"sub.mall.example", "twin.example", "ebay.de/usr/crook", "friend-warned.example"} < set(avoided)
        assert not {"mall.example", "sub.cleared.example", "sub.mine.example", "dropship.example"} & set(avoided)
        return b"".join(sorted(hashlib.sha256(name.encode()).digest()[:6] for name in avoided))

    first = api.get("/api/v1/avoid-list").json
    assert base64.b64decode(first["hashes"]) == hashes_of_avoided()
    assert api.get(f"/api/v1/avoid-list?have={first['version']}").json == first | {"hashes": None}

    shop_records.dismiss(home, "fakes", "shop-9.example")
    second = api.get(f"/api/v1/avoid-list?have={first['version']}").json
    assert base64.b64decode(second["hashes"]) == hashes_of_avoided() != base64.b64decode(first["hashes"])
