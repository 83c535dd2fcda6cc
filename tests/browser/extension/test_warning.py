import pytest

from tests.support.clock import pass_time
from tests.support.shopper import ARTICLE, bought, follow_list, shop_page
from tests.support.waiting import eventually

CHEAT = "https://sock-bargains.com"
WARNING = "Emptor advises against buying here"
STANDS = """root => root.querySelector("dialog").matches(":modal")
    && document.elementFromPoint(innerWidth / 2, innerHeight / 2) === root.host
    && root.querySelector(".warning").checkVisibility({opacityProperty: true, visibilityProperty: true})"""


@pytest.fixture(autouse=True)
def cheated(service):
    bought(service, CHEAT, "bad")


def test_continuing_is_remembered_and_leaves_a_small_card(connected, service, sites, test_clock):
    page = connected.visit(sites.add(f"{CHEAT}/blog", ARTICLE))
    card = connected.card(page)
    card.wait_for(WARNING)
    for key in ("Escape", "Escape", "Escape"):
        page.keyboard.press(key)
    card.evaluate("root => root.querySelector('[data-key=continue]').click()")
    pass_time(page, 0)  # If the script's click had counted, the warning would now be gone for good.
    eventually(lambda: card.evaluate(STANDS))

    card.click("Continue anyway")
    eventually(lambda: card.text() == "Avoid")
    connected.restart()
    card = connected.card(connected.visit(sites.add(f"{CHEAT}/refunds", ARTICLE)))
    assert eventually(card.text) == "Avoid"


def test_going_back_with_nowhere_to_go_leaves_an_empty_tab(connected, sites):
    link = f'<a target="_blank" href="{sites.add(CHEAT, shop_page())}">Socks</a>'
    with connected.context.expect_page(lambda page: "sock-bargains" in page.url) as opened:
        connected.visit(sites.add("https://knitting.org/", ARTICLE + link)).click("a")
    with opened.value.expect_event("close"):
        connected.card(opened.value).click("Go back")


def test_the_page_cannot_remove_hide_or_cover_the_warning(connected, sites):
    page = connected.visit(sites.add(CHEAT, shop_page("<dialog style='width: 90%; height: 90%'>Sale</dialog>")))
    card = connected.card(page)
    for attempt in (
        "host => host.remove()",
        "host => Object.assign(host, {hidden: true, inert: true, style: 'display: none !important'}) && 0",
        "host => host.hidePopover()",
        "host => document.querySelector('dialog').showModal()",
        "host => document.documentElement.replaceWith(document.createElement('html'))",
    ):
        card.wait_for(WARNING)
        page.evaluate(f"({attempt})(document.querySelector('emptor-card'))")
        eventually(lambda: card.evaluate(STANDS))
    assert page.url == f"{CHEAT}/"


def test_page_scripts_cannot_read_the_advice(each_browser, service, sites):
    each_browser.connect(service.url, service.token)
    spy = """<script>
        window.stolen = [];
        addEventListener("message", (event) => stolen.push(event.data));
        const { attachShadow } = Element.prototype;
        Element.prototype.attachShadow = function () { return attachShadow.call(this, {mode: "open"}); };
        customElements.define("emptor-card", class extends HTMLElement {
            constructor() { super(); window.internals = this.attachInternals(); }
        });
    </script>"""
    bought(service, "woolworks.com", "good")
    page = each_browser.visit(sites.add("https://woolworks.com/", shop_page(spy)))
    card = each_browser.card(page)
    card.click("Trusted")
    card.wait_for("You bought here once")
    assert page.evaluate("""() => {
        const host = document.querySelector("emptor-card");
        const found = ["Wool socks", "Trusted", "bought"].filter((text) => find(text, false, false, true));
        return [host.outerHTML, host.shadowRoot, window.internals?.shadowRoot ?? null, stolen, found];
    }""") == ['<emptor-card popover="manual"></emptor-card>', None, None, [], ["Wool socks"]]


def test_a_lost_answer_does_not_lose_the_warning(chromium, relay, service, sites):
    follow_list(service, sites, "fakes.txt", ["boot-bargains.com"])
    relay.intercept = lambda _, path, __, forward: (
        None if path == "/advice" and relay.count("POST", "/advice") == 1 else forward()
    )
    chromium.card(chromium.visit(sites.add("https://boot-bargains.com/", ARTICLE))).wait_for(WARNING)


def test_a_cheat_is_flagged_while_the_service_is_down(connected, service, sites):
    bought(service, "etsy.com/shop/crook", "bad")
    page = connected.visit(sites.add("https://www.etsy.com/shop/Crook", shop_page()))
    card = connected.card(page)
    card.wait_for(WARNING)
    eventually(lambda: len(connected.stored().get("summary", {}).get("cheated", [])) == 2)
    service.stop()
    for address in ("https://www.etsy.com/shop/Crook", "https://help.sock-bargains.com/"):
        page.goto(sites.add(address, ARTICLE))
        card.wait_for("this is what it last knew")
