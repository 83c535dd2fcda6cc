"""Whether the user knows the raters of a table."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.execute("ALTER TABLE sources ADD COLUMN known_raters INTEGER NOT NULL DEFAULT 0")
