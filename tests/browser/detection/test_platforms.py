"""Each shop platform's confirmation, and the pages that look like one and are not."""

import pytest

from tests.browser.detection.journey import (
    LAST_YEAR,
    TODAY,
    Journey,
    checkout,
    drawn_late,
    html,
    json_ld,
    later,
    product,
)

SHOP = "https://www.sample-shop.com"
KEY = "sample-shop.com"
PAYING = (f"{SHOP}/checkout", checkout())
PAID = [(KEY, "59.90", "USD")]
THANKS = "<h1>Thank you for your order</h1>"

SHOPIFY = f"{SHOP}/checkouts/cn/Z2NwLXNhbXBsZQ/en-us"
SHOPIFY_TOTAL = "<div>Total</div><div>CAD</div><div>$84.00</div><div>Including $4.00 in taxes</div>"
SHOPIFY_PAYING = html(f"{SHOPIFY_TOTAL}<button>Pay now</button>")
SHOPIFY_THANKS = f"<p>Confirmation #7QX2M9KTA</p><h2>Thank you, Sample!</h2>{SHOPIFY_TOTAL}"
SHOPIFY_PAID = [(KEY, "84.00", "CAD")]
SHOPIFY_OLD = f"{SHOP}/1234/checkouts/{'a1' * 16}"
SHOPIFY_OLD_TOTAL = '<span class="payment-due__currency">AUD</span><span class="payment-due__price">$1,020.50</span>'
SHOPIFY_OLD_THANKS = f'<span class="os-order-number">Order #1001</span><h2>Thank you!</h2>{SHOPIFY_OLD_TOTAL}'
SHOP_PAY = "https://shop.app/checkout/1234/cn/Z2NwLXNhbXBsZQ/en-us"

WOO = f"{SHOP}/checkout/order-received/77/?key=wc_order_Sample77"
WOO_BODY = 'class="woocommerce-checkout woocommerce-order-received"'


def woo(*, date=TODAY, total="$59.90", extra="<p>Thank you. Your order has been received.</p>", lang="en"):
    rows = {
        "order": "77",
        "date": f"{date:%d.%m.%Y}" if lang != "en" else f"{date:%B} {date.day}, {date.year}",
        "total": total,
    }
    overview = "".join(
        f'<li class="woocommerce-order-overview__{key}"><strong>{text}</strong>' for key, text in rows.items()
    )
    return html(f"{extra}<ul>{overview}</ul>", attributes=WOO_BODY, lang=lang)


def woo_blocks(status, *, lang="en"):
    row = "wc-block-order-confirmation-summary-list-item"
    rows = "".join(
        f'<li class="{row}"><span class="{row}__key">…</span> <span class="{row}__value">{value}</span>'
        for value in ("78", TODAY.isoformat(), "£18.00", "sample@mail.example")
    )
    return html(f"{status}<ul>{rows}</ul>", attributes=WOO_BODY, lang=lang)


def prestashop(payment):
    return html(
        '<section id="content-hook_order_confirmation"><h3>Votre commande est confirmée</h3></section>'
        '<table class="order-confirmation-table"><tr><td>Sous-total<td>30,00 €'
        '<tr class="total-value"><td>Total TTC<td>1 234,56 €</table>'
        '<li id="order-reference-value">Référence de la commande : XKBKNABJK</li>'
        f'<section id="content-hook_payment_return">{payment}</section>',
        lang="fr",
        attributes='id="order-confirmation"',
    )


PRESTASHOP = f"{SHOP}/fr/confirmation-commande?id_cart=12&id_module=3&id_order=9&key=5ample"


def shopware(extra=""):
    return html(
        f"<h1>Vielen Dank für Ihre Bestellung!</h1>{extra}"
        '<p class="finish-ordernumber" data-order-number="10042">Ihre Bestellnummer: #10042</p>'
        '<dl><dt>Gesamtsumme<dd class="checkout-aside-summary-total">1.234,56 €*</dl>',
        lang="de",
        attributes='class="is-ctl-checkout is-act-finishpage"',
    )


