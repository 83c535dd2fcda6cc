"""An import in plain words, for the command line and the dashboard alike."""

from collections.abc import Sequence

from emptor.feeds import addresses
from emptor.service.days import day_of
from emptor.service.transfer.exporting.source_records import SourceRecord
from emptor.service.transfer.importing.completing import Completion
from emptor.shops.identity import display_name
from emptor.store.purchases import Purchase

_MOST_LINES = 6
_ORIGINS = {
    "extension": "logged by the extension",
    "manual": "entered by you",
    "amazon": "from Amazon's file",
    "paypal": "from PayPal's file",
    "statement": "from a statement",
    "mail": "from a mail",
}
_FACTS = {
    "amount": "total",
    "currency": "total",
    "reference": "order number",
    "item": "item",
    "paid_by": "payment method",
    "payee": "payee",
    "outcome": "outcome",
    "note": "note",
    "delivery_by": "delivery day",
    **dict.fromkeys(("blame", "refunded", "case_state", "complaint", "steps_done"), "case"),
}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def lines(numbers: Sequence[int], unit: str = "line") -> str:
    """Write line numbers as "line 4" or "lines 4, 9". Of many, only the first few are given."""
    shown = ", ".join(map(str, sorted(numbers)[:_MOST_LINES]))
    return f"{unit}{'' if len(numbers) == 1 else 's'} {shown}{', ...' if len(numbers) > _MOST_LINES else ''}"


def _paid(purchase: Purchase) -> str:
    return "no amount" if purchase.amount is None else f"{purchase.amount:f} {purchase.currency or ''}".rstrip()


def summary(purchase: Purchase) -> str:
    return f"{display_name(purchase.shop)}, {day_of(purchase.at)}, {_paid(purchase)}"


def completion(change: Completion) -> str:
    """Say which purchase an import completes, and with what."""
    gained = dict.fromkeys(_FACTS[name] for name in change.changed_fields if name in _FACTS)
    status = change.after.mail_status if "mail_status_at" in change.changed_fields else None
    return f"{summary(change.after)}: {', '.join([*gained, *([status.replace('-', ' ')] if status else [])])}"


def provenance(purchase: Purchase) -> str:
    return _ORIGINS.get(purchase.origin, "imported earlier")


def origin_of(source: SourceRecord) -> str:
    return addresses.shown(source.address) or "an upload"
