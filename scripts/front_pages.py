"""Ning-Ning Wang's labelled front pages (thesis, 2025), as the extension's own reader sees them.

A row holds only a page's absolute addresses and its prices, so each is drawn again as a page and read in Chromium.
"""

import hashlib
import json
import lzma
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from html import escape
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray
from playwright.sync_api import sync_playwright
from scipy.sparse.csgraph import connected_components
from sklearn.feature_extraction import DictVectorizer
from sklearn.preprocessing import normalize

from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import Address, require_address, shop_of
from scripts.install_browsers import CHROMIUM, require

READER = Path(__file__).resolve().parents[1] / "extension" / "src" / "content" / "signals"
LEFT_OUT = 400
"""This many pages, chosen by a hash of the shop, are never fitted on."""
SAME_TEMPLATE = 0.7

_SCRIPT = re.compile(r"\.m?js(\?|$)")
_BLANK = """<!doctype html><meta http-equiv="Content-Security-Policy" content="default-src 'none'"><body>"""
_READ = """pages => pages.map(([host, links, ...shelves]) => {
    document.body.innerHTML = `<main></main><footer hidden><a href="/cart"></a>${links}</footer>`;
    return shelves.map((shelf) => (document.body.firstChild.innerHTML = shelf, readSignals(host)));
})"""


@dataclass(frozen=True)
class FrontPage:
    address: Address
    fake: bool
    row: dict[str, Any]
    """The page's row in the file, without links to Trustpilot: the honest shops were taken from there."""

    @property
    def currency(self) -> str:
        return str(Counter(price["code"] for price in self.row["prices"]).most_common(1)[0][0])

    @property
    def is_shopify(self) -> bool:
        return any("shopify" in link or "/cdn/shop/" in link for link in self.row["links"])


def load(path: Path) -> tuple[list[FrontPage], list[FrontPage]]:
    """Return the pages to fit on, and those that are left out."""
    with lzma.open(path, "rt", encoding="utf-8") as file:
        rows = sorted(map(json.loads, file), key=lambda row: hashlib.sha256(row["shop"].encode()).digest())
    pages = [
        FrontPage(
            require_address(row["url"]),
            bool(row["fake"]),
            row | {"links": [link for link in row["links"] if "trustpilot" not in link.lower()]},
        )
        for row in rows
    ]
    return pages[LEFT_OUT:], pages[:LEFT_OUT]


def templates(pages: Sequence[FrontPage]) -> NDArray[np.int64]:
    """Number each page's template, by single linkage on its script names and third parties.

    Pages with neither count as one template, since most fakes among them may well be.
    """
    marks = [dict.fromkeys(_marks(page), 1) or {"": 1} for page in pages]
    vectors = normalize(DictVectorizer().fit_transform(marks))
    return np.asarray(connected_components(vectors @ vectors.T >= SAME_TEMPLATE, directed=False)[1], np.int64)


def _marks(page: FrontPage) -> Iterator[str]:
    for link in set(page.row["links"]):
        if _SCRIPT.search(link):
            yield link.partition("?")[0].rpartition("/")[2]
        if page.address.host not in link[:100] and (site := shop_of(link)) and site != page.address.shop:
            yield site


def read(pages: Sequence[FrontPage]) -> tuple[list[PageSignals], list[PageSignals]]:
    """Read each page twice: with the reductions that the crawler recognised, and with every struck price.

    The crawler missed a reduction where the former price stands first. On a real page the reader would see it.
    """
    found: list[list[dict[str, int]]] = []
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=require(CHROMIUM))
        tab = browser.new_page(offline=True)
        for script in sorted(set(READER.glob("*.js")) - {READER / "scripts.js"}):
            tab.add_init_script(script.read_text("utf-8") + "\nObject.assign(window, {" + _exports(script) + "});")
        tab.goto(f"data:text/html,{_BLANK}")
        for start in range(0, len(pages), 100):
            found += tab.evaluate(_READ, [_markup(page) for page in pages[start : start + 100]])
        browser.close()
    return [PageSignals(**one) for one, _ in found], [PageSignals(**other) for _, other in found]


def _exports(script: Path) -> str:
    return ",".join(re.findall(r"/\* exported (.*) \*/", script.read_text("utf-8")))


def _markup(page: FrontPage) -> list[str]:
    links = "".join(f'<a href="{escape(link)}"></a>' for link in page.row["links"])
    prices = [price for price in page.row["prices"] if price["price"]]
    return [page.address.host, links, "".join(_tiles(prices, pair=False)), "".join(_tiles(prices, pair=True))]


def _tiles(prices: list[dict[str, Any]], *, pair: bool) -> Iterator[str]:
    place = 0
    while place < len(prices):
        price, following = prices[place], prices[place + 1 : place + 2]
        amount, discount, beside = price["price"], price["discount"] or 0, ""
        if 0 < discount < 1:
            tag = "s" if price["hasLineThrough"] else "b"
            beside = f"<{tag}>¤{amount / (1 - discount):.2f}</{tag}>" + price["hasPercentage"] * f" -{discount:.0%}"
        elif pair and price["hasLineThrough"] and following and _is_paid_instead(following[0], amount):
            amount, beside, place = following[0]["price"], f"<s>¤{amount:.2f}</s>", place + 1
        yield f"<article><b>¤{amount:.2f}</b>{beside}</article>"
        place += 1


def _is_paid_instead(price: dict[str, Any], former: float) -> bool:
    return not price["hasLineThrough"] and not price["discount"] and bool(price["price"] < former)
