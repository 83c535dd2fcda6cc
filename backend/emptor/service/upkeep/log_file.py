"""The service's log, `emptor.log` in the data folder. It names no shop, so the user can pass it on unread.

The rule is one of structure: the log holds only text that stands in the code, and numbers. A message's other arguments
and an exception's own words could name a shop or a payee, so they are left out.
"""

import logging
import os
import sys
import threading
import traceback
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from io import TextIOWrapper
from logging.handlers import RotatingFileHandler
from pathlib import Path

from emptor.service.version import VERSION
from emptor.store.files import private_folder, touch_private
from emptor.store.home import Home

_MOST_BYTES = 200_000
_LEFT_OUT = "[left out]"

_log = logging.getLogger(__name__)
_log.setLevel(logging.INFO)


def path(home: Home) -> Path:
    return home.path / "emptor.log"


@contextmanager
def kept(home: Home) -> Iterator[None]:
    """Log to the file while the block runs, with the exception that ends it. A terminal still gets warnings in full."""
    file, terminal = _PrivateFile(path(home)), logging.StreamHandler()
    terminal.setLevel(logging.WARNING)
    root, hook_before = logging.getLogger(), threading.excepthook
    root.addHandler(file)
    root.addHandler(terminal)
    threading.excepthook = lambda crash: _log.error("A thread has crashed.", exc_info=crash.exc_value)
    _log.info("Emptor is starting.")
    try:
        yield
        _log.info("Emptor has stopped.")
    except Exception:
        _log.info("Emptor has failed.", exc_info=True)  # Not a warning, since the caller tells the terminal.
        raise
    finally:
        threading.excepthook = hook_before
        root.removeHandler(terminal)
        root.removeHandler(file)
        with suppress(OSError):
            file.close()


class _PrivateFile(RotatingFileHandler):
    def __init__(self, file: Path) -> None:
        super().__init__(file, maxBytes=_MOST_BYTES, backupCount=1, encoding="utf-8", delay=True)
        self.setFormatter(_WithoutData())

    def _open(self) -> TextIOWrapper:
        file = Path(self.baseFilename)
        private_folder(file.parent)
        touch_private(file)
        return super()._open()

    def handleError(self, record: logging.LogRecord) -> None:
        """Say nothing when the log cannot be written. The service reports a full or read-only disk by itself."""


class _WithoutData(logging.Formatter):
    def format(self, record: logging.LogRecord) -> str:
        heading = f"{self.formatTime(record)} {VERSION} {sys.platform} {record.levelname} {record.name}"
        arguments = record.args if isinstance(record.args, tuple) else ()
        attached = record.exc_info[1] if record.exc_info else None
        errors = [one for one in (*arguments, attached) if isinstance(one, BaseException)]
        return "\n".join([f"{heading}: {_message(record, arguments)}", *map(_chain_of_causes, errors)])


def _message(record: logging.LogRecord, arguments: tuple[object, ...]) -> str:
    """A library may build its message from a request's address, so only Emptor's own messages are kept."""
    own_package = Path(_message.__code__.co_filename).parents[2]
    if not (isinstance(record.msg, str) and Path(record.pathname).is_relative_to(own_package)):
        return _LEFT_OUT
    return record.msg % tuple(map(_harmless, arguments)) if arguments else record.msg


def _harmless(argument: object) -> object:
    if isinstance(argument, BaseException):
        return _kind(argument)
    return argument if isinstance(argument, int | float) else _LEFT_OUT


def _chain_of_causes(last: BaseException) -> str:
    """Describe an exception and those that led to it by their kinds and the lines that they passed through."""
    lines: list[str] = []
    error: BaseException | None = last
    while error:
        lines.append(f"  {_kind(error)}")
        for frame, line in traceback.walk_tb(error.__traceback__):
            lines.append(f"    {frame.f_globals.get('__name__')}, line {line}, in {frame.f_code.co_name}")
        error = error.__cause__ or error.__context__
    return "\n".join(lines)


def _kind(error: BaseException) -> str:
    """Return an exception's class, with the system's or SQLite's name for the fault."""
    number = error.errno if isinstance(error, OSError) else None
    fault = os.strerror(number) if isinstance(number, int) else getattr(error, "sqlite_errorname", None)
    return f"{type(error).__name__} ({fault})" if fault else type(error).__name__
