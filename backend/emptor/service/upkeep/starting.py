"""Starts the service in the background, where it outlives the command or the double click that asked for it."""

import os
import subprocess
import time
from contextlib import suppress
from pathlib import Path

from emptor.errors import EmptorError
from emptor.service import program
from emptor.service.upkeep import process, service_port
from emptor.store import faults
from emptor.store.home import Home

PATIENCE_SECONDS = 120
"""The first start after an install is slow, because a virus scanner reads every file."""
_POLL_SECONDS = 0.1
_OWN_PROCESS_GROUP: int = getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0)


def serve_command(port: int) -> list[str]:
    return program.module_command("emptor", "serve", "--no-browser", "--port", str(port))


def ensure_running(home: Home, port: int | None = None) -> int:
    """Start the data folder's service unless it is running, and return its port. Raises why it could not start.

    A service of another version is replaced, since it is what an update has left running.
    """
    # The lock makes a second double click wait for the first one's service.
    with faults.explained(home.path), home.lock("start"):
        if process.is_running(home):
            if _settled_listener(home) == "emptor":
                return service_port.last_port(home)
            process.stop(home)
        port = port or service_port.port_to_use(home)
        _wait_until_up(_detached(home, port), home, port)
        return port


def is_up(home: Home, port: int) -> bool:
    """Tell whether this data folder's service answers, and not another one's on the same port."""
    return process.is_registered(home) and service_port.listener(port) == "emptor"


def _settled_listener(home: Home) -> service_port.Listener:
    """Ask who answers for a running service. One that was started at login may need a while before it does."""
    deadline = time.monotonic() + PATIENCE_SECONDS
    while True:
        listener = service_port.listener(service_port.last_port(home))
        if listener in ("emptor", "other version") or not process.is_registered(home) or time.monotonic() > deadline:
            return listener
        time.sleep(_POLL_SECONDS)


def _detached(home: Home, port: int) -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        serve_command(port),
        env=os.environ | {"EMPTOR_HOME": str(home.path)},
        cwd=Path.home(),  # Windows would not let the user delete the current folder.
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.PIPE,
        start_new_session=True,
        creationflags=program.NO_WINDOW | _OWN_PROCESS_GROUP,
    )


def _wait_until_up(service: subprocess.Popen[bytes], home: Home, port: int) -> None:
    deadline = time.monotonic() + PATIENCE_SECONDS
    while not is_up(home, port):
        if time.monotonic() > deadline:
            service.kill()
            raise EmptorError(f"The service did not answer within {PATIENCE_SECONDS} seconds.")
        with suppress(subprocess.TimeoutExpired):
            _, errors = service.communicate(timeout=_POLL_SECONDS)
            if not process.is_registered(home):  # Otherwise the system has just started one, which took the port.
                last_lines = errors.decode(errors="replace").strip().splitlines() or [f"Status {service.returncode}."]
                raise EmptorError(last_lines[-1].removeprefix("Error: "))
            time.sleep(_POLL_SECONDS)
