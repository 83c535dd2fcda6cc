"""Comparing the words of a file with the words of our tables."""

import re
import unicodedata
from functools import lru_cache

from emptor.textfiles import without_controls

_ODD_SPACES = re.compile(r"[\xa0\u2000-\u200a\u202f\u3000]")
_ACCENTS = re.compile("[\u0300-\u036f'’‘`´]")
_PUNCTUATION = re.compile(r"[\W_]+")
_ZEROS = str.maketrans("123456789", "0" * 9)
_STROKED = str.maketrans({"ø": "o", "ł": "l", "đ": "d", "ð": "d", "ı": "i", "æ": "ae", "œ": "oe"})


@lru_cache(maxsize=4096)
def fold(text: str) -> str:
    """Lower-case words without accents or punctuation: "Empfänger E-Mail" is "empfanger e mail"."""
    bare = _ACCENTS.sub("", unicodedata.normalize("NFKD", printable(text).casefold()))
    return _PUNCTUATION.sub(" ", bare).strip()


def squeeze(text: str) -> str:
    """Fold a text and remove its spaces."""
    return fold(text).replace(" ", "")


def printable(text: str) -> str:
    """Remove the control characters that would steer a terminal or reverse a line, and make all spaces plain."""
    return text if text.isprintable() else _ODD_SPACES.sub(" ", without_controls(text))


@lru_cache(maxsize=4096)
def plain(text: str) -> str:
    """Fold a text as the tables of headings and marks write it: ø is o, ł is l, and CJK letters stay whole."""
    bare = unicodedata.normalize("NFC", _ACCENTS.sub("", unicodedata.normalize("NFKD", printable(text).casefold())))
    return _PUNCTUATION.sub(" ", bare.translate(_STROKED)).strip()


def without_umlauts(folded: str) -> str:
    """Drop the e of ae, oe and ue. Banks that avoid ü write ue, so "beguenstigter" must equal "begunstigter"."""
    return re.sub(r"(?<=[aou])e", "", folded)


def wording(text: str) -> str:
    """Keep only a text's letters. Its digits are card numbers, and references that can change between downloads."""
    return _letters(zeroed(text))


def zeroed(text: str) -> str:
    """Replace every digit by 0, so that rows which differ only in their numbers share what is cached about them."""
    return text.translate(_ZEROS)


@lru_cache(maxsize=4096)
def _letters(text: str) -> str:
    return re.sub(r"[\d ]", "", fold(text))


def heading_key(heading: str) -> str:
    """Return a key that is the same for every spelling of a heading."""
    return without_umlauts(plain(heading)).replace(" ", "")
