"""Reading a source in whichever format its content shows."""

import re

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.formats import heading, lines, signed, tables
from emptor.feeds.reading import Reading
from emptor.textfiles import DateOrder

_MARKUP = re.compile(r"\s*<[a-z!?]|(?:.*\n){0,20}?\s*<(?:!doctype|html|head|body)\b", re.IGNORECASE)


def read(data: bytes, *, scale: str | None = None, dates: DateOrder | None = None) -> Reading:
    """`scale` and `dates` settle what a table leaves open. An empty list is no error here; an unreadable one is."""
    text = textfiles.decode(data)
    if "\r" in text:
        text = text.replace("\r\n", "\n").replace("\r", "\n")
    if text.count("\n") > limits.LINES:
        raise InvalidInputError(f"It has more than the limit of {limits.LINES:,} lines.")
    if is_web_page(text):
        raise InvalidInputError("It is a web page (HTML), not a list. Give the address of the raw file.")
    if text[:1000].lstrip().startswith("{"):
        return signed.read(text)
    top = heading.of(text)
    reading = (
        tables.read(text, scale or heading.scale(text), dates) if lines.look_like_a_table(text) else lines.read(text)
    )
    if reading.entries.skipped and not reading.entries:
        why = "; ".join(f"{count:,}: {reason}" for reason, count in reading.entries.skipped.most_common())
        raise InvalidInputError(f"It names no shop. Lines skipped, {why}.")
    reading.heading, reading.ends_in_newline = top, text.endswith("\n")
    reading.title, reading.licence, reading.at = heading.title(top), heading.licence(top), heading.date(top)
    return reading


def is_web_page(text: str) -> bool:
    return bool(_MARKUP.match(text[:2000]))
