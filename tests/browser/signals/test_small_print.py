"""The shop's own words on the card, "Read the small print" and "Look it up"."""

import json

import pytest

from tests.support.shopper import add_checkout, bought, shop_page
from tests.support.waiting import eventually

SHIPPING = "Ships from our warehouse in China, 12 to 25 business days"
CLUB = "with your order you join our club at $29.95 a month."
TRAP = f"<p>{SHIPPING}; {CLUB}</p>"
SLOW = "<p>Delivery takes 3 to 4 weeks.</p>"
"""Once this is quoted, the page has been read."""
FACTS = "root => [...root.querySelectorAll('.panel [data-fact]')].map((fact) => fact.dataset.fact)"
LINKS = "root => [...root.querySelectorAll('.panel a')].map((link) => link.href)"
SOCIAL = '<a href="https://instagram.com/socks">Instagram</a><a href="https://www.trustpilot.com/review/x">Reviews</a>'


def opened(browser, url, label="Unknown"):
    tab = browser.visit(url)
    card = browser.card(tab)
    card.click(label)
    return tab, card


def wait_for_facts(card, *kinds):
    eventually(lambda: card.evaluate(FACTS), until=lambda shown: shown == list(kinds))


def test_the_card_quotes_the_shop_and_repeats_the_charge_at_the_checkout(connected, sites):
    origin = "https://www.sock-club.com"
    tab = connected.visit(sites.add(f"{origin}/products/socks", shop_page(TRAP)))
    card = connected.card(tab)
    card.wait_for("Small print: 3")
    card.click("Unknown")
    wait_for_facts(card, "recurring", "sentFrom", "slowDelivery")
    assert f"“{SHIPPING}”" in card.text()

    checkout = connected.visit(add_checkout(sites, origin))
    connected.card(checkout).wait_for(f"“{CLUB}”")
    assert "29.95" not in json.dumps(connected.stored("local"))
    tab.close()
    eventually(lambda: "29.95" not in json.dumps(connected.stored("session")))


def test_a_trusted_shop_shows_only_the_recurring_charge(connected, sites, service):
    bought(service, "old-friend.com", "good")
    _, card = opened(connected, sites.add("https://old-friend.com/", shop_page(TRAP)), "Trusted")
    wait_for_facts(card, "recurring")


def test_only_what_the_shop_shows_and_binds_the_user_to_is_quoted(connected, sites):
    others = f"""<p hidden>{CLUB}</p><div class="product-reviews"><p>It was shipped from China!</p></div>
        <div><label><input type=radio name=plan checked>One-time purchase</label>
        <label><input type=radio name=plan>Delivered monthly</label><p>Billed $17 every month.</p></div>
        <details><summary>Returns</summary>All sales are final.</details>"""
    _, card = opened(connected, sites.add("https://plain-socks.com/", shop_page(others)))
    wait_for_facts(card, "noWithdrawal")


def test_a_ticked_offer_is_a_charge_until_it_is_unticked(connected, sites):
    offer = "<label><input type=checkbox checked>Join our club for $5 a month</label>"
    tab, card = opened(connected, sites.add("https://ticked-socks.com/", shop_page(SLOW + offer)))
    wait_for_facts(card, "recurring", "slowDelivery")
    tab.uncheck("input[type=checkbox]")
    wait_for_facts(card, "slowDelivery")


@pytest.mark.parametrize(
    ("footer", "facts"), [("", ["noImprint"]), ('<a href="/wer">Impressum</a>', [])], ids=["without", "with"]
)
def test_a_german_page_needs_an_imprint(connected, sites, footer, facts):
    links = '<a href="/agb">AGB</a> <a href="/widerruf">Widerruf</a>'
    _, card = opened(connected, sites.add("https://socken-stube.de/", shop_page(SLOW + links + footer)))
    wait_for_facts(card, "slowDelivery", *facts)


def test_reduced_prices_are_counted_except_on_a_sale_page(connected, sites):
    tiles = "<li><h3>Boot</h3><b>€90.00</b> <s>€100.00</s></li>" * 12
    page = shop_page(f"<ul>{tiles}</ul>{SLOW}{SOCIAL}")
    tab, card = opened(connected, sites.add("https://socks.example.org/", page))
    card.wait_for("12 of 13 prices are reduced.")
    tab.goto(sites.add("https://socks.example.org/sale", page))
    card.click("Unknown")
    wait_for_facts(card, "slowDelivery")


def test_a_checkout_that_offers_only_a_transfer_says_so(connected, sites):
    tab = connected.visit(add_checkout(sites, "https://transfer-socks.com"))
    card = connected.card(tab)
    card.click("Unknown")
    choice = "<label><input type=radio name=payment_method>Direct bank transfer</label>"
    tab.evaluate("choice => document.forms[0].insertAdjacentHTML('afterbegin', choice)", choice)
    wait_for_facts(card, "transferOnly")


def test_the_linked_pages_are_read_from_the_shops_own_origin(each_browser, sites, service):
    each_browser.connect(service.url, service.token)
    origin = "https://www.linked-socks.com"
    footer = (
        """<a href="/terms">Terms</a> <a href="/legal">Imprint</a> <a href="https://other.com/contact">Contact</a>"""
    )
    sites.add(f"{origin}/returns", "<p>Returns must be sent to our warehouse in China.<script>x()</script>")
    latin = {"Content-Type": "text/html; charset=windows-1252"}
    sites.add(f"{origin}/terms", "<p>Zahlung ausschließlich per Vorkasse.".encode("cp1252"), headers=latin)
    sites.add(f"{origin}/legal", "", status=302, headers={"Location": "https://other.com/contact"})
    sites.add("https://other.com/contact", TRAP, headers={"Access-Control-Allow-Origin": "*"})
    _, card = opened(each_browser, sites.add(f"{origin}/", shop_page(footer)))
    card.wait_for("Read the small print")
    assert card.evaluate(FACTS) == []

    card.click("Read the small print")
    card.wait_for("Linked pages read: 2 of 3.")
    assert card.evaluate(FACTS) == ["transferOnly", "returnedTo"]
    assert "ausschließlich" in card.text()
    assert card.evaluate(LINKS) == [f"{origin}/terms", f"{origin}/returns"]


def test_linked_pages_that_cannot_be_had_can_be_tried_again(connected, sites):
    _, card = opened(connected, sites.add("https://shy-socks.com/", shop_page()))
    card.click("Read the small print")
    card.wait_for("could not be read")
    sites.add("https://shy-socks.com/returns", "<p>Send it back within 30 days.")
    card.click("Read the small print")
    card.wait_for("Linked pages read: 1 of 1. Emptor found nothing to quote")


def test_looking_a_shop_up_gives_plain_links_and_says_what_they_tell(connected, sites):
    _, card = opened(connected, sites.add("https://www.new-socks.com/products/red?size=9", shop_page()))
    card.wait_for("Read the small print")
    card.click("Look it up")
    card.wait_for("Each link tells that site that you asked about new-socks.com.")
    assert card.evaluate(LINKS) == [
        "https://www.trustpilot.com/review/new-socks.com",
        "https://duckduckgo.com/?q=%22new-socks.com%22%20reviews",
        "https://web.archive.org/web/*/new-socks.com",
    ]
    sites.add("https://web.archive.org/web/*/new-socks.com", "<p>Archive")
    with connected.context.expect_page() as followed:
        card.click("Wayback Machine")
    assert followed.value.inner_text("p") == "Archive"
    assert followed.value.evaluate("document.referrer") == ""
