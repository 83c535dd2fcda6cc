"""Collects what many mails say, and makes one entry of each order for the import's preview."""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from dataclasses import dataclass, field, replace

from emptor.errors import InvalidInputError
from emptor.imports.reading import Entry, Problem, Reading, Update, entry_id
from emptor.imports.same_order import MAIL, comparable
from emptor.mail import limits
from emptor.mail.orders import senders
from emptor.mail.orders.notice import Notice
from emptor.mail.orders.reader import read_mail
from emptor.store.purchases import Purchase

FORMAT = "Order e-mails"
FUTURE = "dated in the future"
TOO_OLD = "older than you asked for"

_MINUTE = 60
_DAY = 86_400
_AT_CHECKOUT = 30 * _MINUTE
_PAID_WITHIN = 3 * _DAY
_CLOCK_SLACK = _DAY


@dataclass
class _Order:
    notice: Notice
    """What all its mails say together."""
    mails: list[int]

    def join(self, other: "_Order") -> None:
        """Take in another mail about this order. It adds facts and settles doubts, and replaces nothing."""
        own, added = self.notice, other.notice
        priced = own if own.amount is not None else added
        self.notice = replace(
            own,
            payee=own.payee if own.payee.shop or not added.payee.shop else added.payee,
            amount=priced.amount,
            currency=priced.currency or (added.currency if added.amount == priced.amount else None),
            item=own.item or added.item,
            paid_by=own.paid_by or added.paid_by,
            doubt=own.doubt and added.doubt,
        )
        self.mails += other.mails


@dataclass
class Collector:
    """Takes mails one by one, in any order, and keeps nothing of them but their notices."""

    now: float
    since: float = 0
    count: int = 0
    remarks: list[str] = field(default_factory=list)
    _notices: list[tuple[int, Notice]] = field(default_factory=list)
    _skipped: defaultdict[str, list[int]] = field(default_factory=lambda: defaultdict(list))

    def add(self, mail: bytes) -> None:
        self.count += 1
        found = read_mail(mail)
        if isinstance(found, str):
            self._skipped[found].append(self.count)
        elif found[0].at > self.now + _CLOCK_SLACK:
            self._skipped[FUTURE].append(self.count)
        elif found[0].at < self.since:
            self._skipped[TOO_OLD].append(self.count)
        else:
            self._notices += [(self.count, notice) for notice in found]
        if len(self._notices) > limits.ORDER_MAILS:
            raise InvalidInputError(
                f"There are more than {limits.ORDER_MAILS:,} mails about orders. Import one folder at a time."
            )

    def reading(self) -> Reading:
        reading = Reading(FORMAT, MAIL, unit="mail", remarks=[Problem(0, remark) for remark in self.remarks])
        reading.skipped.update({reason: list(mails) for reason, mails in self._skipped.items()})
        notices = sorted(self._notices, key=lambda pair: pair[1].at)
        orders, receipts = (_by_identity(notices, kind) for kind in ("order", "receipt"))
        for order in [*orders, *_without_an_order(receipts, orders)]:
            reading.add(_entry(order))
            if order.notice.doubt:
                doubt = f"Mail {order.mails[0]}, from {order.notice.payee.name}, is in doubt: {order.notice.doubt}."
                reading.remarks.append(Problem(0, doubt))
        for mail, notice in notices:
            if notice.kind != "order" and notice.kind != "receipt":
                facts = notice.at, notice.number, notice.amount, notice.currency
                reading.updates.append(Update(mail, notice.kind, notice.shop or "", *facts))
        return reading


def _by_identity(notices: list[tuple[int, Notice]], kind: str) -> list[_Order]:
    orders: dict[str, _Order] = {}
    for mail, notice in notices:
        if notice.kind == kind:
            order = _Order(notice, [mail])
            if (first := orders.setdefault(_identity(notice), order)) is not order:
                first.join(order)
    return list(orders.values())


def _identity(notice: Notice) -> str:
    """Return an id that every mail about the order gives, in whichever mailbox it lies."""
    return entry_id(MAIL, notice.shop or notice.payee.key, comparable(notice.number) or int(notice.at))


def _without_an_order(receipts: list[_Order], orders: list[_Order]) -> list[_Order]:
    """Join each receipt to the order that it paid for, and return the others. `orders` is sorted by time."""
    times = [order.notice.at for order in orders]
    paid: set[int] = set()
    others = []
    for receipt in receipts:
        at = receipt.notice.at
        near = range(bisect_left(times, at - _PAID_WITHIN), bisect_right(times, at + _PAID_WITHIN))
        fitting = [place for place in near if _pays(receipt.notice, orders[place].notice, is_paid=place in paid)]
        if fitting:
            nearest = min(fitting, key=lambda place: abs(times[place] - at))
            orders[nearest].join(receipt)
            paid.add(nearest)
        else:
            others.append(receipt)
    return others


def _pays(receipt: Notice, order: Notice, *, is_paid: bool) -> bool:
    is_same_shop = (receipt.shop or "").partition(".")[0] == (order.shop or "?").partition(".")[0]
    is_same_sum = receipt.amount == order.amount and order.currency in (receipt.currency, None)
    if abs(receipt.at - order.at) > _AT_CHECKOUT:
        return is_same_shop and is_same_sum and not is_paid
    # At the checkout, one sign is enough. eBay pays each seller apart, and PayPal knows a shop by its company's name.
    return is_same_shop or is_same_sum


def _entry(order: _Order) -> Entry:
    notice = order.notice
    payee = senders.asked_about(notice.payee.name, notice.shop) if notice.doubt else notice.payee
    purchase = Purchase(
        _identity(notice),
        "",
        notice.at,
        notice.amount,
        notice.currency,
        origin=MAIL,
        reference=notice.number,
        item=notice.item,
        paid_by=notice.paid_by,
        payee=None if payee.shop else payee.name,
    )
    return Entry(order.mails[0], payee, purchase, tuple(order.mails[1:]))
