"""The user's answers during imports: which shop a payee is, and which rows of a file repeat a known order."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass

from emptor.store.home import Home


@dataclass(frozen=True, slots=True)
class Answer:
    key: str
    name: str
    shop: str | None
    """None for a payee that is no shop."""


def every(home: Home) -> list[Answer]:
    return [Answer(**row) for row in home.db.table("payees").rows_where(order_by="key")]


def put(home: Home, answers: Iterable[Answer]) -> None:
    with home.transaction() as db:
        db.table("payees").upsert_all(map(asdict, answers), pk="key")


def forget(home: Home, key: str) -> None:
    with home.transaction() as db:
        db.table("payees").delete_where("key = ?", [key])


def same_orders(home: Home) -> dict[str, str]:
    """Map the id of a file's row to the purchase that is the same order. Deleting the purchase frees the row."""
    return dict(home.db.execute("SELECT row_id, purchase_id FROM same_orders ORDER BY row_id"))


def put_same_orders(home: Home, pairs: Iterable[tuple[str, str]]) -> None:
    """Store pairs of a row's id and a purchase's id. A pair whose purchase does not exist is skipped."""
    with home.transaction() as db:
        db.conn.executemany("REPLACE INTO same_orders SELECT ?, id FROM purchases WHERE id = ?", pairs)


def forget_same_orders(home: Home, row_ids: Iterable[str]) -> None:
    with home.transaction() as db:
        db.conn.executemany("DELETE FROM same_orders WHERE row_id = ?", zip(row_ids))
