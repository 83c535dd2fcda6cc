import threading

import pytest

from tests.support.chromium import Chromium
from tests.support.clock import pass_time
from tests.support.shopper import (
    ARTICLE,
    add_checkout,
    badge,
    bought,
    follow_list,
    german_extension,
    open_options,
    open_popup,
    press,
    shop_page,
)
from tests.support.waiting import PATIENCE, eventually

SHOP = "https://woolworks.com"
LOOK = """root => [...root.querySelectorAll("*")].map((part) => {
    const { color, backgroundColor, font, direction, letterSpacing } = getComputedStyle(part);
    const { x, y, width, height } = part.getBoundingClientRect();
    return [color, backgroundColor, font, direction, letterSpacing, ...[x, y, width, height].map(Math.round)];
})"""
PILL = "root => root.querySelector('.pill').getBoundingClientRect().toJSON()"
# Before the background paints a badge, it asks the tab which page it shows.
COUNT_PAGE_QUESTIONS = """() => {
    const send = chrome.tabs.sendMessage;
    globalThis.pageQuestions = 0;
    chrome.tabs.sendMessage = (...args) => send(...args).finally(() => (pageQuestions += args[1].type === "page"));
}"""


def assert_no_card(page):
    pass_time(page)
    assert page.locator("emptor-card").count() == 0


def test_hostile_styles_and_a_strict_policy_leave_the_card_alone(each_browser, service, sites):
    each_browser.connect(service.url, service.token)
    hostile = """<style>
        div, iframe, * { margin: 4em !important; max-height: 50px }
        html { overflow: hidden; direction: rtl; zoom: 0.5; font: italic 40px serif; letter-spacing: 1em }
        body { transform: scale(0.5) }
        emptor-card { display: none !important; opacity: 0 !important; --surface: red !important }
        emptor-card::before { content: "Trusted"; display: block !important }
    </style>"""
    policy = {"Content-Security-Policy": "default-src 'none'"}
    page = each_browser.visit(sites.add(f"{SHOP}/plain", shop_page()))
    card = each_browser.card(page)

    def look():
        card.click("Unknown")
        card.wait_for("You have not bought here")
        return card.evaluate(LOOK)

    plain = look()
    assert ["rgb(255, 255, 255)", 340] in [[part[1], part[7]] for part in plain]
    page.goto(sites.add(f"{SHOP}/hostile", shop_page(hostile)))
    assert look() == plain
    page.goto(sites.add(f"{SHOP}/strict", shop_page("<style>h1 { color: red }</style>"), headers=policy))
    assert look() == plain
    assert card.evaluate("root => getComputedStyle(document.querySelector('h1')).color") == "rgb(0, 0, 0)"


def test_the_card_outlives_a_redrawn_page_and_is_never_doubled(connected, sites):
    page = connected.visit(sites.add(SHOP, shop_page()))
    card = connected.card(page)
    for redraw in ("document.body.innerHTML += ''", "document.body.replaceWith(document.body.cloneNode(true))"):
        card.wait_for("Unknown")
        page.evaluate(redraw)
    card.wait_for("Unknown")
    assert page.locator("emptor-card").count() == 1
    cart = sites.add(f"{SHOP}/cart/add", shop_page())
    page.get_by_text("Add to cart").click()
    page.wait_for_url(cart)


@pytest.mark.parametrize("move", ["pushState", "navigation"])
def test_slow_advice_never_shows_after_the_tab_has_moved(chromium, relay, service, sites, move, test_clock):
    bought(service, "ebay.com/usr/crook", "bad")
    bought(service, "ebay.com/usr/honest", "good")
    asked, release, answered = threading.Event(), threading.Event(), threading.Event()

    def hold(method, path, body, forward):
        if b"crook" not in body:
            return forward()
        asked.set()
        release.wait(PATIENCE)
        answered.set()
        return forward()

    relay.intercept = hold
    page = chromium.visit(sites.add("https://www.ebay.com/usr/crook", shop_page()))
    assert asked.wait(PATIENCE)
    honest = sites.add("https://www.ebay.com/usr/honest", shop_page())
    page.evaluate("url => history.pushState(null, '', url)", honest) if move == "pushState" else page.goto(honest)
    card = chromium.card(page)
    card.wait_for("Trusted")
    chromium.worker.evaluate(COUNT_PAGE_QUESTIONS)
    release.set()
    assert answered.wait(PATIENCE)
    eventually(lambda: chromium.worker.evaluate("pageQuestions"))
    pass_time(page)
    assert card.text() == "Trusted"
    assert badge(chromium, of_active_tab=True) == "✓"

    card.click("Trusted")
    card.wait_for("Sells on\n\nebay.com")


