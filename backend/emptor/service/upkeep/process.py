"""Finding the running service of a data folder, and stopping it.

A service holds a lock whose name has its process id. The lock ends with the process, so an id that has since gone to
another program is never taken for Emptor's. Nothing here opens the database, which may be damaged or of another format.
"""

import _thread
import os
import signal
import socket
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from itertools import pairwise
from pathlib import Path
from typing import TYPE_CHECKING

from filelock import Timeout

from emptor.errors import EmptorError
from emptor.store.files import touch_private
from emptor.store.home import Home

if TYPE_CHECKING:
    import psutil

# Windows cannot signal a process that has no console, so there the request to stop is a file.
_STOPS_BY_FILE = sys.platform == "win32"
_POLL_SECONDS = 0.5
_PATIENCE_SECONDS = 20
_UNREADABLE = (OSError, SystemError)
"""On macOS psutil raises these too, for a process that it may not read or that is ending."""


@contextmanager
def stoppable(home: Home) -> Iterator[socket.socket]:
    """Be this folder's service until the block ends, which it does quietly at Ctrl+C or `emptor stop`.

    The socket becomes readable then. The exception alone would not do: a finalizer or a bare `except` swallows it,
    and a signal that comes just before a wait, or to another thread, is noticed only when the wait is over.
    """
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    _registered(home)  # Clears away what a killed service has left.
    lock, request = home.lock(f"service-{os.getpid()}"), _stop_request(home, os.getpid())
    request.unlink(missing_ok=True)
    with suppress(KeyboardInterrupt), _signal_socket() as signalled, lock:
        if _STOPS_BY_FILE:
            threading.Thread(target=_interrupt_at, args=[request], daemon=True).start()
        yield signalled
    with suppress(OSError):
        Path(lock.lock_file).unlink()


def is_running(home: Home) -> bool:
    return is_registered(home) or bool(_unregistered(home))


def is_registered(home: Home) -> bool:
    """Tell whether a service holds its lock. This is quicker than `is_running`, but misses version 0.1.0."""
    return bool(_registered(home))


def is_this_process(home: Home) -> bool:
    return os.getpid() in _registered(home)


def stop_this_process(*, after_seconds: float) -> None:
    """End the `stoppable` block from another thread, as `emptor stop` would."""
    timer = threading.Timer(after_seconds, _thread.interrupt_main, [signal.SIGTERM])
    timer.daemon = True
    timer.start()


def stop(home: Home) -> bool:
    """Return once the folder's service has ended. False if none was running."""
    import psutil

    registered = _registered(home)
    services = {*_serving(registered), *_unregistered(home)}
    if registered and not services:
        raise EmptorError(f"Emptor runs on {home.path} from another account or computer. Stop it there.")
    for service in services:
        with suppress(psutil.NoSuchProcess):
            if _STOPS_BY_FILE and service.pid in registered:
                touch_private(_stop_request(home, service.pid))
            else:
                service.terminate()
    for service in services:
        with suppress(psutil.NoSuchProcess):
            if not _ends(service):
                service.kill()  # Whatever it has acknowledged is on disk.
                _ends(service)
        _stop_request(home, service.pid).unlink(missing_ok=True)
    return bool(services)


@contextmanager
def _signal_socket() -> Iterator[socket.socket]:
    reader, writer = socket.socketpair()
    with reader, writer:
        writer.setblocking(False)
        before = signal.set_wakeup_fd(writer.fileno())
        try:
            yield reader
        finally:
            signal.set_wakeup_fd(before)


def _stop_request(home: Home, pid: int) -> Path:
    return home.path / f"service-{pid}.stop"


def _interrupt_at(request: Path) -> None:
    while not request.exists():
        time.sleep(_POLL_SECONDS)
    _thread.interrupt_main(signal.SIGTERM)


def _registered(home: Home) -> list[int]:
    """The process ids whose lock is held."""
    held = []
    for path in home.path.glob("service-*.lock"):
        if (pid := path.stem.removeprefix("service-")).isdecimal():
            try:
                with home.lock(path.stem).acquire(timeout=0):
                    pass
            except Timeout:
                held.append(int(pid))
            else:
                with suppress(OSError):
                    path.unlink()
    return held


def _unregistered(home: Home) -> list["psutil.Process"]:
    """Version 0.1.0 holds no lock. It is known as an `emptor serve` that has this folder's database open."""
    import psutil

    database, found = os.path.normcase(home.database_path.resolve()), []
    for service in _serving(psutil.pids()):
        with suppress(psutil.Error, *_UNREADABLE):
            if any(os.path.normcase(file.path) == database for file in service.open_files()):
                found.append(service)
    return found


def _serving(pids: list[int]) -> Iterator["psutil.Process"]:
    """Those that are an `emptor serve` of this account."""
    import psutil

    account = psutil.Process().username()
    for pid in pids:
        with suppress(psutil.Error, *_UNREADABLE):
            candidate = psutil.Process(pid)
            if _is_emptor_serve(candidate.cmdline()) and candidate.username() == account:
                yield candidate


def _is_emptor_serve(words: list[str]) -> bool:
    """By the program or module just before "serve". Any program may lie in a folder that is called emptor."""
    return any(
        command == "serve" and Path(program.removeprefix("-m")).stem.lower() == "emptor"
        for program, command in pairwise(words)
    )


def _ends(service: "psutil.Process") -> bool:
    """psutil's own `wait` takes a process for alive until its parent has collected it."""
    deadline = time.monotonic() + _PATIENCE_SECONDS
    while _is_alive(service):
        if time.monotonic() > deadline:
            return False
        time.sleep(0.05)
    return True


def _is_alive(service: "psutil.Process") -> bool:
    """Linux says zombie once the main thread has ended. Port and files stay open until the last thread has."""
    import psutil

    if not service.is_running():
        return False
    return service.status() != psutil.STATUS_ZOMBIE or (sys.platform == "linux" and service.num_threads() > 1)
