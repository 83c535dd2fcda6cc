"""How each platform starts a program at login: a systemd user unit, a launchd agent, a script in the Startup folder."""

import os
import plistlib
import re
import sys
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from xml.parsers.expat import ExpatError

from emptor.service.program import windowless

Steps = tuple[tuple[str, ...], ...]

_UNIT = "emptor.service"
_LABEL = "org.emptor.service"
_TRANSLOCATED = Path("/private/var/folders")
"""macOS runs a downloaded application from a temporary copy here, until the user moves it."""


@dataclass(frozen=True)
class Entry:
    """What a launcher's file says. Either field is None if the file was edited beyond recognition."""

    program: Path | None
    folder: Path | None


@dataclass(frozen=True)
class Launcher:
    file: Path
    render: Callable[[list[str], dict[str, str]], bytes]
    """The file's content, from the command and its environment."""
    read: Callable[[bytes], Entry]
    enable: Steps = ()
    """Makes the file count from the next login on. `start` also starts it now; Windows has nobody to ask for that."""
    start: Steps = ()
    disable: Steps = ()
    stop: Steps = ()
    unreadable: tuple[Path, ...] = ()
    """The folders from which a program that starts at login cannot run."""


def launcher(platform: str = sys.platform) -> Launcher:
    if platform == "darwin":
        file = Path.home() / "Library" / "LaunchAgents" / f"{_LABEL}.plist"
        load, unload = ("launchctl", "load", "-w", str(file)), ("launchctl", "unload", str(file))
        start = (load, ("launchctl", "start", _LABEL))
        protected = tuple(Path.home() / name for name in ("Desktop", "Documents", "Downloads"))
        return Launcher(file, _plist, _read_plist, start=start, stop=(unload,), unreadable=(*protected, _TRANSLOCATED))
    if platform == "win32":
        roaming = Path(os.environ.get("APPDATA") or Path.home() / "AppData" / "Roaming")
        return Launcher(roaming / "Microsoft/Windows/Start Menu/Programs/Startup/emptor.cmd", _script, _read_script)
    config = Path(os.environ.get("XDG_CONFIG_HOME") or Path.home() / ".config")
    systemctl = ("systemctl", "--user")
    return Launcher(
        config / "systemd" / "user" / _UNIT,
        _unit,
        _read_unit,
        enable=((*systemctl, "daemon-reload"), (*systemctl, "enable", _UNIT)),
        start=((*systemctl, "daemon-reload"), (*systemctl, "enable", "--now", _UNIT)),
        disable=((*systemctl, "disable", _UNIT),),
        stop=((*systemctl, "disable", "--now", _UNIT),),
    )


def _unit(command: list[str], environment: dict[str, str]) -> bytes:
    def quoted(word: str) -> str:
        return '"' + word.replace("\\", "\\\\").replace('"', '\\"').replace("%", "%%").replace("\n", "\\n") + '"'

    variables = " ".join(quoted(f"{name}={value}") for name, value in environment.items())
    return (
        "[Unit]\nDescription=Emptor, advice on shops\n\n"
        f"[Service]\nExecStart={' '.join(map(quoted, command))}\nEnvironment={variables}\n"
        "Restart=on-failure\nRestartSec=30\n\n"
        "[Install]\nWantedBy=default.target\n"
    ).encode()


def _read_unit(content: bytes) -> Entry:
    def after(start: str) -> Path | None:
        found = re.search(rf'^{start}((?:[^"\\]|\\.)*)"', content.decode(errors="replace"), re.MULTILINE)
        return found and Path(re.sub(r"\\.|%%", lambda pair: "\n" if pair[0] == r"\n" else pair[0][1], found[1]))

    return Entry(after('ExecStart="'), after('Environment="EMPTOR_HOME='))


def _plist(command: list[str], environment: dict[str, str]) -> bytes:
    return plistlib.dumps(
        {
            "Label": _LABEL,
            "ProgramArguments": command,
            "EnvironmentVariables": environment,
            "RunAtLoad": True,
            "KeepAlive": {"SuccessfulExit": False},
        }
    )


def _read_plist(content: bytes) -> Entry:
    try:
        agent = plistlib.loads(content)
        return Entry(Path(agent["ProgramArguments"][0]), Path(agent["EnvironmentVariables"]["EMPTOR_HOME"]))
    except (ValueError, LookupError, TypeError, ExpatError):
        return Entry(None, None)


def _script(command: list[str], environment: dict[str, str]) -> bytes:
    lines = [
        "@echo off",
        "chcp 65001 >nul",
        *(f'set "{name}={value}"' for name, value in environment.items()),
        'start "" ' + " ".join(f'"{word}"' for word in windowless(command)),
    ]
    return ("\r\n".join(lines) + "\r\n").replace("%", "%%").encode()


def _read_script(content: bytes) -> Entry:
    def after(start: str) -> Path | None:
        found = re.search(rf'^{start}([^"]*)"', content.decode(errors="replace"), re.MULTILINE)
        return found and Path(found[1].replace("%%", "%"))

    return Entry(after('start "" "'), after('set "EMPTOR_HOME='))
