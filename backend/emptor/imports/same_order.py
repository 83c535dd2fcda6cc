"""Recognises an order that a mail and some other record both describe, beyond the need to ask.

Whatever is only likely to be the same order is left to `duplicates`, which makes a question of it.
"""

import re
from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import replace
from operator import attrgetter

from emptor.imports.reading import Entry, Payee
from emptor.store.purchases import Purchase

MAIL = "mail"
"""The origin of a purchase that was read from mail."""

_HOUR = 3600
_DAY = 24 * _HOUR
# Shops send their confirmation within minutes. PayPal may collect when the parcel leaves, and banks book later still.
_CONFIRMED_WITHIN = 2 * _HOUR
_PAID_WITHIN = 3 * _DAY
_BOOKED_WITHIN = 7 * _DAY
_PAYPAL_TRANSACTION = re.compile(r"[A-Z\d]{17}")


class _Ledger:
    """Stored purchases, looked up by their number or their time, since a mailbox may hold thousands of orders."""

    def __init__(self, purchases: Iterable[Purchase]) -> None:
        self._by_time = sorted(purchases, key=attrgetter("at"))
        self._by_number = defaultdict(list)
        for purchase in self._by_time:
            self._by_number[comparable(purchase.reference)].append(purchase)

    def numbered_like(self, row: Purchase) -> list[Purchase]:
        return self._by_number.get(number, []) if (number := comparable(row.reference)) else []

    def near(self, row: Purchase, seconds: float) -> list[Purchase]:
        start = bisect_left(self._by_time, row.at - seconds, key=attrgetter("at"))
        return self._by_time[start : bisect_right(self._by_time, row.at + seconds, key=attrgetter("at"))]


def sure_pairs(rows: Sequence[Purchase], stored: Iterable[Purchase], merges: Mapping[str, str]) -> dict[str, Purchase]:
    """Return the stored purchase that is the same order, by the row's id. Each stands for one row at most."""
    is_mail = any(row.origin == MAIL for row in rows)
    by_name = defaultdict(list)
    for purchase in stored:
        if is_mail or purchase.origin == MAIL:
            by_name[_name(purchase, merges)].append(purchase)
    ledgers = {name: _Ledger(purchases) for name, purchases in by_name.items()}
    placeable = [(row, ledgers[name]) for row in rows if (name := _name(row, merges)) in ledgers]
    pairs: dict[str, Purchase] = {}
    taken: set[str] = set()
    # The surest pairs are made first.
    for twins_of in (_with_its_number, _with_its_payment, _confirming_it):
        for row, ledger in placeable:
            if row.id not in pairs and (twins := [one for one in twins_of(row, ledger, merges) if one.id not in taken]):
                pairs[row.id] = min(twins, key=lambda twin: abs(twin.at - row.at))
                taken.add(pairs[row.id].id)
    return pairs


def _with_its_number(row: Purchase, ledger: _Ledger, merges: Mapping[str, str]) -> list[Purchase]:
    return [twin for twin in ledger.numbered_like(row) if site_of(twin.shop, merges) == site_of(row.shop, merges)]


def _with_its_payment(row: Purchase, ledger: _Ledger, merges: Mapping[str, str]) -> list[Purchase]:
    return [twin for twin in ledger.near(row, _BOOKED_WITHIN) if _are_one_payment(row, twin)]


def _confirming_it(row: Purchase, ledger: _Ledger, merges: Mapping[str, str]) -> list[Purchase]:
    """Return the mails for an order that the extension logged, or the reverse. The page's total may be wrong."""
    return [
        twin
        for twin in ledger.near(row, _CONFIRMED_WITHIN)
        if {row.origin, twin.origin} == {MAIL, "extension"}
        and site_of(twin.shop, merges) == site_of(row.shop, merges)
        and not _numbers_differ(row, twin)
    ]


def are_two_orders(row: Purchase, twin: Purchase) -> bool:
    """Return whether a mail and another record have different order numbers, so that nobody need be asked."""
    # The extension may have misread the number of an order whose mail came at once.
    is_misread = "extension" in (row.origin, twin.origin) and abs(row.at - twin.at) <= _CONFIRMED_WITHIN
    return MAIL in (row.origin, twin.origin) and _numbers_differ(row, twin) and not is_misread


