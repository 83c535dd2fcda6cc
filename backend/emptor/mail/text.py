"""Turns a mail's body into the lines that a person would see. Each cell of a table is a line of its own."""

import re
import unicodedata
from dataclasses import dataclass

from selectolax.lexbor import LexborHTMLParser

from emptor.mail import limits

_UNSEEN = ["head", "style", "script", "title", "template", "del"]
_BLOCKS = "br, p, div, td, th, li, dt, dd, hr, table, h1, h2, h3, h4, h5, h6, section, blockquote"
# A parser opens every unclosed tag of these kinds anew in each paragraph, so a small mail could fill the memory.
_FORMATTING = re.compile(r"<(/?)(?:b|big|code|em|font|i|nobr|small|strong|tt|u)(?=[\s/>])", re.IGNORECASE)
_STRUCK_OUT = re.compile(r"<(/?)(?:s|strike)(?=[\s/>])", re.IGNORECASE)
# A private-use character, because line breaks in HTML source are mere spaces.
_BREAK = "\ue000"
_LINK = re.compile(r"https?://[^\s<>\"')\]]{1,300}")
_INVISIBLE = re.compile("[\x00-\x08\x0e-\x1b\x7f-\x9f\xad\u034f\u061c\u200b-\u200f\u202a-\u202e\u2060-\u2069\ufeff]")
_SURROGATES = re.compile("[\ud800-\udfff]")
_OTHER_DIGITS = re.compile(r"(?![0-9])\d")
_RULES = re.compile(r"[-=_*.~]{4,}")
_WRAPPED = re.compile(r"(?<=[^\n]{55}[a-z,]) ?\n(?=[a-z])")


@dataclass(frozen=True, slots=True)
class Body:
    lines: list[str]
    links: list[str]
    """The addresses that the mail links to. They are only ever read as text."""


def from_html(html: str) -> Body:
    """Return the visible lines and the links of an HTML body."""
    html = "<".join(html.split("<", limits.HTML_TAGS)[: limits.HTML_TAGS])
    html = _STRUCK_OUT.sub(r"<\1del", _FORMATTING.sub(r"<\1span", html))
    tree = LexborHTMLParser(_SURROGATES.sub("", html))
    tree.strip_tags(_UNSEEN)
    if tree.body is None:
        return Body([], [])
    links = [link.attributes.get("href") or "" for link in tree.css("a[href^=http]")]
    for block in tree.css(_BLOCKS):
        block.insert_before(_BREAK)
        block.insert_after(_BREAK)
    return Body(_lines(tree.body.text().split(_BREAK)), links)


def from_plain(text: str) -> Body:
    """Return the lines and the links of a plain-text body, without quotation marks and ruled lines."""
    text = re.sub(r"(?m)^(?:> ?)+", "", text.replace("\r\n", "\n"))
    shown = _RULES.sub(" ", _LINK.sub("", text).replace("<>", ""))
    return Body(_lines(_WRAPPED.sub(" ", shown).splitlines()), _LINK.findall(text))


def tidy(text: str) -> str:
    """Return the text with plain spaces, apostrophes and digits, as the extension's `plainText` does."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", _SURROGATES.sub("", text).replace("№", "#"))
        text = _OTHER_DIGITS.sub(lambda digit: str(unicodedata.digit(digit[0])), text)
        text = text.replace("’", "'").replace("٬", "'").replace("٫", ".")
    return " ".join(_INVISIBLE.sub("", text).split())


def lower(text: str) -> str:
    """Return the text in the lower case that the word tables expect. Every letter keeps its position."""
    return text.replace("İ", "i").lower()


def _lines(pieces: list[str]) -> list[str]:
    filled = (tidy(piece)[: limits.LINE_LENGTH] for piece in pieces if piece and not piece.isspace())
    return [line for line in filled if line][: limits.LINES]
