"""Moves uploaded lists into the database, since they cannot be fetched again, and adds two columns to the sources."""

import zlib
from pathlib import Path

from sqlite_utils import Database


def migrate(db: Database) -> None:
    db.execute("ALTER TABLE sources ADD COLUMN encoding TEXT")
    db.execute("ALTER TABLE sources ADD COLUMN own_address INTEGER NOT NULL DEFAULT 0")
    db.execute(
        "CREATE TABLE uploads (source TEXT PRIMARY KEY REFERENCES sources (id) ON DELETE CASCADE, copy BLOB NOT NULL)"
    )
    lists = Path(db.execute("PRAGMA database_list").fetchone()[2]).parent / "lists"
    uploaded = "SELECT id, json_extract(status, '$.stamp') FROM sources WHERE address = ''"
    for source, stamp in db.execute(uploaded).fetchall():
        path = lists / f"{source}.copy"
        if stamp and path.is_file() and (copy := path.read_bytes()).startswith(stamp.encode()):
            db.execute("INSERT INTO uploads VALUES (?, ?)", [source, zlib.compress(copy)])
