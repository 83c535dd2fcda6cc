"""Backing up the user's database, and restoring it from a backup."""

import gc
import sqlite3
import tempfile
from collections.abc import Callable, Iterator
from contextlib import ExitStack, closing, contextmanager
from datetime import UTC, datetime
from functools import partial
from pathlib import Path

from emptor.errors import InvalidInputError, NewerDatabaseError, NotFoundError
from emptor.store import backup_files, copies, credentials, faults, migrations, purchases, soundness
from emptor.store.files import private_folder, retry_while_in_use, touch_private
from emptor.store.home import Home

_DAY = 86_400


def back_up(home: Home, to: Path | None = None) -> Path:
    """Write a backup and return its path. `to` is a new file or a folder; the default is the folder of backups."""
    copies.recover_uploads(home, found_in=home)
    if to is None:
        with faults.explained(home.path):
            return backup_files.take(home.db.conn, home.backups_path, "manual")
    path = to / f"emptor-{datetime.now(UTC):%Y%m%dT%H%M%S}.db" if to.is_dir() else to
    if path.exists():
        raise InvalidInputError(f"{path} already exists. Give a new file name.")
    if not path.parent.is_dir():
        raise InvalidInputError(f"There is no folder {path.parent}.")
    connection = home.db.conn
    with faults.explained(path.parent):
        backup_files.copy_to(connection, path)
    return path


def back_up_if_due(home: Home, *, now: float) -> Path | None:
    """Write the daily backup if it is due. An empty or damaged database is skipped, so it displaces no good backup."""
    with faults.explained(home.path):
        ages = [now - path.stat().st_mtime for path in backup_files.every(home.backups_path, "daily")]
        if any(0 <= age < _DAY for age in ages) or not purchases.count(home):
            return None
        soundness.check(home)
        copies.recover_uploads(home, found_in=home)
        return backup_files.take(home.db.conn, home.backups_path, "daily")


def newest_backup(home: Home) -> Path:
    """Return the latest backup, leaving out those that a restore made of the database that it replaced."""
    set_aside = backup_files.every(home.backups_path, "restore")
    for path in backup_files.every(home.backups_path):
        if path not in set_aside:
            return path
    raise NotFoundError(f"There is no backup in {home.backups_path}. Name a backup file to restore.")


def restore(home: Home, backup: Path, *, release: Callable[[], object] = lambda: None) -> Path | None:
    """Replace the database with a backup. Return where the replaced one is kept, if there was one.

    A sound database is overwritten in place. Any other is moved aside, after `release` has made others close it.
    """
    with faults.explained(home.path), _migrated_copy(home, backup) as copy:
        if _is_usable(home):
            copies.recover_uploads(copy, found_in=home)
            kept: Path | None = _overwrite(home, copy)
        else:
            with home.lock("open"):
                kept = _move_aside(home, release)
                with closing(home.connect()) as live:
                    copy.db.conn.backup(live)
        copies.recover_uploads(home, found_in=home)
    return kept


@contextmanager
def _migrated_copy(home: Home, backup: Path) -> Iterator[Home]:
    """Yield a checked copy of a backup in today's format, so that a running service never meets an older one."""
    if not backup.is_file():
        raise NotFoundError(f"There is no file {backup}.")
    with (
        tempfile.TemporaryDirectory(dir=private_folder(home.path)) as folder,
        closing(Home(Path(folder))) as copy,
        closing(sqlite3.connect(backup_files.read_only_uri(backup.absolute()), uri=True)) as source,
    ):
        unusable = f"{backup} is damaged or is no Emptor backup. `emptor restore --list` shows others."
        if not backup_files.is_sound(source) or not backup_files.is_ledger(source):
            raise InvalidInputError(unusable)
        if migrations.format_of(source) > migrations.latest():
            raise InvalidInputError(f"{backup} was written by a newer version of Emptor. Update Emptor to restore it.")
        backup_files.copy_to(source, copy.database_path)
        if not soundness.is_sound(copy):
            raise InvalidInputError(unusable)
        yield copy


def _is_usable(home: Home) -> bool:
    """Tell whether the present database is there, is sound, and is not of a newer format."""
    try:
        return home.database_path.exists() and soundness.is_sound(home)
    except NewerDatabaseError:
        return False


def _overwrite(home: Home, copy: Home) -> Path:
    """Back up the present database and overwrite it, both under one write lock, so that no write falls between them.

    The present credentials stay, so that no revoked token comes back.
    """
    kept: list[Path] = []

    def back_up_once_locked(status: int, _remaining: int, _total: int) -> None:
        # SQLite takes the write lock with the first page, and shows readers the old content until the last page.
        if status == sqlite3.SQLITE_OK and not kept:
            credentials.replace_all(copy, source=home.db.conn)
            kept.append(backup_files.take(home.db.conn, home.backups_path, "restore"))

    with closing(home.connect()) as live:
        copy.db.conn.backup(live, pages=1, progress=back_up_once_locked)
    return kept[0]


def _move_aside(home: Home, release: Callable[[], object]) -> Path | None:
    """Move the database and its log aside, both or neither. A move can fail, since Windows moves no open file."""
    home.close()
    gc.collect()  # A query that failed halfway keeps the file open until its cursor is collected.
    release()
    kept = home.path / f"damaged-{datetime.now(UTC):%Y%m%dT%H%M%S.%f}.db"
    with ExitStack() as undo:
        for ending in ("-wal", "-shm", ""):
            if (part := Path(f"{home.database_path}{ending}")).exists():
                undo.callback(retry_while_in_use(partial(part.rename, f"{kept}{ending}")).rename, part)
        undo.pop_all()
    touch_private(home.database_path)
    return kept if kept.exists() else None
