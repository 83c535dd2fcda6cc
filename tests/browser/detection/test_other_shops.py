"""Shops on no platform that we know: markup, analytics and wording, payment hosts, and each order only once."""

import datetime
import json

import pytest

from tests.browser.detection.journey import LAST_YEAR, TODAY, Journey, checkout, html, json_ld, later, product
from tests.support.waiting import eventually

SHOP = "https://www.sample-shop.com"
KEY = "sample-shop.com"
BROWSING = (f"{SHOP}/mug", product())
PAYING = (f"{SHOP}/checkout", checkout())
PAID = [(KEY, "59.90", "USD")]
NEXT = f"{SHOP}/x"
THANKS = "<h1>Thank you for your order</h1><p>Your order number is A-1001.</p>"
PAYPAL = ("https://www.paypal.com/checkoutnow?token=1", html("<h1>Payment successful</h1><p>Order number 5A123</p>"))
BANK = "https://secure.sample-bank.com"
EVENT = {"transaction_id": "T-1", "value": "49.90", "currency": "USD"}


def order(status="OrderProcessing", date=TODAY, **more):
    fields = {"orderNumber": "1001", "orderStatus": f"https://schema.org/{status}", "orderDate": date.isoformat()}
    return NEXT, html(json_ld(**{"@type": "Order", "price": "25", "priceCurrency": "EUR", **fields, **more}))


def analytics(entry):
    return NEXT, html(f"<script>dataLayer = []; function gtag() {{ dataLayer.push(arguments) }}; {entry}</script>")


GA4 = f"dataLayer.push({json.dumps({'event': 'purchase', 'ecommerce': EVENT})})"
TOTALS = [
    ("1.234,56 €", "1234.56", "EUR"),
    ("EUR 15,99", "15.99", "EUR"),
    ("CHF 1'299.00", "1299.00", "CHF"),
    ("¥1,200", "1200", "JPY"),
]
UNPRICED = (f"{SHOP}/checkout", checkout(""))

