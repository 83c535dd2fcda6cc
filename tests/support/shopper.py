"""Sample pages, and the things that a shopper does with the extension, in either browser."""

import datetime
import json
import shutil
import uuid

from tests.support.chromium import EXTENSION
from tests.support.waiting import eventually

ARTICLE = "<!doctype html><title>Knitting</title><h1>A short history of knitting</h1><p>It began with socks.</p>"
_PRODUCT = {
    "@context": "https://schema.org",
    "@type": "Product",
    "name": "Wool socks",
    "offers": {"@type": "Offer", "price": "19.90", "priceCurrency": "EUR"},
}


def shop_page(extra=""):
    return f"""<!doctype html><html lang="en"><title>Wool socks</title>
        <meta property="og:type" content="product">
        <script type="application/ld+json">{json.dumps(_PRODUCT)}</script>
        <body><nav><a href="/cart">Cart</a> <a href="/returns">Shipping and returns</a></nav>
        <main><h1>Wool socks</h1><p class="price">€19.90</p>
        <form action="/cart/add" method="post"><button name="add">Add to cart</button></form></main>{extra}"""


def add_checkout(sites, origin):
    return sites.add(
        f"{origin}/checkout/",
        """<!doctype html><html lang="en"><title>Checkout</title><body class="woocommerce-checkout"><h1>Checkout</h1>
        <form class="checkout woocommerce-checkout"><input autocomplete="postal-code" name="billing_postcode">
        <table><tr class="order-total"><th>Total</th><td>€19.90</td></tr></table>
        <button id="place_order">Place order</button></form>""",
    )


def add_confirmation(sites, origin, number, total="€19.90"):
    """A page that leaves no doubt about an order."""
    return sites.add(
        f"{origin}/checkout/order-received/{number}/?key=wc_order_secret{number}",
        f"""<!doctype html><html lang="en"><title>Order received</title>
        <body class="woocommerce-checkout woocommerce-order-received"><p>Thank you. Your order has been received.</p>
        <ul class="woocommerce-order-overview">
        <li class="woocommerce-order-overview__order">Order number: <strong>{number}</strong></li>
        <li class="woocommerce-order-overview__date">Date: <strong>{days_ago(0).astimezone():%Y-%m-%d}</strong></li>
        <li class="woocommerce-order-overview__total">Total: <strong>{total}</strong></li></ul>""",
    )


def add_doubtful_confirmation(sites, origin):
    """A page that only sounds like a confirmation."""
    return sites.add(
        f"{origin}/thank-you",
        """<!doctype html><html lang="en"><title>Thank you</title><h1>Thank you for your order</h1>
        <p>Order number: 58213</p><p>Total: €42.00</p>""",
    )


def days_ago(days):
    return datetime.datetime.now(datetime.UTC) - datetime.timedelta(days=days)


def bought(service, address, outcome="pending", *, age=1, **details):
    """Log a purchase `age` days ago, straight at the service."""
    purchase = {"id": uuid.uuid4().hex, "url": address, "outcome": outcome, "at": days_ago(age).isoformat(), **details}
    return service.api.post("/purchases", json=purchase).raise_for_status().json()


def follow_list(service, sites, name, shops, kind="fraud"):
    """Serve a list from loopback, and have the product fetch it."""
    sites.add(f"http://127.0.0.1/{name}", "\n".join(shops), headers={"Content-Type": "text/plain"})
    service.run("feeds", "add", f"http://127.0.0.1:{sites.port}/{name}", "--as", kind)


def outcomes(service):
    """The ledger, newest first."""
    return [(purchase["shop"], purchase["outcome"]) for purchase in service.purchases()]


def german_extension(folder):
    """A copy that knows only German, for a browser that may have no German language pack."""
    shutil.copytree(EXTENSION, folder, ignore=shutil.ignore_patterns("en"))
    manifest = json.loads((folder / "manifest.json").read_text("utf-8"))
    (folder / "manifest.json").write_text(json.dumps(manifest | {"default_locale": "de"}), "utf-8")
    return folder


def open_popup(browser):
    """The popup for the tab that was used last."""
    return browser.visit(browser.address("pages/popup.html"))


def open_options(browser):
    return browser.visit(browser.address("pages/options.html"))


def press(page, label):
    page.click(f"//button[normalize-space()='{label}']")


def wait_for(page, text, selector="body"):
    return eventually(lambda: page.inner_text(selector), until=lambda shown: text in shown)


def log_purchase(popup, amount=""):
    press(popup, "Log a purchase")
    popup.fill("input[inputmode=decimal]", amount)
    press(popup, "Save")


def pair(browser, service):
    """Ask in the extension, compare the codes, and approve in the dashboard."""
    browser.store(service={"url": service.url})
    options = open_options(browser)
    press(options, "Pair with Emptor")
    wait_for(options, "Approve this code")
    code = options.inner_text(".code").replace(" ", "")
    dashboard = browser.visit(service.login_link("/welcome"))
    eventually(lambda: dashboard.inner_text("body"), until=lambda shown: code in "".join(shown.split()))
    dashboard.click("//button[starts-with(normalize-space(), 'Approve')]")
    wait_for(options, "Connected to Emptor")
    dashboard.close()
    options.close()


def avoid_list_version(browser):
    """The version of the hosts to avoid that the extension has stored, or None."""
    return browser.worker.evaluate("""async () => {
        if ((await indexedDB.databases()).length === 0) return null;
        const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)));
        const database = await done(indexedDB.open("emptor"));
        const copy = await done(database.transaction("values").objectStore("values").get("avoidList"));
        database.close();
        return copy?.version ?? null;
    }""")


def badge(browser, *, of_active_tab=False):
    return browser.worker.evaluate(
        """async (ofTab) => {
            const [tab] = await chrome.tabs.query({active: true, lastFocusedWindow: true});
            return chrome.action.getBadgeText(ofTab ? {tabId: tab.id} : {});
        }""",
        of_active_tab,
    )