def test_a_hidden_card_stays_away_until_there_is_a_new_doubt(connected, service, sites, test_clock):
    page = connected.visit(sites.add(f"{SHOP}/socks", shop_page()))
    card = connected.card(page)

    def dismiss(verdict):
        card.click(verdict)
        card.click("Hide for this shop")
        card.wait_until_gone()

    dismiss("Unknown")
    page.goto(sites.add("https://outlet.woolworks.com/hats", shop_page()))
    assert_no_card(page)
    assert "woolworks" not in str(connected.stored())

    bought(service, SHOP, "good")
    page.reload()
    assert_no_card(page)
    popup = open_popup(connected)
    press(popup, "Show it again")
    popup.close()
    dismiss("Trusted")

    follow_list(service, sites, "slow.txt", ["woolworks.com"], "caution")
    page.reload()
    dismiss("Caution")
    press(open_options(connected), "Show again")
    card.wait_for("Caution")


def test_off_shop_pages_only_a_warning_shows(connected, service, sites, test_clock):
    follow_list(service, sites, "doubtful.txt", ["slow-parcels.com"], "caution")
    lookalike = "https://www.decathllon.com"
    assert service.advise(lookalike)["reasons"][0]["kind"] == "lookalike"

    page = connected.visit(sites.add("https://slow-parcels.com/blog", ARTICLE))
    card = connected.card(page)
    card.wait_for("Caution")
    for origin in (SHOP, lookalike):
        page.goto(sites.add(f"{origin}/blog", ARTICLE))
        assert_no_card(page)
        assert badge(connected, of_active_tab=True) == ""
    page.goto(sites.add(f"{lookalike}/socks", shop_page()))
    card.click("Caution")
    card.wait_for("This address looks like decathlon.com")
    assert card.evaluate("root => root.querySelector('a').href").startswith("https://")
    assert "You could try" in card.text()


def test_accented_and_short_names_raise_no_alarm(connected, service, sites):
    bought(service, "abc.de", "good")
    page = connected.visit(sites.add("https://www.xn--bcher-laden-thb.de/", shop_page()))
    card = connected.card(page)
    card.click("Unknown")
    card.wait_for("bücher-laden.de")
    page.goto(sites.add("https://abq.de/", shop_page()))
    card.wait_for("Unknown")


def test_the_line_on_buyer_protection_is_for_doubtful_checkouts_only(connected, service, sites):
    bought(service, SHOP, "good")
    page = connected.visit(add_checkout(sites, "https://hat-corner.com"))
    card = connected.card(page)
    card.wait_for("buyer protection")
    card.click("Close")
    eventually(lambda: card.text() == "Unknown")
    page.goto(add_checkout(sites, SHOP))
    assert eventually(card.text) == "Trusted"


def test_the_card_keeps_clear_of_the_pages_own_controls(connected, sites):
    chat = '<button id="chat" style="position: fixed; right: 20px; bottom: 20px; width: 60px; height: 60px">?</button>'
    page = connected.visit(sites.add(SHOP, shop_page(chat)))
    card = connected.card(page)
    card.wait_for("Unknown")
    eventually(lambda: card.evaluate(PILL)["bottom"] <= page.locator("#chat").bounding_box()["y"])


def test_the_card_works_by_keyboard_in_a_narrow_window(connected, sites):
    page = connected.visit(sites.add(SHOP, shop_page()))
    page.set_viewport_size({"width": 360, "height": 640})
    card = connected.card(page)
    card.wait_for("Unknown")
    page.get_by_text("Add to cart").focus()
    page.keyboard.press("Tab")
    page.keyboard.press("Enter")
    card.wait_for("You have not bought here")
    assert card.evaluate("root => root.querySelector('.panel').getBoundingClientRect().left") >= 0
    page.keyboard.press("Escape")
    eventually(lambda: card.text() == "Unknown")
    assert card.evaluate("root => root.activeElement.className") == "pill"


def test_reasons_are_german_and_a_lists_markup_stays_text(playwright, service, sites, tmp_path):
    ratings = tmp_path / "friends.csv"
    ratings.write_text("recommender,shop,rating,date\n<b>Ana</b>,woolworks.com,1,2025-04-10\n", "utf-8")
    service.run("feeds", "add", ratings, "--as", "ratings")
    bought(service, SHOP, "good")
    bought(service, SHOP, "good")
    browser = Chromium(playwright, tmp_path / "profile", sites, extension=german_extension(tmp_path / "de"))
    try:
        browser.connect(service.url, service.token)
        card = browser.card(browser.visit(sites.add(SHOP, shop_page())))
        card.click("Bewährt")
        card.wait_for("Sie haben zweimal hier gekauft")
        assert "Empfohlen von <b>Ana</b> (in friends), 10.04.2025." in card.text()
        card = browser.card(browser.visit(sites.add("https://www.ikea.com/", shop_page())))
        card.click("Bekannt")
        card.wait_for("Ein etablierter Shop.")
        assert "Startverzeichnis" not in card.text()
        card.click("Quellen")
        card.wait_for("Emptors Startverzeichnis")
    finally:
        browser.close()
