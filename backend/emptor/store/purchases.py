"""The ledger of purchases. The user's private trust is derived from it alone."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, fields
from decimal import Decimal
from typing import Any, Literal, get_args

from emptor.store.home import Home

Mark = Literal["pending", "good", "bad", "void"]
MARKS: tuple[Mark, ...] = get_args(Mark)


@dataclass(frozen=True, slots=True)
class Purchase:
    id: str
    shop: str
    """The key under which the purchase was logged. Merges apply when it is read, so that a split loses nothing."""
    at: float
    amount: Decimal | None = None
    currency: str | None = None
    outcome: Mark = "pending"
    note: str = ""
    origin: str = "manual"
    """`manual`, `extension`, or the format that it was imported from."""
    advised: str | None = None
    """The verdict at the time of purchase, if it was logged then."""
    reference: str | None = None
    """The order or transaction number in an imported file."""
    remind_at: float | None = None
    """When to ask again, after "not yet"."""


@dataclass(frozen=True, slots=True)
class Filter:
    """The conditions for listing a purchase. A field that is not set matches every purchase."""

    outcome: Mark | None = None
    shops: Collection[str] | None = None
    search: str = ""


_FIELDS = [field.name for field in fields(Purchase)]
_NEWEST_FIRST = "at DESC, id"
_MOST_SEARCH_WORDS = 10


def add(home: Home, purchases: Iterable[Purchase]) -> int:
    """Store the purchases whose ids are new, and return their number."""
    with home.transaction() as db:
        before = db.conn.total_changes
        db.table("purchases").insert_all(map(_row, purchases), ignore=True)
        return int(db.conn.total_changes - before)


def put(home: Home, purchases: Iterable[Purchase]) -> None:
    """Store purchases, each in place of any other with its id."""
    with home.transaction() as db:
        db.table("purchases").upsert_all(map(_row, purchases), pk="id")


def delete(home: Home, purchase_id: str) -> None:
    with home.transaction() as db:
        db.table("purchases").delete_where("id = ?", [purchase_id])


def get(home: Home, purchase_id: str) -> Purchase | None:
    rows = list(home.db.table("purchases").rows_where("id = ?", [purchase_id]))
    return _purchase(rows[0]) if rows else None


def find(home: Home, only: Filter | None = None, *, limit: int | None = None, offset: int = 0) -> list[Purchase]:
    """List purchases, newest first."""
    where, values = _where(only or Filter())
    table, no_limit = home.db.table("purchases"), -1
    rows = table.rows_where(where, values, _NEWEST_FIRST, limit=no_limit if limit is None else limit, offset=offset)
    return [_purchase(row) for row in rows]


def count(home: Home, only: Filter | None = None) -> int:
    where, values = _where(only or Filter())
    return home.db.table("purchases").count_where(where, values)


def counted(home: Home) -> list[tuple[str, str, float]]:
    """Return the shop, outcome and time of each good or bad purchase."""
    return list(home.db.execute("SELECT shop, outcome, at FROM purchases WHERE outcome IN ('good', 'bad')"))


def awaited_shops(home: Home) -> list[str]:
    return [shop for (shop,) in home.db.execute("SELECT DISTINCT shop FROM purchases WHERE outcome = 'pending'")]


def tally(home: Home, shops: Collection[str]) -> dict[str, int]:
    """Count the purchases at these shops by outcome."""
    where, values = _where(Filter(shops=shops))
    return dict(home.db.execute(f"SELECT outcome, count(*) FROM purchases WHERE {where} GROUP BY +outcome", values))


def due(home: Home, *, bought_before: float, now: float, limit: int) -> list[Purchase]:
    """Return the newest pending purchases that it is time to ask about."""
    where = "outcome = 'pending' AND coalesce(remind_at <= ?, at <= ?)"
    rows = home.db.table("purchases").rows_where(where, [now, bought_before], _NEWEST_FIRST, limit=limit)
    return [_purchase(row) for row in rows]


def _where(only: Filter) -> tuple[str, list[str]]:
    clauses, values = ["1"], list[str]()
    if only.outcome:
        clauses.append("outcome = ?")
        values.append(only.outcome)
    if only.shops is not None:
        clauses.append(f"shop IN ({', '.join('?' * len(only.shops))})")
        values += only.shops
    for word in only.search.split()[:_MOST_SEARCH_WORDS]:
        text = "display_name(shop) || ' ' || shop || ' ' || note || ' ' || printf('%s %s', amount, reference)"
        clauses.append(f"instr(casefold({text}), ?)")
        values.append(word.casefold())
    return " AND ".join(clauses), values


def _row(purchase: Purchase) -> dict[str, object]:
    """Convert a purchase to a row. The amount is stored as text, so that it stays exact."""
    row = {name: getattr(purchase, name) for name in _FIELDS}
    return row | {"amount": None if purchase.amount is None else f"{purchase.amount:f}"}


def _purchase(row: dict[str, Any]) -> Purchase:
    return Purchase(**row | {"amount": None if row["amount"] is None else Decimal(row["amount"])})