SHOPWARE = f"{SHOP}/checkout/finish?orderId=0190abcd"
SHOPWARE_PAYING = (f"{SHOP}/checkout/confirm", checkout("1.234,56 €", lang="de"))


def bigcommerce(status, note=""):
    return html(
        drawn_late(
            '<h1>Thank you Sample!</h1><p data-test="order-confirmation-order-number-text">Your order number is '
            f'<strong>301</strong></p><p data-test="order-confirmation-order-status-text">{status}</p>'
            f'<div data-test="cart-total"><span data-test="cart-price-value">$59.90</span></div>{note}'
        )
    )


BIGCOMMERCE = f"{SHOP}/checkout/order-confirmation"
BILLED = '<p data-test="cart-price-item-total-note">*You will be charged and invoiced €55.10 (EUR) for this order.</p>'


def opencart(route, heading="Your order has been placed!"):
    return f"{SHOP}/index.php?route={route}", html(f'<div id="common-success"><h1>{heading}</h1></div>')


OPENCART_PAYING = (f"{SHOP}/index.php?route=checkout/checkout", checkout())

WIX = (
    f"{SHOP}/thank-you-page/0b7e2c1a-1111-4222-8333-444455556666?appSectionParams=%7B%22objectType%22%3A%22order%22%7D"
)
WIX_EVENT = "<script>dataLayer = [{event: 'Purchase', orderId: '10007', revenue: 59.9, currency: 'USD'}]</script>"

SQUARESPACE = html(
    "<h1>Order Confirmed</h1><script>const checkoutConfirmed = () => {}; checkoutConfirmed("
    '{"orderNumber":"412","grandTotal":{"currencyCode":"GBP","decimalValue":"1200.50"}})</script>'
)


def salesforce(date):
    return html(
        '<h2 class="order-thank-you-msg">Thank you for your order.</h2>'
        '<span class="summary-details order-number">00012345</span>'
        f'<span class="summary-details order-date">{date:%m/%d/%y}</span><span class="grand-total-sum">$59.90</span>'
    )


SALESFORCE = f"{SHOP}/on/demandware.store/Sites-Sample-Site/en_US/Order-Confirm"

