"""Sellers on marketplaces, and orders placed with them."""

import re

import pytest

from emptor.shops.marketplaces import BY_DOMAIN, MARKETPLACES
from tests.browser.detection.journey import Journey, html, later
from tests.support.chromium import EXTENSION

AMAZON = "https://www.amazon.de"
OTHER_OFFER = '<a href="/gp/aag/main?seller=A0OTHER">Another seller</a>'
AMAZON_ITEM = html(
    f'{OTHER_OFFER}<a id="sellerProfileTriggerId" href="/gp/help/seller/at-a-glance.html?seller=A1SAMPLE">'
    "Sample Traders</a>"
)
AMAZON_THANKS = f"{AMAZON}/gp/buy/thankyou/handlers/display.html?purchaseId=111-2222222-3333333"
AMAZON_PLACED = html('<div id="widget-purchaseConfirmationStatus"><div class="a-alert-inline-success">✓</div></div>')


def amazon_checkout(*sellers):
    totals = (
        '<table id="subtotals-marketplace-table"><tr><td>Artikel:<td>12,00 €<tr><td>Gesamtbetrag:<td>EUR 15,99</table>'
    )
    items = "".join(f"<p>Verkauf durch: {seller}</p>" for seller in sellers)
    return f"{AMAZON}/checkout/p/p-111-2222222-3333333/spc", html(items + totals, lang="de")


EBAY_PAYING = (
    "https://pay.ebay.com/rxo?action=view&sessionid=5",
    html(
        '<a href="https://www.ebay.com/usr/coin_dealer">coin_dealer</a>'
        "<p>Order total US $21.50</p><button>Confirm and pay</button>"
    ),
)
EBAY_PLACED = html('<script>__xo = {"orderNumber":"12-34567-89012","orderTotal":"US $1,021.50"}</script>')

ALIEXPRESS = "https://www.aliexpress.com"
ALIEXPRESS_PAYING = (
    f"{ALIEXPRESS}/p/trade/confirm.html",
    html(
        '<a href="//www.aliexpress.com/store/1102">Sample Store</a>'
        "<p>Total</p><p>¥1,200</p><button>Place order</button>"
    ),
)
ALIEXPRESS_RESULT = f"{ALIEXPRESS}/p/second-payment/pay-result.html?pmntId=9001"
OLD_ORDER = html("<h1>Thank you for your order</h1><p>Order number 12-34567-89012</p><p>Order total $21.50</p>")

JOURNEYS = [
    Journey(
        "Amazon, with the seller and total from before",
        [(f"{AMAZON}/dp/B0SAMPLE", AMAZON_ITEM), amazon_checkout("Sample Traders"), (AMAZON_THANKS, AMAZON_PLACED)],
        [("amazon.de/seller/a1sample", "15.99", "EUR")],
    ),
    Journey(
        "Amazon, not the seller whose product the user last looked at",
        [(f"{AMAZON}/dp/B0SAMPLE", AMAZON_ITEM), amazon_checkout("Amazon EU"), (AMAZON_THANKS, AMAZON_PLACED)],
        [("amazon.de", "15.99", "EUR")],
    ),
    Journey(
        "Amazon, several sellers",
        [
            (f"{AMAZON}/dp/B0SAMPLE", AMAZON_ITEM),
            amazon_checkout("Sample Traders", "Amazon EU"),
            (AMAZON_THANKS, AMAZON_PLACED),
        ],
        [("amazon.de", "15.99", "EUR")],
    ),
    Journey("Amazon, order in progress", [amazon_checkout(), (AMAZON_THANKS, html("<h1>Order in progress</h1>"))]),
    Journey(
        "Amazon, recommendations after a reload",
        [amazon_checkout(), (AMAZON_THANKS, html("<h2>Thanks for your order. You may also like</h2>"))],
    ),
    Journey(
        "Amazon, order details", [amazon_checkout(), (f"{AMAZON}/gp/your-account/order-details?orderID=1", OLD_ORDER)]
    ),
    Journey(
        "Amazon's page on another host",
        [(AMAZON_THANKS.replace("amazon.de", "amazon.de.sample-shop.com"), AMAZON_PLACED)],
    ),
    Journey(
        "eBay",
        [EBAY_PAYING, ("https://pay.ebay.com/rxo?action=success&sessionid=5", EBAY_PLACED)],
        [("ebay.com/usr/coin_dealer", "1021.50", "USD")],
    ),
    Journey(
        "eBay, several orders from one checkout",
        [
            (EBAY_PAYING[0], EBAY_PAYING[1] + '<a href="https://www.ebay.com/usr/stamps">stamps</a>'),
            ("https://pay.ebay.com/rxo?action=success", EBAY_PLACED),
        ],
        [("ebay.com", "1021.50", "USD")],
    ),
    Journey("eBay, the same path before paying", [(EBAY_PAYING[0], EBAY_PAYING[1] + EBAY_PLACED)]),
    Journey("eBay, revisit", [EBAY_PAYING, ("https://order.ebay.com/ord/show?orderId=12-34567-89012", OLD_ORDER)]),
    Journey(
        "Etsy, receipt",
        [("https://www.etsy.com/checkout", EBAY_PAYING[1]), ("https://www.etsy.com/your/purchases/123", OLD_ORDER)],
    ),
    Journey(
        "Etsy, by its wording",
        [
            (
                "https://www.etsy.com/checkout",
                html('<a href="/shop/WoolWorks">WoolWorks</a><p>Total USD 21.50</p><button>Place your order</button>'),
            ),
            ("https://www.etsy.com/sample-thanks", OLD_ORDER),
        ],
        [("etsy.com/shop/woolworks", "21.50", "USD")],
    ),
    Journey(
        "AliExpress",
        [ALIEXPRESS_PAYING, (ALIEXPRESS_RESULT, html("<div>Payment Successful</div>"))],
        [("aliexpress.com/store/1102", "1200", "JPY")],
    ),
    Journey("AliExpress, failed", [ALIEXPRESS_PAYING, (ALIEXPRESS_RESULT, html("<div>Payment failed</div>"))]),
    Journey("AliExpress, revisit", [ALIEXPRESS_PAYING, (f"{ALIEXPRESS}/p/order/detail.html?orderId=1", OLD_ORDER)]),
]


