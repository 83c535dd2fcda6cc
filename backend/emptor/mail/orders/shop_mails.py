"""Reads a mail from a shop.

An order's mail is known by its structure: a number, and a total that is labelled or adds up. Words tell it from a
later mail with the same table, and stand in where the number or the total is missing.
"""

import re
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise
from typing import Literal, get_args

from emptor.imports.reading import Payee
from emptor.mail.orders import details, numbers, totals
from emptor.mail.orders.notice import Notice, Status
from emptor.mail.orders.numbers import Mention
from emptor.mail.orders.prices import currency_of
from emptor.mail.orders.totals import Sum, Total
from emptor.mail.text import lower
from emptor.mail.words import Wording

_Statement = Status | Literal["thanks", "failure"]

# The graver statement wins within one line: "Your cancelled order has been refunded".
_STATUSES: tuple[Status, ...] = get_args(Status)[::-1]
# A mail says at its top what it is about. Further down, its terms speak of cancelling and refunds in general.
_OPENING_LINES = 25
_QUOTATION = re.compile(r'["“„«].*["”“»]')
_MOST_WORDS_IN_A_STEP = 3


@dataclass(frozen=True)
class ShopMail:
    payee: Payee
    at: float
    subject: str
    lines: Sequence[str]
    is_bulk: bool


def read(mail: ShopMail) -> list[Notice]:
    """Return a notice for each order that the mail is about."""
    # Amazon and others quote the item in the subject, and it may be called anything.
    subject = _QUOTATION.sub("", lower(mail.subject))
    wording = Wording.of(lower("\n".join([subject, *mail.lines])))
    statement = _statement([subject, *map(lower, mail.lines[:_OPENING_LINES])], wording)
    mentions = numbers.labelled(mail.lines, wording)
    if not mentions:
        mentions = [Mention(number, 0) for number, _ in numbers.labelled([mail.subject], wording)]
    if statement == "failure":
        return []
    if statement and statement != "thanks":
        return _later_notices(mail, statement, mentions, wording)
    if wording.pattern("donation").search(subject) or "donation" in subject:
        return []
    if wording.pattern("notAnOrder").search(subject) and not wording.states(subject, "thanks", "thanksHeading"):
        return []
    if statement != "thanks" and wording.pattern("sale").search(subject):
        return []
    orders = _orders(mail, mentions, wording, is_thanked=statement == "thanks")
    if wording.pattern("payment").search(subject):
        return [order if order.item else replace(order, doubt="it may be a payment of a bill") for order in orders]
    return orders


def _statement(lines: Sequence[str], wording: Wording) -> _Statement | None:
    """Return what the mail first says of the order. Thanks in the text may be a mere greeting before the news."""
    is_thanked = False
    for index, line in enumerate(lines):
        if status := _status(line, wording):
            if not index or not _is_a_step(lines, index, wording):
                return status
            continue
        if not is_thanked and wording.states(line, "failure"):
            return "failure"
        if wording.states(line, "thanks", "thanksHeading"):
            if index == 0 or wording.pattern("thanksHeading").match(line):
                return "thanks"
            is_thanked = True
    return "thanks" if is_thanked else None


def _status(line: str, wording: Wording) -> Status | None:
    return next((status for status in _STATUSES if wording.states(line, status)), None)


def _is_a_step(lines: Sequence[str], index: int, wording: Wording) -> bool:
    """Return whether a line is a step in a progress bar, such as "Ordered, Shipped, Out for delivery, Delivered"."""
    if " " not in lines[index] and lines[index].isascii():
        return True
    near = lines[max(index - 1, 1) : index + 2]
    steps = [line for line in near if len(line.split()) <= _MOST_WORDS_IN_A_STEP and _status(line, wording)]
    return lines[index] in steps and len(set(steps)) > 1


def _later_notices(mail: ShopMail, status: Status, mentions: Sequence[Mention], wording: Wording) -> list[Notice]:
    found: list[str | None] = [number for number, _ in mentions] or [numbers.shared(mail.subject, mail.lines)]
    # "Our new range has arrived" has no number either.
    if found == [None] and (mail.is_bulk or not Wording.of(lower(mail.subject)).languages):
        return []
    refund = _refund(mail, wording) if status == "refunded" else None
    amount, currency = (abs(refund.price.value), _currency(mail, refund)) if refund else (None, None)
    return [Notice(status, mail.payee, mail.at, number, amount, currency) for number in dict.fromkeys(found)]


def _refund(mail: ShopMail, wording: Wording) -> Sum | None:
    """Return the last sum that is labelled as a refund."""
    sums = reversed(totals.sums_in(mail.lines))
    return next((each for each in sums if wording.pattern("refundLabel").search(lower(each.label))), None)


def _orders(mail: ShopMail, mentions: Sequence[Mention], wording: Wording, *, is_thanked: bool) -> list[Notice]:
    is_labelled = bool(mentions)
    number = mentions[0].number if mentions else numbers.shared(mail.subject, mail.lines)
    if not number and not is_thanked:
        return []
    sums = totals.sums_in(mail.lines)
    if sections := _sections(mentions, sums, len(mail.lines)):
        return [_order(mail, number, mail.lines[part], wording, doubt=None) for number, part in sections]
    total = totals.total_of(sums)
    if not total:
        is_confirmed = is_thanked and (is_labelled or (bool(sums) and not mail.is_bulk))
        return [_order(mail, number, mail.lines, wording, doubt="it names no total")] if is_confirmed else []
    if is_thanked and (number or total.sum.role):
        return [_order(mail, number, mail.lines, wording, doubt=None)]
    if not number or (not is_labelled and (mail.is_bulk or not total.adds_up)):
        return []
    return [_order(mail, number, mail.lines, wording, doubt=_doubt(mail, total, wording, is_labelled=is_labelled))]


def _doubt(mail: ShopMail, total: Total, wording: Wording, *, is_labelled: bool) -> str | None:
    """Return why a mail with a number and a total, which thanks for no order, may still not be one."""
    if not is_labelled and wording.pattern("invoice").search(lower(mail.subject)):
        return "it may be a bill and not an order"
    if mail.is_bulk or not (total.adds_up or total.sum.role):
        return "it does not say that an order was placed"
    return None


def _sections(mentions: Sequence[Mention], sums: Sequence[Sum], end: int) -> list[tuple[str, slice]]:
    """Return each order's number and lines, if the mail holds several orders that each have their own total."""
    starts = sorted(dict(mentions).items(), key=lambda pair: pair[1])
    sections = [(number, slice(start, stop)) for (number, start), (_, stop) in pairwise([*starts, ("", end)])]
    grand = [each.line for each in sums if each.role == "grand"]
    are_whole = all(any(lines.start <= line < lines.stop for line in grand) for _, lines in sections)
    return sections if len(sections) > 1 and are_whole else []


def _order(mail: ShopMail, number: str | None, lines: Sequence[str], wording: Wording, *, doubt: str | None) -> Notice:
    sums = totals.sums_in(lines)
    total = found.sum if (found := totals.total_of(sums)) else None
    return Notice(
        "order",
        mail.payee,
        mail.at,
        number,
        amount=total.price.value if total else None,
        currency=_currency(mail, total) if total else None,
        item=details.item_in(lines, sums, total, wording),
        paid_by=details.payment_method_in(lines),
        doubt=doubt,
    )


def _currency(mail: ShopMail, paid: Sum) -> str | None:
    return currency_of(paid.price, mail.payee.shop or mail.payee.lead or "", "\n".join(mail.lines))
