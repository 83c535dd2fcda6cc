"""Her answers during imports: which shop a payee is, and which rows of a file were orders that she had already."""

from collections.abc import Iterable
from dataclasses import astuple, dataclass

from emptor.store.home import Home


@dataclass(frozen=True, slots=True)
class Answer:
    key: str
    name: str
    shop: str | None
    """None for a payee that is no shop."""


def every(home: Home) -> list[Answer]:
    return [Answer(*row) for row in home.db.execute("SELECT key, name, shop FROM payees ORDER BY key")]


def put(home: Home, answers: Iterable[Answer]) -> None:
    with home.transaction() as db:
        db.conn.executemany("REPLACE INTO payees (key, name, shop) VALUES (?, ?, ?)", map(astuple, answers))


def forget(home: Home, key: str) -> None:
    with home.transaction() as db:
        db.execute("DELETE FROM payees WHERE key = ?", [key])


def same_orders(home: Home) -> dict[str, str]:
    """By the id of a file's row, the purchase that is the same order. Deleting the purchase frees the row."""
    return dict(home.db.execute("SELECT row_id, purchase_id FROM same_orders ORDER BY row_id"))


def put_same_orders(home: Home, pairs: Iterable[tuple[str, str]]) -> None:
    """Pairs whose purchase does not exist are passed over."""
    with home.transaction() as db:
        db.conn.executemany("REPLACE INTO same_orders SELECT ?, id FROM purchases WHERE id = ?", pairs)


def forget_same_orders(home: Home, row_ids: Iterable[str]) -> None:
    with home.transaction() as db:
        db.conn.executemany("DELETE FROM same_orders WHERE row_id = ?", zip(row_ids))
