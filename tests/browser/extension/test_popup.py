from datetime import datetime, timedelta

from tests.support.accessibility import assert_accessible
from tests.support.shopper import (
    badge,
    bought,
    log_purchase,
    open_options,
    open_popup,
    outcomes,
    press,
    shop_page,
    wait_for,
)
from tests.support.waiting import eventually

SHOP = "https://woolworks.com"


def test_how_did_it_go_takes_one_click_or_not_yet(connected, service):
    bought(service, "hat-corner.com", age=12)
    late = bought(service, "slow-parcels.com", age=25, paid_by="card")
    bought(service, "boot-room.com", age=2)
    popup = open_popup(connected)
    due = wait_for(popup, "How did it go?", "#due")
    eventually(lambda: badge(connected) == "2")
    eventually(lambda: "dispute" in connected.worker.evaluate("chrome.action.getTitle({})"))
    assert "boot-room.com" not in due
    last_day = datetime.fromisoformat(late["at"]).astimezone() + timedelta(days=120)
    assert due.count("dispute") == 1
    assert f"dispute the payment until {last_day:%b} {last_day.day}, {last_day.year}" in due

    press(popup, "Went well")
    wait_for(popup, "Undo")
    press(popup, "Not yet")
    wait_for(popup, "Emptor will ask again")
    eventually(lambda: badge(connected) == "")
    marked = {"boot-room.com": "pending", "hat-corner.com": "pending", "slow-parcels.com": "good"}
    eventually(lambda: dict(outcomes(service)) == marked)
    press(popup, "Undo")
    eventually(lambda: badge(connected) == "1")


def test_the_toolbars_popup_is_about_the_tab_in_front(connected, service, sites):
    bought(service, SHOP, "good")
    options = open_options(connected)
    page = connected.visit(sites.add(SHOP, shop_page()))
    connected.visit(sites.add("https://hat-corner.com/", shop_page()))
    page.bring_to_front()
    connected.worker.evaluate("chrome.action.openPopup()")
    text = "chrome.extension.getViews({type: 'popup'})[0]?.document.body?.innerText ?? ''"
    eventually(lambda: options.evaluate(text), until=lambda shown: "You bought here once" in shown)


def test_an_old_mark_stands_until_the_user_gives_another_answer(connected, service, sites):
    bought(service, SHOP, "good")
    connected.visit(sites.add(SHOP, shop_page()))
    popup = open_popup(connected)
    press(popup, "Change")
    wait_for(popup, "I was cheated")
    assert outcomes(service) == [("woolworks.com", "good")]
    press(popup, "Cancelled")
    eventually(lambda: outcomes(service) == [("woolworks.com", "void")])
    press(popup, "Undo")
    eventually(lambda: outcomes(service) == [("woolworks.com", "good")])


def test_the_user_sets_the_delivery_time(connected, service):
    bought(service, "boot-room.com", age=2)
    options = open_options(connected)
    wait_for(options, "Connected to Emptor")
    options.get_by_label("Days until").fill("1")
    options.keyboard.press("Enter")
    eventually(lambda: badge(connected) == "1")
    assert service.api.get("/summary").json()["reminder_days"] == 1


def test_an_ambiguous_amount_is_refused_in_the_form(connected, service, sites):
    connected.visit(sites.add(SHOP, shop_page()))
    popup = open_popup(connected)
    log_purchase(popup, "1,299")
    assert "thousands separator" in popup.get_by_label("Amount").evaluate("field => field.validationMessage")
    popup.get_by_label("Amount").fill("1299")
    popup.get_by_label("Currency").fill("chf")
    popup.get_by_label("Date").fill("2025-04-10")
    popup.get_by_role("button", name="Save").dblclick()
    wait_for(popup, "Apr 10, 2025 · CHF")
    eventually(service.purchases)
    assert [(each["amount"], each["currency"]) for each in service.purchases()] == [("1299", "CHF")]


def test_the_dashboard_opens_logged_in(connected, service, sites):
    bought(service, SHOP, "good")
    card = connected.card(connected.visit(sites.add(SHOP, shop_page())))
    card.click("Trusted")
    with connected.context.expect_page(lambda page: "127.0.0.1" in page.url) as opened:
        card.click("More in Emptor")
    wait_for(opened.value, "woolworks.com")
    assert opened.value.url == f"{service.url}/shops/woolworks.com"


def test_search_marks_can_be_switched_off(connected, service, sites):
    bought(service, SHOP, "good")
    results = f'<!doctype html><ol><li class="b_algo"><h2><a href="{SHOP}/socks">Wool socks</a></h2></li></ol>'
    page = connected.visit(sites.add("https://www.bing.com/search?q=socks", results))
    eventually(lambda: page.locator("emptor-mark").count() == 1)
    options = open_options(connected)
    wait_for(options, "Connected to Emptor")
    options.get_by_label("Mark search results").uncheck()
    eventually(lambda: page.locator("emptor-mark").count() == 0)


def test_the_pages_pass_an_accessibility_audit(connected, service, sites):
    for address, outcome, age in ((SHOP, "good", 30), (SHOP, "pending", 1), ("slow-parcels.com", "pending", 25)):
        bought(service, address, outcome, age=age)
    connected.visit(sites.add(SHOP, shop_page()))
    popup = open_popup(connected)
    press(popup, "Log a purchase")
    options = open_options(connected)
    wait_for(options, "Connected to Emptor")
    assert_accessible(popup)
    assert_accessible(options)
