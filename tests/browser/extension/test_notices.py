from tests.support.clock import pass_time
from tests.support.shopper import (
    ARTICLE,
    add_checkout,
    add_confirmation,
    add_doubtful_confirmation,
    outcomes,
    shop_page,
    wait_for,
)
from tests.support.waiting import eventually

SHOP = "https://woolworks.com"


def test_undo_removes_a_logged_order_and_a_reload_does_not_bring_it_back(connected, service, sites, test_clock):
    page = connected.visit(add_checkout(sites, SHOP))
    page.goto(add_confirmation(sites, SHOP, 1001, "1.234,56 €"))
    pass_time(page)
    card = connected.card(page)
    card.wait_for("woolworks.com · €1,234.56")
    assert outcomes(service) == [("woolworks.com", "pending")]
    card.click("Undo")
    eventually(lambda: outcomes(service) == [])
    page.reload()
    pass_time(page)
    assert outcomes(service) == []


def test_undo_outlasts_the_end_of_the_worker(connected, service, sites):
    page = connected.visit(add_checkout(sites, SHOP))
    page.goto(add_confirmation(sites, SHOP, 1001))
    card = connected.card(page)
    card.wait_for("Purchase logged")
    session = connected.context.new_cdp_session(page)
    session.send("ServiceWorker.enable")
    session.send("ServiceWorker.stopAllWorkers")
    card.click("Undo")
    eventually(lambda: outcomes(service) == [])


def test_an_unsure_order_is_logged_only_when_the_user_says_so(connected, service, sites, test_clock):
    page = connected.visit(add_doubtful_confirmation(sites, SHOP))
    pass_time(page)
    card = connected.card(page)
    card.wait_for("Did you just buy here?")
    card.evaluate("root => root.querySelector('.primary').click()")
    pass_time(page)
    assert outcomes(service) == []
    card.double_click("Yes, log it", lambda: card.wait_for("Purchase logged"))
    pass_time(page, 0)
    assert [(each["shop"], each["amount"], each["origin"]) for each in service.purchases()] == [
        ("woolworks.com", "42.00", "extension")
    ]


def test_the_user_is_asked_only_once(connected, service, sites, test_clock):
    address = add_doubtful_confirmation(sites, SHOP)
    first = connected.visit(address)
    pass_time(first)
    card = connected.card(first)
    card.wait_for("Did you just buy here?")
    card.click("No")
    page = connected.visit(address)
    pass_time(page)
    assert "Did you just buy here?" not in card.text() + connected.card(page).text()
    assert connected.stored()["questions"] == []
    assert outcomes(service) == []


def test_neither_visits_nor_an_orders_address_are_stored(connected, service, sites):
    page = connected.visit(sites.add("https://knitting.org/secret-article", ARTICLE))
    page.goto(sites.add("https://hat-corner.com/secret-hat", shop_page()))
    card = connected.card(page)
    card.wait_for("Unknown")
    service.stop()
    page.goto(add_checkout(sites, SHOP))
    page.goto(add_confirmation(sites, SHOP, 1001))
    card.wait_for("It waits in this browser")
    kept = str(connected.stored())
    assert "woolworks.com" in kept
    assert [word for word in ("knitting", "hat-corner", "secret", "order-received") if word in kept] == []


def test_a_private_window_gets_advice_and_logs_nothing(firefox, service, sites):
    firefox.connect(service.url, service.token)
    firefox.allow_private_windows()
    page = firefox.visit(sites.add(SHOP, shop_page()), private=True)
    card = firefox.card(page)
    card.click("Unknown")
    card.click("Hide for this shop")
    card.wait_until_gone()
    page.goto(add_checkout(sites, SHOP))
    page.goto(add_confirmation(sites, SHOP, 1001))
    popup = page.open_beside(firefox.address("pages/popup.html"))
    assert "Log a purchase" not in wait_for(popup, "Nothing is logged in a private window.")
    assert set(firefox.stored()) <= {"service", "summary"}

    # An order that is placed later in an ordinary window cannot be logged before the private one would have been.
    ordinary = firefox.visit(add_checkout(sites, "https://hat-corner.com"))
    ordinary.goto(add_confirmation(sites, "https://hat-corner.com", 1002))
    firefox.card(ordinary).wait_for("Purchase logged")
    assert outcomes(service) == [("hat-corner.com", "pending")]
