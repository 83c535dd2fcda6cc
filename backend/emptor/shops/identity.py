"""Which shop an address belongs to. A shop's key is its registrable domain or, on a marketplace, its seller."""

import unicodedata
from typing import NamedTuple

from emptor.errors import InvalidInputError
from emptor.shops import forwarding, marketplaces
from emptor.shops.hosts import host_of, registrable_domain, split_address

__all__ = [
    "Address",
    "display_name",
    "host_of",
    "listed_name",
    "marketplace_of",
    "parse_address",
    "require_address",
    "require_shop",
    "shop_of",
]

_PLAIN = frozenset("abcdefghijklmnopqrstuvwxyz0123456789-")
_ACCENTED = frozenset("àáâãäåæçèéêëìíîïðñòóôõöøùúûüýþÿßāăąćčďđēėęěğģīįķĺļľłńņňőœŕřśşšșţťțūůűųźżž")
# Scripts in which a whole name can pass for a Latin one, with the countries that write in them.
_LATIN_TWINS = {
    "CYRILLIC": ("bg", "by", "kz", "mk", "mn", "rs", "ru", "su", "ua"),
    "GREEK": ("cy", "gr"),
    "ARMENIAN": ("am",),
}
_JAPANESE = {"CJK", "HIRAGANA", "KATAKANA", "KATAKANA-HIRAGANA"}
_DISTINCT_SCRIPTS = {"ARABIC", "DEVANAGARI", "HANGUL", "HEBREW", "THAI"}


class Address(NamedTuple):
    """A web address as far as advice reads it: its host, and the key of the shop there."""

    host: str
    shop: str
    through: str = ""
    """The host of the advertisement's or redirector's link that was given, if it was one."""
    only_forwards: bool = False
    """That link does not tell where it leads, so `host` and `shop` are the forwarder's own."""

    @property
    def covering_names(self) -> list[str]:
        """The subdomains of the shop whose list entries cover this address: its host, and each parent of that."""
        host, names = self.host, []
        while host.endswith("." + self.shop):
            names.append(host)
            host = host.partition(".")[2]
        return names


def parse_address(address: str) -> Address | None:
    """Return the host and shop that an address leads to, or None if it cannot be a shop."""
    address, through, is_hidden = forwarding.destination(address)
    host = host_of(address)
    shop = _shop_at(host, address) if host else None
    return Address(host, shop, through, is_hidden) if host and shop else None


def shop_of(address: str) -> str | None:
    """The key of the shop at an address, or None if it cannot be a shop. A key is its own address."""
    host = host_of(address)
    return _shop_at(host, address) if host else None


def _shop_at(host: str, address: str) -> str | None:
    domain = registrable_domain(host)
    if domain in marketplaces.BY_DOMAIN and (parts := split_address(address)):
        return marketplaces.seller_key(domain, parts.path, parts.query) or domain
    return domain


def require_shop(address: str, field: str = "address") -> str:
    """The key of the shop at an address, or an error that names the field."""
    return require_address(address, field).shop


def require_address(address: str, field: str = "address") -> Address:
    if parsed := parse_address(address):
        return parsed
    raise InvalidInputError(f"{field}: {address[:80]!r} cannot be a shop. Give a web address such as shop.example.")


def marketplace_of(shop: str) -> str | None:
    """The marketplace that a seller trades on; None for any other shop."""
    domain, slash, _ = shop.partition("/")
    return domain if slash else None


def listed_name(address: str) -> str | None:
    """What a list entry covers: a seller, or a host with its subdomains. None for a shared host or a suffix."""
    if (host := host_of(address)) is None or (shop := _shop_at(host, address)) is None:
        return None
    if "/" in shop:
        return shop
    if host == shop and host.startswith("www.") and host.count(".") > 1:
        return None  # The front page of a shared host.
    return host if host == shop else host.removeprefix("www.")


def display_name(shop: str) -> str:
    """A key as it is shown: in Unicode, unless that could pass for another name."""
    if "xn--" not in shop or marketplace_of(shop):
        return shop
    labels = shop.split(".")
    try:
        decoded = [label[4:].encode().decode("punycode") if label.startswith("xn--") else label for label in labels]
    except UnicodeError:
        return shop
    name = ".".join(decoded)
    return name if host_of(name) == shop and all(_safe(label, labels[-1]) for label in decoded) else shop


def _safe(label: str, ending: str) -> bool:
    if set(label) <= _PLAIN | _ACCENTED:
        return True
    scripts = {unicodedata.name(letter, "?").split()[0] for letter in label if letter not in "0123456789-"}
    if scripts <= _JAPANESE:
        return True
    if len(scripts) > 1:
        return False
    script = scripts.pop()
    if script in _LATIN_TWINS:
        return ending.startswith("xn--") or ending in _LATIN_TWINS[script]
    return script in _DISTINCT_SCRIPTS
