"""The ids of deleted purchases, and of the rows in files that were the same orders. Nothing else of them is kept.

The trigger `remember_deleted` adds them whenever a purchase is deleted.
"""

from collections.abc import Iterable

from emptor.store.home import Home


def every(home: Home) -> dict[str, str]:
    """Map a row's id to the id of its deleted purchase. A purchase that has been put back no longer counts."""
    rows = home.db.table("deleted_rows").rows_where("purchase_id NOT IN (SELECT id FROM purchases)", order_by="row_id")
    return {row["row_id"]: row["purchase_id"] for row in rows}


def add(home: Home, pairs: Iterable[tuple[str, str]]) -> None:
    with home.transaction() as db:
        rows = ({"row_id": row_id, "purchase_id": purchase_id} for row_id, purchase_id in pairs)
        db.table("deleted_rows").insert_all(rows, ignore=True)


def forget(home: Home, purchase_ids: Iterable[str]) -> None:
    """Let an import add these purchases again, as if they had never been there."""
    with home.transaction() as db:
        for purchase_id in purchase_ids:
            db.table("deleted_rows").delete_where("purchase_id = ?", [purchase_id])
