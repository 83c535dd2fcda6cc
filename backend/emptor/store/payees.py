"""The user's answers during imports: which shop a payee is, and which rows of a file were orders already stored."""

from collections.abc import Iterable
from dataclasses import asdict, dataclass

from emptor.store.home import Home


@dataclass(frozen=True, slots=True)
class Answer:
    key: str
    name: str
    shop: str | None
    """The payee's shop, or None for a payee that is no shop."""


def every(home: Home) -> list[Answer]:
    return [Answer(**row) for row in home.db.table("payees").rows_where(order_by="key")]


def put(home: Home, answers: Iterable[Answer]) -> None:
    with home.transaction() as db:
        db.table("payees").insert_all(map(asdict, answers), replace=True)


def forget(home: Home, key: str) -> None:
    with home.transaction() as db:
        db.table("payees").delete_where("key = ?", [key])


def same_orders(home: Home) -> dict[str, str]:
    """Map the id of a file's row to the purchase that is the same order. Deleting the purchase removes the pair."""
    return {row["row_id"]: row["purchase_id"] for row in home.db.table("same_orders").rows_where(order_by="row_id")}


def put_same_orders(home: Home, pairs: Iterable[tuple[str, str]]) -> None:
    """Remember pairs of a row's id and a purchase's id. Pairs whose purchase does not exist are passed over."""
    with home.transaction() as db:
        existing = {row["id"] for row in db.table("purchases").rows_where(select="id")}
        rows = ({"row_id": row_id, "purchase_id": twin} for row_id, twin in pairs if twin in existing)
        db.table("same_orders").insert_all(rows, replace=True)


def forget_same_orders(home: Home, row_ids: Iterable[str]) -> None:
    with home.transaction() as db:
        for row_id in row_ids:
            db.table("same_orders").delete_where("row_id = ?", [row_id])
