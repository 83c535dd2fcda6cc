"""Finds the orders in a file that the user has already, from the extension or from another file.

A stored purchase is paired with one row at most. If two rows look like the same purchase, one of them is new. The
exception is an order that a marketplace charges in parts; see `shipments.py`.
"""

from bisect import bisect_left, bisect_right
from collections import defaultdict
from collections.abc import Callable, Hashable, Iterable, Mapping, Sequence
from decimal import Decimal
from operator import attrgetter

from emptor.imports import shipments
from emptor.imports.formats import statement
from emptor.store.purchases import Purchase

_DAY = 86_400
# A date without a time is stored as noon, so the same moment can seem a day away. Banks book up to a week late.
_SAME_DAY = 1.1 * _DAY
_PAID_LATER = 3 * _DAY
_BOOKED_LATER = 7 * _DAY
_MOST_COMPARED = 50
_at = attrgetter("at")


def rivals(stored: Iterable[Purchase], rows: Sequence[Purchase], origin: str | None) -> list[Purchase]:
    """Return the stored purchases that one of the file's rows could be a second record of.

    Within one format, two order numbers are two orders. Without numbers, a purchase from before or after
    the file's period is the same coffee on another day.
    """
    if not rows:
        return []
    first, last = min(map(_at, rows)), max(map(_at, rows))
    numbered = all(row.reference for row in rows)
    return [
        purchase
        for purchase in stored
        if first - _longest_gap(purchase) <= purchase.at <= last + _longest_gap(purchase)
        and (purchase.origin != origin or (first <= purchase.at <= last and not (numbered and purchase.reference)))
    ]


def pair_up(rows: Sequence[Purchase], stored: Sequence[Purchase], merges: Mapping[str, str]) -> dict[str, Purchase]:
    """Map each row's id to the purchase that seems to be the same order. The surest pairs are made first."""

    def seller(purchase: Purchase) -> str:
        # A statement says only "Amazon", where the extension logged amazon.de/seller/a1b2.
        return merges.get(purchase.shop, purchase.shop).partition(".")[0]

    def seller_and_amount(purchase: Purchase) -> tuple[str, Decimal | None]:
        return seller(purchase), purchase.amount

    shared = set(map(seller, stored)) & set(map(seller, rows)) if stored else set()
    stored, rows = ([purchase for purchase in some if seller(purchase) in shared] for some in (stored, rows))
    pairs: dict[str, Purchase] = {}

    def pair_by(key: Callable[[Purchase], Hashable], fits: Callable[[Purchase, Purchase], bool]) -> None:
        taken = {purchase.id for purchase in pairs.values()}
        pools = _pools((purchase for purchase in stored if purchase.id not in taken), key)
        for row in rows:
            pool = [] if row.id in pairs else pools.get(key(row), [])
            if twin := next((purchase for purchase in _nearest(pool, row) if fits(row, purchase)), None):
                pairs[row.id] = twin
                del pool[next(at for at in range(bisect_left(pool, twin.at, key=_at), len(pool)) if pool[at] is twin)]

    pair_by(seller_and_amount, _same_day)
    pair_by(seller_and_amount, _days_apart)
    for name in shared & shipments.SELLERS:
        its_rows, its_stored = ([purchase for purchase in some if seller(purchase) == name] for some in (rows, stored))
        pairs |= shipments.pair_up(its_rows, its_stored, pairs)
    pair_by(seller, _incomparable)
    return pairs


class SameAmount:
    """Finds where the user paid the same amount in the same week, which hints at the shop behind an unknown payee."""

    def __init__(self, stored: Iterable[Purchase]) -> None:
        self._pools = _pools((purchase for purchase in stored if purchase.amount), attrgetter("amount"))

    def shops(self, row: Purchase) -> list[str]:
        return [twin.shop for twin in _nearest(self._pools.get(row.amount, []), row) if _days_apart(row, twin)]


def _longest_gap(purchase: Purchase) -> float:
    """Return how far in time a second record of the purchase may lie from it."""
    return shipments.CHARGED_WITHIN if purchase.shop.partition(".")[0] in shipments.SELLERS else _BOOKED_LATER


def _pools(purchases: Iterable[Purchase], key: Callable[[Purchase], Hashable]) -> dict[Hashable, list[Purchase]]:
    pools = defaultdict(list)
    for purchase in sorted(purchases, key=_at):
        pools[key(purchase)].append(purchase)
    return pools


def _nearest(pool: Sequence[Purchase], row: Purchase) -> list[Purchase]:
    if not pool:
        return []
    middle = bisect_left(pool, row.at, key=_at)
    start = max(bisect_left(pool, row.at - _BOOKED_LATER, key=_at), middle - _MOST_COMPARED)
    end = min(bisect_right(pool, row.at + _BOOKED_LATER, key=_at), middle + _MOST_COMPARED)
    return sorted(pool[start:end], key=lambda purchase: abs(purchase.at - row.at))


def _same_day(row: Purchase, twin: Purchase) -> bool:
    return _comparable(row, twin) and abs(row.at - twin.at) <= _SAME_DAY


def _days_apart(row: Purchase, twin: Purchase) -> bool:
    return _comparable(row, twin) and _in_time(row, twin, _PAID_LATER, _BOOKED_LATER)


def _incomparable(row: Purchase, twin: Purchase) -> bool:
    """Whether two purchases are close in time and their amounts cannot be compared.

    The extension often finds no total, and a bank shows a foreign payment in the account's currency.
    """
    return not _comparable(row, twin) and _in_time(row, twin, _SAME_DAY, _PAID_LATER + _SAME_DAY)


def _comparable(row: Purchase, twin: Purchase) -> bool:
    if row.amount is None or twin.amount is None:
        return False
    return row.currency == twin.currency or not row.currency or not twin.currency


def _in_time(row: Purchase, twin: Purchase, usual: float, booked: float) -> bool:
    earlier, later = (row, twin) if row.at < twin.at else (twin, row)
    return later.at - earlier.at <= (booked if later.origin == statement.ORIGIN else usual)
