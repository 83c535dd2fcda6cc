"""What was bought and how it was paid, what the shop has mailed about it, and the case if the order went wrong."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    purchases = db.table("purchases")
    for name in ("item", "paid_by", "payee", "blame", "refunded", "case_state", "complaint", "mail_status"):
        purchases.add_column(name, str)
    for name in ("delivery_by", "mail_status_at"):
        purchases.add_column(name, float)
    db.execute("ALTER TABLE purchases ADD COLUMN problem INTEGER NOT NULL DEFAULT 0")
    db.execute("ALTER TABLE purchases ADD COLUMN steps_done TEXT NOT NULL DEFAULT ''")
