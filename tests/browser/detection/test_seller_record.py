"""What a marketplace states about a seller, on the card. The pages are our own, in the shape of each layout."""

import pytest

from tests.browser.detection.journey import html
from tests.support.shopper import ARTICLE, add_checkout, open_popup, wait_for

EBAY, ETSY = "https://www.ebay.de/itm/1", "https://www.etsy.com/listing/1/mug"
ADVERTISED = "<div><span>(9999)</span><span>91.0% positive</span><span>5K items sold</span></div>"


def ebay(ratings, share="", sold="", name="coins"):
    return f"""<div class="x-sellercard-atf"><div class="x-sellercard-atf__info__about-seller">
        <a href="/usr/coins"><span class="ux-textspans">{name}</span></a><span>({ratings})</span></div>
        <button>{share}</button></div><p class="x-store-information__highlights"><span>{share}</span>{sold}</p>"""


RECORDS = {
    "eBay": (
        EBAY,
        ebay("73824", "99.8% positive", "<span>•</span><span>296K</span><span> items sold</span>"),
        "Known",
        "eBay states: 99.8% positive, 73,824 ratings, 296,000 sold.",
    ),
    "eBay in German": (
        EBAY,
        ebay("1.204", "91,5 % positiv", "<span>3,4 Tsd.</span><span>Artikel verkauft</span>"),
        "Caution",
        "A seller with a poor record. eBay states: 91.5% positive, 1,204 ratings, 3,400 sold.",
    ),
    "eBay's older layout": (
        EBAY,
        """<div class="si-content"><div class="mbg"><a href="/usr/coins"><span class="mbg-nw">coins</span></a>
        <span class="mbg-l">(<a href="/fdbk">512</a><span></span>)</span></div>
        <div id="si-fb">100%&nbsp;Évaluations positives</div></div>""",
        "Known",
        "eBay states: 100% positive, 512 ratings.",
    ),
    "a new seller with a record for a name": (
        EBAY,
        ebay("0", name="100% positive"),
        "Unknown",
        "A new seller, with hardly any record. eBay states: 0 ratings.",
    ),
    "no rating in the last year": (EBAY, ebay("250", "0% positive"), "Unknown", "eBay states: 250 ratings."),
    "Etsy": (
        ETSY,
        """<div data-seller-cred><a href="/shop/Pots?listing_id=1">Pots</a><span>4,9</span><button>(1,3 Tsd.)</button>
        <span>6,4 Tsd. Verkäufe</span><span>9 Jahre auf Etsy</span></div>""",
        "Known",
        "Etsy states: 4.9 of 5 stars, 1,300 ratings, 6,400 sold.",
    ),
}


@pytest.mark.parametrize(("url", "box", "verdict", "statement"), RECORDS.values(), ids=RECORDS)
def test_the_card_states_the_record_of_this_seller_and_no_advertised_one(shopper, url, box, verdict, statement):
    shopper.go(url, html(ADVERTISED + box))
    shopper.card.click(verdict)
    shopper.card.wait_for(statement)


def test_the_popup_has_the_record_too(shopper):
    url, box, _, statement = RECORDS["eBay"]
    shopper.go(url, html(box))
    wait_for(open_popup(shopper.browser), statement)


def test_a_trusted_marketplace_does_not_make_a_stranger_trusted(shopper):
    shopper.record("vinted.de", "good")
    shopper.go("https://www.vinted.de/items/1-mug", html('<a href="/member/1">My profile</a>'))
    shopper.card.click("Unknown")
    shopper.card.wait_for("Trust in Vinted is not trust in the sellers there.")
    assert "Trusted" in shopper.card.text()


def test_the_users_own_bad_purchase_at_an_established_shop_interrupts_only_the_checkout(shopper):
    origin = "https://www.ikea.com"
    shopper.record(origin, "bad")
    shopper.go(f"{origin}/help", ARTICLE)
    shopper.card.wait_for("Hide for this shop")
    assert "Continue anyway" not in shopper.card.text()

    shopper.go(f"{origin}/help/refunds", ARTICLE)
    shopper.card.wait_for("Avoid")
    assert "Hide for this shop" not in shopper.card.text()

    shopper.tab.goto(add_checkout(shopper.sites, origin))
    shopper.stay()
    shopper.card.wait_for("Continue anyway")
