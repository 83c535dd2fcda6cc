"""How Emptor starts another copy of itself, whether it is installed as a package or built as an application."""

import ctypes
import re
import subprocess
import sys

IS_APPLICATION: bool = getattr(sys, "frozen", False)
"""True in the self-contained application that `make app` builds."""
NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""The `creationflags` that keep Windows from opening a console for a child."""

# Python on Windows and the application each come as two programs: one for a console, and one that opens none.
_WINDOWLESS_TWINS = {"python.exe": "pythonw.exe", "emptor.exe": "emptor-app.exe", "emptor": "emptor-app"}


def module_command(module: str, *arguments: str) -> list[str]:
    """Return the command that runs one of Emptor's modules. The application's programs accept the same words.

    `-P` keeps the current folder off the import path, where a file such as `csv.py` would replace a module.
    """
    return [console_program(), "-P", "-m", module, *arguments]


def console_program() -> str:
    """Return the program that is running now, or its twin for a console, whose standard streams always work."""
    return _renamed(sys.executable, {twin: name for name, twin in _WINDOWLESS_TWINS.items()})


def windowless(command: list[str]) -> list[str]:
    """Return the same command for the twin that opens no console."""
    return [_renamed(command[0], _WINDOWLESS_TWINS), *command[1:]]


def release_bundled_libraries() -> None:
    """On Windows, keep the application's DLLs from the programs that it starts. Call this after the last import.

    A browser that had loaded one of them would keep an update from replacing it.
    """
    if sys.platform == "win32" and IS_APPLICATION:
        ctypes.windll.kernel32.SetDllDirectoryW(None)


def _renamed(path: str, names: dict[str, str]) -> str:
    return re.sub(r"[^/\\]+$", lambda name: names.get(name[0].lower(), name[0]), path)
