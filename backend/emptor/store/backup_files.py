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

KEPT: dict[Occasion, int] = {"daily": 14, "manual": 10, "migration": 5}
"""How many backups of each occasion are kept. One made by a restore is the only copy of what it replaced, and stays."""


def every(folder: Path, occasion: Occasion | None = None) -> list[Path]:
    """List the backups in a folder, newest first. Those dated in the future come last, since their age is unknown."""
    past, future = _by_date(folder, occasion)
    return past + future


def take(connection: sqlite3.Connection, folder: Path, occasion: Occasion) -> Path:
    """Write a new backup into the folder, and delete the oldest ones of the same occasion."""
    path = private_folder(folder) / f"{_name_for_now()}-{occasion}.db"
    copy_to(connection, path)
    if occasion in KEPT:
        # The clock was wrong either then or now, so past and future backups never displace each other.
        for backups in _by_date(folder, occasion):
            _delete([old for old in backups[KEPT[occasion] :] if old != path])
    return path


def _name_for_now() -> str:
    return f"emptor-{datetime.now(UTC):%Y%m%dT%H%M%S.%f}"


def _by_date(folder: Path, occasion: Occasion | None) -> tuple[list[Path], list[Path]]:
    """Return the backups that are dated up to now and those that are dated later, each newest first."""
    paths, now = sorted(folder.glob(f"emptor-*-{occasion or '*'}.db"), reverse=True), _name_for_now()
    future = [path for path in paths if path.name[: len(now)] > now]
    return paths[len(future) :], future


def _delete(backups: list[Path]) -> None:
    for path in backups:
        with suppress(FileNotFoundError, PermissionError):  # Windows keeps an open one; the next backup removes it.
            path.unlink()


def copy_to(connection: sqlite3.Connection, path: Path) -> None:
    """Write a consistent copy as one self-contained file, even while others write."""
    with replacing(path) as draft, closing(sqlite3.connect(draft)) as copy:
        connection.backup(copy)
        copy.execute("PRAGMA journal_mode = DELETE")


def erase_items(path: Path) -> None:
    """Remove what was bought from a backup. Its file time stays, since that is shown as the backup's date."""
    # A backup from before items were kept lacks the column, and a damaged one cannot be changed.
    with suppress(sqlite3.DatabaseError, FileNotFoundError):
        made = path.stat()
        with closing(sqlite3.connect(path, isolation_level=None)) as backup:
            if backup.execute("UPDATE purchases SET item = NULL WHERE item IS NOT NULL").rowcount:
                backup.execute("VACUUM")
        os.utime(path, ns=(made.st_atime_ns, made.st_mtime_ns))


def read_only_uri(path: PurePath) -> str:
    """Return the URI that opens the database at an absolute path for reading only.

    `Path.as_uri` would make the host of a network share the URI's authority, which SQLite refuses.
    """
    plain = path.as_posix().replace("//?/UNC/", "//", 1).removeprefix("//?/")
    return f"file://{'' if plain.startswith('/') else '/'}{quote(os.fsencode(plain), safe='/:')}?mode=ro"


def is_sound(connection: sqlite3.Connection) -> bool:
    try:
        return bool(connection.execute("PRAGMA quick_check(1)").fetchone()[0] == "ok")
    except UnicodeDecodeError:  # SQLite's message quotes the damaged bytes.
        return False
    except sqlite3.DatabaseError as error:
        if faults.is_damage(error):
            return False
        raise


def is_ledger(connection: sqlite3.Connection) -> bool:
    """Tell whether the database is Emptor's, and not another program's."""
    columns = {name for (name,) in connection.execute("SELECT name FROM pragma_table_info('purchases')")}
    return migrations.format_of(connection) > 0 and {"shop", "outcome", "advised"} <= columns
