"""Adds the ids of deleted purchases, so that importing their file again does not bring them back unannounced."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.create_table("deleted_rows", {"row_id": str, "purchase_id": str}, pk="row_id", not_null=["purchase_id"])
    db.table("deleted_rows").create_index(["purchase_id"])
    # A trigger sees every way of deleting, and runs before the purchase's pairs in same_orders go with it.
    db.execute(
        """CREATE TRIGGER remember_deleted BEFORE DELETE ON purchases BEGIN
            INSERT OR REPLACE INTO deleted_rows (row_id, purchase_id) VALUES (old.id, old.id);
            INSERT OR REPLACE INTO deleted_rows (row_id, purchase_id)
                SELECT row_id, purchase_id FROM same_orders WHERE purchase_id = old.id;
        END"""
    )
