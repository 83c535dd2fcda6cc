"""Builds a shop's front page from one of the labelled rows that `scripts.front_pages` loads.

A row holds only the page's absolute addresses and its prices. So the built page has no prose, whether the shop is a
fake or honest, and it can measure only what the extension reads from addresses and prices.
"""

from html import escape
from pathlib import PurePosixPath

PICTURE_ENDINGS = {".avif", ".gif", ".jpeg", ".jpg", ".png", ".svg", ".webp"}
SCRIPT_ENDINGS = {".js", ".mjs"}
SCRIPTS_WITHOUT_ENDING = ("/gtag/js", "/signals/config/")
"""Google's and Meta's tags."""


def storefront(row):
    """Return the HTML of a page with a cart, a tile for each of the row's prices, and all of its addresses."""
    tiles = [_tile(offer) for offer in row["prices"] if offer["price"]]
    references = [_reference(address) for address in row["links"]]
    return f"""<!doctype html><meta charset="utf-8"><title>Front page</title>
        <header><a href="/cart">Cart</a></header>
        <main>{"".join(tiles)}</main>
        <footer>{" ".join(references)}</footer>"""


def _tile(offer):
    tag = f"<b>{_money(offer['price'], offer['code'])}</b>{_reduction(offer)}"
    return f"<article><h2>An article</h2><div>{tag}</div><button>Add to cart</button></article>"


def _reduction(offer):
    """Return the former price and the badge, marked as the crawler saw them, or nothing at the full price."""
    share_off = offer["discount"]
    if not share_off or not 0 < share_off < 1:
        return ""
    former = _money(offer["price"] / (1 - share_off), offer["code"])
    marked = f" <s>{former}</s>" if offer["hasLineThrough"] else f" <i>{former}</i>"
    return f"{marked} <mark>-{share_off:.0%}</mark>" if offer["hasPercentage"] else marked


def _money(amount, currency):
    sign = {"EUR": "€", "GBP": "£", "USD": "$"}.get(currency)
    return f"{sign}{amount:.2f}" if sign else f"{amount:.2f} {currency}"


def _reference(address):
    """Return the element through which a page would refer to `address`: a script, a picture or a link."""
    ending = PurePosixPath(address.partition("?")[0]).suffix.lower()
    if ending in SCRIPT_ENDINGS or any(path in address for path in SCRIPTS_WITHOUT_ENDING):
        return f'<script src="{escape(address)}"></script>'
    if ending in PICTURE_ENDINGS:
        return f'<img alt="" src="{escape(address)}">'
    return f'<a href="{escape(address)}">More</a>'
