"""The ledger of purchases. The user's private trust is derived from it alone."""

import json
import time
from collections.abc import Collection, Iterable, Iterator
from dataclasses import dataclass, fields
from decimal import Decimal
from typing import Any, Literal, NamedTuple, get_args

from emptor.shops.identity import marketplace_of
from emptor.store import backup_files, faults, item_text, purchase_search, settings, shop_records
from emptor.store.home import Home

Mark = Literal["pending", "good", "bad", "void"]
MARKS: tuple[Mark, ...] = get_args(Mark)
PaidBy = Literal["card", "paypal", "direct-debit", "transfer", "klarna", "other"]
Blame = Literal["seller", "marketplace"]
CaseState = Literal["open", "refunded", "partly-refunded", "lost"]
Complaint = Literal["not-delivered", "not-as-described", "refund-refused", "unwanted-charge"]
MailStatus = Literal["shipped", "delivered", "cancelled", "refunded", "partly-refunded"]

KEEP_ITEMS = "keep_items"
"""The setting that decides whether what was bought is stored."""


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
    """The order number, or the transaction number in an imported file."""
    remind_at: float | None = None
    """When to ask again, after "not yet"."""
    item: str | None = None
    """What was bought, such as "Linen shirt and 2 more"."""
    paid_by: PaidBy | None = None
    payee: str | None = None
    """The name under which the shop appeared on a statement or in a mail."""
    delivery_by: float | None = None
    """The day of delivery, promised or actual. Several deadlines for a dispute run from it."""
    problem: bool = False
    """Whether a good purchase took a fight. It counts as good all the same."""
    blame: Blame | None = None
    """Who was at fault for a bad purchase on a marketplace."""
    refunded: Decimal | None = None
    """The amount that came back, in the purchase's currency."""
    case_state: CaseState | None = None
    """What the user has said about the case. `service.cases.status` works out the rest, so read it from there."""
    complaint: Complaint | None = None
    """What went wrong."""
    steps_done: str = ""
    """The names of the case's steps that the user has ticked off, separated by spaces."""
    mail_status: MailStatus | None = None
    """The last thing that the shop mailed about the order. It never sets the outcome."""
    mail_status_at: float | None = None


class Due(NamedTuple):
    """Matches the purchases whose reminder has come, or else whose usual delay has passed."""

    now: float
    delay: float


@dataclass(frozen=True, slots=True)
class Filter:
    """The conditions for listing a purchase. A field that is not set matches every purchase."""

    outcome: Mark | None = None
    shops: Collection[str] | None = None
    search: str = ""
    ids: Collection[str] | None = None
    due: Due | None = None


_FIELDS = [field.name for field in fields(Purchase)]
_AMOUNTS = ("amount", "refunded")
_NEWEST_FIRST = "at DESC, id"


def add(home: Home, purchases: Iterable[Purchase]) -> int:
    """Store the purchases whose ids are new, and return their number."""
    with home.transaction() as db:
        before = db.conn.total_changes
        db.table("purchases").insert_all(_rows(home, purchases), ignore=True)
        return int(db.conn.total_changes - before)


def put(home: Home, purchases: Iterable[Purchase]) -> None:
    """Store purchases, each in place of any other with its id."""
    with home.transaction() as db:
        db.table("purchases").upsert_all(_rows(home, purchases), pk="id")


def delete(home: Home, purchase_id: str) -> None:
    with home.transaction() as db:
        db.table("purchases").delete_where("id = ?", [purchase_id])


def erase_items(home: Home) -> None:
    """Remove what was bought from the database, from its write-ahead log and from the backups in the data folder."""
    with home.transaction() as db:
        db.execute("UPDATE purchases SET item = NULL")
    if not db.conn.in_transaction:
        db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    for path in backup_files.every(home.backups_path):
        backup_files.erase_items(path)


def get(home: Home, purchase_id: str) -> Purchase | None:
    rows = list(home.db.table("purchases").rows_where("id = ?", [purchase_id]))
    return _purchase(rows[0]) if rows else None


def find(home: Home, only: Filter | None = None, *, limit: int | None = None, offset: int = 0) -> list[Purchase]:
    """List purchases, newest first."""
    where, values = _where(home, only or Filter())
    table, no_limit = home.db.table("purchases"), -1
    rows = table.rows_where(where, values, _NEWEST_FIRST, limit=no_limit if limit is None else limit, offset=offset)
    with faults.decoding_rows(home.path):
        return [_purchase(row) for row in rows]


