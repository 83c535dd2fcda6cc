"""The main job from end to end, with nothing mocked between the extension and the service."""

from tests.support.shopper import (
    ARTICLE,
    add_checkout,
    add_confirmation,
    badge,
    follow_list,
    log_purchase,
    open_popup,
    outcomes,
    pair,
    press,
    shop_page,
    wait_for,
)
from tests.support.waiting import eventually

SHOP = "https://www.woolworks.com"


def test_the_users_marks_decide_the_verdict_and_outlast_a_restart(chromium, service, sites):
    pair(chromium, service)
    page = chromium.visit(sites.add(f"{SHOP}/socks", shop_page()))
    card = chromium.card(page)
    card.wait_for("Unknown")
    eventually(lambda: badge(chromium, of_active_tab=True) == "?")

    popup = open_popup(chromium)
    log_purchase(popup, "19,90")
    press(popup, "Went well")
    card.wait_for("Trusted")
    wait_for(popup, "You bought here once, and it went well.")

    log_purchase(popup)
    press(popup, "I was cheated")
    card.wait_for("Emptor advises against buying here")
    wait_for(popup, "Avoid")

    press(popup, "Undo")
    card.wait_for("Trusted")

    service.stop()
    service.start()
    page.reload()
    card.wait_for("Trusted")
    assert [(each["shop"], each["outcome"], each["amount"]) for each in service.purchases()] == [
        ("woolworks.com", "pending", None),
        ("woolworks.com", "good", "19.90"),
    ]


def test_fetched_lists_reach_the_page_and_a_dropped_shop_loses_its_warning(connected, service, sites):
    follow_list(service, sites, "fakes.txt", ["sock-bargains.com", "boot-bargains.com"])
    follow_list(service, sites, "shops.txt", ["woolworks.com"], "known")

    connected.card(connected.visit(sites.add(SHOP, shop_page()))).wait_for("Known")
    page = connected.visit(sites.add("https://www.sock-bargains.com/about", ARTICLE))
    card = connected.card(page)
    card.wait_for("as a fake shop")
    assert "Avoid" in card.text()
    assert "fakes" in card.text()

    sites.add("http://127.0.0.1/fakes.txt", "boot-bargains.com", headers={"Content-Type": "text/plain"})
    service.run("feeds", "refresh")
    page.goto(sites.add("https://www.sock-bargains.com/socks", shop_page()))
    card.wait_for("Unknown")


def test_pair_card_automatic_logging_mark_and_outbox(each_browser, service, sites):
    browser = each_browser
    pair(browser, service)
    page = browser.visit(sites.add(f"{SHOP}/socks", shop_page()))
    card = browser.card(page)
    card.click("Unknown")
    card.wait_for("You have not bought here")

    page.goto(add_checkout(sites, SHOP))
    card.wait_for("buyer protection")
    page.goto(add_confirmation(sites, SHOP, 1001))
    card.wait_for("Purchase logged")
    [purchase] = service.purchases()
    assert (purchase["shop"], purchase["amount"], purchase["currency"]) == ("woolworks.com", "19.90", "EUR")

    page.goto(f"{SHOP}/socks")
    popup = open_popup(browser)
    press(popup, "Went well")
    card.wait_for("Trusted")
    popup.close()

    service.stop()
    page.goto(add_checkout(sites, SHOP))
    page.goto(add_confirmation(sites, SHOP, 1002, "€5.00"))
    card.wait_for("It waits in this browser")
    popup = open_popup(browser)
    wait_for(popup, "Emptor is not running")
    press(popup, "I was cheated")
    wait_for(popup, "2 changes wait")

    browser.restart()
    browser.card(browser.visit(f"{SHOP}/socks")).wait_for("Your last purchase here went badly")
    service.start()
    browser.card(browser.visit(f"{SHOP}/socks")).wait_for("1 went well · 1 went badly")
    assert outcomes(service) == [("woolworks.com", "bad"), ("woolworks.com", "good")]
    assert browser.stored()["outbox"] == []