JOURNEYS = [
    Journey("Shopify", [(SHOPIFY, SHOPIFY_PAYING), (f"{SHOPIFY}/thank-you?_r=x", html(SHOPIFY_THANKS))], SHOPIFY_PAID),
    Journey(
        "Shopify, without a page load",
        [
            (
                SHOPIFY,
                SHOPIFY_PAYING
                + later("history.pushState(0, '', location + '/thank-you'); document.body.innerText = 'Tack!'"),
            )
        ],
        SHOPIFY_PAID,
    ),
    Journey(
        "Shopify, left at the upsell",
        [(SHOPIFY, SHOPIFY_PAYING), (f"{SHOPIFY}/post-purchase", html("<p>One more mug?</p><button>Pay now</button>"))],
        SHOPIFY_PAID,
    ),
    Journey("Shopify, unpaid", [(SHOPIFY, SHOPIFY_PAYING)]),
    Journey(
        "Shopify, old checkout", [(f"{SHOPIFY_OLD}/thank_you", html(SHOPIFY_OLD_THANKS))], [(KEY, "1020.50", "AUD")]
    ),
    Journey(
        "Shopify, old checkout, total on an unpaid step",
        [(f"{SHOPIFY_OLD}?step=payment_method", html(SHOPIFY_OLD_TOTAL))],
    ),
    Journey(
        "Shopify, old checkout, marked as a revisit",
        [
            (
                f"{SHOPIFY_OLD}/thank_you",
                html(
                    f"{SHOPIFY_OLD_THANKS}<script>Shopify = {{Checkout: {{}}}};"
                    "Shopify.Checkout.isOrderStatusPage = true</script>"
                ),
            )
        ],
    ),
    Journey(
        "Shopify, order status", [PAYING, (f"{SHOP}/1234/orders/{'b2' * 16}/authenticate?key=x", html(SHOPIFY_THANKS))]
    ),
    Journey(
        "Shopify, order status in the account",
        [PAYING, (f"https://account.{KEY}/orders/{'b2' * 16}", html(SHOPIFY_THANKS))],
    ),
    Journey(
        "Shopify, order status on shopify.com",
        [PAYING, ("https://shopify.com/1234/account/orders/b2b2", html(SHOPIFY_THANKS))],
    ),
    Journey("Shopify's class on a page of another platform", [(f"{SHOP}/page", html(SHOPIFY_OLD_THANKS))]),
    Journey(
        "Shop Pay",
        [
            (f"{SHOP}/products/mug", product()),
            (f"{SHOP_PAY}/shoppay?ur_back_url={SHOP}/cart", SHOPIFY_PAYING),
            (f"{SHOP_PAY}/shoppay/thank-you", html(SHOPIFY_THANKS)),
        ],
        SHOPIFY_PAID,
    ),
    Journey(
        "Shop Pay, confirmed at the shop",
        [
            (f"{SHOP}/products/mug", product()),
            (f"{SHOP_PAY}/shoppay", SHOPIFY_PAYING),
            (f"{SHOPIFY}/thank-you", html("Tack!")),
        ],
        SHOPIFY_PAID,
    ),
    Journey(
        "Shop Pay, with another shop in the link",
        [
            (f"{SHOP}/products/mug", product()),
            (f"{SHOP_PAY}/thank-you?ur_back_url=https://other-shop.com/", html(SHOPIFY_THANKS)),
        ],
        SHOPIFY_PAID,
    ),
    Journey(
        "Shop Pay, with nothing but the link",
        [(f"{SHOP_PAY}/thank-you?ur_back_url={SHOP}/", html(SHOPIFY_THANKS))],
        asks=True,
    ),
    Journey("WooCommerce", [PAYING, (WOO, woo())], PAID),
    Journey(
        "WooCommerce, translated path",
        [
            (
                f"{SHOP}/kasse/bestellung-erhalten/77/?key=wc_order_Sample77",
                woo(total="1.234,56&nbsp;€", extra="", lang="de"),
            )
        ],
        [(KEY, "1234.56", "EUR")],
    ),
    Journey("WooCommerce, marked up as an article", [PAYING, (WOO, woo(extra=json_ld(**{"@type": "Article"})))], PAID),
    Journey("WooCommerce, plain permalinks", [PAYING, (f"{SHOP}/?page_id=8&order-received=77", woo())], PAID),
    Journey(
        "WooCommerce, unpaid with the same key",
        [
            (
                f"{SHOP}/checkout/order-pay/77/?key=wc_order_Sample77",
                woo(extra="").replace("order-received", "order-pay"),
            )
        ],
    ),
    Journey(
        "WooCommerce, failed",
        [PAYING, (WOO, html(f'{THANKS}<p class="woocommerce-thankyou-order-failed">Hoppla</p>', attributes=WOO_BODY))],
    ),
    Journey(
        "WooCommerce, thanks with no order",
        [PAYING, (WOO, html("<p>Thank you. Your order has been received.</p>", attributes=WOO_BODY))],
    ),
    Journey("WooCommerce, cancelled", [PAYING, (WOO, woo(extra="<p>Order status: Cancelled</p>"))]),
    Journey(
        "WooCommerce, still to be paid", [PAYING, (WOO, woo(extra='<a href="/?pay_for_order=true">Pay</a>'))], asks=True
    ),
    Journey("WooCommerce, Stripe's failure in the address", [PAYING, (f"{WOO}&redirect_status=failed", woo())]),
    Journey(
        "WooCommerce, Stripe's failure in the text",
        [PAYING, (WOO, woo(extra='<p class="woocommerce-thankyou-order-failed-actions">↻</p>'))],
    ),
    Journey("WooCommerce, reopened a year later", [PAYING, (WOO, woo(date=LAST_YEAR))]),
    Journey("WooCommerce blocks", [PAYING, (WOO, woo_blocks("<h1>Order received</h1>"))], [(KEY, "18.00", "GBP")]),
    Journey(
        "WooCommerce blocks, failed with number and total",
        [PAYING, (WOO, woo_blocks('<p class="wc-block-order-confirmation-status__actions">↻</p>'))],
    ),
    Journey(
        "WooCommerce blocks, a download that is fulfilled at once",
        [PAYING, (WOO, woo_blocks("<p>Your order has been fulfilled.</p>"))],
        [(KEY, "18.00", "GBP")],
    ),
    Journey("WooCommerce blocks, cancelled", [PAYING, (WOO, woo_blocks("<h1>Order cancelled</h1>"))]),
    Journey(
        "WooCommerce blocks, refunded", [PAYING, (WOO, woo_blocks("<h1>Bestellung rückerstattet</h1>", lang="de"))]
    ),
    Journey(
        "WooCommerce blocks, already sent",
        [(WOO, woo_blocks("<h1>Order completed</h1><p>Your order has been fulfilled.</p>"))],
    ),
    Journey(
        "WooCommerce blocks, status in a language that we don't read",
        [PAYING, (WOO, woo_blocks("<h1>Užsakymas atšauktas</h1>", lang="lt"))],
        asks=True,
    ),
    Journey(
        "Magento, guest, with the checkout's total",
        [
            PAYING,
            (
                f"{SHOP}/checkout/onepage/success/",
                html('<div class="checkout-success"><p>Nr <span>000000123</span></div>'),
            ),
        ],
        PAID,
    ),
    Journey(
        "Magento, signed in",
        [
            (
                f"{SHOP}/checkout/onepage/success/",
                html('<div class="checkout-success"><a class="order-number"><strong>124</strong></a></div>'),
            )
        ],
        [(KEY, None, None)],
    ),
    Journey(
        "Magento, failure", [PAYING, (f"{SHOP}/checkout/onepage/failure/", html(f"{THANKS}<p>Order # 000000123</p>"))]
    ),
    Journey("Magento, sent back to the cart", [PAYING, (f"{SHOP}/checkout/cart/", html(THANKS))]),
    Journey("PrestaShop", [PAYING, (PRESTASHOP, prestashop("Merci."))], [(KEY, "1234.56", "EUR")]),
    Journey(
        "PrestaShop, confirmed although the payment failed",
        [PAYING, (PRESTASHOP, prestashop("Votre paiement a été refusé."))],
    ),
    Journey("PrestaShop, opened with no checkout before", [(PRESTASHOP, prestashop("Merci."))], asks=True),
    Journey("Shopware", [SHOPWARE_PAYING, (SHOPWARE, shopware())], [(KEY, "1234.56", "EUR")]),
    Journey(
        "Shopware, after a checkout that we missed",
        [(f"{SHOP}/x", html("")), (SHOPWARE, shopware())],
        [(KEY, "1234.56", "EUR")],
    ),
    Journey("Shopware, failure in the address", [SHOPWARE_PAYING, (f"{SHOPWARE}&paymentFailed=1", shopware())]),
    Journey("Shopware, 'confirm' comes before buying", [SHOPWARE_PAYING]),
    Journey(
        "Shopware, failure",
        [
            SHOPWARE_PAYING,
            (f"{SHOP}/account/order/edit/0190abcd", shopware("<button>Zahlungspflichtig bestellen</button>")),
        ],
    ),
    Journey(
        "Shopware, changed payment",
        [SHOPWARE_PAYING, (SHOPWARE, shopware('<p class="finish-order-subtitle">Geändert</p>'))],
    ),
    Journey("Shopware, revisit", [SHOPWARE_PAYING, (f"{SHOP}/account/order/Sample", shopware())]),
    Journey("BigCommerce, drawn after load", [PAYING, (BIGCOMMERCE, bigcommerce("An email will be sent."))], PAID),
    Journey(
        "BigCommerce, foreign currency",
        [PAYING, (BIGCOMMERCE, bigcommerce("An email will be sent.", BILLED))],
        [(KEY, "55.10", "EUR")],
    ),
    Journey(
        "BigCommerce, incomplete",
        [PAYING, (BIGCOMMERCE, bigcommerce("Sorry, we were unable to process your payment."))],
    ),
    Journey(
        "BigCommerce, awaiting payment",
        [PAYING, (BIGCOMMERCE, bigcommerce("Your order is awaiting payment."))],
        asks=True,
    ),
    Journey(
        "BigCommerce, incomplete in mild words",
        [PAYING, (BIGCOMMERCE, bigcommerce("Processing can take some minutes."))],
        asks=True,
    ),
    Journey("OpenCart", [OPENCART_PAYING, opencart("checkout/success")], PAID),
    Journey("OpenCart, with no order", [opencart("checkout/success")]),
    Journey(
        "OpenCart, checkout abandoned before",
        [OPENCART_PAYING, (f"{SHOP}/mug", product()), opencart("checkout/success")],
    ),
    Journey("OpenCart, failure", [OPENCART_PAYING, opencart("checkout/failure", "Failed Payment!")]),
    Journey(
        "OpenCart, same template after registering",
        [OPENCART_PAYING, opencart("account/success", "Your Account Has Been Created!")],
    ),
    Journey("Wix", [(f"{SHOP}/checkout", checkout("")), (WIX, html(f"<h1>Thank you, Sample</h1>{WIX_EVENT}"))], PAID),
    Journey(
        "Wix, pending", [PAYING, (WIX, html("<h1>Thank you, Sample</h1><p>Your payment is pending.</p>"))], asks=True
    ),
    Journey("Wix, with nothing to tell its status", [PAYING, (WIX, html("<p>One moment</p>"))], asks=True),
    Journey(
        "Squarespace", [PAYING, (f"{SHOP}/checkout/order-confirmed?oid=5a", SQUARESPACE)], [(KEY, "1200.50", "GBP")]
    ),
    Journey(
        "Squarespace, on its own host",
        [
            (f"{SHOP}/shop/p/mug", product()),
            ("https://secure.squarespace.com/checkout", checkout()),
            ("https://secure.squarespace.com/checkout/order-confirmed?oid=5a", SQUARESPACE),
        ],
        [(KEY, "1200.50", "GBP")],
    ),
    Journey("Squarespace, reopened", [(f"{SHOP}/commerce/orders/5a", SQUARESPACE)]),
    Journey("Salesforce", [PAYING, (SALESFORCE, salesforce(TODAY))], PAID),
    Journey(
        "Salesforce, older shops",
        [PAYING, (SALESFORCE.replace("Order-Confirm", "COSummary-Submit"), salesforce(TODAY))],
        PAID,
    ),
    Journey("Salesforce, old order", [(SALESFORCE, salesforce(LAST_YEAR))]),
    Journey(
        "Klarna Checkout, confirmed in a frame",
        [
            PAYING,
            (f"{SHOP}/confirmation?order_id=5a", html('<div id="klarna-checkout-container"><iframe></iframe></div>')),
        ],
        asks=True,
    ),
]


