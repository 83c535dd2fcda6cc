"""The popup over a year's shopping: what it asks first, what it folds away, and where an answer leads."""

from tests.support.accessibility import assert_accessible
from tests.support.shopper import (
    add_doubtful_confirmation,
    badge,
    bought,
    follow_list,
    log_purchase,
    open_popup,
    outcomes,
    press,
    shop_page,
    wait_for,
)
from tests.support.waiting import eventually

SHOP = "https://woolworks.com"
COUNT_NOTIFICATIONS = """() => {
    globalThis.shown = [];
    const create = chrome.notifications.create;
    chrome.notifications.create = (id, options) => shown.push([id, options.title]) && create(id, options);
}"""


def row(popup, text):
    return popup.locator(".purchase", has_text=text)


def answer(popup, text, label):
    row(popup, text).get_by_role("button", name=label, exact=True).dblclick(delay=50)


def stored(service, purchase, *fields):
    [found] = [each for each in service.purchases() if each["id"] == purchase["id"]]
    return tuple(found[field] for field in fields)


def test_doubtful_shops_come_first_and_routine_orders_take_one_answer(connected, service):
    for age in range(100, 106):
        bought(service, "tea-house.com", "good", age=age)
    routine = [bought(service, "tea-house.com", age=age, item=f"Tea {age}") for age in (11, 12, 13)]
    bought(service, "hat-corner.com", "good", age=90)
    hat = bought(service, "hat-corner.com", age=11, item="<b>Straw</b> hat")
    bought(service, "boot-room.com", age=14, item="Boots")
    for number in range(55):
        bought(service, f"shop-{number}.com")
    popup = open_popup(connected)
    wait_for(popup, "All fine? 3 orders")
    assert popup.locator("#due .item").all_inner_texts() == ["Boots", "<b>Straw</b> hat"]
    assert popup.inner_text("#waiting-title") == "On their way (55)"
    assert_accessible(popup)

    popup.get_by_role("button", name="Yes, all fine").dblclick(delay=50)
    answer(popup, "Straw", "It worked out, but there was a problem")
    eventually(lambda: stored(service, hat, "outcome", "problem") == ("good", True))
    assert [stored(service, each, "outcome") for each in routine] == [("good",)] * 3
    eventually(lambda: badge(connected) == "1")

    popup.locator("#routine-answer button").click()
    answer(popup, "Straw", "Undo")
    eventually(lambda: stored(service, hat, "outcome", "problem"), until=("pending", False).__eq__)
    assert [stored(service, each, "outcome") for each in routine] == [("pending",)] * 3


def test_a_marketplace_order_asks_who_was_at_fault_and_a_warned_one_is_notified_once(connected, service, sites):
    bought(service, "amazon.com", "good", age=60)
    cable = bought(service, "amazon.com", age=12, item="Cable")
    socks = bought(service, "sock-bargains.com", item="Socks")
    popup = open_popup(connected)
    answer(popup, "Cable", "I was cheated")
    wait_for(popup, "Who was at fault")
    assert stored(service, cable, "outcome") == ("pending",)
    answer(popup, "Cable", "The seller")
    eventually(lambda: stored(service, cable, "outcome", "blame") == ("bad", "seller"))
    assert service.advise("amazon.com")["verdict"] != "avoid"

    connected.worker.evaluate(COUNT_NOTIFICATIONS)
    follow_list(service, sites, "fakes.txt", ["sock-bargains.com"])
    popup.reload()
    assert "A list now warns of this shop" in wait_for(popup, "Socks", "#alerts")
    assert "Cable" in popup.inner_text("#cases")
    eventually(lambda: badge(connected) == "!")
    answer(popup, "Socks", "Cancelled")
    eventually(lambda: badge(connected) == "")
    answer(popup, "Socks", "Undo")
    eventually(lambda: badge(connected) == "!")
    assert connected.worker.evaluate("shown") == [[f"/cases/{socks['id']}", "sock-bargains.com · Socks"]]


def test_an_unanswered_question_waits_and_a_back_dated_entry_can_be_removed(connected, service, sites):
    page = connected.visit(add_doubtful_confirmation(sites, "https://hat-corner.com"))
    connected.card(page).wait_for("Did you just buy here?")
    for age in (1, 2, 3):
        bought(service, SHOP, "good", age=age)
    page.goto(sites.add(SHOP, shop_page()))
    popup = open_popup(connected)
    assert "€42.00" in wait_for(popup, "hat-corner.com", "#questions")
    eventually(lambda: badge(connected) == "1")
    answer(popup, "hat-corner.com", "Yes, log it")
    eventually(lambda: popup.locator("#questions").is_hidden())
    assert outcomes(service).count(("hat-corner.com", "pending")) == 1

    log_purchase(popup, "1,2,3")
    popup.get_by_label("Amount").fill("7")
    popup.get_by_label("Date").fill("2025-04-10")
    popup.get_by_label("What you bought").fill("Scarf")
    popup.get_by_label("Paid by").select_option("PayPal")
    press(popup, "Save")
    eventually(lambda: ("Scarf", "paypal") in [(each["item"], each["paid_by"]) for each in service.purchases()])
    popup.reload()
    answer(popup, "Scarf", "Remove")
    assert len(service.purchases()) == 5
    answer(popup, "Scarf", "Yes, remove it")
    eventually(lambda: len(service.purchases()) == 4)
