"""Shops whose program, addresses and language are all unknown, so that only the journey's structure can decide.

They speak Esperanto, for which there is no word table.
"""

import json

import pytest

from tests.browser.detection.journey import LAST_YEAR, QUESTION, TIP, Journey, checkout, html, later

SHOP = "https://www.sample-shop.com"
KEY = "sample-shop.com"
PAID = [(KEY, "59.90", "EUR")]
NEXT = f"{SHOP}/fino"

ADDRESS = '<input name="street"><input name="postcode">'
PAYMENT = '<label><input type="radio" name="payment" hidden>Karto</label>'
SUMS = "<table><tr><td>Varoj<td>50,00 €<tr><td>Imposto 19%<td>9,90 €<tr><td>Sumo<td>59,90 €</table>"
SEND = "<button id=b>Sendi</button>"
NUMBER = "<h1>Dankon!</h1><p>Numero: 10234</p>"
NO_NUMBER = "<h1>Dankon!</h1><p>Ni skribos al vi.</p>"
BUY = '<p>50,00 €</p><form action="/cart/add"><button>Aĉeti</button></form>'


def page(body, head=""):
    return html(body, lang="eo", head=head)


def form(inside, button=SEND):
    return f'<form method="post">{inside}{button}</form>'


BROWSING = (f"{SHOP}/taso", page(BUY))


def paying(body=None, *presses, path="/kaso"):
    """From a product through a checkout."""
    return [BROWSING, (SHOP + path, page(body or form(ADDRESS + PAYMENT + SUMS)), *(presses or ["#b"]))]


def then(body, url=NEXT):
    return url, page(body)


