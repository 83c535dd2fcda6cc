"""Reading a source in whichever format its content shows."""

import codecs
import re

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import Entries
from emptor.feeds.formats import heading, incidents, json_lists, lines, ranks, signed, tables
from emptor.feeds.reading import Reading
from emptor.textfiles import DateOrder

_MARKUP = re.compile(r"\s*<[a-z!?]|(?:.*\n){0,20}?\s*<(?:!doctype|html|head|body)\b", re.IGNORECASE)
_JSON = re.compile(r'\s*(?:\{|\[\s*(?:["{\[\]]|$))')
_SIGNED = re.compile(r'"emptor-feed/|"signature"\s*:')
_STRAY_LINES = 3
"""This many unreadable lines are always tolerated, since they may be the title of a short list."""


def read(
    data: bytes,
    *,
    scale: str | None = None,
    dates: DateOrder | None = None,
    encoding: str | None = None,
    popular: bool = False,
) -> Reading:
    """Read a source. An empty list is no error here, but an unreadable one is.

    `scale` and `dates` settle what a table of ratings leaves open.
    """
    decoded = textfiles.decoded(data, None if encoding and _is_unicode(data) else encoding)
    text = decoded.text
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > limits.LINES:
        raise InvalidInputError(f"It has more than the limit of {limits.LINES:,} lines.")
    if is_web_page(text):
        raise InvalidInputError(
            "It is a web page (HTML), not a list. Give the address of the raw file. "
            "If the page recommends shops, add it as a curated list."
        )
    is_json = bool(_JSON.match(text[:1000]))
    if is_json and text.lstrip().startswith("{") and _SIGNED.search(text):
        return signed.read(text)
    if is_json and not popular:
        document = json_lists.parse(text)
        reading = incidents.read(document) if incidents.is_export(document) else json_lists.read(document, scale, dates)
    elif popular:
        reading = ranks.read(text)
    elif lines.look_like_a_table(text):
        reading = tables.read(text, scale or heading.scale(text), dates)
    else:
        reading = lines.read(text)
    _check_readable(reading.entries)
    top, reading.remark = heading.of(text), decoded.remark or ""
    reading.heading, reading.ends_in_newline = top, is_json or text.endswith("\n")
    reading.title, reading.licence, reading.at = heading.title(top), heading.licence(top), heading.date(top)
    return reading


def _is_unicode(data: bytes) -> bool:
    """Tell whether the data is Unicode. A list may move on from the code page that the user once named for it."""
    try:
        return data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)) or not data.decode().isascii()
    except UnicodeDecodeError:
        return False


def _check_readable(entries: Entries) -> None:
    why = "; ".join(f"{count:,}: {reason}" for reason, count in entries.skipped.most_common())
    if entries.skipped and not entries:
        raise InvalidInputError(f"It names no shop. Lines skipped, {why}.")
    unreadable, total = entries.unreadable(), len(entries) + entries.skipped.total()
    if unreadable > max(_STRAY_LINES, total / 2):
        raise InvalidInputError(
            f"Most of it is unreadable, {unreadable:,} of {total:,} lines, so it may be no list of shops. "
            f"Lines skipped, {why}."
        )


def is_web_page(text: str) -> bool:
    return bool(_MARKUP.match(text[:2000]))