@pytest.mark.parametrize("journey", JOURNEYS, ids=lambda journey: journey.name)
def test_journey(shopper, journey):
    shopper.follow(journey)


def ebay_card(inside):
    return html(
        '<a href="/usr/advertiser">Sponsored</a><a href="/usr/reviewer">Review</a>'
        f'<div class="x-sellercard-atf">{inside}</div>'
    )


SELLER_PAGES = {
    "Amazon's link, not another offer's": (f"{AMAZON}/Mug/dp/B0SAMPLE", AMAZON_ITEM, "amazon.de/seller/a1sample"),
    "Amazon's field, when the trigger has no link": (
        f"{AMAZON}/dp/B0SAMPLE",
        html(f'{OTHER_OFFER}<input id="merchantID" value="A2FIELD"><a id="sellerProfileTriggerId">Sample</a>'),
        "amazon.de/seller/a2field",
    ),
    "Amazon's empty field": (
        f"{AMAZON}/dp/B0SAMPLE",
        html(f'{OTHER_OFFER}<input id="merchantID" value="">'),
        "amazon.de",
    ),
    "Amazon itself": (f"{AMAZON}/dp/B0SAMPLE", html('<input id="merchantID" value="A3JWKAKR8XB7XF">'), "amazon.de"),
    "Amazon itself in Italy": (
        "https://www.amazon.it/dp/B0SAMPLE",
        html('<input id="merchantID" value="A11IL2PNWYJU7H"><div id="merchant-info">Venduto da Amazon</div>'),
        "amazon.it",
    ),
    "Amazon itself, in a country whose id we lack": (
        "https://www.amazon.co.za/dp/B0SAMPLE",
        html('<input id="merchantID" value="A3UNLISTED"><div id="merchant-info">Sent and sold by Amazon.co.za</div>'),
        "amazon.co.za",
    ),
    "Amazon itself, under a label that we cannot read": (
        "https://www.amazon.in/dp/B0SAMPLE",
        html(
            '<input id="merchantID" value="A3UNLISTED">'
            '<div id="merchantInfoFeature_feature_div"><span>विक्रेता</span> <span>Amazon.in</span></div>'
        ),
        "amazon.in",
    ),
    "a seller who calls himself Amazon": (
        f"{AMAZON}/dp/B0SAMPLE",
        html('<input id="merchantID" value="A2FIELD"><p id="merchant-info"><a id="sellerProfileTriggerId">Amazon</a>'),
        "amazon.de/seller/a2field",
    ),
    "a seller whose goods Amazon only sends": (
        f"{AMAZON}/dp/B0SAMPLE",
        html('<input id="merchantID" value="A2FIELD"><p id="merchant-info">Sold by Mugs and sent by Amazon'),
        "amazon.de/seller/a2field",
    ),
    "Amazon's page about a seller": (f"{AMAZON}/sp?ie=UTF8&seller=A1SAMPLE", html(""), "amazon.de/seller/a1sample"),
    "eBay's user name, not the store's": (
        "https://www.ebay.com/itm/1",
        ebay_card('<a href="/str/coinsandmore">Store</a><a href="/sch/i.html?_ssn=coins">More</a>'),
        "ebay.com/usr/coins",
    ),
    "eBay's card with no link": (
        "https://www.ebay.com/itm/1",
        ebay_card(
            '<div class="x-sellercard-atf__info__about-seller">'
            '<span class="ux-textspans">coins</span> <span>(12)</span></div>'
        ),
        "ebay.com/usr/coins",
    ),
    "eBay's store": ("https://www.ebay.com/str/coinsandmore/Gold?x=1", html(""), "ebay.com/str/coinsandmore"),
    "Etsy's listing": (
        "https://www.etsy.com/uk/listing/1/mug",
        html('<a href="/uk/shop/Other">Similar</a><a href="/uk/shop/WoolWorks?listing_id=1">WoolWorks</a>'),
        "etsy.com/shop/woolworks",
    ),
    "Etsy's search": (
        "https://www.etsy.com/search?q=wool",
        html('<a href="/shop/WoolWorks">WoolWorks</a>'),
        "etsy.com",
    ),
    "eBay's ended listing, whose box is empty": (
        "https://www.ebay.com/itm/1",
        ebay_card('<script>var listing = {"sellerUserName":"coins"}</script>'),
        "ebay.com/usr/coins",
    ),
    "Walmart's seller": (
        "https://www.walmart.com/ip/mug/1",
        html('<span data-testid="product-seller-info">Sold by <a href="/seller/101?itemId=1">Mugs</a></span>'),
        "walmart.com/seller/101",
    ),
    "Walmart itself": ("https://www.walmart.com/ip/mug/1", html('<a href="/seller/7">Other</a>'), "walmart.com"),
    "Kleinanzeigen's seller": (
        "https://www.kleinanzeigen.de/s-anzeige/becher/1",
        html('<div id="viewad-contact"><a href="/s-bestandsliste.html?userId=42">Anna</a></div>'),
        "kleinanzeigen.de/s-bestandsliste.html?userId=42",
    ),
    "Vinted's seller, not the user": (
        "https://www.vinted.de/items/1-mug",
        html('<a href="/member/1">Me</a><a href="/member/2-anna"><span data-testid="profile-username">anna</span></a>'),
        "vinted.de/member/2",
    ),
    "AliExpress's shell, filled later": (
        f"{ALIEXPRESS}/item/1.html",
        html(later("""document.body.innerHTML = '<a href="//www.aliexpress.com/store/1102">Store</a>'""")),
        "aliexpress.com/store/1102",
    ),
}