@pytest.mark.parametrize("journey", JOURNEYS, ids=lambda journey: journey.name)
def test_journey(shopper, journey):
    shopper.follow(journey)


def test_two_pages_of_one_shopify_order_with_different_numbers_are_one_purchase(shopper):
    shopper.go(f"{SHOPIFY}/thank-you", html(SHOPIFY_THANKS))
    assert shopper.purchases() == SHOPIFY_PAID
    shopper.go(f"{SHOPIFY}/thank-you?_r=2", html(SHOPIFY_THANKS.replace("Confirmation #7QX2M9KTA", "Order #1002")))
    assert shopper.purchases() == SHOPIFY_PAID


def test_an_error_page_at_a_confirmation_address_is_no_order(shopper):
    shopper.go(SHOPIFY, SHOPIFY_PAYING)
    shopper.go(f"{SHOPIFY}/thank-you", html("<h1>Not found</h1>"), status=404)
    assert shopper.purchases() == []


def test_the_orders_number_is_kept_and_its_key_and_address_are_not(shopper):
    shopper.go(*PAYING)
    shopper.go(WOO.replace("77", "7734519"), woo().replace("77", "7734519"))
    assert shopper.purchases() == PAID
    kept = [
        shopper.browser.stored(),
        shopper.browser.stored("session"),
        shopper.service.purchases(),
        shopper.service.output(),
    ]
    assert not [secret for secret in ("wc_order", "order-received") if secret in str(kept)]
    assert shopper.logged()[0]["order_number"] == "7734519"
