import pytest

from emptor.service import sources
from emptor.service.advice.refit import refit
from emptor.service.ledger import shop_records
from tests.support.lists import pause_default_lists
from tests.support.shopper import ARTICLE, add_checkout, avoid_list_version, open_popup, shop_page, wait_for
from tests.support.waiting import eventually

WARNING = "Emptor advises against buying here"
OFF = "Emptor is off"


@pytest.fixture
def listed(service, home):
    fakes = b"boot-bargains.com\nfake.mall.com\npassed.mall.net\ncleared.com"
    sources.add(home, "fakes.txt", kind="fraud", upload=fakes)
    refit(home)


def wait_for_copy(browser, service):
    version = service.api.get("/avoid-list").json()["version"]
    eventually(lambda: avoid_list_version(browser) == version)


def test_a_fake_that_was_never_visited_gets_the_warning_after_a_restart(each_browser, service, sites, home, listed):
    browser = each_browser
    browser.connect(service.url, service.token)
    card = browser.card(browser.visit(sites.add("https://passed.mall.net/", ARTICLE)))
    card.click("Continue anyway")
    eventually(lambda: card.text() == "Avoid")
    shop_records.dismiss(home, "fakes", "cleared.com")
    wait_for_copy(browser, service)
    service.stop()
    browser.restart()

    def card_at(address):
        return browser.card(browser.visit(address))

    for host in ("www.boot-bargains.com", "pay.fake.mall.com"):
        card_at(sites.add(f"https://{host}/", ARTICLE)).wait_for(WARNING)
    card = card_at(sites.add("https://passed.mall.net/", ARTICLE))
    eventually(lambda: card.text() == "Avoid")
    # Only a checkout that gets no warning says that Emptor is off.
    for host in ("mall.com", "cleared.com"):
        card_at(add_checkout(sites, f"https://{host}")).wait_for(OFF)
    assert "boot-bargains" not in str(browser.stored())


def test_a_checkout_says_once_that_emptor_is_off(connected, service, sites):
    wait_for_copy(connected, service)
    service.stop()
    page = connected.visit(add_checkout(sites, "https://woolworks.com"))
    card = connected.card(page)
    card.wait_for(OFF)
    ask_again = """async () => {
        const [tab] = await chrome.tabs.query({url: "https://woolworks.com/*"});
        const func = () => sendToBackground("off-notice");
        return (await chrome.scripting.executeScript({target: {tabId: tab.id}, func}))[0].result;
    }"""
    assert connected.worker.evaluate(ask_again) is None
    service.start()
    eventually(card.text, until=lambda shown: "Unknown" in shown and OFF not in shown)


def test_the_copy_goes_with_the_token(connected, service):
    wait_for_copy(connected, service)
    connected.connect(service.url, "revoked")
    eventually(lambda: avoid_list_version(connected) == "")


def test_the_card_and_the_popup_say_that_the_answer_is_incomplete(connected, service, sites, home):
    card = connected.card(connected.visit(sites.add("https://woolworks.com/", shop_page())))
    card.click("Unknown")
    card.wait_for("This answer is incomplete. Missing or out of date: Watchlist Internet")
    popup = open_popup(connected)
    wait_for(popup, "This answer is incomplete")
    pause_default_lists(home)
    popup.reload()
    assert "incomplete" not in wait_for(popup, "Unknown")
