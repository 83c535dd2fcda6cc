"""Starting the service at login. An account has one entry, and it belongs to the data folder that it names."""

import os
import shutil
import subprocess
import time
from pathlib import Path

from emptor.errors import ConflictError, EmptorError
from emptor.service import program
from emptor.service.upkeep import process, starting
from emptor.service.upkeep.launchers import Entry, Launcher, Steps
from emptor.store.files import write_atomically
from emptor.store.home import Home

_STARTING_SECONDS = 20
_CARRIED_VARIABLES = (
    "EMPTOR_OFFLINE",
    "EMPTOR_RDAP",
    "HTTP_PROXY",
    "HTTPS_PROXY",
    "NO_PROXY",
    "SSL_CERT_DIR",
    "SSL_CERT_FILE",
)
"""A login does not read the shell's profile, so the entry keeps these as they are when it is written."""


def entry(how: Launcher) -> Entry | None:
    """Return what is started at login, if anything."""
    try:
        return how.read(how.file.read_bytes())
    except OSError:
        return None


def other_folder(how: Launcher, home: Home) -> Path | None:
    """Return the data folder that the entry belongs to, if that is another one and still there."""
    folder = found.folder if (found := entry(how)) else None
    return folder if folder and folder.exists() and folder.resolve() != home.path.resolve() else None


def is_on(how: Launcher, home: Home) -> bool:
    found = entry(how)
    return found is not None and (found.folder is None or found.folder.resolve() == home.path.resolve())


def switch_on(how: Launcher, home: Home, port: int) -> None:
    """Make the service start from the next login on."""
    _write(how, home, port)
    _enable(how, how.enable)


def start(how: Launcher, home: Home, port: int) -> bool:
    """Switch on, and start the service now. Return False if it has not come up in time.

    The service must not be running. The system would keep retrying a second one, and so undo the next `emptor stop`.
    """
    _unload(how, home)
    _write(how, home, port)
    if not how.start:
        starting.ensure_running(home, port)
        return True
    _enable(how, how.start)
    deadline = time.monotonic() + _STARTING_SECONDS
    while not starting.is_up(home, port):
        if time.monotonic() > deadline:
            return False
        time.sleep(0.25)
    return True


def switch_off(how: Launcher, home: Home) -> None:
    """Keep the service from starting at the next login. Another data folder's entry is left alone."""
    if how.file.exists() and not other_folder(how, home):
        for step in how.disable:
            _run(step)  # Without the file it cannot start anyway.
        how.file.unlink()


def stop(how: Launcher, home: Home) -> bool:
    """Switch off, and stop the service now, however it was started. Return False if it was not running."""
    was_running = process.is_running(home)
    _unload(how, home)
    switch_off(how, home)
    process.stop(home)
    return was_running


def _command(how: Launcher, port: int) -> list[str]:
    """A service manager looks after the service itself. Without one, `emptor start` puts it in the background."""
    if how.start:
        return starting.serve_command(port)
    return program.module_command("emptor", "start", "--no-browser", "--dialog", "--port", str(port))


def _environment(home: Home) -> dict[str, str]:
    carried = {name: value for name, value in os.environ.items() if value and name.upper() in _CARRIED_VARIABLES}
    return {"EMPTOR_HOME": str(home.path)} | carried


def _check_readable(how: Launcher, home: Home) -> None:
    for path in (Path(program.console_program()), home.path):
        if any(path.is_relative_to(folder) for folder in how.unreadable):
            raise ConflictError(
                f"The system does not let a program that starts at login read {path}. "
                "Move Emptor to Applications or to your home folder, start it from there, and try again."
            )


def _write(how: Launcher, home: Home, port: int) -> None:
    if other := other_folder(how, home):
        raise ConflictError(
            f"Autostart is on for another data folder, {other}. "
            "Set EMPTOR_HOME to that one and run `emptor autostart off` first."
        )
    _check_readable(how, home)
    how.file.parent.mkdir(parents=True, exist_ok=True)
    # Only the user can read the file, since a proxy's address may hold a password.
    write_atomically(how.file, how.render(_command(how, port), _environment(home)))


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


def _run(step: tuple[str, ...]) -> str | None:
    """Run a command. Return why it failed, or None if it worked."""
    if not shutil.which(step[0]):
        return f"{step[0]} is not installed."
    done = subprocess.run(step, capture_output=True, text=True, errors="replace", check=False)
    return (" ".join(done.stderr.split()) or f"exit status {done.returncode}.") if done.returncode else None
