"""Pairs orders with a card's charges at the sellers who charge each shipment when it leaves.

Such a charge can come weeks after the order, and be only a part of its total. Either file may be imported first.
"""

from bisect import bisect_left, bisect_right
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations, islice
from operator import attrgetter

from emptor.imports.formats import amazon, statement
from emptor.store.purchases import Purchase

_DAY = 86_400
CHARGED_WITHIN = 30 * _DAY
SELLERS = frozenset({"amazon", "target", "walmart", "wholefoodsmarket"})
"""The sellers, by the first label of their address."""

_MOST_PARTS = 4
_MOST_CHARGES = 12  # of those after an order, whose combinations are tried
_MOST_COMPARED = 200
_at = attrgetter("at")


def pair_up(
    rows: Sequence[Purchase], stored: Sequence[Purchase], paired: Mapping[str, Purchase]
) -> dict[str, Purchase]:
    """Map the ids of rows to stored purchases of the same order. All are at one seller, and `paired` are settled."""
    settled = {*paired, *(twin.id for twin in paired.values())}
    new_orders, new_charges = _orders_and_charges([row for row in rows if row.id not in settled])
    old_orders, old_charges = _orders_and_charges([purchase for purchase in stored if purchase.id not in settled])
    pairs = {order.id: charges[0] for order, charges in _explained(new_orders, old_charges)}
    pairs |= {charge.id: order for order, charges in _explained(old_orders, new_charges) for charge in charges}
    # Amazon's history is complete up to its last order. A charge from that time may be a part whose rest is on
    # another statement, or was paid with a gift card.
    last = max((order.at for order in stored if order.origin == amazon.ORIGIN), default=0)
    explained = {order.id for order in pairs.values()}
    for order in old_orders:
        if order.origin == amazon.ORIGIN and order.id not in explained:
            parts = (charge for charge in _possible_parts(order, new_charges) if charge.at <= last)
            pairs = {charge.id: order for charge in parts} | pairs
    return pairs


def _orders_and_charges(purchases: Sequence[Purchase]) -> tuple[list[Purchase], list[Purchase]]:
    """Split the purchases that have an amount by whether they come from a statement. Each list is in order of time."""
    priced = sorted((purchase for purchase in purchases if purchase.amount), key=_at)
    return (
        [purchase for purchase in priced if purchase.origin != statement.ORIGIN],
        [purchase for purchase in priced if purchase.origin == statement.ORIGIN],
    )


def _explained(
    orders: Sequence[Purchase], charges: Sequence[Purchase]
) -> Iterator[tuple[Purchase, Sequence[Purchase]]]:
    """Yield orders with the charges that add up to them. The fewest parts go first, and a charge is used once."""
    used: set[str] = set()
    for count in range(1, _MOST_PARTS + 1):
        for order in (order for order in orders if order.id not in used):
            free = (charge for charge in _possible_parts(order, charges) if charge.id not in used)
            tried = combinations(free if count == 1 else islice(free, _MOST_CHARGES), count)
            if parts := next((some for some in tried if sum(one.amount or 0 for one in some) == order.amount), None):
                used.update(purchase.id for purchase in (order, *parts))
                yield order, parts


def _possible_parts(order: Purchase, charges: Sequence[Purchase]) -> Iterator[Purchase]:
    start = bisect_left(charges, order.at - _DAY, key=_at)  # A day without a time is stored as its noon.
    end = min(bisect_right(charges, order.at + CHARGED_WITHIN, key=_at), start + _MOST_COMPARED)
    for charge in charges[start:end]:
        same_currency = len({charge.currency, order.currency} - {None}) < 2
        if same_currency and (charge.amount or 0) <= (order.amount or 0):
            yield charge
