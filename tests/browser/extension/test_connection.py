import json
import socket

import pytest

from tests.support.relay import Relay
from tests.support.shopper import badge, bought, open_options, open_popup, press, shop_page, wait_for
from tests.support.waiting import eventually


@pytest.fixture
def unpaired(chromium, service):
    relay = Relay(service.url)
    chromium.store(service={"url": relay.url})
    yield relay
    relay.close()


def test_a_stopped_service_is_named_with_its_remedy(connected, service):
    service.stop()
    popup = open_popup(connected)
    assert f"port {service.port}. Open Emptor as you open" in wait_for(popup, "Emptor is not running")
    eventually(lambda: badge(connected) == "off")
    service.start()
    press(popup, "Try again")
    wait_for(popup, "No shop in this tab")
    eventually(lambda: badge(connected) == "")


def test_a_token_that_the_service_does_not_know_asks_for_pairing_and_keeps_no_copy(chromium, service):
    bought(service, "sock-bargains.com", "bad")
    chromium.connect(service.url, service.token)
    eventually(lambda: "sock-bargains" in str(chromium.stored()))
    chromium.connect(service.url, "revoked")
    assert "Pair with Emptor" in wait_for(open_popup(chromium), "not paired")
    eventually(lambda: "sock-bargains" not in str(chromium.stored()))


def test_another_program_on_the_port_is_named_and_learns_nothing(chromium, unpaired, sites):
    unpaired.intercept = lambda *_: (200, b"<h1>Somebody's development server</h1>")
    chromium.connect(unpaired.url, "secret-token")
    chromium.visit(sites.add("https://woolworks.com/", shop_page()))
    wait_for(open_popup(chromium), "Another program is using")
    assert {(each["path"], each["headers"]["Authorization"]) for each in unpaired.requests} == {("/api/v1/ping", None)}


def test_a_program_that_holds_the_port_in_silence_is_named_too(chromium):
    with socket.create_server(("127.0.0.1", 0)) as holder:
        chromium.connect(f"http://127.0.0.1:{holder.getsockname()[1]}", "secret-token")
        wait_for(open_popup(chromium), "Another program is using")


def test_another_api_version_asks_for_an_update(chromium, unpaired):
    unpaired.intercept = lambda *_: (200, json.dumps({"name": "emptor", "version": "9.0", "api": 2}).encode())
    wait_for(open_popup(chromium), "Update Emptor")


def test_a_missing_pairing_route_asks_for_an_update(chromium, unpaired):
    unpaired.intercept = lambda _, path, __, forward: (404, b"") if path == "/pairings" else forward()
    popup = open_popup(chromium)
    press(popup, "Pair with Emptor")
    wait_for(popup, "Update Emptor")


def test_pairing_that_is_cut_short_ends_with_a_message(chromium, service):
    chromium.store(service={"url": service.url})
    popup = open_popup(chromium)
    press(popup, "Pair with Emptor")
    wait_for(popup, "Approve this code")
    service.stop()
    service.start()
    popup.reload()
    wait_for(popup, "The request ended before it was approved.")


def test_a_denied_request_says_so(chromium, service):
    chromium.store(service={"url": service.url})
    popup = open_popup(chromium)
    press(popup, "Pair with Emptor")
    wait_for(popup, "Approve this code")
    press(chromium.visit(service.login_link("/welcome")), "Deny")
    wait_for(popup, "The request was declined")
    assert not chromium.stored()["service"].get("token")


def test_each_revoked_permission_is_named(firefox, service):
    firefox.connect(service.url, service.token)
    loopback = ["http://127.0.0.1/*"]
    firefox.change_permissions("remove", origins=[*loopback, "http://*/*", "*://*/*"])
    options = open_options(firefox)
    assert "Allow" in wait_for(options, "missing a permission")
    firefox.change_permissions("add", origins=loopback)
    assert "kept off some sites" in wait_for(options, "Connected to Emptor")
    press(options, "Allow")
    eventually(lambda: "kept off some sites" not in options.inner_text("body"))


def test_withheld_site_access_is_named_in_chromium_too(connected):
    extension = connected.worker.evaluate("chrome.runtime.id")
    withhold = "id => chrome.developerPrivate.updateExtensionConfiguration({extensionId: id, hostAccess: 'ON_CLICK'})"
    connected.visit("chrome://extensions").evaluate(withhold, extension)
    assert "Allow" in wait_for(open_options(connected), "missing a permission")


def test_the_port_can_be_changed(chromium, service, unpaired):
    unpaired.intercept = lambda *_: (404, b"")
    chromium.connect(unpaired.url, service.token)
    options = open_options(chromium)
    press(options, "Change port")
    options.keyboard.type(str(service.port))
    options.keyboard.press("Enter")
    assert "kept off some sites" not in wait_for(options, "Connected to Emptor")


def test_an_extension_without_a_token_gets_no_data(connected, service):
    status = connected.worker.evaluate("url => fetch(url).then((r) => r.status)", f"{service.url}/api/v1/purchases")
    assert status == 401
