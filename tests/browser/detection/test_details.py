"""What an order's pages say was bought, under which number, and how it was paid."""

import json

import pytest

from tests.browser.detection.journey import QUESTION, TIP, Journey, html, json_ld, later

SHOP = "https://www.sample-shop.com"
THANKS = "<h1>Thank you for your order</h1><p>Order number: Ab-1001</p>"
TOTAL = "<table><tr><th>Subtotal<td>€50.00<tr><th>Shipping<td>€9.90<tr><th>Total<td>€59.90</table>"
CARD_FIELDS = '<input name="card_number"><input name="cvv">'
ACCOUNT = "<p>Please transfer the amount to IBAN DE02 1203 0000 0000 2020 51.</p>"
ADVERTISEMENTS = """<h2>You may also like</h2><ul>
    <li><a href="/hat"><img alt="Hat">Hat</a> <p>€50.00</p>
    <li><a href="/belt"><img alt="Belt">Belt</a> <p>Qty: 1</p> <p>€9.00</p><button>Add to cart</button></ul>"""


def offer(name, price):
    markup = json_ld(**{"@type": "Product", "name": name, "offers": {"price": price}})
    return f"{SHOP}/product/{price}", html(f"{markup}<p>€{price}</p><button id=add>Add to cart</button>")


def paying(summary="", fields=""):
    form = f'<form><input name="postcode">{fields}<button id=pay>Place order</button></form>'
    return f"{SHOP}/checkout", html(f"<h1>Checkout</h1><div>{summary}{TOTAL}</div>{form}"), "#pay"


def done(body=""):
    return f"{SHOP}/done", html(THANKS + body)


def choices(chosen, *others):
    return "".join(
        f'<label><input type="radio" name="payment" {"checked" * (label == chosen)}>{label}</label>'
        for label in (*others, chosen)
    )


def bought(shopper, pages):
    shopper.follow(Journey("", pages, [("sample-shop.com", "59.90", "EUR")]))
    return shopper.logged()[0]


def pictured(name, price):
    cells = f'<img alt="{name}"><i>1</i></div><div><p>Organic</p><p>{name}</p></div><div>{price}'
    return f'<div class="a8f"><div>{cells}</div></div>'


ORDERS = {
    "a table with quantities, and the chosen method": (
        [
            paying(
                "<table><tr><td>Linen shirt<td>2<td>€15.00<td>€30.00<tr><td>Socks × 1<td>€8.00"
                "<tr><td>Total Recall<img><td>1<td>€12.00</table>",
                choices("Direct debit", "Credit card") + CARD_FIELDS,
            ),
            done(ADVERTISEMENTS + TOTAL),
        ],
        ("Linen shirt and 2 more", "direct-debit"),
    ),
    "rows that only add up, and card fields": (
        [paying(f"<div>{pictured('Mug', '€20.00')}{pictured('Jug', '€30.00')}</div>", CARD_FIELDS), done()],
        ("Mug and 1 more", "card"),
    ),
    "markup in a name, and a method that the confirmation states": (
        [paying("<p>1 x &lt;img src=x&gt; mug <b>€50.00</b></p>", choices("Card")), done("<p>Payment: Klarna</p>")],
        ("<img src=x> mug", "klarna"),
    ),
    "the product that went into the cart, and a way through PayPal": (
        [
            (*offer("Salt &amp; pepper", 25), "#add"),
            offer("Vase", 40),
            paying(fields=CARD_FIELDS),
            ("https://www.paypal.com/checkoutnow", html("<h1>Log in</h1>")),
            done(),
        ],
        ("Salt & pepper", "paypal"),
    ),
    "the product that costs the subtotal, and a choice that names two methods": (
        [offer("Lamp", 50), offer("Vase", 40), paying(fields=choices("PayPal or credit card")), done()],
        ("Lamp", None),
    ),
    "a product that was only looked at, a carrier's logo, and a list of methods": (
        [
            offer("Vase", 40),
            paying('<p><img alt="DHL">DHL <b>€9.90</b></p>'),
            done("<h2>Payment method</h2><p>Visa</p><p>PayPal</p>"),
        ],
        (None, None),
    ),
    "an analytics event, and a bank transfer that is still awaited": (
        [
            paying(),
            done(
                f"<p>We are awaiting your payment.</p>{ACCOUNT}<script>dataLayer = "
                '[{event: "purchase", ecommerce: {value: 50, items: [{item_name: "Kettle"}]}}]</script>'
            ),
        ],
        ("Kettle", "transfer"),
    ),
}


