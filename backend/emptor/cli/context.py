"""What the commands share."""

import sys
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from emptor.store.home import Home


def open_home() -> "Home":
    """Open the user's data folder. It is closed when the command ends."""
    from emptor.store.home import Home

    home = Home.from_environment()
    click.get_current_context().call_on_close(home.close)
    return home


def at_a_terminal() -> bool:
    """Return whether there is somebody to ask."""
    return sys.stdin is not None and sys.stdin.isatty() and sys.stdout.isatty()


def printable(text: str) -> str:
    """Replace the control characters in other people's text, which could steer a terminal, with spaces."""
    return "".join(character if character.isprintable() else " " for character in text)
