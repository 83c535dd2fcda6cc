"""How far a download has come, in a file that any process can read. The database would wake every reader."""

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
    done: int
    total: int | None
    """In bytes."""


@contextmanager
def shown(home: Home, source_id: str) -> Iterator[Callable[[int, int | None], None]]:
    """Yields the function to report to. Progress is a courtesy, so failing to write it stops nothing."""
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
    """None unless the source is being fetched."""
    path = _path(home, source_id)
    try:
        if now - path.stat().st_mtime > _ABANDONED_SECONDS:
            return None
        return Progress(*json.loads(path.read_text() or "[0, null]"))
    except (OSError, ValueError, TypeError):
        return None


def _path(home: Home, source_id: str) -> Path:
    return copies.folder(home) / f"{source_id}.progress"
