"""Starting the django-oscar shop, and buying its book as a guest in either browser."""

import socket
import subprocess
import sys
from contextlib import contextmanager
from importlib.util import find_spec
from pathlib import Path

import httpx

from tests.support.service import free_port
from tests.support.waiting import eventually

TOTAL = ("1214.49", "EUR")
_ROOT = Path(__file__).parents[4]
_ADDRESS = {"first_name": "Sample", "last_name": "Buyer", "line1": "1 Test St", "line4": "Town", "postcode": "12345"}


def languages():
    """The code of each translation in Oscar's package. Those with "@" or "." repeat one in another spelling."""
    locales = Path(find_spec("oscar").origin).with_name("locale")
    names = {path.parents[1].name for path in locales.glob("*/LC_MESSAGES/django.mo")}
    return sorted({"en"} | {name.lower().replace("_", "-") for name in names if not {"@", "."} & set(name)})


def _listens(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


@contextmanager
def oscar_shop(folder, imap_port=None):
    """Gives the shop's port."""
    port = free_port()
    command = [sys.executable, "-m", "tests.browser.detection.oscar_shop.server", str(folder), str(port)]
    command += [str(imap_port)] if imap_port else []
    with subprocess.Popen(command, cwd=_ROOT) as server:
        try:
            eventually(lambda: server.poll() is not None or _listens(port))
            assert server.poll() is None, "django-oscar did not start"
            yield port
        finally:
            server.terminate()


def shop_host(language):
    return f"oscar-{language}.example"


def book_address(sites, port, language):
    sites.forward(shop_host(language), port)
    return f"http://{shop_host(language)}/catalogue/a-book_1/"


def buy_without_a_browser(port, language):
    """Order the book as a phone would, unseen by the extension."""
    with httpx.Client(base_url=f"http://127.0.0.1:{port}", trust_env=False, timeout=120) as client:
        client.headers["Host"] = shop_host(language)
        client.get("/catalogue/a-book_1/")
        for path, form in (
            ("/basket/add/1/", {"quantity": 1}),
            ("/checkout/", {"username": "buyer@mail.example", "options": "anonymous"}),
            ("/checkout/shipping-address/", _ADDRESS | {"country": "DE"}),
            ("/checkout/preview/", {"action": "place_order"}),
        ):
            token = {"csrfmiddlewaretoken": client.cookies["csrftoken"]}
            reply = client.post(path, data=form | token, follow_redirects=True)
        assert reply.url.path == "/checkout/thank-you/", reply.url


def checkout_steps(tab):
    """From the book's page to the confirmation. Yields the name of each page once it has loaded."""

    def arrive(selector):
        eventually(lambda: tab.inner_text(selector))

    tab.click("#add_to_basket_form [type=submit]")
    arrive("#messages .alert-info")
    tab.click("#messages a[href='/checkout/']")
    tab.fill("#id_username", "buyer@mail.example")
    yield "login"
    tab.click("form.card [type=submit]")
    for name, text in _ADDRESS.items():
        tab.fill(f"#id_{name}", text)
    yield "address"
    tab.click("#new_shipping_address [type=submit]")
    arrive("#view_preview")
    yield "payment"
    tab.click("#view_preview")
    arrive("#place-order")
    yield "preview"
    tab.click("#place-order")
    arrive("a[href*='/order-status/']")
    yield "confirmation"
