"""Add the user's choices about a curated list to its source: the date, the topic and the ticked shops, as JSON."""

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.execute("ALTER TABLE sources ADD COLUMN curation TEXT")
