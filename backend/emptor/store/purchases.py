"""The purchase ledger, the only truth that private trust is derived from."""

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
    """The key under which it was logged. Merges apply when it is read, so that a split loses nothing."""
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
    """Which purchases to list. An unset field lets all through."""

    outcome: Mark | None = None
    shops: Collection[str] | None = None
    search: str = ""


_NAMES = [field.name for field in fields(Purchase)]
_COLUMNS = ", ".join(_NAMES)
_VALUES = f"purchases ({_COLUMNS}) VALUES ({', '.join('?' * len(_NAMES))})"
_UPDATES = ", ".join(f"{name} = excluded.{name}" for name in _NAMES[1:])


def add(home: Home, purchases: Iterable[Purchase]) -> int:
    """Store those whose ids are new, and return how many they were."""
    with home.transaction() as db:
        return int(db.conn.executemany(f"INSERT INTO {_VALUES} ON CONFLICT DO NOTHING", map(_row, purchases)).rowcount)


def put(home: Home, purchases: Iterable[Purchase]) -> None:
    """Store each, in place of any with its id."""
    with home.transaction() as db:
        db.conn.executemany(f"INSERT INTO {_VALUES} ON CONFLICT (id) DO UPDATE SET {_UPDATES}", map(_row, purchases))


def delete(home: Home, purchase_id: str) -> None:
    with home.transaction() as db:
        db.execute("DELETE FROM purchases WHERE id = ?", [purchase_id])


def get(home: Home, purchase_id: str) -> Purchase | None:
    row = home.db.execute(f"SELECT {_COLUMNS} FROM purchases WHERE id = ?", [purchase_id]).fetchone()
    return _purchase(row) if row else None


def find(home: Home, only: Filter | None = None, *, limit: int | None = None, offset: int = 0) -> list[Purchase]:
    """Purchases, newest first."""
    where, values = _where(only or Filter())
    sql = f"SELECT {_COLUMNS} FROM purchases WHERE {where} ORDER BY at DESC, id LIMIT ? OFFSET ?"
    return [_purchase(row) for row in home.db.execute(sql, [*values, -1 if limit is None else limit, offset])]


def count(home: Home, only: Filter | None = None) -> int:
    where, values = _where(only or Filter())
    return int(home.db.execute(f"SELECT count(*) FROM purchases WHERE {where}", values).fetchone()[0])


def counted(home: Home) -> list[tuple[str, str, float]]:
    """Shop, outcome and time of each good or bad purchase."""
    return list(home.db.execute("SELECT shop, outcome, at FROM purchases WHERE outcome IN ('good', 'bad')"))


def awaited_shops(home: Home) -> list[str]:
    return [shop for (shop,) in home.db.execute("SELECT DISTINCT shop FROM purchases WHERE outcome = 'pending'")]


def tally(home: Home, shops: Collection[str]) -> dict[str, int]:
    """How many purchases at these shops have each outcome."""
    where, values = _where(Filter(shops=shops))
    return dict(home.db.execute(f"SELECT outcome, count(*) FROM purchases WHERE {where} GROUP BY +outcome", values))


def due(home: Home, *, bought_before: float, now: float, limit: int) -> list[Purchase]:
    """The newest pending purchases that it is time to ask about."""
    sql = f"""SELECT {_COLUMNS} FROM purchases
        WHERE outcome = 'pending' AND coalesce(remind_at <= ?, at <= ?) ORDER BY at DESC, id LIMIT ?"""
    return [_purchase(row) for row in home.db.execute(sql, [now, bought_before, limit])]


def _where(only: Filter) -> tuple[str, list[str]]:
    clauses, values = ["1"], list[str]()
    if only.outcome:
        clauses.append("outcome = ?")
        values.append(only.outcome)
    if only.shops is not None:
        clauses.append(f"shop IN ({', '.join('?' * len(only.shops))})")
        values += only.shops
    for word in only.search.split()[:10]:
        text = "display_name(shop) || ' ' || shop || ' ' || note || ' ' || printf('%s %s', amount, reference)"
        clauses.append(f"instr(casefold({text}), ?)")
        values.append(word.casefold())
    return " AND ".join(clauses), values


def _row(purchase: Purchase) -> list[object]:
    values = (getattr(purchase, name) for name in _NAMES)
    return [f"{value:f}" if isinstance(value, Decimal) else value for value in values]


def _purchase(row: tuple[Any, ...]) -> Purchase:
    purchase_id, shop, at, amount, *rest = row
    return Purchase(purchase_id, shop, at, None if amount is None else Decimal(amount), *rest)
