"""What the commands share."""

from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from emptor.store.home import Home


def open_home() -> "Home":
    """Her data folder, closed when the command ends."""
    from emptor.store.home import Home

    home = Home.from_environment()
    click.get_current_context().call_on_close(home.close)
    return home


def printable(text: str) -> str:
    """Other people's text without the control characters that would steer a terminal."""
    return "".join(character if character.isprintable() else " " for character in text)