NAMELESS = "".join(f'<input name="{name}">' for name in ("nomo", "strato", "kodo", "urbo"))
IN_PLACE = f"<button id=b onclick='document.body.innerHTML = {json.dumps(NO_NUMBER)}'>Sendi</button>"
PLACE_ORDER = form(ADDRESS + SUMS, '<button id=b name="place_order">Sendi</button>')
CHECKOUTS = [
    Journey("address, payment and a total", [*paying(), then(NUMBER)], PAID),
    Journey("fields whose names are not English", [*paying(form(NAMELESS + SUMS)), then(NUMBER)], PAID),
    Journey(
        "a button that is an input",
        [*paying(f'{ADDRESS}{SUMS}<input type="button" id=b value="Sendi">'), then(NUMBER)],
        PAID,
    ),
    Journey(
        "a currency that we cannot read",
        [*paying(form(f"{ADDRESS}{PAYMENT}<p>Sumo 59 steloj</p>")), then(NUMBER)],
        [(KEY, None, None)],
    ),
    Journey(
        "free shipping",
        [*paying(form(f"{ADDRESS}<p>Varoj 59,90 €<p>Sendo senpaga<p>Sumo 59,90 €")), then(NUMBER)],
        PAID,
    ),
    Journey(
        "the step in the query",
        [
            *paying(form(SUMS), path="/index.php?main_page=checkout_confirmation"),
            then(NO_NUMBER, f"{SHOP}/index.php?main_page=checkout_success"),
        ],
        PAID,
    ),
    Journey("no number, at a last address", [*paying(), then(form(NO_NUMBER), f"{SHOP}/checkout/complete/")], PAID),
    Journey(
        "a review between the form and the order",
        [*paying(), (f"{SHOP}/kontrolo", page(form(f"<p>Telefono: 5551234</p>{SUMS}")), "#b"), then(NUMBER)],
        PAID,
    ),
]
DOUBTS = [
    Journey(name, pages, asks=True)
    for name, pages in {
        "no number": [*paying(), then(NO_NUMBER)],
        "no number, and a button back to the shop": [*paying(), then(f"{NO_NUMBER}<button>Daŭrigi</button>")],
        "no number, and a list with buttons": [
            *paying(),
            then(f"{NO_NUMBER}<select></select>{'<button>Ŝati</button>' * 3}"),
        ],
        "no number, in place": paying(ADDRESS + PAYMENT + SUMS + IN_PLACE, path="/checkout"),
        "no number, and the offer of an account": [
            *paying(),
            then(NO_NUMBER + form('<input type="password">'), f"{SHOP}/checkout/1/confirmation"),
        ],
        "a number beside an error": [*paying(), then(f'{NUMBER}<p class="alert-danger">Ho ve</p>')],
        "a number among more goods": [*paying(), then(NUMBER + BUY)],
        "a date that reads as old": [*paying(), then(f"{NUMBER}<p>Order date: {LAST_YEAR}</p>")],
        "an address where old orders are kept": [*paying(), then(NUMBER, f"{SHOP}/account/order/7")],
        "a wait, and then no number": [*paying(), then("Momenton", f"{SHOP}/atendu"), then(NO_NUMBER)],
        "no press, but a number and the same sum": [paying()[0], paying()[1][:2], then(NUMBER + SUMS)],
    }.items()
]
SEARCH = '<form><input name="q"><button id=find>Serĉi</button></form>'
NO_ORDERS = [
    Journey(name, pages)
    for name, pages in {
        "a press that the form refuses": paying(),
        "a review": [*paying(), then(form(SUMS))],
        "a review at a last address": [*paying(), then(form(SUMS), f"{SHOP}/checkout/complete/")],
        "a choice of shipping": [*paying(), then(form('<input type="radio" name="sendo">'))],
        "a login": [*paying(), then(form('<input type="email"><input type="password">'))],
        "an error": [*paying(PLACE_ORDER), then('<p class="alert-danger">Ho ve</p>')],
        "a spinner": [*paying(PLACE_ORDER), then('<p class="spinner">Momenton</p>')],
        "a search after a refused press": [*paying(PLACE_ORDER + SEARCH, "#b", "#find"), then("<h2>Taso 3310</h2>")],
        "a link after a refused press": [*paying(f'{PLACE_ORDER}<a href="/ni">Ni</a>', "#b", "a"), then(NUMBER)],
        "a link from the page after the press": [
            *paying(),
            (f"{SHOP}/ensaluti", page('<input type="password"><a href="/ni">Ni</a>'), "a"),
            then("<p>Telefono: 5551234</p>"),
        ],
        "a cart's pay button, and then a login": [
            BROWSING,
            (f"{SHOP}/cart", page(f"{SUMS}<button>Pay now</button>"), "button"),
            then(form('<input type="email"><input type="password">')),
        ],
    }.items()
]

SMALL_CART = f'<aside>{SUMS}<a href="/checkout">Kaso</a></aside>'
CARD = '<input autocomplete="cc-number">'
SUCCESS = then(NUMBER, f"{SHOP}/success")
OTHER_FORMS = [
    Journey(name, pages)
    for name, pages in {
        "a newsletter on the checkout": [
            *paying(PLACE_ORDER + form('<input name="email">', "<button id=join>Aboni</button>"), "#b", "#join"),
            then(NUMBER, f"{SHOP}/newsletter/success"),
        ],
        "a login beside the cart": [*paying(form('<input name="u"><input type="password">') + SUMS), SUCCESS],
        "a contact form beside the cart": [*paying(form(f"{ADDRESS}<textarea></textarea>") + SMALL_CART), SUCCESS],
        "a contact form's receipt": [
            (f"{SHOP}/contact/thank-you", html("<h1>Thank you</h1><p>Confirmation number: 10234</p>"))
        ],
        "a new account beside the cart": [
            *paying(form(f'{ADDRESS}<input type="password">') + SUMS, path="/index.php?route=account/register"),
            then(NUMBER, f"{SHOP}/index.php?route=account/success"),
        ],
        "a card saved in the account": [*paying(form(ADDRESS + CARD), path="/account/cards"), SUCCESS],
        "a donation by its address": [*paying(form(ADDRESS + CARD + SUMS), path="/donate"), SUCCESS],
        "a donation by its field for the sum": [
            (f"{SHOP}/helpu", page(form(f'<input name="amount">{ADDRESS}{CARD}{SUMS}')), "#b"),
            SUCCESS,
        ],
        "a donation by its thanks": [*paying(), then("<h1>Vielen Dank für Ihre Spende</h1><p>Nummer: 10234</p>")],
    }.items()
]


