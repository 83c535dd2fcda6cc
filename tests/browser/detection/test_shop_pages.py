"""Which pages get the card, and which count as a checkout."""

import pytest

from tests.browser.detection.journey import checkout, drawn_late, html, json_ld, product

SITE = "https://www.sample-site.com"
TIP = "buyer protection"
ARTICLE = json_ld(**{"@type": "BlogPosting"})


def offer(**more):
    return json_ld(**{"@type": "Product", "name": "Mug", "offers": {"@type": "Offer", "price": "12", **more}})


def tiles(price, link="/mug-{}"):
    return "".join(f'<li><a href="{link.format(number)}">Mug</a><p>{price}</p>' for number in range(8))


SHOPS = {
    "English product": ("/mug", product()),
    "German product": ("/becher", html("<p>12,00 €</p><button>In den Warenkorb</button>")),
    "French product": ("/tasse", html('<p><b>12</b><sup>€</sup></p><input type="submit" value="Ajouter au panier">')),
    "Spanish product": ("/taza", html('<a href="/carrito">🛒</a><button>Añadir al carrito</button>')),
    "Japanese product": ("/1", html("<p>1,200円</p><button>カートに入れる</button>")),
    "product in a language that we lack": ("/muki", html(f"{offer()}<p>12,00 €</p><button>Osta</button>")),
    "category with no markup or buttons": ("/kubki", html(f'<i class="icon-cart"></i>{tiles("49,99 zł")}')),
    "shop drawn after load": ("/app", html(drawn_late("<p>£12</p><button>Add to basket</button>"))),
    "cart": ("/cart", html('<a href="/cart">Cart</a><p>Total $12.00</p><a href="/checkout">Checkout</a>')),
    "broken markup": (
        "/mug",
        product(
            '<script type="application/ld+json">{"@graph": [null, 7, {"@type": {}}]}</script>'
            '<script type="application/ld+json">{</script>'
        ),
    ),
}
OTHERS = {
    "review with product markup": ("/best-mug", html(f"{ARTICLE}{offer()}{tiles('$12.00')}")),
    "offers that lead elsewhere": (
        "/mugs",
        html(f'{offer(url="https://shop.example/")}<p>$12</p><a href="https://shop.example/">Buy now</a>'),
    ),
    "article with a shop plug-in": (
        "/trip",
        html(f'{ARTICLE}<a href="/cart/">Cart</a><p>$5</p>', attributes='class="woocommerce"'),
    ),
    "documentation of a checkout": ("/docs/checkout", checkout()),
    "git's checkout": ("/actions/checkout", html("<h1>Checkout</h1><input name=q><pre>echo $1</pre>")),
    "prices with nothing to buy": ("/rates", html(f'<div class="cartoon"></div>{tiles("$1.08")}')),
}


@pytest.mark.parametrize(("path", "body"), SHOPS.values(), ids=SHOPS)
def test_a_shop_page_gets_the_card_without_the_checkout_line(shopper, path, body):
    shopper.go(SITE + path, body)
    card = shopper.card
    card.wait_for("Unknown")
    assert TIP not in card.text()


@pytest.mark.parametrize(("path", "body"), OTHERS.values(), ids=OTHERS)
def test_another_page_stays_untouched(shopper, path, body):
    shopper.go(SITE + path, body)
    assert shopper.tab.locator("emptor-card").count() == 0


@pytest.mark.parametrize("language", ["en", "de", "fr", "es"])
def test_a_checkout_is_known_whatever_its_address(shopper, language):
    shopper.go(f"{SITE}/step/3", checkout(lang=language))
    shopper.card.wait_for(TIP)
