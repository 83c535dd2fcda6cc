"""Logging, marking and correcting purchases."""

import re
import secrets
from collections.abc import Collection, Mapping
from dataclasses import replace
from datetime import UTC, datetime
from decimal import Decimal
from typing import Annotated, Any, Literal

from pydantic import PlainValidator, StrictBool, StringConstraints

from emptor.errors import ConflictError, InvalidInputError, NotFoundError
from emptor.service.cases import deadlines, status
from emptor.service.days import day_of
from emptor.service.ledger import changing, mailed_orders, reminders
from emptor.service.validation import Input
from emptor.shops.identity import display_name, require_shop
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Blame, CaseState, Complaint, Mark, PaidBy, Purchase
from emptor.trust.advice import Verdict

# A date typed in a time zone ahead of UTC, or a clock that is a little off, is not in the future.
_CLOCK_SLACK = 2 * reminders.DAY
_LATEST_DELIVERY = datetime(2200, 1, 1, tzinfo=UTC).timestamp()
_STORED_AS = {"order_number": "reference", "case": "case_state"}
_FILLED_IN_LATER = ("item", "reference", "paid_by", "delivery_by")


def _moment(value: object) -> float:
    try:
        moment = datetime.fromisoformat(value.strip() if isinstance(value, str) else "")
        seconds = moment.replace(tzinfo=moment.tzinfo or UTC).timestamp()
    except (ValueError, OverflowError):
        raise ValueError("should be an ISO 8601 date or time, such as 2026-03-01 or 2026-03-01T12:00:00Z") from None
    if seconds < 0:
        raise ValueError("should not be before 1970")
    return seconds


def _amount(value: object) -> Decimal:
    if not isinstance(value, str) or not re.fullmatch(r"[0-9]{1,15}(\.[0-9]{1,8})?", value.strip()):
        raise ValueError('should be a decimal string, such as "19.99"')
    return Decimal(value)


def _refund(value: object) -> Decimal | Literal[True] | None:
    """Read the amount that came back. True stands for all of it, and false for none."""
    if value is None or isinstance(value, bool):
        return value or None
    return _amount(value)


def _delivery_day(value: object) -> float:
    if (seconds := _moment(value)) > _LATEST_DELIVERY:
        raise ValueError("should not be so far ahead. Check the year")
    return seconds


def _currency(value: object) -> str:
    if not isinstance(value, str) or not re.fullmatch(r"[A-Za-z]{3}", value.strip()):
        raise ValueError("should be a three-letter code, such as EUR")
    return value.strip().upper()


Moment = Annotated[float, PlainValidator(_moment)]
Amount = Annotated[Decimal, PlainValidator(_amount)]
Currency = Annotated[str, PlainValidator(_currency)]
Refund = Annotated[Decimal | Literal[True] | None, PlainValidator(_refund)]
DeliveryDay = Annotated[float, PlainValidator(_delivery_day)]
Item = Annotated[str, StringConstraints(max_length=2000)]
OrderNumber = Annotated[str, StringConstraints(max_length=200, strip_whitespace=True)]
Note = Annotated[str, StringConstraints(max_length=2000, strip_whitespace=True)]
# An id stands in a path, where "." and ".." would not survive.
PurchaseId = Annotated[str, StringConstraints(pattern=r"^\.*[A-Za-z0-9_:-][A-Za-z0-9._:-]*$", max_length=128)]
Address = Annotated[str, StringConstraints(max_length=8192)]


class _Details(Input):
    """The fields that can be given with a new purchase, and changed later."""

    amount: Amount | None = None
    currency: Currency | None = None
    outcome: Mark = "pending"
    note: Note = ""
    item: Item | None = None
    order_number: OrderNumber | None = None
    paid_by: PaidBy | None = None
    delivery_by: DeliveryDay | None = None
    problem: StrictBool | None = False
    blame: Blame | None = None
    refunded: Refund = None


class NewPurchase(_Details):
    id: PurchaseId
    url: Address
    at: Moment | None = None
    origin: Literal["manual", "extension"] = "manual"
    advised: Verdict | None = None
    """The verdict that the user saw, which may rest on pages that the service no longer knows."""


class Changes(_Details):
    """Only the fields that are given change, and null clears one."""

    url: Address = ""
    at: Moment = 0
    snooze: StrictBool = False
    case: CaseState | None = None
    complaint: Complaint | None = None


def new_id() -> str:
    return secrets.token_hex(8)


