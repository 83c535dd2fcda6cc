"""An import in plain words, for the command line and the dashboard alike."""

from collections.abc import Sequence
from datetime import UTC, datetime

from emptor.shops.identity import display_name
from emptor.store.purchases import Purchase

_MOST_LINES = 6
_ORIGINS = {
    "extension": "logged by the extension",
    "manual": "entered by you",
    "amazon": "from Amazon's file",
    "paypal": "from PayPal's file",
    "statement": "from a statement",
}


def counted(count: int, noun: str) -> str:
    return f"{count:,} {noun}{'' if count == 1 else 's'}"


def lines(numbers: Sequence[int]) -> str:
    """ "line 4", "lines 4, 9", or the first few and "…"."""
    shown = ", ".join(map(str, sorted(numbers)[:_MOST_LINES]))
    return f"line{'' if len(numbers) == 1 else 's'} {shown}{', ...' if len(numbers) > _MOST_LINES else ''}"


def day(purchase: Purchase) -> str:
    return datetime.fromtimestamp(purchase.at, UTC).date().isoformat()


def paid(purchase: Purchase) -> str:
    return "no amount" if purchase.amount is None else f"{purchase.amount:f} {purchase.currency or ''}".rstrip()


def summary(purchase: Purchase) -> str:
    return f"{display_name(purchase.shop)}, {day(purchase)}, {paid(purchase)}"


def provenance(purchase: Purchase) -> str:
    return _ORIGINS.get(purchase.origin, "imported earlier")
