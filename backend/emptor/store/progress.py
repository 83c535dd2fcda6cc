"""The progress of a download, kept in a file that any process can read.

It is not kept in the database, because every change there makes the service rebuild what it advises from.
"""

import json
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import NamedTuple

from emptor.store import copies
from emptor.store.files import private_folder, touch_private
from emptor.store.home import Home

_EVERY_SECONDS = 0.25
_ABANDONED_SECONDS = 90


class Progress(NamedTuple):
    """The bytes fetched so far, and the size of the whole download if the server has stated it."""

    done: int
    total: int | None


@contextmanager
def shown(home: Home, source_id: str) -> Iterator[Callable[[int, int | None], None]]:
    """Yield the function that a download reports its progress to. A failure to write the file is ignored."""
    path, last = _path(home, source_id), -_EVERY_SECONDS

    def report(done: int, total: int | None) -> None:
        nonlocal last
        if time.monotonic() - last >= _EVERY_SECONDS or done == total:
            last = time.monotonic()
            with suppress(OSError):
                private_folder(path.parent)
                touch_private(path)
                path.write_text(json.dumps([done, total]))

    report(0, None)
    try:
        yield report
    finally:
        with suppress(OSError):
            path.unlink()


def of(home: Home, source_id: str, *, now: float) -> Progress | None:
    """Return the progress of a source's download, or None if the source is not being fetched."""
    path = _path(home, source_id)
    try:
        if now - path.stat().st_mtime > _ABANDONED_SECONDS:
            return None
        return Progress(*json.loads(path.read_text() or "[0, null]"))
    except (OSError, ValueError, TypeError):
        return None


def _path(home: Home, source_id: str) -> Path:
    return copies.folder(home) / f"{source_id}.progress"
