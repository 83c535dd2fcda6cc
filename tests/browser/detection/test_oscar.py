"""Buying from a real shop program, django-oscar, with the extension as it is shipped and in real time."""

import datetime

import pytest

from tests.browser.detection.journey import QUESTION, TIP
from tests.browser.detection.oscar_shop.visit import TOTAL, book_address, checkout_steps, oscar_shop, shop_host
from tests.support.shopper import open_popup, press, wait_for
from tests.support.waiting import eventually

HEADINGS = {"en": "confirmation", "de": "Bestätigung"}


@pytest.fixture(scope="module")
def oscar_port(tmp_path_factory):
    with oscar_shop(tmp_path_factory.mktemp("oscar")) as port:
        yield port


def get_the_money_back(browser, service):
    """Go from the popup's question about the newest order to its deadline and letter in three clicks."""
    purchase = service.purchases()[0]
    popup = open_popup(browser)
    wait_for(popup, "A book", "#shop")
    press(popup, "I was cheated")
    press(popup, "Get your money back")
    eventually(lambda: "/cases/" in browser.url_of(browser.newest_tab()))
    case = browser.newest_tab()
    # Firefox clicks at a position, so the page's styles must have put the button in its place.
    wait_for(case, "Card")
    eventually(lambda: case.evaluate("() => document.readyState") == "complete")
    press(case, "Card")

    last_day = datetime.datetime.fromisoformat(purchase["at"]).astimezone().date() + datetime.timedelta(days=120)
    eventually(lambda: case.inner_text("#deadlines h2") == "Your deadline")
    assert case.inner_text(f"#deadlines time[datetime='{last_day}']")
    letter = case.inner_text("#steps .letter")
    assert [fact for fact in ("A book", purchase["order_number"], "214") if fact not in letter] == []

    press(case, "Refunded through a dispute")
    wait_for(case, "Case closed")
    refunded = service.purchases()[0]
    assert (refunded["outcome"], refunded["case"], refunded["refunded"]) == ("bad", "refunded", TOTAL[0])


def test_two_orders_are_each_logged_once_and_a_bad_one_is_refunded(each_browser, sites, service, oscar_port):
    each_browser.connect(service.url, service.token)
    for before, (language, heading) in enumerate(HEADINGS.items()):
        tab = each_browser.visit(book_address(sites, oscar_port, language))
        card = each_browser.card(tab)
        card.wait_for("Unknown")
        for page in checkout_steps(tab):
            if page == "preview":
                card.wait_for(TIP)
                assert (len(service.purchases()), QUESTION in card.text()) == (before, False)
        assert heading in tab.inner_text("h1")
        card.wait_for("Purchase logged")
        tab.reload()
        eventually(lambda tab=tab: tab.inner_text("h1"))

    logged = [(each["shop"], each["amount"], each["currency"]) for each in reversed(service.purchases())]
    assert logged == [(shop_host(language), *TOTAL) for language in HEADINGS]
    get_the_money_back(each_browser, service)