@pytest.mark.parametrize("name", ORDERS)
def test_the_item_and_the_payment_method_are_read_or_left_open(shopper, name):
    pages, expected = ORDERS[name]
    purchase = bought(shopper, pages)
    assert (purchase["item"], purchase["paid_by"], purchase["order_number"]) == (*expected, "Ab-1001")


def test_a_total_amid_a_templates_blank_lines_is_read(shopper):
    padding = "\n\t\t  " * 60
    total = f"<div><span>Total:</span> <span>{padding}€59.90{padding}</span></div>"
    form = f'<h1>Checkout</h1><form><input name="postal_code">{total}<button id=pay>Place order</button></form>'
    assert bought(shopper, [(f"{SHOP}/checkout", html(form), "#pay"), done()])["amount"] == "59.90"


def test_an_order_code_without_digits_is_read_and_its_page_is_no_checkout_later(shopper):
    address, body = f"{SHOP}/order/QWXYZ/secret9key/", html(f"<h2>Tilaus QWXYZ</h2>{TOTAL}", lang="fi")
    assert bought(shopper, [paying(), (f"{address}?paid=yes", body)])["order_number"] == "QWXYZ"
    shopper.go(address, body)
    assert TIP not in shopper.card.text()
    assert "secret9key" not in json.dumps([shopper.logged(), shopper.browser.stored()])


@pytest.mark.parametrize(
    ("clue", "currency"),
    [
        ("<p>Country: United States</p>", "USD"),
        ('<select name="currency"><option>USD<option selected>CAD<option>AUD</select>', "CAD"),
    ],
)
def test_a_country_or_a_selected_currency_tells_which_dollar(shopper, clue, currency):
    address, body, button = paying(clue)
    body = body.replace("€", "$").replace("<th>Total", "<th>Payment Due").replace("$9.90", "free")
    shopper.follow(Journey("", [(address, body, button), done()], [("sample-shop.com", "59.90", currency)]))


SHADOW_SHOP = """<title>Fleece jacket - Shop</title><shop-app></shop-app><script>
    const pages = {
        "/fleece": `<a href="/cart">Cart</a><h1>Fleece jacket</h1><p>€59.90</p><button>Add to cart</button>
            <button id="on" data-next="/checkout">Checkout</button>`,
        "/checkout": `<form><input name="shipZip"><input name="ccCVV">
            <div><div>Fleece jacket</div><div>€59.90</div></div>
            <div><div>Total</div><div>€59.90</div></div>
            <input id="pay" type="button" value="Place order" data-next="/checkout/success"></form>`,
        "/checkout/success": "<h1>Thank you</h1>",
    };
    class ShopApp extends HTMLElement {
        connectedCallback() {
            const outer = this.attachShadow({mode: "open"});
            outer.innerHTML = "<shop-page></shop-page>";
            const root = outer.firstChild.attachShadow({mode: "open"});
            const draw = () => (root.innerHTML = pages[location.pathname]);
            root.addEventListener("click", ({target}) => {
                if (!target.dataset.next) return;
                history.pushState(0, "", target.dataset.next);
                draw();
            });
            draw();
        }
    }
</script>"""


def test_a_shop_built_of_shadow_roots_gets_the_card_and_its_order_is_logged(shopper):
    shopper.go(f"{SHOP}/fleece", html(SHADOW_SHOP + later('customElements.define("shop-app", ShopApp)')))
    assert "Unknown" in shopper.card.text()
    shopper.press("#on")
    shopper.stay()
    assert TIP in shopper.card.text()
    shopper.press("#pay")
    shopper.stay()
    assert QUESTION not in shopper.card.text()
    assert [(each["amount"], each["item"], each["paid_by"]) for each in shopper.logged()] == [
        ("59.90", "Fleece jacket", "card")
    ]
