"""Turns a failure of the disk or of SQLite into a message that names the cause and the remedy."""

import errno
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emptor.errors import StorageError

_FULL = "The disk that holds {folder} is full. Free some space and try again; nothing was lost."
_READ_ONLY = "Emptor cannot write to {folder}. Make that folder writable, or set EMPTOR_HOME to another."
_DAMAGED = (
    "The database in {folder} is damaged or missing. It was left as it is; `emptor restore` brings back a backup."
)
_IO_FAILED = "The disk refused a read or write in {folder}. Check that it is connected and not full; nothing was lost."
_BUSY = "Another program has been holding the database in {folder} for a long time. Close it and try again."
_IN_USE = "A file in {folder} is open in another program. Close it, or run `emptor stop`, and try again."
_NOT_A_FOLDER = "{folder} is not a folder. Set EMPTOR_HOME to a folder."

_BY_SQLITE_CODE = {
    sqlite3.SQLITE_FULL: _FULL,
    sqlite3.SQLITE_READONLY: _READ_ONLY,
    sqlite3.SQLITE_CANTOPEN: _READ_ONLY,
    sqlite3.SQLITE_PERM: _READ_ONLY,
    sqlite3.SQLITE_CORRUPT: _DAMAGED,
    sqlite3.SQLITE_NOTADB: _DAMAGED,
    sqlite3.SQLITE_IOERR: _IO_FAILED,
    sqlite3.SQLITE_BUSY: _BUSY,
}
_BY_ERRNO = {
    errno.ENOSPC: _FULL,
    errno.EDQUOT: _FULL,
    errno.EFBIG: _FULL,
    errno.EROFS: _READ_ONLY,
    errno.EACCES: _READ_ONLY,
    errno.EPERM: _READ_ONLY,
    errno.EIO: _IO_FAILED,
    errno.EEXIST: _NOT_A_FOLDER,
    errno.ENOTDIR: _NOT_A_FOLDER,
}
# Windows reports both as EACCES: a sharing violation and a lock violation.
_BY_WINDOWS_CODE = {32: _IN_USE, 33: _IN_USE}


def damaged(folder: Path) -> StorageError:
    return StorageError(_DAMAGED.format(folder=folder))


def is_damage(error: sqlite3.Error) -> bool:
    return _sqlite_message(error) is _DAMAGED


def _sqlite_message(error: sqlite3.Error) -> str | None:
    return _BY_SQLITE_CODE.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)


def explain(error: BaseException, folder: Path) -> StorageError | None:
    """Return the storage fault behind an exception, or None if the exception has another cause."""
    message = None
    if isinstance(error, sqlite3.Error):
        message = _sqlite_message(error)
    elif isinstance(error, OSError) and error.errno is not None:
        message = _BY_WINDOWS_CODE.get(getattr(error, "winerror", 0)) or _BY_ERRNO.get(error.errno)
    return StorageError(message.format(folder=folder)) if message else None


@contextmanager
def explained(folder: Path) -> Iterator[None]:
    """Raise storage faults inside the block as `StorageError`."""
    try:
        yield
    except (sqlite3.Error, OSError) as error:
        if fault := explain(error, folder):
            raise fault from error
        raise
