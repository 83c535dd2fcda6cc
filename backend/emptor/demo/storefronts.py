"""The demo's shops. Every name ends in .example, which is reserved and can never be a real shop's."""

from dataclasses import dataclass, replace
from decimal import Decimal


@dataclass(frozen=True)
class Product:
    name: str
    price: Decimal
    drawing: str
    """The id of a symbol in templates/drawings.svg."""
    colour: str


@dataclass(frozen=True)
class Storefront:
    shop: str
    name: str
    slogan: str
    colour: str
    products: tuple[Product, ...]


NEW = Storefront(
    "fernhill-tea.example",
    "Fernhill Tea",
    "Loose leaves and good pots, packed by hand.",
    "#2f5d46",
    (
        Product("Spring sencha, 100 g", Decimal("12.50"), "tin", "#6f9a6a"),
        Product("Stoneware teapot", Decimal("38.00"), "teapot", "#b9714f"),
        Product("Speckled mug", Decimal("16.00"), "mug", "#5f86a0"),
    ),
)
TRUSTED = Storefront(
    "woolworks.example",
    "Woolworks",
    "Plant-dyed yarn from a small mill.",
    "#6b3f5b",
    (
        Product("Merino, madder red", Decimal("9.80"), "yarn", "#b5564e"),
        Product("Merino, woad blue", Decimal("9.80"), "yarn", "#54749c"),
        Product("Alpaca, weld yellow", Decimal("13.40"), "yarn", "#cfa23f"),
    ),
)
LOOKALIKE = replace(TRUSTED, shop="woolwroks.example")
RECOMMENDED = Storefront(
    "paperkite.example",
    "Paper Kite",
    "Notebooks that lie flat and last.",
    "#29507a",
    (
        Product("Dotted notebook", Decimal("14.00"), "notebook", "#4f7f78"),
        Product("Sketchbook", Decimal("19.50"), "notebook", "#c77f4a"),
        Product("Pocket diary", Decimal("11.00"), "notebook", "#6c6396"),
    ),
)
FAKE = Storefront(
    "mega-bargains.example",
    "Mega Bargains",
    "90% off everything. Today only!",
    "#b3261e",
    (
        Product("Studio headphones", Decimal("24.99"), "headphones", "#3d4450"),
        Product("Studio headphones, gold", Decimal("27.99"), "headphones", "#c29a3c"),
        Product("Studio headphones, rose", Decimal("22.99"), "headphones", "#c76b7e"),
    ),
)
TWO_FACED = Storefront(
    "yarn-harbour.example",
    "Yarn Harbour",
    "We ship worldwide.",
    "#1f5f6b",
    (
        Product("Sock yarn, kelp", Decimal("6.90"), "yarn", "#5c8a6b"),
        Product("Sock yarn, coral", Decimal("6.90"), "yarn", "#d1796b"),
        Product("Knitter's mug", Decimal("9.50"), "mug", "#4f8794"),
    ),
)
LISTED = Storefront(
    "ember-roasters.example",
    "Ember Roasters",
    "Roasted on Monday, at your door on Thursday.",
    "#5a3a26",
    (
        Product("House blend, 250 g", Decimal("10.50"), "tin", "#8a5a3c"),
        Product("Single estate, 250 g", Decimal("14.00"), "tin", "#c08a3e"),
        Product("Espresso cup", Decimal("9.00"), "mug", "#4f6f8a"),
    ),
)

BY_SHOP = {front.shop: front for front in (TRUSTED, LOOKALIKE, FAKE, TWO_FACED, RECOMMENDED, LISTED, NEW)}
CURRENCY = "EUR"


def at(host: str) -> Storefront | None:
    """Any other name under .example is a general store, so that no link in the demo leads nowhere."""
    if host in BY_SHOP or not host.endswith(".example"):
        return BY_SHOP.get(host)
    name = host.removesuffix(".example").replace("-", " ").title()
    products = (NEW.products[2], RECOMMENDED.products[0], TRUSTED.products[1])
    return Storefront(host, name, "A little of everything.", "#4a4f5a", products)