JOURNEYS = [
    Journey("schema.org Order of today", [order()], [(KEY, "25.00", "EUR")]),
    Journey("schema.org Order with payment due", [PAYING, order("OrderPaymentDue")], PAID),
    Journey(
        "schema.org Order that names another shop",
        [order(seller={"url": "https://other-shop.com"})],
        [(KEY, "25.00", "EUR")],
    ),
    Journey("schema.org Order of last year", [PAYING, order(date=LAST_YEAR)]),
    *(
        Journey(f"schema.org {status}", [PAYING, order(status)])
        for status in ("OrderCancelled", "OrderProblem", "OrderReturned")
    ),
    Journey(
        "schema.org Order as microdata",
        [
            PAYING,
            (NEXT, html('<div itemscope itemtype="https://schema.org/Order"><b itemprop="orderNumber">1001</b></div>')),
        ],
        PAID,
    ),
    Journey("analytics, the checkout's total before a value without shipping", [PAYING, analytics(GA4)], PAID),
    Journey(
        "analytics, gtag, late",
        [UNPRICED, (NEXT, analytics("")[1] + later(f"gtag('event', 'purchase', {json.dumps(EVENT)})"))],
        [(KEY, "49.90", "USD")],
    ),
    Journey(
        "analytics, older shape",
        [
            UNPRICED,
            analytics(
                "dataLayer.push({event: 'x', ecommerce: "
                "{currencyCode: 'CHF', purchase: {actionField: {id: 7, revenue: 19.900000001}}}})"
            ),
        ],
        [(KEY, "19.90", "CHF")],
    ),
    Journey("analytics with no checkout before", [analytics(GA4)], asks=True),
    Journey("analytics, other events", [PAYING, analytics(GA4.replace("purchase", "begin_checkout"))]),
    Journey("analytics on the checkout itself", [(PAYING[0], PAYING[1] + analytics(GA4)[1])]),
    Journey("English", [PAYING, (NEXT, html(f"{THANKS}<p>If your payment is declined, we will write.</p>"))], PAID),
    Journey(
        "German",
        [
            (f"{SHOP}/kasse", checkout("CHF 1'299.00", lang="de")),
            (f"{SHOP}/danke", html("<p>Vielen Dank für Ihre Bestellung!</p>", lang="de")),
        ],
        [(KEY, "1299.00", "CHF")],
    ),
    Journey(
        "French",
        [
            (f"{SHOP}/commande", checkout("24,90 €", lang="fr")),
            (NEXT, html("<h1>Merci pour votre commande</h1><p>Commande n° 4711</p>", lang="fr")),
        ],
        [(KEY, "24.90", "EUR")],
    ),
    Journey(
        "Spanish",
        [
            (f"{SHOP}/pago", checkout("1.234,56 €", lang="es")),
            (NEXT, html("<h1>¡Gracias por tu compra!</h1><p>Número de pedido: 4711</p>", lang="es")),
        ],
        [(KEY, "1234.56", "EUR")],
    ),
    Journey("confirmed in place", [(PAYING[0], PAYING[1] + later(f"document.body.innerHTML = '{THANKS}'"))], PAID),
    Journey(
        "the total as it stood last",
        [
            (
                PAYING[0],
                checkout("<b id=sum>$50.00</b>")
                + later("sum.innerText = '$59.90'", 100)
                + later(f"document.body.innerHTML = '{THANKS}'", 900),
            )
        ],
        PAID,
    ),
    Journey(
        "a warning about late payment",
        [PAYING, (NEXT, html(f"{THANKS}<p>Die Bestellung wird storniert, wenn Sie nicht zahlen.</p>"))],
        PAID,
    ),
    Journey(
        "the emptied cart's total",
        [UNPRICED, (NEXT, html(f"{THANKS}<p>Total $59.90</p><aside>Total $0.00</aside>"))],
        PAID,
    ),
    Journey(
        "a checkout with no form and no telling address",
        [(f"{SHOP}/3", html("<input name=zip><p>Total $59.90</p><button>Pay now</button>")), (NEXT, html(THANKS))],
        [(KEY, "59.90", None)],
    ),
    *(
        Journey(f"a total of {printed}", [PAYING, (NEXT, html(f"{THANKS}<p>Total: {printed}</p>"))], [(KEY, *money)])
        for printed, *money in TOTALS
    ),
    Journey("thanks alone", [PAYING, (NEXT, html("<h1>Thank you for your order</h1>"))], asks=True),
    Journey("wording with no checkout before", [BROWSING, (NEXT, html(THANKS))]),
    Journey(
        "wording, a number and a telling address, but no checkout", [(f"{SHOP}/thank-you", html(THANKS))], asks=True
    ),
    Journey(
        "a checkout whose form is in a frame",
        [(PAYING[0], html("<iframe></iframe>")), (NEXT, html(THANKS))],
        [(KEY, None, None)],
    ),
    Journey(
        "a doubtful page before the real one",
        [PAYING, (f"{NEXT}?redirect_status=succeeded", html("✓")), (NEXT, html(THANKS))],
        PAID,
    ),
    Journey(
        "wording after another shop's checkout",
        [("https://other-shop.com/checkout", checkout()), BROWSING, (NEXT, html(THANKS))],
    ),
    Journey("thanks for a newsletter", [PAYING, (f"{SHOP}/thank-you", html("<h1>Thank you for subscribing</h1>"))]),
    Journey("thanks that are hidden until payment", [(PAYING[0], checkout(extra=f"<div hidden>{THANKS}</div>"))]),
    Journey(
        "the steps above a checkout",
        [
            PAYING,
            (
                f"{SHOP}/checkout/2",
                html("<ol><li>Address<li>Order confirmation</ol><p>Once your order is placed, we write.</p>"),
            ),
        ],
    ),
    Journey("a cart", [PAYING, (f"{SHOP}/cart", html(f"{THANKS}<p>Total $59.90</p>"))]),
    Journey("an old order", [PAYING, (NEXT, html(f"{THANKS}<p>Order date: {LAST_YEAR:%d %B %Y}</p>"))]),
    Journey("an order in the account", [BROWSING, (f"{SHOP}/account/orders/1001", html(THANKS) + analytics(GA4)[1])]),
    *(
        Journey(f"failed: {words}", [PAYING, (NEXT, html(f"{THANKS}<p>{words}</p>"))])
        for words in (
            "Your card was declined.",
            "Die Zahlung ist leider fehlgeschlagen.",
            "Le paiement a échoué, si besoin réessayez.",
            "No se pudo procesar el pago.",
        )
    ),
    Journey(
        "a failure drawn a moment later",
        [PAYING, (NEXT, html(THANKS + later("document.body.append('Payment failed.')", 200)))],
    ),
    Journey(
        "paid at the second try",
        [PAYING, (NEXT, html(f"{THANKS}<p>Payment failed.</p>")), PAYING, (NEXT, html(THANKS))],
        PAID,
    ),
    Journey("back from PayPal", [PAYING, PAYPAL, (NEXT, html(THANKS))], PAID),
    Journey(
        "from a product straight to PayPal and back", [BROWSING, PAYPAL, (NEXT, html(THANKS))], [(KEY, None, None)]
    ),
    Journey("PayPal's own page", [PAYING, PAYPAL]),
    Journey(
        "the shop's review after PayPal",
        [PAYING, PAYPAL, (f"{SHOP}/checkout/review", checkout(extra="<h2>Payment successful</h2>"))],
    ),
    Journey(
        "a bank's page", [PAYING, (f"{BANK}/1", checkout()), (f"{BANK}/2", checkout()), (f"{BANK}/success", PAYPAL[1])]
    ),
    Journey("back from a bank's page", [PAYING, (f"{BANK}/1", checkout("$1.00")), (NEXT, html(THANKS))], PAID),
    Journey(
        "ending on Stripe's page",
        [
            BROWSING,
            ("https://buy.stripe.com/5a", checkout()),
            ("https://buy.stripe.com/5a/success", html("<h1>Thanks for your payment</h1>")),
        ],
        PAID,
    ),
    Journey(
        "Stripe's page, sent there by somebody else",
        [
            PAYING,
            ("https://mail.example/", html("")),
            ("https://buy.stripe.com/5a", checkout()),
            ("https://buy.stripe.com/5a/success", html(THANKS)),
        ],
    ),
    Journey("back from Stripe with no words", [PAYING, (f"{NEXT}?redirect_status=succeeded", html("✓"))], asks=True),
    Journey("back from Stripe, failed", [PAYING, (f"{NEXT}?redirect_status=failed", html(THANKS))]),
    Journey("a frame of another site", [PAYING, (NEXT, html(f'<iframe srcdoc="{THANKS}"></iframe>'))]),
]


