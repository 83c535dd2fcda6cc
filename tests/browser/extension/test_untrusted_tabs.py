"""What a content script gets from the background if its page has taken it over."""

import pytest

from tests.support.shopper import bought, outcomes, shop_page
from tests.support.waiting import eventually


@pytest.fixture
def in_content_script(connected, sites):
    page = connected.visit(sites.add("https://woolworks.com/", shop_page()))
    connected.card(page).wait_for("Unknown")
    session = connected.context.new_cdp_session(page)
    worlds = []
    session.on("Runtime.executionContextCreated", lambda event: worlds.append(event["context"]))
    session.send("Runtime.enable")
    world = eventually(lambda: next((each for each in worlds if each["name"] == "Emptor"), None))

    def call(function, argument=None):
        request = {"functionDeclaration": function, "arguments": [{"value": argument}], "awaitPromise": True}
        reply = session.send(
            "Runtime.callFunctionOn", {**request, "executionContextId": world["id"], "returnByValue": True}
        )
        assert "exceptionDetails" not in reply
        return reply["result"].get("value")

    return call


def test_a_tab_learns_only_about_its_own_shop_and_marks_nothing(in_content_script, service):
    purchase = bought(service, "hat-corner.com", "good")

    def send(type, **fields):
        return in_content_script("message => chrome.runtime.sendMessage(message)", {"type": type, **fields})

    for claim in (
        "https://hat-corner.com/",
        "https://woolworks.com@hat-corner.com/",
        "https://woolworks.com.hat-corner.com/",
        7,
    ):
        assert send("advice", shopUrl=claim)["view"]["shop"] == "woolworks.com"
    assert send("search-advice", urls=["https://hat-corner.com/"]) is None
    assert send("mark", purchase=purchase, outcome="bad") is None
    assert send("log", purchase={"id": "forged", "url": "boot-room.com"}) is None
    for type in ("overview", "settings", "pair", "undo-purchase", "confirm-purchase", "constructor", "__proto__"):
        assert send(type, id=purchase["id"], purchase=purchase) is None
    assert outcomes(service) == [("hat-corner.com", "good")]
    assert (
        in_content_script("async () => { try { return await chrome.storage.local.get() } catch { return null } }")
        is None
    )
