"""An import in plain words, for the command line and the dashboard alike."""

from collections import Counter
from collections.abc import Sequence

from emptor.feeds import addresses
from emptor.imports.reading import Entry
from emptor.service.days import day_of
from emptor.service.transfer.exporting.source_records import SourceRecord
from emptor.service.transfer.importing.completing import Completion
from emptor.service.transfer.importing.flags import Flagged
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


def payments(entries: Sequence[Entry]) -> list[str]:
    """Name the payees of some rows with their numbers of payments, the most frequent first."""
    names = Counter(display_name(entry.payee.shop) if entry.payee.shop else entry.payee.name for entry in entries)
    return [f"{name} ({counted(count, 'payment')})" for name, count in names.most_common()]


def flag(flagged: Flagged, unit: str) -> str:
    where = lines([entry.line for entry in flagged.entries], unit)
    return f"{flagged.name}: {flagged.flag} ({where})"


def likeness(row: Purchase, twin: Purchase) -> str:
    """Say how a possible duplicate relates to the stored purchase, in words that go before the latter."""
    in_two_currencies = len({row.currency, twin.currency} - {None}) > 1
    if row.amount is None or twin.amount is None or row.amount == twin.amount or in_two_currencies:
        return "looks like"
    return "may be a part of" if row.amount < twin.amount else "may have been charged in parts, such as"


def provenance(purchase: Purchase) -> str:
    return _ORIGINS.get(purchase.origin, "imported earlier")


def origin_of(source: SourceRecord) -> str:
    return addresses.shown(source.address) or "an upload"
