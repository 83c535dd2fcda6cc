"""Marketplaces, whose sellers are shops of their own."""

import re
from dataclasses import dataclass
from urllib.parse import unquote


@dataclass(frozen=True)
class Marketplace:
    name: str
    """The first label of its domains."""
    title: str
    """Its name as it writes it."""
    suffixes: str
    """The endings of its domains. Anybody may own the same name under another ending."""
    sellers: tuple[tuple[str, str], ...] = ()
    """Pairs of a pattern for "path?query" that captures the seller, and the word before the seller in its key.

    There are none where Emptor cannot tell the sellers apart.
    """
    own_ids: tuple[str, ...] = ()
    """Seller ids under which the marketplace itself sells."""
    is_worldwide: bool = False
    """People all over the world buy at its .com site."""


_NAME = r"([\w.*-]{1,64})(?=[/?&]|$)"
_PARAMETER = r"[^?]*\?(?:.*&)?"

MARKETPLACES = (
    Marketplace(
        "amazon",
        "Amazon",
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
        is_worldwide=True,
    ),
    Marketplace(
        "ebay",
        "eBay",
        "com ca co.uk ie de at ch fr it es nl be pl com.au com.hk com.sg com.my ph",
        (
            (rf"/usr/{_NAME}", "usr"),
            (rf"/str/{_NAME}", "str"),
            (rf"/sch/{_PARAMETER}_ssn={_NAME}", "usr"),
            (rf"/sch/{_NAME}/m\.html", "usr"),
        ),
        is_worldwide=True,
    ),
    Marketplace(
        "etsy", "Etsy", "com", ((rf"(?:/[a-z]{{2}}(?:-[a-z]{{2}})?)?/shop/{_NAME}", "shop"),), is_worldwide=True
    ),
    Marketplace(
        "aliexpress",
        "AliExpress",
        "com us ru",
        ((r"/store/(\d{1,20})\b", "store"), (r"/store/product/[^/]+/(\d{1,20})_", "store")),
        is_worldwide=True,
    ),
    Marketplace(
        "vinted",
        "Vinted",
        "com co.uk ie de at fr it es pt nl be lu pl cz sk hu ro hr si gr lt lv ee se dk fi",
        ((r"/member/(\d{1,20})\b", "member"),),
    ),
    Marketplace("walmart", "Walmart", "com ca com.mx", ((r"(?:/global|/en|/fr)?/seller/(\d{1,20})\b", "seller"),)),
    Marketplace(
        "kleinanzeigen",
        "Kleinanzeigen",
        "de",
        (
            (rf"/s-bestandsliste\.html{_PARAMETER}userid=(\d{{1,20}})\b", "user"),
            (r"/user/(\d{1,20})\b", "user"),
            (rf"/pro/{_NAME}", "pro"),
        ),
    ),
    Marketplace("allegro", "Allegro", "pl cz sk hu"),
    Marketplace("bol", "bol", "com"),
    Marketplace("depop", "Depop", "com"),
    Marketplace("leboncoin", "Leboncoin", "fr"),
    Marketplace("marktplaats", "Marktplaats", "nl"),
    Marketplace("mercadolibre", "Mercado Libre", "com com.ar com.mx cl com.co com.pe com.uy com.ec com.ve"),
    Marketplace("mercadolivre", "Mercado Livre", "com.br"),
    Marketplace("mercari", "Mercari", "com"),
    Marketplace("olx", "OLX", "pl pt ro bg ua com.br"),
    Marketplace("poshmark", "Poshmark", "com ca"),
    Marketplace("subito", "Subito", "it"),
    Marketplace("temu", "Temu", "com"),
    Marketplace("wallapop", "Wallapop", "com"),
    Marketplace("willhaben", "willhaben", "at"),
)
BY_DOMAIN = {f"{market.name}.{suffix}": market for market in MARKETPLACES for suffix in market.suffixes.split()}
WORLDWIDE = tuple(domain for domain, market in BY_DOMAIN.items() if market.is_worldwide)
"""All the domains of the worldwide marketplaces."""


def seller_key(domain: str, path: str, query: str) -> str | None:
    """Return the key of the seller whose page this is on the marketplace at `domain`, or None for other pages."""
    market = BY_DOMAIN[domain]
    page = unquote(f"{path}?{query}").lower()
    for pattern, word in market.sellers:
        if (found := re.match(pattern, page, re.ASCII)) and found[1].strip(".") and found[1] not in market.own_ids:
            return f"{domain}/{word}/{found[1]}"
    return None
