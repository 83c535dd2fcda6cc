"""The parts of which the sample shops are made, and a shopper who walks through them.

No live checkout was available: every page here is our own, built from what the platforms document.
"""

import datetime
import json
from dataclasses import dataclass, field

from tests.support.chromium import Shadow
from tests.support.clock import READING_MS, clocked_extension, pass_time
from tests.support.waiting import eventually

# Tomorrow's date counts as today's in another time zone, so this stays right if midnight passes during the tests.
TODAY = (datetime.datetime.now().astimezone() + datetime.timedelta(hours=3)).date()
LAST_YEAR = TODAY - datetime.timedelta(days=400)
QUESTION = "Did you just buy here?"
IN_DOLLARS = '<meta property="og:price:currency" content="USD">'
TIP = "buyer protection"
_FORGET_ORDERS = """Promise.all([
    chrome.storage.local.remove(["orders", "outbox", "questions", "summary", "notified"]),
    chrome.storage.session.clear(),
])"""
_HOLD_PAGE = """() => {
    addEventListener("submit", (event) => event.preventDefault());
    addEventListener("click", (event) => event.target.closest("a") && event.preventDefault());
}"""


def html(body, *, lang="en", attributes="", head=""):
    return f'<!doctype html><html lang="{lang}"><head><meta charset="utf-8">{head}</head><body {attributes}>{body}'


def json_ld(**thing):
    return f'<script type="application/ld+json">{json.dumps({"@context": "https://schema.org", **thing})}</script>'


def later(script, milliseconds=300):
    """Runs `script` that long after the page has loaded, by the content scripts' clock."""
    return f"""<script>addEventListener("clock:at-{milliseconds}", () => {{ {script} }})</script>"""


def drawn_late(body):
    return "<div id=app>Loading</div>" + later(f"app.innerHTML = {json.dumps(body)}")


def product(extra=""):
    return html(f'<a href="/cart">Cart</a><h1>Sample mug</h1><p>$12.00</p><button>Add to cart</button>{extra}')


def checkout(total="$59.90", extra="", *, lang="en"):
    title, label, pay = {
        "en": ("Checkout", "Total", "Place order"),
        "de": ("Kasse", "Gesamtsumme", "Zahlungspflichtig bestellen"),
        "fr": ("Paiement", "Total TTC", "Payer"),
        "es": ("Finalizar compra", "Total", "Realizar el pedido"),
    }[lang]
    table = f"<table><tr><th>Subtotal<td>1.00<tr><th>{label}<td>{total}</table>"
    return html(
        f'<h1>{title}</h1><form><input name="postcode">{table}{extra}<button type=button>{pay}</button></form>',
        lang=lang,
        head=IN_DOLLARS,
    )


@dataclass(frozen=True)
class Journey:
    """Pages that the user goes through in one tab, each reached from the one before, and what must come of it."""

    name: str
    pages: list[tuple[str, ...]]
    """Each page's address and body, and then the selectors of what the user presses there."""
    logs: list[tuple] = field(default_factory=list)
    """(shop, amount, currency) of each purchase."""
    asks: bool = False


def wordless_extension(folder):
    """Copy the extension with the test clock and empty word tables, so that it knows no language."""
    for table in (clocked_extension(folder) / "content" / "detect" / "words").iterdir():
        table.write_text("", "utf-8")
    return folder


class Shopper:
    """Each step returns when all that it leads to is done, so a test can assert at once that nothing happened."""

    def __init__(self, browser, sites, service):
        self.browser, self.sites, self.service = browser, sites, service
        self.tab = browser.context.pages[0]
        self.card = Shadow(self.tab)
        self._has_started = False

    def start_afresh(self):
        """As if the browser and the service had seen no order."""
        for tab in self.browser.context.pages[1:]:
            tab.close()
        self.tab.bring_to_front()
        self.tab.goto("about:blank")
        self._has_started = False
        self.browser.worker.evaluate(_FORGET_ORDERS)
        for purchase in self.service.purchases():
            self.service.api.delete(f"/purchases/{purchase['id']}").raise_for_status()

    def go(self, url, body, *, stay=READING_MS, **reply):
        """Open a page: the first by its address, and the others as by a link, so that they have a referrer."""
        self.sites.add(url, body, **reply)
        if self._has_started:
            with self.tab.expect_navigation():
                self.tab.evaluate("url => { location.href = url }", url)
        else:
            self.tab.goto(url)
        self._has_started = True
        self.stay(stay)

    def press(self, selector):
        """Press the last shown match. The tab stays on the page, so that the test can name the next one."""
        self.tab.evaluate(_HOLD_PAGE)
        self.tab.locator(selector).locator("visible=true").last.click(force=True, timeout=10_000)
        self.stay(0)

    def stay(self, milliseconds=READING_MS, tab=None):
        pass_time(tab or self.tab, milliseconds)

    def reload(self):
        self.tab.reload()
        self.stay()

    def back(self):
        self.tab.go_back()
        self.stay()

    def record(self, url, outcome):
        self.service.api.post("/purchases", json={"id": outcome, "url": url, "outcome": outcome}).raise_for_status()

    def logged(self):
        """Return the service's purchases, oldest first, once the outbox is empty."""
        eventually(lambda: not self.browser.stored().get("outbox"))
        return self.service.purchases()[::-1]

    def purchases(self):
        return [(each["shop"], each["amount"], each["currency"]) for each in self.logged()]

    def follow(self, journey):
        """Go through the journey's pages, and check what came of it."""
        for url, body, *presses in journey.pages:
            self.go(url, body)
            for selector in presses:
                self.press(selector)
            if presses:
                self.stay()
        outcome = (self.purchases(), QUESTION in self.card.text())
        assert outcome == (journey.logs, journey.asks), outcome
