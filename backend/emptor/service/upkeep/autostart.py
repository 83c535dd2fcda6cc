"""Starting the service at login. An account has one entry, and it belongs to the data folder that it names."""

import os
import shutil
import subprocess
import sys
import time
from pathlib import Path

from emptor.errors import ConflictError, EmptorError
from emptor.service.upkeep import process, service_port
from emptor.service.upkeep.launchers import Entry, Launcher, Steps, windowless
from emptor.store.home import Home

_STARTING_SECONDS = 20


def entry(how: Launcher) -> Entry | None:
    """What is started at login, if anything."""
    try:
        return how.read(how.file.read_bytes())
    except OSError:
        return None


def other_folder(how: Launcher, home: Home) -> Path | None:
    """The data folder that the entry belongs to, if that is another one and still there."""
    folder = found.folder if (found := entry(how)) else None
    return folder if folder and folder.exists() and folder.resolve() != home.path.resolve() else None


def is_on(how: Launcher, home: Home) -> bool:
    found = entry(how)
    return found is not None and (found.folder is None or found.folder.resolve() == home.path.resolve())


def switch_on(how: Launcher, home: Home, port: int) -> None:
    """From the next login on."""
    _write(how, home, port)
    _enable(how, how.enable)


def start(how: Launcher, home: Home, port: int) -> bool:
    """Switch on, and start now. False if the service has not come up in time.

    The service must not be running. The system would keep retrying a second one, and so undo the next `emptor stop`.
    """
    _unload(how, home)
    _write(how, home, port)
    if how.start:
        _enable(how, how.start)
    else:
        _detach(_command(port), _environment(home))
    deadline = time.monotonic() + _STARTING_SECONDS
    while not (process.is_running(home) and service_port.listener(port) == "emptor"):
        if time.monotonic() > deadline:
            return False
        time.sleep(0.25)
    return True


def switch_off(how: Launcher, home: Home) -> None:
    """From the next login on. Another data folder's entry is left alone."""
    if how.file.exists() and not other_folder(how, home):
        for step in how.disable:
            _run(step)  # Without the file it cannot start anyway.
        how.file.unlink()


def stop(how: Launcher, home: Home) -> bool:
    """Switch off, and stop now, however it was started. False if it was not running."""
    was_running = process.is_running(home)
    _unload(how, home)
    switch_off(how, home)
    process.stop(home)
    return was_running


def _command(port: int) -> list[str]:
    return [sys.executable, "-m", "emptor", "serve", "--no-browser", "--port", str(port)]


def _environment(home: Home) -> dict[str, str]:
    offline = os.environ.get("EMPTOR_OFFLINE")
    return {"EMPTOR_HOME": str(home.path)} | ({"EMPTOR_OFFLINE": offline} if offline else {})


def _write(how: Launcher, home: Home, port: int) -> None:
    if other := other_folder(how, home):
        raise ConflictError(
            f"Autostart is on for another data folder, {other}. "
            "Set EMPTOR_HOME to that one and run `emptor autostart off` first."
        )
    how.file.parent.mkdir(parents=True, exist_ok=True)
    how.file.write_bytes(how.render(_command(port), _environment(home)))


def _enable(how: Launcher, steps: Steps) -> None:
    for step in steps:
        if problem := _run(step):
            how.file.unlink()
            raise EmptorError(
                f"Emptor could not be set to start at login. `{' '.join(step)}` failed: {problem.rstrip('.')}. "
                "Try again from your desktop login, or add `emptor serve --no-browser` to your startup programs."
            )


def _unload(how: Launcher, home: Home) -> None:
    if how.file.exists() and not other_folder(how, home):
        for step in how.stop:
            _run(step)  # It fails if the service was never loaded.


def _detach(command: list[str], environment: dict[str, str]) -> None:
    """Start a process that outlives this one and its console."""
    subprocess.Popen(
        windowless(command),
        env=os.environ | environment,
        cwd=Path.home(),  # Windows would not let the user delete the current folder.
        stdin=subprocess.DEVNULL,
        stdout=subprocess.DEVNULL,
        stderr=subprocess.DEVNULL,
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0) | getattr(subprocess, "CREATE_NEW_PROCESS_GROUP", 0),
    )


def _run(step: tuple[str, ...]) -> str | None:
    """Why a command failed, or None."""
    if not shutil.which(step[0]):
        return f"{step[0]} is not installed."
    done = subprocess.run(step, capture_output=True, text=True, errors="replace", check=False)
    return (" ".join(done.stderr.split()) or f"exit status {done.returncode}.") if done.returncode else None
