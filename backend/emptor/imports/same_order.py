"""Recognises an order that a mail and some other record both describe, beyond the need to ask.

Whatever is only likely to be the same order is left to `duplicates`, which makes a question of it.
"""

import re
from collections import defaultdict
from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import replace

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


def sure_pairs(rows: Sequence[Purchase], stored: Iterable[Purchase], merges: Mapping[str, str]) -> dict[str, Purchase]:
    """Return the stored purchase that is the same order, by the row's id. Each stands for one row at most."""
    is_mail = any(row.origin == MAIL for row in rows)
    by_name = defaultdict(list)
    for purchase in stored:
        if is_mail or purchase.origin == MAIL:
            by_name[_name(purchase, merges)].append(purchase)
    pairs: dict[str, Purchase] = {}
    taken: set[str] = set()
    rules: list[Callable[[Purchase, Purchase], bool]] = [
        lambda row, twin: site_of(row.shop, merges) == site_of(twin.shop, merges) and _have_one_number(row, twin),
        _are_one_payment,
        lambda row, twin: site_of(row.shop, merges) == site_of(twin.shop, merges) and _confirms_page(row, twin),
    ]
    for fits in rules if by_name else ():
        for row in rows:
            pool = () if row.id in pairs else by_name.get(_name(row, merges), ())
            if fitting := [twin for twin in pool if fits(row, twin) and twin.id not in taken]:
                pairs[row.id] = min(fitting, key=lambda twin: abs(twin.at - row.at))
                taken.add(pairs[row.id].id)
    return pairs


def are_two_orders(row: Purchase, twin: Purchase) -> bool:
    """Return whether a mail and another record have different order numbers, so that nobody need be asked."""
    # The extension may have misread the number of an order whose mail came at once.
    is_misread = "extension" in (row.origin, twin.origin) and abs(row.at - twin.at) <= _CONFIRMED_WITHIN
    return MAIL in (row.origin, twin.origin) and _numbers_differ(row, twin) and not is_misread


def placed(entries: Sequence[Entry], stored: Collection[Purchase]) -> list[Entry]:
    """Give a mail whose shop is in doubt the shop of the purchase that it confirms."""

    def place(entry: Entry) -> Entry:
        row = entry.purchase
        for twin in stored if row.origin == MAIL and not entry.payee.shop else ():
            is_its_site = site_of(twin.shop, {}) == entry.payee.lead
            is_at_once = twin.origin in ("extension", MAIL) and abs(row.at - twin.at) <= _CONFIRMED_WITHIN
            if (is_its_site and _have_one_number(row, twin)) or (is_at_once and _are_one_payment(row, twin)):
                return replace(entry, payee=Payee.at(twin.shop))
        return entry

    return [place(entry) for entry in entries]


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


def _confirms_page(row: Purchase, twin: Purchase) -> bool:
    is_at_once = abs(row.at - twin.at) <= _CONFIRMED_WITHIN
    return is_at_once and {row.origin, twin.origin} == {MAIL, "extension"} and not _numbers_differ(row, twin)
