"""Reads a purchase as the user types it into a form, with an amount such as "1.299,90 €"."""

from collections.abc import Mapping
from datetime import UTC, date, datetime
from decimal import Decimal
from typing import Any

from emptor.errors import InvalidInputError
from emptor.imports.columns.money import number_in, parse_currency, parse_money
from emptor.service.days import day_of
from emptor.service.ledger import ledger
from emptor.service.validation import parse
from emptor.shops.identity import display_name
from emptor.store import purchases
from emptor.store.purchases import Purchase
from emptor.textfiles import AmbiguousError, DecimalMark, decimal_mark

FIELDS = ("url", "at", "amount", "currency", "outcome", "note", "item", "order_number", "paid_by", "delivery_by")

ANSWERS: dict[str, dict[str, Any]] = {
    "pending": {"outcome": "pending"},
    "good": {"outcome": "good", "problem": False},
    "problem": {"outcome": "good", "problem": True},
    "bad": {"outcome": "bad"},
    "void": {"outcome": "void"},
}
"""The answers to "How did it go?", each with the fields that it sets."""

# Currencies with three decimals. In any other, "1,299" and "1.299" can only mean thousands.
_THOUSANDTHS = ("BHD", "IQD", "JOD", "KWD", "LYD", "OMR", "TND")


def outcome_named(word: str) -> purchases.Mark | None:
    return next((mark for mark in purchases.MARKS if mark == word), None)


def as_typed(purchase: Purchase) -> dict[str, str]:
    return {
        "url": display_name(purchase.shop),
        "at": day_of(purchase.at).isoformat(),
        "amount": "" if purchase.amount is None else f"{purchase.amount:f}",
        "currency": purchase.currency or "",
        "outcome": "problem" if purchase.problem else purchase.outcome,
        "note": purchase.note,
        "item": purchase.item or "",
        "order_number": purchase.reference or "",
        "paid_by": purchase.paid_by or "",
        "delivery_by": "" if purchase.delivery_by is None else day_of(purchase.delivery_by).isoformat(),
    }


def new_purchase(typed: Mapping[str, str], *, now: float) -> ledger.NewPurchase:
    """Read the form for a new purchase. The form carries the id, so sending it twice adds one purchase."""
    values = _read({name: typed.get(name, "") for name in FIELDS}, now)
    return parse(ledger.NewPurchase, values | {"id": typed.get("id") or ledger.new_id()})


def changes(purchase: Purchase, typed: Mapping[str, str], *, now: float) -> ledger.Changes:
    """Read the edit form. A day or an amount that the user left alone stays exactly as stored, with its time of day."""
    before = as_typed(purchase)
    after = {name: typed.get(name, before[name]) for name in FIELDS}
    untouched = [name for name in ("at", "amount", "order_number", "delivery_by") if after[name] == before[name]]
    values = _read(after | dict.fromkeys(untouched, ""), now)
    return parse(ledger.Changes, {name: value for name, value in values.items() if name not in untouched})


def _read(typed: dict[str, str], now: float) -> dict[str, object]:
    if not typed["url"]:
        raise InvalidInputError("url: give the shop's address, such as shop.example.")
    try:
        currency = parse_currency(typed["currency"])
    except InvalidInputError:
        currency = None
    if typed["currency"] and not currency:
        raise InvalidInputError("currency: write it as three letters, such as EUR or USD.")
    amount = None
    if typed["amount"]:
        value, currency = read_amount(typed["amount"], currency)
        amount = f"{value:f}"
    read = {
        "at": _moment(typed["at"], now),
        "amount": amount,
        "currency": currency,
        "paid_by": typed["paid_by"] or None,
        "delivery_by": read_day(typed["delivery_by"], "delivery_by").isoformat() if typed["delivery_by"] else None,
    }
    return {**typed, **read, **ANSWERS.get(typed["outcome"] or "pending", {})}


def read_day(text: str, field: str) -> date:
    try:
        return date.fromisoformat(text)
    except ValueError:
        raise InvalidInputError(f"{field}: write the day like 2026-03-01.") from None


def read_amount(text: str, currency: str | None = None, field: str = "amount") -> tuple[Decimal, str | None]:
    """Return the amount, and the currency that is given beside it or within it."""
    try:
        money = parse_money(text, _decimal_mark(number_in(text), currency))
    except InvalidInputError:
        raise InvalidInputError(f"{field}: write it like 19.99 or 1.299,90, or leave it empty.") from None
    if money.value.is_signed():
        raise InvalidInputError(f"{field}: give the amount without a minus sign.")
    if currency and money.currency not in (None, currency):
        raise InvalidInputError(f"{field}: this is in {money.currency}, but the currency says {currency}.")
    return money.value, currency or money.currency


def _decimal_mark(number: str, currency: str | None) -> DecimalMark:
    try:
        return decimal_mark([number])
    except AmbiguousError:
        return "," if ("," in number) == (currency in _THOUSANDTHS) else "."


def _moment(text: str, now: float) -> str:
    """Return the time of a typed day in ISO 8601: the present moment for today or no day, else the date alone."""
    day = read_day(text, "at") if text else day_of(now)
    if day > day_of(now):
        raise InvalidInputError("at: a purchase cannot lie in the future. Check the year.")
    return (datetime.fromtimestamp(now, UTC) if day == day_of(now) else day).isoformat()
