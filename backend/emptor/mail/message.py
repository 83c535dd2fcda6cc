"""Takes a mail apart into its headers and its text. The body is parsed only when it is asked for."""

import codecs
import re
from contextlib import suppress
from datetime import UTC
from email import policy
from email.message import Message
from email.parser import BytesHeaderParser, BytesParser
from email.utils import parseaddr, parsedate_to_datetime
from functools import cached_property
from itertools import islice
from typing import NamedTuple

from emptor.errors import InvalidInputError
from emptor.mail import limits, text
from emptor.mail.text import Body

_END_OF_HEADERS = re.compile(rb"\n\r?\n")
# Mail programs say "ISO-8859-1" or "GB2312" and send the larger code page that contains it, as web pages do.
_WIDER_CHARSETS = {"iso8859-1": "cp1252", "ascii": "cp1252", "gb2312": "gb18030", "shift_jis": "cp932"}
_SHORTEST_HTML_BODY = 3


class BrokenMailError(InvalidInputError):
    """The bytes cannot be read as a mail."""


class Address(NamedTuple):
    name: str
    email: str
    """In lower case. It is empty if the header has none."""

    @property
    def host(self) -> str:
        return self.email.partition("@")[2]


class Mail:
    """One mail, read from its bytes."""

    def __init__(self, data: bytes) -> None:
        self._data = data[: limits.MAIL_BYTES]
        end = _END_OF_HEADERS.search(self._data)
        head = BytesHeaderParser().parsebytes(self._data[: end.end()] if end else self._data)
        self._envelope = head.get_unixfrom() or ""
        self._headers: dict[str, list[str]] = {}
        for name, value in head.raw_items():
            self._headers.setdefault(name.lower(), []).append(" ".join(value[: limits.HEADER_LENGTH].split()))

    def headers(self, name: str) -> list[str]:
        """Return the undecoded values of a header, topmost first. `name` is in lower case."""
        return self._headers.get(name, [])

    def header(self, name: str) -> str:
        """Return the first value of a header as text, or "" if the mail lacks it."""
        return _decoded_header(next(iter(self.headers(name)), ""))

    def address(self, name: str) -> Address:
        """Return the first address in a header such as "from"."""
        return parse_address(next(iter(self.headers(name)), ""))

    @cached_property
    def sender(self) -> Address:
        return self.address("from")

    @cached_property
    def subject(self) -> str:
        return self.header("subject")

    @cached_property
    def sent_at(self) -> float | None:
        """When the mail was sent or, failing that, received."""
        received = (line.rpartition(";")[2] for line in self.headers("received"))
        for written in (*self.headers("date"), *received, self._envelope.split(" ", 2)[-1]):
            with suppress(ValueError, OverflowError, IndexError):
                moment = parsedate_to_datetime(written)
                if (seconds := moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()) > 0:
                    return seconds
        return None

    @cached_property
    def body(self) -> Body:
        """The HTML version, since shops often leave the plain one empty or cut it short."""
        html = text.from_html(self._text_of("text/html"))
        if len(html.lines) >= _SHORTEST_HTML_BODY:
            return html
        plain = text.from_plain(self._text_of("text/plain"))
        return plain if len(plain.lines) > len(html.lines) else html

    def attached_mails(self) -> list["Mail"]:
        """Return the mails that were forwarded as attachments of this one, at any depth."""
        attachments = (part for part in self._parts if part.get_content_type() == "message/rfc822")
        inner = (message for part in attachments for message in part.get_payload() if isinstance(message, Message))
        return [Mail(message.as_bytes()) for message in islice(inner, limits.ORDERS_IN_A_MAIL)]

    @cached_property
    def _parts(self) -> list[Message]:
        try:
            return list(BytesParser().parsebytes(self._data).walk())
        except RecursionError:
            raise BrokenMailError("The mail's parts are nested too deeply.") from None

    def _text_of(self, content_type: str) -> str:
        parts = (part for part in self._parts if part.get_content_type() == content_type)
        return "\n".join(_decoded_part(part) for part in parts if part.get_content_disposition() != "attachment")


def parse_address(written: str) -> Address:
    """Return the name and address in a header's value."""
    if bracketed := re.match(r"([^<]*)<([^<>\s]+@[^<>\s]+)>", written):
        # Shops leave commas and brackets in their names unquoted, which the standard parser takes for a list.
        name, email = bracketed[1].strip(' "'), bracketed[2]
    else:
        name, email = parseaddr(written[:300])
    return Address(_decoded_header(name), _decoded_header(email).lower() if "@" in email else "")


def _decoded_header(value: str) -> str:
    if not value.isascii():
        with suppress(UnicodeError):
            value = _decoded(value.encode("ascii", "surrogateescape"), None)
    if "=?" in value:
        value = str(policy.default.header_factory("subject", value))
    return text.tidy(value)


def _decoded_part(part: Message) -> str:
    payload = part.get_payload(decode=True)
    return _decoded(payload, part.get_content_charset()) if isinstance(payload, bytes) else ""


def _decoded(data: bytes, charset: str | None) -> str:
    """Decode text as UTF-8 if it is that, whatever it declares, since other text hardly ever passes for it."""
    if not data.isascii():
        with suppress(UnicodeError):
            return data.decode()
    try:
        name = codecs.lookup(charset or "ascii").name
        return data.decode(_WIDER_CHARSETS.get(name, name), "replace")
    except (LookupError, ValueError):
        return data.decode("cp1252", "replace")
