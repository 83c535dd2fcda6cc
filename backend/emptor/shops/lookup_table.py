"""A read-only table of text by key. It lives in SQLite, so that a million rows need not be held in memory."""

import sqlite3
import threading
import weakref
from collections.abc import Iterable
from pathlib import Path
from typing import Self

_HEADER = b"SQLite format 3\0"
_LAST_CHARACTER = "\U0010ffff"


class LookupTable:
    """Pairs of key and value, of which several may share a key. One table can be shared among threads."""

    def __init__(self, connection: sqlite3.Connection) -> None:
        self._connection = connection
        self._lock = threading.Lock()
        # Not at exit: closing a connection that a background thread is still reading from crashes the process.
        weakref.finalize(self, connection.close).atexit = False

    @classmethod
    def of(cls, pairs: Iterable[tuple[str, str]]) -> Self:
        """Build a table in memory. Pairs that come in the order of their keys make the smallest one."""
        with sqlite3.connect(":memory:", check_same_thread=False) as connection:
            connection.execute("CREATE TABLE pairs (key TEXT, value TEXT, PRIMARY KEY (key, value)) WITHOUT ROWID")
            connection.executemany("INSERT OR IGNORE INTO pairs VALUES (?, ?)", pairs)
        return cls(connection)

    @classmethod
    def from_bytes(cls, data: bytes) -> Self:
        """Load what `to_bytes` returned into memory."""
        connection = sqlite3.connect(":memory:", check_same_thread=False)
        connection.deserialize(data)
        return cls(connection)

    @classmethod
    def from_file(cls, path: Path) -> Self:
        """Open a file that holds what `to_bytes` returned. Only the pages that are asked for are read."""
        return cls(
            sqlite3.connect(f"{path.absolute().as_uri()}?mode=ro&immutable=1", uri=True, check_same_thread=False)
        )

    def to_bytes(self) -> bytes:
        with self._lock:
            return self._connection.serialize()

    def get(self, key: str) -> list[str]:
        """Return the values of one key."""
        return [value for _, value in self._between(key, key)]

    def starting(self, start: str) -> list[tuple[str, str]]:
        """Return the pairs whose key starts with some text, in the order of their keys."""
        return self._between(start, start + _LAST_CHARACTER)

    def _between(self, first: str, last: str) -> list[tuple[str, str]]:
        with self._lock:
            query = "SELECT key, value FROM pairs WHERE key BETWEEN ? AND ? ORDER BY key, value"
            return self._connection.execute(query, (first, last)).fetchall()


def is_table(data: bytes) -> bool:
    """Tell whether some bytes are what `LookupTable.to_bytes` returns."""
    return data.startswith(_HEADER)
