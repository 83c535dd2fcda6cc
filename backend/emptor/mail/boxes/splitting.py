"""Cuts a file into its mails while it arrives in pieces, so that an mbox of any size needs little memory.

The format is told by the content, since Thunderbird's and Maildir's files have no ending.
"""

import codecs
import re
from collections.abc import Iterator
from typing import Literal

from emptor.mail import limits

Format = Literal["mbox", "eml", "emlx"]

START_BYTES = 16_384
"""How much of a file `format_of` needs."""

# Not every program escapes a "From " in a mail's text, so the line must have a time, or nothing, and a header after it.
_ENVELOPE = rb"From (?:[^\n]{0,200}\d:\d\d[^\n]{0,40}|-? ?\r?)\n(?=[!-9;-~]{1,80}:)"
_NEXT_MAIL = re.compile(rb"\n" + _ENVELOPE)
_LONGEST_SEPARATOR = 400
_BYTE_COUNT = re.compile(rb"(\d{1,10}) *\r?\n")
_HEADERS = re.compile(rb"(?:[!-9;-~]{1,80}:[^\n]*\n(?:[ \t][^\n]*\n)*)+")
_MAIL_HEADER = re.compile(
    rb"(?im)^(?:from:.*(?:@|\r?\n[ \t])|(?:received|return-path|message-id|mime-version|delivered-to):)"
)


def format_of(start: bytes) -> Format | None:
    """Return the format of a file that begins with these bytes, or None if it holds no mail."""
    if re.match(_ENVELOPE, start[:START_BYTES].removeprefix(codecs.BOM_UTF8).lstrip(b"\r\n")):
        return "mbox"
    start = _as_mail_bytes(start[:START_BYTES])
    count = _BYTE_COUNT.match(start)
    headers = _HEADERS.match(start, count.end() if count else 0)
    if not headers or not _MAIL_HEADER.search(headers[0]):
        return None
    return "emlx" if count else "eml"


class Splitter:
    """Takes one file piece by piece. Of each mail it keeps only as much as is read."""

    def __init__(self, kind: Format) -> None:
        self._kind = kind
        self._mail = bytearray()
        self._unsearched = b""
        """The end of the last piece, where a separator may have been cut in two."""

    @property
    def has_enough(self) -> bool:
        """Whether the rest of the file would be passed over."""
        return self._kind != "mbox" and len(self._mail) >= limits.MAIL_BYTES

    def feed(self, piece: bytes) -> Iterator[bytes]:
        """Yield the mails that end in this piece."""
        if self._kind != "mbox":
            self._keep(piece)
            return
        data, start = self._unsearched + piece, 0
        for separator in _NEXT_MAIL.finditer(data):
            self._keep(data[start : separator.start() + 1])
            start = separator.start() + 1
            yield from self._take()
        searched = max(start, len(data) - _LONGEST_SEPARATOR)
        self._keep(data[start:searched])
        self._unsearched = data[searched:]

    def finish(self) -> Iterator[bytes]:
        """Yield the file's last mail."""
        self._keep(self._unsearched)
        yield from self._take()

    def _keep(self, data: bytes) -> None:
        self._mail += data[: limits.MAIL_BYTES - len(self._mail)]

    def _take(self) -> Iterator[bytes]:
        mail, self._mail = _as_mail_bytes(bytes(self._mail)), bytearray()
        if self._kind == "emlx" and (count := _BYTE_COUNT.match(mail)):
            mail = mail[count.end() :][: int(count[1])]
        if mail:
            yield mail


def _as_mail_bytes(data: bytes) -> bytes:
    """Undo what a text editor does to a mail that it saves: a byte-order mark, UTF-16, or empty lines on top."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "ignore").encode()
    if b"\n" not in data:
        data = data.replace(b"\r", b"\n")
    return data.removeprefix(codecs.BOM_UTF8).lstrip(b"\r\n")
