"""Reads one mail, and says what it tells about orders or why it tells nothing."""

import re
from contextlib import suppress
from dataclasses import replace
from email.errors import MessageError

from emptor.errors import InvalidInputError
from emptor.mail import limits, screening
from emptor.mail.message import Address, Mail, parse_address
from emptor.mail.orders import receipts, senders, shop_mails
from emptor.mail.orders.notice import Notice
from emptor.mail.orders.shop_mails import ShopMail
from emptor.mail.text import lower
from emptor.mail.words import Wording, every_language
from emptor.textfiles import parse_date

BROKEN = "cannot be read"
UNDATED = "has no date"
NO_SENDER = "has no sender"
NO_SHOP = "not from a shop"
CARRIER = "from a carrier"
NO_ORDER = "not about an order"

_FORWARD = re.compile(r"(?i)(?:fwd?|wg|tr|rv|enc|i|doorst|vb|vs|pd) ?: ?")
_REPLY = re.compile(r"(?i)(?:re|aw|sv|antw|odp|rif) ?:")
_QUOTED_SENDER = re.compile(r"(?i)\*?(?:from|von|de|da|van|från|fra|od) ?:\*? (.*@.*)")
_QUOTED_DATE = re.compile(r"(?:Date|Sent): (?:[A-Za-z]+, )?([A-Z][a-z]+ \d\d?, \d{4}|\d\d? [A-Z][a-z]+ \d{4})")
_QUOTED_HEADER_LINES = 30


def read_mail(data: bytes) -> list[Notice] | str:
    """Return the notices in a mail, or else the reason why it has none. No bytes make this raise."""
    try:
        found = _read(Mail(data))
    except (ValueError, LookupError, TypeError, RecursionError, MessageError):
        # The standard library's parser lets each of these escape from some malformed mail.
        return BROKEN
    return found if isinstance(found, str) else found[: limits.ORDERS_IN_A_MAIL]


def _read(mail: Mail) -> list[Notice] | str:
    if reason := screening.reason_to_skip(mail):
        return reason
    if not mail.sender.email:
        return NO_SENDER if mail.headers("mime-version") or mail.subject else BROKEN
    if mail.sent_at is None:
        return UNDATED
    if _FORWARD.match(mail.subject):
        return _read_forwarded(mail, mail.sent_at) or NO_ORDER
    if service := senders.payment_service_of(mail.sender):
        return receipts.read(mail, service, mail.sent_at) or NO_ORDER
    if senders.is_carrier(mail.sender):
        return CARRIER
    if not senders.may_be_a_shop(mail.sender):
        return NO_SHOP
    is_bulk = screening.is_bulk(mail)
    # A reply from a shop's help desk quotes the order without confirming it.
    if _REPLY.match(mail.subject) or (is_bulk and not _may_concern_an_order(mail.subject)):
        return NO_ORDER
    payee = senders.payee_of(mail.sender, mail.address("reply-to"), mail.body.links)
    return shop_mails.read(ShopMail(payee, mail.sent_at, mail.subject, mail.body.lines, is_bulk)) or NO_ORDER


def _may_concern_an_order(subject: str) -> bool:
    """Most of a mailbox is newsletters, and their subjects spare us from reading them."""
    words = lower(subject)
    is_thanks = every_language().pattern("bareThanks").match(words)
    return bool(Wording.of(words).languages or is_thanks or re.search(r"\d{4}", words))


def _read_forwarded(mail: Mail, at: float) -> list[Notice]:
    """Read the mail inside a forwarded one. Its sender cannot be checked, and it may be somebody else's order."""
    originals = (inner for inner in mail.attached_mails() if not _FORWARD.match(inner.subject))
    attached = [found for inner in originals if not isinstance(found := _read(inner), str)]
    notices = [notice for found in attached for notice in found] or _read_quoted(mail, at)
    recipients = " ".join(mail.headers("to")).lower()
    if mail.sender.email in re.findall(r"[^\s<>,]+@[^\s<>,]+", recipients):
        return notices
    return [replace(notice, doubt="it was forwarded") for notice in notices if notice.kind in ("order", "receipt")]


def _read_quoted(mail: Mail, at: float) -> list[Notice]:
    lines = mail.body.lines
    for index, line in enumerate(lines[:_QUOTED_HEADER_LINES]):
        if quoted := _QUOTED_SENDER.fullmatch(line):
            sender = parse_address(quoted[1].replace("[mailto:", "<").replace("]", ">"))
            if senders.is_carrier(sender) or not senders.may_be_a_shop(sender):
                return []
            payee = senders.payee_of(sender, Address("", ""), mail.body.links)
            subject = _FORWARD.sub("", mail.subject, count=1)
            sent_at = _quoted_date(lines[index + 1 : index + 5], before=at) or at
            return shop_mails.read(ShopMail(payee, sent_at, subject, lines[index + 1 :], is_bulk=False))
    return []


def _quoted_date(headers: list[str], *, before: float) -> float | None:
    """Return the day in a quoted header, where it names its month in English and so cannot be misread."""
    for header in headers:
        if written := _QUOTED_DATE.match(header):
            with suppress(InvalidInputError):
                day = parse_date(written[1], "mdy").timestamp()
                return min(day, before)
    return None
