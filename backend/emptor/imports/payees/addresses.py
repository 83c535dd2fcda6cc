"""Web addresses in a bank's description."""

import re
from functools import lru_cache

from emptor.imports.payees import payee_words as words
from emptor.shops import marketplaces
from emptor.shops.identity import shop_of
from emptor.shops.starter import names

_ADDRESS = re.compile(
    r"(?<![\w@-])(?<![\w@]\.)(?:www\.[\w-]{2,}(?:\.com?)?\.[a-z]{2}"
    rf"|(?:[a-z0-9-]+\.)*[^\W_][\w-]{{2,}}\.(?:(?:com?|org|gov)\.[a-z]{{2}}|{words.ENDINGS}))(?![\w@-]|\.\w)",
    re.IGNORECASE,
)
_WHOLE_ADDRESS = re.compile(
    rf"(https?://|www\.)\S+|[\w-]+(\.[\w-]+)*\.({words.ENDINGS}|{words.RARER_ENDINGS})(/\S*)?", re.IGNORECASE
)
_SQUEEZED_SCHEME = re.compile(r"^http(s(?!:)|(?![s:]))", re.IGNORECASE)  # card networks drop the ://
# Some cards put no space between the name and the town: "Zalando.deBERLIN".
_BEFORE_A_GLUED_TOWN = re.compile(rf"(?<!www)\.(?:{words.ENDINGS})(?=[A-Z]{{3}}|[A-Z][a-z]+(?![\w.]))")
_AMAZON_SITE = re.compile(r"\bAMZN Mktp ([A-Z]{2})\b", re.IGNORECASE)


def shops_in(text: str) -> list[str]:
    """The shops whose addresses the text holds."""
    if site := _AMAZON_SITE.search(text):
        ending = {"us": "com", "uk": "co.uk"}.get(site[1].lower(), site[1].lower())
        if f"amazon.{ending}" in marketplaces.BY_DOMAIN:
            return [f"amazon.{ending}"]
    if "." not in text:
        return []
    text = _BEFORE_A_GLUED_TOWN.sub(r"\g<0> ", text)
    found = [text] if _WHOLE_ADDRESS.fullmatch(text) else _ADDRESS.findall(text)
    shops = (shop_at(_SQUEEZED_SCHEME.sub("", address)) for address in found)
    return [shop for shop in shops if shop and not _is_cut_short(shop)]


@lru_cache(maxsize=4096)
def shop_at(address: str) -> str | None:
    """The shop at an address, unless that belongs to a mail provider, a payment service or a link shortener."""
    shop = shop_of(address)
    if shop is None or shop in words.MAIL_DOMAINS or shop in words.LINK_HOSTS:
        return None
    return None if words.NO_SHOP_LABELS.fullmatch(shop.partition(".")[0]) else words.BILLING_DOMAINS.get(shop, shop)


def _is_cut_short(shop: str) -> bool:
    """Whether a .co address is a longer one that was cut off, as amazon.co is amazon.com or amazon.co.uk."""
    if not shop.endswith(".co"):
        return False
    known = {chain.shop for chain in names.chains(shop.removesuffix(".co"))} | words.HOUSEHOLD_SERVICES
    return shop not in known and any(other.startswith(shop) for other in known)