def placed(entries: Sequence[Entry], stored: Collection[Purchase]) -> list[Entry]:
    """Give a mail whose shop is in doubt the shop of the purchase that it confirms."""
    doubtful = {entry.purchase.id for entry in entries if entry.purchase.origin == MAIL and not entry.payee.shop}
    ledger = _Ledger(stored if doubtful else ())

    def place(entry: Entry) -> Entry:
        row = entry.purchase
        twins = [twin for twin in ledger.numbered_like(row) if site_of(twin.shop, {}) == entry.payee.lead]
        at_once = (twin for twin in ledger.near(row, _CONFIRMED_WITHIN) if twin.origin in ("extension", MAIL))
        twins += (twin for twin in at_once if _are_one_payment(row, twin))
        return replace(entry, payee=Payee.at(twins[0].shop)) if twins else entry

    return [place(entry) if entry.purchase.id in doubtful else entry for entry in entries]


def filled_in(twin: Purchase, row: Purchase) -> Purchase:
    """Return the stored purchase with those of the row's facts that it lacks."""
    reference = row.reference if order_number(row) and not order_number(twin) else twin.reference
    filled = replace(
        twin,
        reference=reference,
        item=twin.item or row.item,
        paid_by=twin.paid_by or row.paid_by,
        payee=twin.payee or (row.payee if twin.origin == row.origin else None),
    )
    if twin.amount is None and row.amount is not None:
        return replace(filled, amount=row.amount, currency=row.currency or twin.currency)
    return replace(filled, currency=twin.currency or row.currency) if twin.amount == row.amount else filled


def completed(twin: Purchase, row: Purchase) -> Purchase:
    """Like `filled_in`, and a mail's total also replaces the one that the extension read from the page."""
    filled = filled_in(twin, row)
    if (row.origin, twin.origin) == (MAIL, "extension") and row.amount is not None:
        return replace(filled, amount=row.amount, currency=row.currency or twin.currency)
    return filled


def order_number(purchase: Purchase) -> str | None:
    """Return the shop's number for the order in a form that can be compared. A payment's number is none."""
    is_by_paypal = "paypal" in (purchase.paid_by, purchase.origin)
    is_transaction = is_by_paypal and _PAYPAL_TRANSACTION.fullmatch(purchase.reference or "")
    return None if is_transaction else comparable(purchase.reference)


def comparable(number: str | None) -> str | None:
    """Return the same for "#00123-a" and "123A"."""
    return re.sub(r"[\W_]", "", (number or "").upper()).lstrip("0") or None


def site_of(shop: str, merges: Mapping[str, str]) -> str:
    """Return the shop's site. A marketplace's mail does not name the seller that the extension logged."""
    return merges.get(shop, shop).partition("/")[0]


def _name(purchase: Purchase, merges: Mapping[str, str]) -> str:
    """A statement says "Amazon", whichever of its sites took the order."""
    return site_of(purchase.shop, merges).partition(".")[0]


def _have_one_number(row: Purchase, twin: Purchase) -> bool:
    return bool(row.reference and twin.reference) and comparable(row.reference) == comparable(twin.reference)


def _numbers_differ(row: Purchase, twin: Purchase) -> bool:
    if not row.reference or not twin.reference or _have_one_number(row, twin):
        return False
    are_receipts = row.origin == twin.origin and not order_number(row) and not order_number(twin)
    return are_receipts or bool(order_number(row) and order_number(twin))


def _are_one_payment(row: Purchase, twin: Purchase) -> bool:
    if row.amount is None or row.amount != twin.amount or _numbers_differ(row, twin):
        return False
    if row.currency and twin.currency and row.currency != twin.currency:
        return False
    earlier, later = sorted((row, twin), key=lambda purchase: purchase.at)
    if row.origin == twin.origin and not (row.reference or twin.reference):
        return later.at - earlier.at <= _CONFIRMED_WITHIN
    # A statement's row has no time of day, so it can seem to come a little before the order that it pays.
    limit = _DAY if earlier.origin == "statement" else _BOOKED_WITHIN if later.origin == "statement" else _PAID_WITHIN
    return later.at - earlier.at <= limit