@pytest.mark.parametrize(("url", "body", "shop"), SELLER_PAGES.values(), ids=SELLER_PAGES)
def test_the_card_is_about_the_seller(shopper, url, body, shop):
    shopper.record(shop, "good")
    shopper.go(url, body)
    shopper.card.wait_for("Trusted")


def test_the_extension_and_the_service_know_amazon_s_own_ids_alike():
    source = (EXTENSION / "content" / "detect" / "sellers.js").read_text("utf-8")
    assert set(re.findall(r"\bA[A-Z\d]{12,13}\b", source)) == {own.upper() for own in BY_DOMAIN["amazon.com"].own_ids}


def test_the_extension_and_the_service_know_the_same_marketplaces(shopper):
    in_extension = shopper.browser.worker.evaluate("Hosts.MARKETPLACES")
    assert in_extension == {market.name: market.suffixes for market in MARKETPLACES}


def test_a_bad_seller_leaves_the_marketplace_standing(shopper):
    shopper.record(AMAZON, "good")
    shopper.record("amazon.de/seller/a1sample", "bad")
    shopper.go(f"{AMAZON}/dp/B0SAMPLE", AMAZON_ITEM)
    shopper.card.wait_for("Continue anyway")
    shopper.go(f"{AMAZON}/dp/B0OTHER", AMAZON_ITEM.replace("A1SAMPLE", "A2HONEST"))
    shopper.card.click("Unknown")
    shopper.card.wait_for("Trusted")
