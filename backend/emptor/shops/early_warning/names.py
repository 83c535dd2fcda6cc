"""A shop's name apart from its ending, and the spellings that the eye takes for it."""

import re
import unicodedata
from dataclasses import dataclass
from zlib import crc32

LONGEST_NAME = 30

# Letters that international domain names allow and that pass for Latin ones: Cyrillic, Greek, Armenian, phonetic.
_TWINS = {
    "a": "аαɑ", "b": "ьвβƅ", "c": "сᴄ", "d": "ԁđ", "e": "еε", "g": "ԍցɡɢ", "h": "һнհħʜ", "i": "іιɩıɪ", "j": "јȷ",
    "k": "кκ", "l": "ӏłʟ", "m": "м", "n": "пηոɴ", "o": "оοօᴏø", "p": "рρ", "q": "ԛզ", "r": "гʀ", "s": "ѕ", "t": "тτ",
    "u": "υս", "v": "ѵνᴠ", "w": "ԝωᴡ", "x": "хχ", "y": "уγʏ", "z": "ᴢ",
}  # fmt: skip
_LATIN = str.maketrans({twin: letter for letter, twins in _TWINS.items() for twin in twins})
# What passes for what in plain ASCII.
_SINGLE_SHAPES = str.maketrans("01i34579q", "olleastgg")
_DOUBLE_SHAPES = (("rn", "m"), ("nn", "m"), ("vv", "w"), ("uu", "w"), ("cl", "d"))
# "com", "de" and "co.uk" are sold by registries, and so is "us.com"; a longer ending is a shared host.
_REGISTRY = re.compile(r"[^.]+|[a-z]{2,4}\.[a-z]{2}|[a-z]{2}\.com")
_SOLD_WORLDWIDE = frozenset({"ai", "cc", "co", "eu", "io", "me", "to", "tv"})


@dataclass(frozen=True, slots=True)
class Name:
    label: str
    """What the owner chose: "woolworks" in woolworks.co.uk, woolworks.myshopify.com and etsy.com/shop/woolworks."""
    ending: str
    """The public suffix; empty on a shared host or a marketplace, where it says nothing about the shop."""

    @classmethod
    def of(cls, shop: str) -> "Name":
        if "/" in shop:
            return cls(label_of(shop), "")
        label, _, ending = shop.partition(".")
        return cls(label, ending if _REGISTRY.fullmatch(ending) else "")

    @property
    def country(self) -> str | None:
        last = self.ending.rpartition(".")[2]
        return last if len(last) == 2 and last not in _SOLD_WORLDWIDE else None

    def may_share_customers(self, other: "Name") -> bool:
        """False for the domains of two different countries."""
        return not self.country or not other.country or self.country == other.country


def label_of(shop: str) -> str:
    """`Name.of(shop).label`, cheap enough for whole lists."""
    return shop.rpartition("/")[2].replace("_", "-").replace(".", "-") if "/" in shop else shop.partition(".")[0]


def fingerprint(text: str) -> int:
    """A hash that is the same in every process."""
    return crc32(text.encode())


def spelled(label: str) -> str:
    """A label in Unicode."""
    if not label.startswith("xn--"):
        return label
    try:
        return label[4:].encode().decode("punycode")
    except UnicodeError:
        return label


def unaccented(text: str) -> str:
    """The text with its accents taken off."""
    return "".join(letter for letter in unicodedata.normalize("NFKD", text) if not unicodedata.combining(letter))


def latinised(text: str) -> str:
    """The plain Latin text that this one passes for."""
    return text if text.isascii() else unaccented(text).translate(_LATIN)


def outline(text: str) -> str:
    """One spelling for all that the eye confuses: the same for "amazon", "amaz0n" and "arnazon"."""
    for letters, shape in _DOUBLE_SHAPES:
        text = text.replace(letters, shape)
    return text.translate(_SINGLE_SHAPES)
