"""Files that only the user's account can read, and that are either whole or absent after a crash."""

import os
import secrets
import sys
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TypeVar

PRIVATE_FILE = 0o600
PRIVATE_FOLDER = 0o700

Status = tuple[int, int, int, int] | None

_RETRY_SECONDS = 5 if sys.platform == "win32" else 0
_T = TypeVar("_T")


def retry_while_in_use(step: Callable[[], _T]) -> _T:
    """Run a file operation, and on Windows repeat it for a few seconds while the file is in use.

    Windows refuses to replace or move a file while a reader or a virus scanner has it open, and to open one that
    is being replaced. That mostly passes in a moment.
    """
    deadline = time.monotonic() + _RETRY_SECONDS
    while True:
        try:
            return step()
        except PermissionError:
            if time.monotonic() >= deadline:
                raise
            time.sleep(0.02)


def status(path: Path) -> Status:
    """Return a cheap value that changes when a file is written to or replaced, or None if there is no such file."""
    try:
        found = path.stat()
    except OSError:
        return None
    return found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns


def private_folder(path: Path) -> Path:
    """Create a folder if need be, and close it to other accounts."""
    path.mkdir(PRIVATE_FOLDER, parents=True, exist_ok=True)
    if (mode := path.stat().st_mode) & 0o077:
        path.chmod(mode & PRIVATE_FOLDER)
    return path


def touch_private(path: Path) -> None:
    """Create an empty private file unless it exists."""
    # Closing any descriptor of an open database would drop this process's SQLite locks on it.
    if not path.exists():
        path.touch(PRIVATE_FILE)


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield an empty private file beside `path`, which takes its place if the block succeeds."""
    draft = path.with_name(f".{path.name}.{secrets.token_hex(4)}.part")
    try:
        touch_private(draft)
        yield draft
        with draft.open("rb+") as file:
            os.fsync(file.fileno())
        retry_while_in_use(lambda: draft.replace(path))
    finally:
        draft.unlink(missing_ok=True)


def write_atomically(path: Path, data: bytes) -> None:
    with replacing(path) as draft:
        draft.write_bytes(data)