def record(home: Home, new: NewPurchase, *, now: float, advised: str | None = None) -> tuple[Purchase, bool]:
    """Log a purchase, and say whether it was new. A repeated id only fills in details of the order that are missing.

    `advised` is today's verdict on the shop, and is kept only if the purchase is today's too. The verdict that the
    purchase itself names comes first.
    """
    at = now if new.at is None else _past(new.at, now)
    advised = new.advised or (advised if now - at < reminders.DAY else None)
    bare = Purchase(new.id, require_shop(new.url, "url"), at, origin=new.origin, advised=advised)
    details = {
        name: value for name, value in given(new).items() if name not in ("id", "url", "at", "origin", "advised")
    }
    purchase = changing.changed(bare, details)
    with home.transaction():
        created = bool(purchases.add(home, [purchase]))
        stored = get(home, new.id)
        if stored.shop != purchase.shop:
            raise ConflictError(
                f"id: {new.id} already names a purchase at another shop. Give each purchase its own id."
            )
        if created and purchase.origin == "extension":
            mailed_orders.take_over(home, stored)
        if not created:
            filled = {name: getattr(stored, name) or getattr(purchase, name) for name in _FILLED_IN_LATER}
            purchases.put(home, [replace(stored, **filled)])
        return get(home, new.id), created


def get(home: Home, purchase_id: str) -> Purchase:
    if purchase := purchases.get(home, purchase_id):
        return purchase
    raise NotFoundError(f"There is no purchase with the id {purchase_id[:128]!r}. It may have been deleted.")


def get_many(home: Home, purchase_ids: Collection[str]) -> list[Purchase]:
    """Return the purchases in the order of their ids. All of them have to exist."""
    found = {purchase.id: purchase for purchase in purchases.find(home, purchases.Filter(ids=purchase_ids))}
    return [found.get(purchase_id) or get(home, purchase_id) for purchase_id in purchase_ids]


def edit(home: Home, purchase_id: str, changes: Changes, *, now: float) -> Purchase:
    values = given(changes)
    if not values:
        raise InvalidInputError("body: give outcome, or another field to change.")
    if "url" in values:
        values["shop"] = require_shop(values.pop("url"), "url")
    if "at" in values:
        _past(changes.at, now)
    with home.transaction():
        purchase = get(home, purchase_id)
        if values.pop("snooze", False):
            values["remind_at"] = reminders.next_reminder(purchase, now=now)
            if reminders.is_overdue(purchase, now=now) and not purchase.case_state:
                values.setdefault("case_state", "open")
        purchases.put(home, [changing.changed(purchase, values)])
        return get(home, purchase_id)


def change_many(home: Home, purchase_ids: Collection[str], values: Mapping[str, Any]) -> list[Purchase]:
    """Give purchases the same values, which have been checked already. Returns the purchases as they are now."""
    with home.transaction():
        changed = [changing.changed(purchase, values) for purchase in get_many(home, purchase_ids)]
        purchases.put(home, changed)
    return changed


def mark(home: Home, purchase_ids: Collection[str], outcome: Mark) -> list[Purchase]:
    return change_many(home, purchase_ids, {"outcome": outcome})


def delete(home: Home, purchase_id: str) -> Purchase:
    """Remove a purchase, and return it."""
    with home.transaction():
        purchase = get(home, purchase_id)
        purchases.delete(home, purchase_id)
    return purchase


def as_json(purchase: Purchase, *, now: float) -> dict[str, object]:
    return {
        "id": purchase.id,
        "shop": purchase.shop,
        "name": display_name(purchase.shop),
        "at": _iso(purchase.at),
        "amount": _decimal(purchase.amount),
        "currency": purchase.currency,
        "outcome": purchase.outcome,
        "note": purchase.note,
        "origin": purchase.origin,
        "advised": purchase.advised,
        "item": purchase.item,
        "order_number": purchase.reference,
        "paid_by": purchase.paid_by,
        "payee": purchase.payee,
        "delivery_by": None if purchase.delivery_by is None else day_of(purchase.delivery_by).isoformat(),
        "problem": purchase.problem,
        "marketplace": deadlines.marketplace_name(purchase.shop),
        "blame": purchase.blame,
        "refunded": _decimal(purchase.refunded),
        "case": status.state_of(purchase, now=now),
        "complaint": purchase.complaint,
        "deadlines": [{"route": one.route.key, "until": one.until.isoformat()} for one in deadlines.of(purchase)],
        "mail_status": purchase.mail_status,
        "mail_status_at": None if purchase.mail_status_at is None else _iso(purchase.mail_status_at),
    }


def listing(home: Home, only: purchases.Filter, *, limit: int | None, offset: int, now: float) -> dict[str, object]:
    found = purchases.find(home, only, limit=limit, offset=offset)
    return {"purchases": [as_json(purchase, now=now) for purchase in found], "total": purchases.count(home, only)}


def is_future(at: float, *, now: float) -> bool:
    return at > now + _CLOCK_SLACK


def _past(at: float, now: float) -> float:
    if is_future(at, now=now):
        raise InvalidInputError("at: a purchase cannot lie in the future. Check the year.")
    return at


def given(request: Input) -> dict[str, Any]:
    """Return the fields that a request gave, under the names that they have in `Purchase`."""
    return {_STORED_AS.get(name, name): getattr(request, name) for name in request.model_fields_set}


def _iso(seconds: float) -> str:
    return datetime.fromtimestamp(seconds, UTC).isoformat().replace("+00:00", "Z")


def _decimal(amount: Decimal | None) -> str | None:
    return None if amount is None else f"{amount:f}"
