"""Finding the rows that an earlier import read in another way, so that they are not added a second time.

A statement's row has no number, so its id is a digest of its day, its amount and its payee's wording. Another choice
of columns, by the user or by an earlier release, gives another id. Each can be made again from the row's cells.
"""

import re
from collections import defaultdict
from collections.abc import Collection, Iterable, Sequence
from datetime import UTC, date, datetime
from functools import lru_cache

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.imports.formats.statement import ORIGIN
from emptor.imports.payees.payee_words import BILLING_DOMAINS
from emptor.imports.reading import Entry, Reading, entry_id
from emptor.imports.words import squeeze, wording
from emptor.store.purchases import Purchase

_NEAR = 45 * 86_400  # between the dates in one row
_LONGEST_FIGURE = 32
_DATE = re.compile(r"\d+[./ -]\w+[./ -]+\d|\d{8}|[A-Za-z]{3,9}\.? \d")


def earlier_readings(reading: Reading, entries: Sequence[Entry], stored: Collection[Purchase]) -> dict[str, Purchase]:
    """Map an entry's id to the purchase that was made from the same row. A purchase matches one entry at most."""
    if not entries or not reading.origin:
        return {}
    ids = {entry.purchase.id for entry in entries}
    times = [entry.purchase.at for entry in entries]
    first, last = min(times) - _NEAR, max(times) + _NEAR
    pools: defaultdict[date, defaultdict[str, list[Purchase]]] = defaultdict(lambda: defaultdict(list))
    for purchase in stored:
        if purchase.id.startswith(f"{ORIGIN}-") and purchase.id not in ids and first <= purchase.at <= last:
            pools[_day(purchase)][_digits(str(purchase.amount or ""))].append(purchase)
    had = {purchase.id for purchase in stored}
    found = {}
    for entry in entries if pools else ():
        if entry.purchase.id not in had:
            cells = [cell for line in (entry.line, *entry.more_lines) for cell in reading.cells.get(line, ())]
            if earlier := _take(entry, cells, pools):
                found[entry.purchase.id] = earlier
    return found


def _take(entry: Entry, cells: list[str], pools: dict[date, defaultdict[str, list[Purchase]]]) -> Purchase | None:
    figures = [cell for cell in cells if 0 < len(cell) <= _LONGEST_FIGURE]
    days = dict.fromkeys([_day(entry.purchase), *(day for cell in figures for day in _days(cell))])
    amounts = dict.fromkeys([_digits(str(entry.purchase.amount or "")), *map(_digits, figures), ""])
    for pool in (pools[day].get(amount, []) for day in days if day in pools for amount in amounts):
        for purchase in pool:
            if any(purchase.id.startswith(_id(purchase, payee)) for payee in _payees(entry, cells, purchase)):
                pool.remove(purchase)
                return purchase
    return None


def _payees(entry: Entry, cells: list[str], purchase: Purchase) -> Iterable[str]:
    """Yield the payees that may have gone into the earlier id: an address as its shop, other text as its wording."""
    # The same sum in PayPal's file and in a bank's is for the user to judge, as a possible duplicate.
    if entry.purchase.origin != ORIGIN and entry.purchase.amount == purchase.amount:
        return
    yield from filter(None, map(wording, cells))
    spellings = {purchase.shop, *(billed for billed, shop in BILLING_DOMAINS.items() if shop == purchase.shop)}
    text = squeeze(" ".join(cells))
    if purchase.shop == entry.payee.shop or any(squeeze(spelling) in text for spelling in spellings):
        yield purchase.shop


def _id(purchase: Purchase, payee: str) -> str:
    return entry_id(ORIGIN, _day(purchase), purchase.amount, payee)


def _day(purchase: Purchase) -> date:
    return datetime.fromtimestamp(purchase.at, UTC).date()


@lru_cache(maxsize=4096)
def _digits(figure: str) -> str:
    """Return the digits of an amount, which are the same however it is spelled."""
    return re.sub(r"\D", "", figure).strip("0")


@lru_cache(maxsize=4096)
def _days(cell: str) -> list[date]:
    days = []
    for order in ("dmy", "mdy") if _DATE.match(cell) else ():
        try:
            days.append(textfiles.parse_date(cell, order).date())
        except InvalidInputError:
            continue
    return days
