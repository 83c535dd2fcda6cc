"""A marketplace's statement about a seller, and trust in a marketplace, through the API."""

import pytest

SELLER, VINTED = "https://www.ebay.com/usr/coins", "https://www.vinted.de"
GOOD = {"positive": 99.8, "ratings": 73824, "sold": 296000}


@pytest.fixture
def advise(api):
    def ask(url, **about):
        return api.post("/api/v1/advice", json={"urls": [url], "details": True, **about}).json["advice"][0]

    return ask


@pytest.fixture
def buy(api):
    def record(url, *outcomes):
        for day, outcome in enumerate(outcomes, 1):
            purchase = {"id": f"order-{day}", "url": url, "outcome": outcome, "at": f"2025-01-{day:02}T12:00:00Z"}
            assert api.post("/api/v1/purchases", json=purchase).status_code == 201

    return record


def kinds(advice):
    return [reason["kind"] for reason in advice["reasons"]]


@pytest.mark.parametrize(
    ("offer", "verdict", "kind"),
    [
        (GOOD, "known", "seller_good"),
        ({"stars": 5, "ratings": 406}, "known", "seller_good"),
        ({"positive": 98, "sold": 100}, "known", "seller_good"),
        ({"positive": 100, "ratings": 99}, "unknown", "seller_record"),
        ({"positive": 97.9, "ratings": 5000}, "unknown", "seller_record"),
        ({"positive": 100}, "unknown", "seller_record"),
        ({"sold": 5000}, "unknown", "seller_record"),
        ({"positive": 94.9, "ratings": 10}, "caution", "seller_poor"),
        ({"stars": 3.9, "ratings": 800}, "caution", "seller_poor"),
        ({"positive": 50, "ratings": 2}, "unknown", "seller_new"),
        ({"ratings": 0}, "unknown", "seller_new"),
        ({"positive": 100, "ratings": 400, "sold": 3}, "unknown", "seller_new"),
        ({}, "unknown", "no_evidence"),
    ],
)
def test_the_record_gives_at_most_known_or_caution(advise, offer, verdict, kind):
    advice = advise(SELLER, offer=offer)
    assert (advice["verdict"], kinds(advice)[-1]) == (verdict, kind)


def test_the_record_is_worded_as_the_marketplaces_statement(advise):
    assert advise(SELLER, offer=GOOD)["reasons"][0]["text"] == (
        "A seller with a long, good record. eBay states: 99.8% positive, 73,824 ratings, 296,000 sold."
    )


@pytest.mark.parametrize("url", ["https://wool.example/usr/coins", "https://ebay.shop/usr/coins"])
def test_no_other_site_can_state_a_record(advise, url):
    assert advise(url, offer=GOOD) == advise(url)


@pytest.mark.parametrize("offer", [{"positive": 101}, {"stars": "5"}, {"ratings": -1}, {"sold": 1.5}, {"name": "x"}])
def test_an_impossible_record_is_refused_by_its_field(api, offer):
    reply = api.post("/api/v1/advice", json={"urls": [SELLER], "offer": offer})
    assert reply.status_code == 400
    assert f"offer.{next(iter(offer))}" in reply.text


def test_the_users_own_purchases_come_before_the_record(advise, buy):
    buy(SELLER, "bad")
    advice = advise(SELLER, offer=GOOD)
    assert (advice["verdict"], advice["warn_at_checkout"]) == ("avoid", False)


def test_trust_in_a_marketplace_is_no_trust_in_a_seller(advise, buy):
    buy(VINTED, "good", "good")
    front, listing = advise(VINTED), advise(VINTED, offer={})
    assert (front["verdict"], kinds(front)) == ("trusted", ["own_good", "marketplace"])
    assert (listing["verdict"], kinds(listing)) == ("unknown", ["unnamed_seller"])
    assert listing["marketplace"]["verdict"] == "trusted"
    assert advise(f"{VINTED}/member/12-anna")["verdict"] == "unknown"


def test_a_warning_about_the_marketplace_holds_on_its_listings(advise, buy):
    buy(VINTED, "bad")
    assert advise(VINTED, offer={})["verdict"] == "avoid"


@pytest.mark.parametrize(
    "domain",
    """vinted.fr temu.com walmart.com kleinanzeigen.de leboncoin.fr marktplaats.nl depop.com poshmark.com jp.mercari.com
    bol.com allegro.pl articulo.mercadolibre.com.mx""".split(),  # noqa: SIM905
)
def test_the_common_marketplaces_are_known_as_such(advise, domain):
    advice = advise(domain)
    assert (advice["verdict"], kinds(advice)[-1]) == ("known", "marketplace")


@pytest.mark.parametrize(("shop", "waits"), [("amazon.com", True), ("wool.example", False)])
def test_the_users_own_warning_waits_for_the_checkout_only_at_an_established_shop(advise, buy, shop, waits):
    buy(shop, "good", "bad")
    advice = advise(shop)
    assert (advice["verdict"], advice["warn_at_checkout"]) == ("avoid", waits)