def count(home: Home, only: Filter | None = None) -> int:
    where, values = _where(home, only or Filter())
    return home.db.table("purchases").count_where(where, values)


def counted(home: Home) -> list[tuple[str, str, float]]:
    """Return the shop that each good or bad purchase counts for, with its outcome and time.

    A bad purchase on a marketplace counts against whoever the user blames. If that is a seller whose name is not
    known, it counts against nobody. No time lies in the future; see `_without_future`.
    """
    rows = []
    sql = "SELECT shop, outcome, at, blame FROM purchases WHERE outcome IN ('good', 'bad')"
    for shop, outcome, at, blame in home.db.execute(sql):
        if outcome == "bad" and blame == "marketplace":
            rows.append((marketplace_of(shop) or shop, outcome, at))
        elif outcome == "good" or blame is None or marketplace_of(shop):
            rows.append((shop, outcome, at))
    return _without_future(rows, dict(shop_records.merges.every(home)), now=time.time())


def _without_future(
    rows: list[tuple[str, str, float]], main_keys: dict[str, str], *, now: float
) -> list[tuple[str, str, float]]:
    """Move back the times that a wrong clock has put in the future.

    Their true order is unknown. So such a bad purchase counts as made now, and such a good one never counts as made
    after a bad one at the same shop. On a tie the bad purchase is the later.
    """
    bad = sorted((min(at, now), main_keys.get(shop, shop)) for shop, outcome, at in rows if outcome == "bad")
    last_bad = {shop: at for at, shop in bad}

    def corrected(shop: str, outcome: str) -> float:
        return now if outcome == "bad" else last_bad.get(main_keys.get(shop, shop), now)

    return [(shop, outcome, at if at <= now else corrected(shop, outcome)) for shop, outcome, at in rows]


def awaited_shops(home: Home) -> list[str]:
    return [shop for (shop,) in home.db.execute("SELECT DISTINCT shop FROM purchases WHERE outcome = 'pending'")]


def tally(home: Home, shops: Collection[str]) -> dict[str, int]:
    """Count the purchases at these shops by outcome."""
    where, values = _where(home, Filter(shops=shops))
    return dict(home.db.execute(f"SELECT outcome, count(*) FROM purchases WHERE {where} GROUP BY +outcome", values))


def with_cases(home: Home) -> list[Purchase]:
    """List the purchases that may have a case, newest first."""
    rows = home.db.table("purchases").rows_where("outcome = 'bad' OR case_state IS NOT NULL", order_by=_NEWEST_FIRST)
    with faults.decoding_rows(home.path):
        return [_purchase(row) for row in rows]


def has_items(home: Home) -> bool:
    return bool(home.db.table("purchases").count_where("item IS NOT NULL"))


def _where(home: Home, only: Filter) -> tuple[str, list[str | float]]:
    clauses, searched = purchase_search.conditions(home, only.search)
    values = list[str | float](searched)
    if only.outcome:
        clauses.append("outcome = ?")
        values.append(only.outcome)
    for column, wanted in (("shop", only.shops), ("id", only.ids)):
        if wanted is not None:
            clauses.append(f"{column} IN (SELECT value FROM json_each(?))")
            values.append(json.dumps(list(wanted)))
    if only.due:
        clauses.append("coalesce(remind_at, at + ?) <= ?")
        values += [only.due.delay, only.due.now]
    return " AND ".join(clauses) or "1", values


def _rows(home: Home, purchases: Iterable[Purchase]) -> Iterator[dict[str, object]]:
    """Convert purchases to rows. Every write passes here, so no source of purchases can bypass the rules for items."""
    keep_items = settings.every(home).get(KEEP_ITEMS, True)
    for purchase in purchases:
        row = {name: getattr(purchase, name) for name in _FIELDS}
        row["item"] = item_text.tidy(purchase.item) if keep_items else None
        # Amounts are stored as text, so that they stay exact.
        yield row | {name: f"{row[name]:f}" for name in _AMOUNTS if row[name] is not None}


def _purchase(row: dict[str, Any]) -> Purchase:
    amounts = {name: Decimal(row[name]) for name in _AMOUNTS if row[name] is not None}
    values: dict[str, Any] = row | amounts | {"problem": bool(row["problem"])}
    return Purchase(**values)
