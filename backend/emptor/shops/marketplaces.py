"""Marketplaces, whose sellers are shops of their own."""

import re
from dataclasses import dataclass
from urllib.parse import unquote


@dataclass(frozen=True)
class Marketplace:
    name: str
    suffixes: str
    """The endings of its domains. Anybody may own the same name under another ending."""
    sellers: tuple[tuple[str, str], ...]
    """Pairs of a pattern for "path?query" that captures the seller, and the word before the seller in its key."""
    own_ids: tuple[str, ...] = ()
    """Seller ids under which the marketplace itself sells."""


_NAME = r"([\w.*-]{1,64})(?=[/?&]|$)"
_PARAMETER = r"[^?]*\?(?:.*&)?"

MARKETPLACES = (
    Marketplace(
        "amazon",
        "com ca com.mx com.br co.uk ie de fr it es nl com.be se pl com.tr ae sa eg in co.jp sg com.au co.za",
        (
            (rf"/seller/{_NAME}", "seller"),
            (rf"(?:/-/[a-z_]+)?/(?:sp|gp/aag|gp/help/seller)\b{_PARAMETER}seller={_NAME}", "seller"),
            (rf"(?:/-/[a-z_]+)?/s\b{_PARAMETER}me={_NAME}", "seller"),
        ),
        (
            "atvpdkikx0der",  # com
            "a3p5rokl5a1ole",  # co.uk
            "a3jwkakr8xb7xf",  # de
            "a1x6fk5rdhnb96",  # fr
            "a11il2pnwyju7h",  # it
            "a1at7yvpfbwxbl",  # es
            "a17d2brd4ymt0x",  # nl
            "a3dwyik6y9eeqb",  # ca
            "an1vrqenfrjn5",  # co.jp
            "avdbxbavvsxlq",  # com.mx
            "a1zzft5fuly4ln",  # com.br
            "anegb3wvevkzb",  # com.au
            "a3q3fyjvx702m2",  # com.be
            "a2r2221nx79qzp",  # pl
            "anu9kp01apnag",  # se
            "a2qhqarej10juz",  # ie
            "a1unqm1sr2chm",  # com.tr
            "a2kku8j8o8784x",  # ae
            "a2xpwb6myn7zdk",  # sa
            "a1zvrgno5aylov",  # eg
            "act6oam3osc9s",  # sg
        ),
    ),
    Marketplace(
        "ebay",
        "com ca co.uk ie de at ch fr it es nl be pl com.au com.hk com.sg com.my ph",
        (
            (rf"/usr/{_NAME}", "usr"),
            (rf"/str/{_NAME}", "str"),
            (rf"/sch/{_PARAMETER}_ssn={_NAME}", "usr"),
            (rf"/sch/{_NAME}/m\.html", "usr"),
        ),
    ),
    Marketplace("etsy", "com", ((rf"(?:/[a-z]{{2}}(?:-[a-z]{{2}})?)?/shop/{_NAME}", "shop"),)),
    Marketplace(
        "aliexpress",
        "com us ru",
        ((r"/store/(\d{1,20})\b", "store"), (r"/store/product/[^/]+/(\d{1,20})_", "store")),
    ),
)
BY_DOMAIN = {f"{market.name}.{suffix}": market for market in MARKETPLACES for suffix in market.suffixes.split()}


def seller_key(domain: str, path: str, query: str) -> str | None:
    """Return the key of the seller whose page this is on the marketplace at `domain`, or None for other pages."""
    market = BY_DOMAIN[domain]
    page = unquote(f"{path}?{query}").lower()
    for pattern, word in market.sellers:
        if (found := re.match(pattern, page, re.ASCII)) and found[1].strip(".") and found[1] not in market.own_ids:
            return f"{domain}/{word}/{found[1]}"
    return None
