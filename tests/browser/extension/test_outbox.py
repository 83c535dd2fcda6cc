import json

import pytest

from tests.support.relay import pass_on
from tests.support.shopper import badge, log_purchase, open_popup, outcomes, press, shop_page, wait_for
from tests.support.waiting import eventually

SHOP = "https://woolworks.com"
ONE_PURCHASE = [("woolworks.com", "pending")]


@pytest.fixture
def popup(chromium, relay, sites):
    chromium.visit(sites.add(SHOP, shop_page()))
    return open_popup(chromium)


def answer_purchases(relay, reply):
    relay.intercept = lambda method, path, _, forward: (
        reply(forward) if (method, path) == ("POST", "/purchases") else forward()
    )


def ring_alarm(browser):
    browser.worker.evaluate("chrome.alarms.create('sync', {when: Date.now()})")


@pytest.mark.parametrize("status", [400, 405])
def test_a_refused_purchase_is_set_aside_and_shown(chromium, relay, service, popup, status):
    answer_purchases(relay, lambda _: (status, json.dumps({"error": {"message": "amount: too large"}}).encode()))
    log_purchase(popup, "5")
    wait_for(popup, "Emptor refused this purchase: amount: too large")
    eventually(lambda: badge(chromium) == "!")
    popup.reload()
    wait_for(popup, "Could not be saved")
    assert relay.count("POST", "/purchases") == 1

    relay.intercept = pass_on
    press(popup, "Try again")
    eventually(lambda: chromium.stored()["outbox"] == [] and badge(chromium) == "")
    assert outcomes(service) == ONE_PURCHASE


def test_a_lost_answer_gives_no_duplicate(chromium, relay, service, popup):
    answer_purchases(relay, lambda forward: forward() and None)
    log_purchase(popup)
    wait_for(popup, "One change waits")
    assert outcomes(service) == ONE_PURCHASE
    eventually(lambda: chromium.worker.evaluate("chrome.alarms.get('sync')")["periodInMinutes"] == 0.5)
    popup.close()
    assert relay.count("POST", "/purchases") < 20

    relay.intercept = pass_on
    ring_alarm(chromium)
    eventually(lambda: chromium.stored()["outbox"] == [])
    assert relay.count("POST", "/purchases") > 1
    assert outcomes(service) == ONE_PURCHASE


def test_another_programs_errors_set_nothing_aside(chromium, relay, service, popup):
    wait_for(popup, "Unknown")
    relay.intercept = lambda *_: (405, b"<h1>Not allowed</h1>")
    log_purchase(popup)
    assert "Could not be saved" not in wait_for(popup, "One change waits")
    relay.intercept = pass_on
    popup.reload()
    eventually(lambda: outcomes(service) == ONE_PURCHASE)


def test_a_purchase_removed_while_the_service_is_down_is_gone_afterwards(connected, service, sites):
    service.stop()
    connected.visit(sites.add(SHOP, shop_page()))
    popup = open_popup(connected)
    log_purchase(popup)
    press(popup, "Remove")
    eventually(lambda: "Remove" not in popup.inner_text("body"))
    service.start()
    press(popup, "Try again")
    wait_for(popup, "Unknown")
    assert (outcomes(service), connected.stored()["outbox"]) == ([], [])
