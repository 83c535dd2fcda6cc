"""Creates the tables of the user's answers during imports, so that no question is asked twice."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.create_table("payees", {"key": str, "name": str, "shop": str}, pk="key", not_null=["name"])
    db.execute(
        """CREATE TABLE same_orders (
            row_id TEXT PRIMARY KEY,
            purchase_id TEXT NOT NULL REFERENCES purchases (id) ON DELETE CASCADE
        )"""
    )
    db.table("same_orders").create_index(["purchase_id"])
