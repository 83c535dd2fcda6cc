"""The data folder, and connections to the database in it."""

import os
import sqlite3
import threading
from collections.abc import Iterator
from contextlib import closing, contextmanager
from pathlib import Path
from typing import Self

import platformdirs
from filelock import FileLock
from sqlite_utils import Database

from emptor.errors import NewerDatabaseError
from emptor.shops.identity import display_name
from emptor.store import backup_files, faults, migrations
from emptor.store.files import PRIVATE_FILE, private_folder, touch_private

# Writers queue behind each other, and the longest write, a large import, takes seconds.
_BUSY_TIMEOUT_SECONDS = 60


def usual_folder() -> Path:
    """Return the data folder that is used unless EMPTOR_HOME names another."""
    return platformdirs.user_data_path("emptor", appauthor=False)


class Home:
    """One user's data folder. Its database is checked and migrated on first use. Threads may share a `Home`."""

    def __init__(self, path: Path) -> None:
        self.path = path.expanduser().absolute()
        self.database_path = self.path / "emptor.db"
        self.backups_path = self.path / "backups"
        self._threads = threading.local()
        self._guard = threading.Lock()
        self._watcher: sqlite3.Connection | None = None
        self._opened_file: int | None = None
        """The inode of the database that the watcher has opened. Restoring over a damaged database makes a new one."""

    @classmethod
    def from_environment(cls) -> Self:
        return cls(Path(os.environ.get("EMPTOR_HOME") or usual_folder()))

    @property
    def db(self) -> Database:
        """The calling thread's own connection to the database."""
        db: Database | None = getattr(self._threads, "db", None)
        if db is None or self._threads.opened_file != self._opened_file:
            self.version()
            with faults.explained(self.path):
                db = Database(self.connect(), execute_plugins=False)
            self._threads.db, self._threads.opened_file = db, self._opened_file
        return db

    @contextmanager
    def transaction(self) -> Iterator[Database]:
        """Make all of the block's writes or none. They are on disk when the outermost transaction ends."""
        db = self.db
        with faults.explained(self.path), _writing(db):
            self._require_in_place(self._threads.opened_file)
            yield db

    def version(self) -> int:
        """Return a number that changes whenever any thread or process commits a change."""
        with self._guard, faults.explained(self.path):
            if self._watcher is None:
                self._prepare()
                self._watcher, self._opened_file = self.connect(), self.database_path.stat().st_ino
            self._require_in_place(self._opened_file)
            return hash((self._opened_file, self._watcher.execute("PRAGMA data_version").fetchone()[0]))

    def lock(self, name: str) -> FileLock:
        """Return a lock that is shared by every thread and process that uses this folder. A crash releases it."""
        return FileLock(private_folder(self.path) / f"{name}.lock", mode=PRIVATE_FILE)

    def empty_log(self) -> None:
        """Move the write-ahead log into the database file, so that this alone holds everything. Skip it if busy."""
        self.version()
        with closing(self.connect()) as connection:
            connection.execute("PRAGMA busy_timeout = 0")
            connection.execute("PRAGMA wal_checkpoint(TRUNCATE)")

    def close(self) -> None:
        """Close this thread's connection and the watcher. Both reopen when next needed."""
        with self._guard:
            if db := vars(self._threads).pop("db", None):
                db.close()
            if self._watcher:
                self._watcher.close()
                self._watcher = None

    def connect(self) -> sqlite3.Connection:
        """Open a new connection to the database as it is, without checking or migrating it."""
        connection = sqlite3.connect(
            self.database_path, timeout=_BUSY_TIMEOUT_SECONDS, isolation_level=None, check_same_thread=False
        )
        try:
            with faults.decoding_rows(self.path):  # SQLite reads the schema here, and its error quotes a damaged one.
                connection.execute("PRAGMA synchronous = FULL")
        except BaseException:
            connection.close()  # Windows could not move the damaged file while it is open.
            raise
        connection.execute("PRAGMA foreign_keys = ON")
        connection.execute("PRAGMA secure_delete = ON")
        connection.create_function("casefold", 1, str.casefold, deterministic=True)
        connection.create_function("display_name", 1, display_name, deterministic=True)
        return connection

    def _require_in_place(self, opened_file: int | None) -> None:
        """Refuse to go on with a file that was deleted or replaced. SQLite would write to it, and all would be lost."""
        if not self.database_path.exists():
            raise faults.damaged(self.path)
        if self.database_path.stat().st_ino != opened_file:
            raise faults.replaced(self.path)

    def _prepare(self) -> None:
        """Create, check and migrate the database. A damaged one, or one of a newer format, is left as it is."""
        with self.lock("open"):
            touch_private(self.database_path)
            if self.database_path.stat().st_size == 0 and backup_files.every(self.backups_path):
                raise faults.damaged(self.path)
            with closing(self.connect()) as connection:
                found = migrations.format_of(connection)
                if found > migrations.latest():
                    raise NewerDatabaseError(
                        f"The database in {self.path} was written by a newer version of Emptor, and was left as it is. "
                        "Update Emptor to open it."
                    )
                if not backup_files.is_sound(connection):
                    raise faults.damaged(self.path)
                connection.execute("PRAGMA journal_mode = WAL")
                if found < migrations.latest():
                    if found:
                        backup_files.take(connection, self.backups_path, "migration")
                    with _writing(db := Database(connection, execute_plugins=False)):
                        migrations.apply(db)


@contextmanager
def _writing(db: Database) -> Iterator[None]:
    if db.conn.in_transaction:
        with db.atomic():
            yield
        return
    # A transaction that starts as a reader fails at once, without waiting, if another writer gets in first.
    db.execute("BEGIN IMMEDIATE")
    try:
        yield
        db.commit()
    except BaseException:
        db.rollback()
        raise
