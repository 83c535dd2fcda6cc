"""Turns a failure of the disk or of SQLite into a message that names the cause and the remedy."""

import errno
import shutil
import sqlite3
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from emptor.errors import DamagedDatabaseError, StorageError

_FULL = "The disk that holds {folder} is full. Free some space and try again; nothing was lost."
_READ_ONLY = "Emptor cannot write to {folder}. Make that folder writable, or set EMPTOR_HOME to another."
_DAMAGED = (
    "The database in {folder} is damaged or missing. It was left as it is; `emptor restore` brings back a backup."
)
_IO_FAILED = "The disk refused a read or write in {folder}. Check that it is connected and not full; nothing was lost."
_BUSY = "Another program has been holding the database in {folder} for a long time. Close it and try again."
_IN_USE = "A file in {folder} is open in another program. Close it, or run `emptor stop`, and try again."
_NOT_A_FOLDER = "{folder} is not a folder. Set EMPTOR_HOME to a folder."
_REPLACED = "The database in {folder} was replaced while Emptor had it open. Run `emptor stop`, then `emptor doctor`."

_LEAST_FREE_BYTES = 2**20
# SQLite gives these no code of their own. They mean that the schema, or the text in a row, is not as it was written.
_WORDS_OF_DAMAGE = ("no such table", "no such column", "has no column", "Could not decode", "unsupported file format")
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


def damaged(folder: Path) -> DamagedDatabaseError:
    return DamagedDatabaseError(_DAMAGED.format(folder=folder))


def replaced(folder: Path) -> StorageError:
    return StorageError(_REPLACED.format(folder=folder))


def is_damage(error: sqlite3.Error) -> bool:
    return _sqlite_message(error) is _DAMAGED


def is_full(folder: Path, needed_bytes: int = _LEAST_FREE_BYTES) -> bool:
    try:
        return shutil.disk_usage(folder).free < needed_bytes
    except OSError:
        return False


def _sqlite_message(error: sqlite3.Error) -> str | None:
    if any(words in str(error) for words in _WORDS_OF_DAMAGE):
        return _DAMAGED
    return _BY_SQLITE_CODE.get(getattr(error, "sqlite_errorcode", 0) & 0xFF)


def explain(error: BaseException, folder: Path) -> StorageError | None:
    """Return the storage fault behind an exception, or None if the exception has another cause."""
    message = None
    if isinstance(error, sqlite3.Error):
        message = _sqlite_message(error)
    elif isinstance(error, OSError) and error.errno is not None:
        message = _BY_WINDOWS_CODE.get(getattr(error, "winerror", 0)) or _BY_ERRNO.get(error.errno)
    if message is _DAMAGED:
        return damaged(folder)
    # When SQLite has no room for its log, it reports a failed write or a file that it cannot open.
    if message in (_IO_FAILED, _READ_ONLY) and isinstance(error, sqlite3.Error) and is_full(folder):
        message = _FULL
    return StorageError(message.format(folder=folder)) if message else None


@contextmanager
def decoding_rows(folder: Path) -> Iterator[None]:
    """Report a stored value that the block cannot decode as damage. Emptor itself writes no such value."""
    try:
        yield
    except (ValueError, TypeError, KeyError, ArithmeticError) as error:
        raise damaged(folder) from error


@contextmanager
def explained(folder: Path) -> Iterator[None]:
    """Raise storage faults inside the block as `StorageError`."""
    try:
        yield
    except (sqlite3.Error, OSError) as error:
        if fault := explain(error, folder):
            raise fault from error
        raise
