"""How Emptor starts another copy of itself, whether it is installed as a package or built as an application."""

import subprocess
import sys

NO_WINDOW: int = getattr(subprocess, "CREATE_NO_WINDOW", 0)
"""The `creationflags` that keep Windows from opening a console for a child."""


def module_command(module: str, *arguments: str) -> list[str]:
    """The command that runs one of Emptor's modules. The built application's programs accept the same words.

    `-P` keeps the current folder off the import path, where a file such as `csv.py` would replace a module.
    """
    return [sys.executable, "-P", "-m", module, *arguments]