def thanks(body):
    return NEXT, html(f"<h1>Thank you for your order</h1>{body}")


def priced(sign):
    return form(ADDRESS + PAYMENT + SUMS.replace("€", sign))


def declaring(code):
    return BROWSING[0], page(BUY, f'<meta property="product:price:currency" content="{code}">')


UNPRICED = (f"{SHOP}/checkout", checkout(""))
ITEMS = "<table><tr><th>Product<th>Quantity<th>Total<tr><td>Mug<td>1<td>$12.00</table>"
AMOUNTS = [
    *(
        Journey(
            f"{sign} after a product in {code}" if code else f"{sign} with no evidence",
            [declaring(code or ""), paying(priced(sign))[1], then(NUMBER)],
            [(KEY, "59.90", code)],
        )
        for sign, code in [("$", "CAD"), ("$", None), ("kr", "NOK"), ("kr", None)]
    ),
    Journey(
        "a total before its label, and order number 1",
        [UNPRICED, thanks("<p>Order number: 1</p><p><b>$12.00</b> Subtotal</p><p><b>$17.50</b> Total</p>")],
        [(KEY, "17.50", "USD")],
    ),
    Journey(
        "an item's price on a page that is loading",
        [(UNPRICED[0], checkout()), thanks(f'<p>Order #7</p>{ITEMS}<p class="skeleton">Total</p>')],
        [(KEY, "59.90", "USD")],
    ),
    Journey(
        "a total that is drawn late",
        [UNPRICED, thanks(f"<p>Order #7</p>{ITEMS}<p id=s></p>" + later("s.innerText = 'Total $17.50'"))],
        [(KEY, "17.50", "USD")],
    ),
    Journey(
        "a checkout that offers a donation",
        [*paying(form(f"{ADDRESS}{PAYMENT}<h2>Add a donation</h2>{SUMS}")), then(NUMBER)],
        PAID,
    ),
]


@pytest.mark.parametrize(
    "journey", [*CHECKOUTS, *DOUBTS, *NO_ORDERS, *OTHER_FORMS, *AMOUNTS], ids=lambda journey: journey.name
)
def test_journey(shopper, journey):
    shopper.follow(journey)


def test_the_product_gets_the_card_and_the_checkout_its_line(shopper):
    shopper.go(f"{SHOP}/taso", page('<i class="cart"></i><p>50,00 €</p>' + form('<input name="qty">')))
    assert "Unknown" in shopper.card.text()
    assert TIP not in shopper.card.text()
    shopper.go(f"{SHOP}/kaso", page(form(ADDRESS + PAYMENT + SUMS)))
    assert TIP in shopper.card.text()


@pytest.mark.parametrize("markup", ['class="woocommerce-checkout"', 'name="checkout_confirmation"'])
def test_a_platform_s_form_is_a_checkout_at_any_address(shopper, markup):
    shopper.go(*BROWSING)
    shopper.go(f"{SHOP}/?page_id=7", page(f"<form {markup}>Momenton</form>"))
    assert TIP in shopper.card.text()


def test_a_page_that_the_user_opens_after_a_refused_press_is_no_order(shopper):
    shopper.follow(Journey("refused", paying(PLACE_ORDER)))
    shopper.tab.goto(shopper.sites.add(*then(f"<h1>Taso 3310</h1>{BUY}")))
    shopper.stay()
    assert (shopper.purchases(), QUESTION in shopper.card.text()) == ([], False)
