"""Where the user's money stands: waiting, at risk, lost and recovered. Currencies are never converted."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import dataclass
from decimal import Decimal

from emptor.service.cases import status
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase


@dataclass
class Sums:
    waiting: Decimal = Decimal(0)
    """Paid for orders that have no outcome yet and give no cause for worry."""
    at_risk: Decimal = Decimal(0)
    """Not yet refunded in open cases, and paid for pending orders at shops that a source warns of."""
    lost: Decimal = Decimal(0)
    recovered: Decimal = Decimal(0)
    """Refunded in cases. The refund for an order that was simply cancelled is not among it."""


@dataclass(frozen=True)
class Money:
    by_currency: dict[str | None, Sums]
    """The currency with the most purchases comes first."""
    without_amount: int
    """The number of purchases that belong here, but whose amount is not known."""


def gather(home: Home, warned_shops: Collection[str], *, now: float) -> Money:
    pending = purchases.find(home, purchases.Filter("pending"))
    by_currency: defaultdict[str | None, list[Purchase]] = defaultdict(list)
    without_amount = 0
    for purchase in {purchase.id: purchase for purchase in (*pending, *purchases.with_cases(home))}.values():
        if purchase.outcome != "pending" and status.state_of(purchase, now=now) is None:
            continue
        without_amount += purchase.amount is None
        if purchase.amount or purchase.refunded:
            by_currency[purchase.currency].append(purchase)
    ordered = sorted(by_currency, key=lambda currency: -len(by_currency[currency]))
    return Money({currency: _sums(by_currency[currency], warned_shops, now) for currency in ordered}, without_amount)


def _sums(found: list[Purchase], warned_shops: Collection[str], now: float) -> Sums:
    sums = Sums()
    for purchase in found:
        paid, state = purchase.amount or Decimal(0), status.state_of(purchase, now=now)
        back = purchase.refunded or (paid if state == "refunded" else Decimal(0))
        outstanding = max(paid - back, Decimal(0))
        if state:
            sums.recovered += back
        if state in ("lost", "partly-refunded"):
            sums.lost += outstanding
        elif state == "open" or (state is None and purchase.shop in warned_shops):
            sums.at_risk += outstanding
        elif state is None:
            sums.waiting += outstanding
    return sums