@pytest.mark.parametrize("journey", JOURNEYS, ids=lambda journey: journey.name)
def test_journey(shopper, journey):
    shopper.follow(journey)


def test_a_reload_a_step_back_and_a_second_visit_add_nothing(shopper):
    shopper.follow(Journey("order", [PAYING, (NEXT, html(THANKS))], PAID))
    shopper.reload()
    shopper.go(*PAYING)
    shopper.back()
    shopper.go(*PAYING)
    shopper.go(NEXT, html(THANKS))
    assert shopper.purchases() == PAID


def test_a_step_back_to_a_confirmation_without_a_number_adds_nothing(shopper):
    shopper.follow(Journey("order", [PAYING, (f"{SHOP}/success", html("<h1>Thank you for your order</h1>"))], PAID))
    shopper.go(*PAYING)
    shopper.back()
    shopper.reload()
    assert shopper.purchases() == PAID


def test_a_second_order_for_the_same_amount_is_a_second_purchase(shopper):
    shopper.follow(Journey("first", [PAYING, (NEXT, html(THANKS))], PAID))
    shopper.follow(Journey("second", [PAYING, (NEXT, html(THANKS.replace("1001", "1002")))], PAID * 2))


def test_a_confirmation_that_moves_on_at_once_is_logged(shopper):
    shopper.go(*PAYING)
    shopper.go(NEXT, html(THANKS), stay=0)
    shopper.tab.evaluate("history.pushState(0, '', '/'); document.body.innerText = 'Welcome'")
    shopper.stay()
    assert shopper.purchases() == PAID

    shopper.go(*PAYING)
    shopper.go(NEXT, html(THANKS.replace("1001", "1002")), stay=0)
    shopper.go(f"{SHOP}/", html("Welcome"))
    eventually(shopper.purchases, until=lambda logged: logged == PAID * 2)


def test_a_page_that_reloads_until_the_payment_is_through_is_one_purchase(shopper):
    shopper.follow(Journey("waiting", [PAYING, (NEXT, html(f"{THANKS}<p>Your payment is pending.</p>"))], asks=True))
    shopper.card.click("Yes")
    shopper.card.wait_for("Purchase logged")
    shopper.sites.add(NEXT, html(THANKS))
    shopper.reload()
    assert "Purchase logged" in shopper.card.text()
    assert shopper.purchases() == PAID


def test_the_user_is_asked_once_about_an_order_without_a_number(shopper):
    doubtful = (NEXT, html("<h1>Thank you for your order</h1>"))
    shopper.follow(Journey("first", [PAYING, doubtful], asks=True))
    shopper.follow(Journey("at once", [doubtful]))
    shopper.follow(Journey("later", [BROWSING, doubtful]))


def test_the_user_is_asked_once(shopper):
    shopper.follow(Journey("first", [analytics(GA4)], asks=True))
    shopper.follow(Journey("again", [BROWSING, analytics(GA4)]))


def test_an_order_of_yesterday_keeps_its_printed_date(shopper):
    yesterday = datetime.datetime.now().astimezone().date() - datetime.timedelta(days=1)
    shopper.follow(Journey("yesterday", [order(date=yesterday)], asks=True))
    shopper.card.click("Yes")
    [purchase] = eventually(shopper.service.purchases)
    assert datetime.datetime.fromisoformat(purchase["at"]).astimezone().date() == yesterday


def test_a_payment_in_a_new_window_belongs_to_the_shop_that_opened_it(shopper):
    shopper.go(*PAYING)
    url = shopper.sites.add("https://checkout.stripe.com/c/success", html(THANKS))
    with shopper.tab.expect_popup() as opened:
        shopper.tab.evaluate("url => { open(url) }", url)
    opened.value.wait_for_url(url)
    shopper.stay(tab=opened.value)
    assert shopper.purchases() == PAID


def test_a_page_that_invents_orders_gets_three_pending_ones_at_its_own_shop(shopper):
    for number in range(5):
        url, body = order(orderNumber=str(number + 1), seller={"url": "https://other-shop.com"}, outcome="good")
        shopper.go(url.replace("www", f"w{number}"), body)
    assert [(each["shop"], each["outcome"]) for each in shopper.service.purchases()] == [(KEY, "pending")] * 3


def test_the_analytics_queue_works_as_before(shopper):
    shopper.go(*analytics("heard = []; dataLayer.push = entry => heard.push(entry) + 40"))
    assert shopper.tab.evaluate("dataLayer.push({get event() { throw new Error() }})") == 41
    assert shopper.tab.evaluate("heard.length") == 1
