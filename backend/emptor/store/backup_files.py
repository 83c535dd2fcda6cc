"""Backup files of the database. Each is named by its time and occasion, and the newest of each occasion are kept."""

import os
import sqlite3
from contextlib import closing, suppress
from datetime import UTC, datetime
from pathlib import Path, PurePath
from typing import Literal
from urllib.parse import quote

from emptor.store import faults, migrations
from emptor.store.files import private_folder, replacing

Occasion = Literal["daily", "manual", "migration", "restore"]

KEPT: dict[Occasion, int] = {"daily": 14, "manual": 10, "migration": 5, "restore": 5}


def every(folder: Path, occasion: Occasion | None = None) -> list[Path]:
    """List the backups in a folder, newest first."""
    return sorted(folder.glob(f"emptor-*-{occasion or '*'}.db"), reverse=True)


def take(connection: sqlite3.Connection, folder: Path, occasion: Occasion) -> Path:
    """Write a new backup into the folder, and delete the oldest ones of the same occasion."""
    path = private_folder(folder) / f"emptor-{datetime.now(UTC):%Y%m%dT%H%M%S.%f}-{occasion}.db"
    copy_to(connection, path)
    for old in every(folder, occasion)[KEPT[occasion] :]:
        with suppress(FileNotFoundError, PermissionError):  # Windows keeps an open one; the next backup removes it.
            old.unlink()
    return path


def copy_to(connection: sqlite3.Connection, path: Path) -> None:
    """Write a consistent copy as one self-contained file, even while others write."""
    with replacing(path) as draft, closing(sqlite3.connect(draft)) as copy:
        connection.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")


def read_only_uri(path: PurePath) -> str:
    """Return the URI that opens the database at an absolute path for reading only.

    `Path.as_uri` would make the host of a network share the URI's authority, which SQLite refuses.
    """
    plain = path.as_posix().replace("//?/UNC/", "//", 1).removeprefix("//?/")
    return f"file://{'' if plain.startswith('/') else '/'}{quote(os.fsencode(plain), safe='/:')}?mode=ro"


def is_sound(connection: sqlite3.Connection) -> bool:
    try:
        return bool(connection.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok")
    except sqlite3.DatabaseError as error:
        if faults.is_damage(error):
            return False
        raise


def is_ledger(connection: sqlite3.Connection) -> bool:
    """Tell whether the database is Emptor's, and not another program's."""
    columns = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info('purchases')")}
    return migrations.format_of(connection) > 0 and {"shop", "outcome", "advised"} <= columns
