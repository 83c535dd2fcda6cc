"""The `emptor` command. Each subcommand is the `command` of a module here, and imports what it needs when it runs."""

import importlib
import io
import os
import pkgutil
import sqlite3
import sys
from typing import Any

import click

from emptor import __version__
from emptor.cli.context import open_home
from emptor.errors import EmptorError

_MODULES = {
    module.name.rstrip("_").replace("_", "-"): module.name
    for module in pkgutil.iter_modules(__path__)
    if module.name != "context" and not module.name.startswith("_")
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return sorted(_MODULES)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _MODULES:
            return None
        command: click.Command = importlib.import_module(f"{__name__}.{_MODULES[cmd_name]}").command
        return command

    def invoke(self, ctx: click.Context) -> Any:
        try:
            return super().invoke(ctx)
        except EmptorError as error:
            raise click.ClickException(str(error)) from error
        except BrokenPipeError:
            raise
        except (sqlite3.Error, OSError) as error:
            raise click.ClickException(_explain(error)) from error


def _explain(error: sqlite3.Error | OSError) -> str:
    from emptor.store import faults

    folder = open_home().path
    if isinstance(error, OSError) and error.filename and not str(error.filename).startswith(str(folder)):
        return f"{error.filename}: {error.strerror}."
    return str(faults.explain(error, folder) or error)


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"]})
@click.version_option(__version__)
def main() -> None:
    """Know whether to trust a shop, and why. Everything stays on this machine."""
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # A shop's name may hold letters that a legacy console cannot print.
            stream.reconfigure(encoding=_encoding_for(stream), errors="backslashreplace")


def _encoding_for(stream: io.TextIOWrapper) -> str:
    """Windows gives pipes and files an old code page, in which most of the world's letters are lost."""
    is_redirected_on_windows = sys.platform == "win32" and not stream.isatty()
    return "utf-8" if is_redirected_on_windows and "PYTHONIOENCODING" not in os.environ else stream.encoding
