import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.shops.early_warning import EarlyWarning, fit
from emptor.shops.identity import parse_address, require_address

HER_SHOPS = [
    "woolworks.example",
    "kettenblatt.de",
    "xn--bcher-laden-thb.de",
    "etsy.com/shop/tinyloom",
    "shop-a.com",
    "sample-store-1.com",
    "good-shop.example",
    "bexo.com",
    "garden.example",
]


def hints(warning, address):
    parsed = parse_address(address)
    return warning.hints(parsed) if parsed and not warning.knows(parsed.shop) else []


@pytest.fixture(scope="module")
def arrays():
    return fit([], ["woolworks-factory.net"])


@pytest.fixture(scope="module")
def warning(arrays):
    return EarlyWarning(arrays, HER_SHOPS)


@pytest.mark.parametrize(
    ("address", "real"),
    [
        # Characters that pass for others.
        ("https://wооlworks.example/", "woolworks.example"),
        ("w00lworks.example", "woolworks.example"),
        ("vvoolworks.example", "woolworks.example"),
        ("woolwörks.example", "woolworks.example"),
        ("bеxo.com", "bexo.com"),
        ("аррӏе.com", "apple.com"),
        ("arnazon.com", "amazon.com"),
        ("amaz0n.de", "amazon.de"),
        ("amazón.com", "amazon.com"),
        ("paypa1.com", "paypal.com"),
        ("1kea.com", "ikea.com"),
        ("ıkea.ca", "ikea.ca"),
        ("lkea.com", "ikea.com"),
        ("nlke.com", "nike.com"),
        ("paypai.com", "paypal.com"),
        ("aclidas.com", "adidas.com"),
        ("4mazon.com", "amazon.com"),
        ("wooiworks.example", "woolworks.example"),
        # Typos.
        ("ikeaa.com", "ikea.com"),
        ("ikae.com", "ikea.com"),
        ("llidl.de", "lidl.de"),
        ("smazon.com", "amazon.com"),
        ("pay-pal.com", "paypal.com"),
        ("aliexpres.com", "aliexpress.com"),
        ("oolworks.example", "woolworks.example"),
        ("bexoo.com", "bexo.com"),
        ("woolwroks.example", "woolworks.example"),
        ("woolworkss.example", "woolworks.example"),
        ("woolwork.example", "woolworks.example"),
        ("wolworks.com", "woolworks.example"),
        ("wool-works.example", "woolworks.example"),
        ("kettenblstt.de", "kettenblatt.de"),
        ("bucher-ladem.de", "bücher-laden.de"),
        ("https://www.etsy.com/shop/TinyLooom", "etsy.com/shop/tinyloom"),
        ("adiddas.com", "adidas.com"),
        ("amazom.com", "amazon.com"),
        ("zalamdo.de", "zalando.de"),
        ("decatlon.de", "decathlon.de"),
        ("birkenstok.com", "birkenstock.com"),
        # The name inside another domain.
        ("woolworks-outlet.example", "woolworks.example"),
        ("woolworksshop.com", "woolworks.example"),
        ("woolworks-support.com", "woolworks.example"),
        ("woolworks-sale.myshopify.com", "woolworks.example"),
        ("woolworks.top", "woolworks.example"),
        ("https://shop-a.com.shop-b.com/", "shop-a.com"),
        ("https://www.amazon.de.order-check.example/", "amazon.de"),
        ("https://paypal.com-help.example/", "paypal.com"),
        ("nike-outlet.com", "nike.com"),
        ("amazon-deals.shop", "amazon.com"),
        ("apple-outlet.example", "apple.com"),
        ("ebay-login.example", "ebay.com"),
        ("ikea-sale.example", "ikea.com"),
        ("cheapbirkenstockuk.com", "birkenstock.com"),
        ("zalando-shop.com", "zalando.com"),
        ("deichmann.top", "deichmann.com"),
        ("ikea-shop.com", "ikea.com"),
        ("nikeshoes.com", "nike.com"),
        ("nikesale.com", "nike.com"),
        ("n1ke-outlet.com", "nike.com"),
        ("ugg-outlet.com", "ugg.com"),
        ("apple-support.com", "apple.com"),
        ("adidasireland.com", "adidas.com"),
        ("northface-outlet.com", "thenorthface.com"),
        ("thomann-vip.za.com", "thomann.de"),
        ("amazon.secure-pay.example", "amazon.com"),
        ("woolworksyarn.com", "woolworks.example"),
        ("mywoolworks.com", "woolworks.example"),
    ],
)
def test_a_lookalike_names_the_real_shop(warning, address, real):
    (hint,) = hints(warning, address)
    assert (hint.kind, hint.params) == ("lookalike", {"shop": real})
    assert real in hint.text
    assert "only a hint" in hint.text


@pytest.mark.parametrize(
    "address",
    [
        # The user's own shops, and those in a directory.
        "https://checkout.woolworks.example/",
        "woolworks-factory.net",
        "ikea.com",
        # A shop's own sites for other countries.
        "woolworks.co.uk",
        "kettenblatt.at",
        "woolworks-uk.com",
        "woolworksdeutschland.de",
        "toyota-canada.com",
        "amazon.co.jp",
        "ebay.com.au",
        "zalando.fi",
        "ikea.lv",
        "nike.de",
        "woolworks.myshopify.com",
        "woolworks-shop.myshopify.com",
        # Honest names with accents, or in other scripts.
        "café-müller.de",
        "blåbær.no",
        "hermès.com",
        "hunkemöller.com",
        "цветы.рф",
        "書店.jp",
        # Short or plain names that are close by chance.
        "bexa.com",
        "boxo.com",
        "bike.example",
        "idea.example",
        "shop-b.com",
        "myshop-a.com",
        "sample-store-2.com",
        "food-shop.example",
        "gold-shop.example",
        "rose-garden.example",
        "garden-outlet.example",
        "amazonia-tours.example",
        "amazon-river-tours.example",
        "apple-farm.example",
        "pineapple.example",
        "clarks-bakery.example",
        "mike.example",
        "ikea.jobs-portal.example",
        "weissweinrabatt.example",
        "kettenblstt.fr",
        # Not a shop at all.
        "http://localhost:3000/",
        "about:blank",
    ],
)
def test_an_honest_name_gets_no_hint(warning, address):
    assert hints(warning, address) == []


def test_only_the_users_own_shops_are_guarded(arrays):
    assert EarlyWarning(arrays, []).hints(require_address("woolwroks.example")) == []


@given(st.text() | st.from_regex(r"(xn--)?[a-z0-9_-]{1,63}(\.[a-z-]{1,9}){0,3}\.(com|top|de)", fullmatch=True))
def test_any_address_gets_at_most_one_hint(warning, address):
    assert [hint.kind for hint in hints(warning, address)] in ([], ["lookalike"])
