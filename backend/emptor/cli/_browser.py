"""Showing a dashboard page."""

import os
import sys
import threading
import webbrowser
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from emptor.store.home import Home


def has_display() -> bool:
    return sys.platform in ("darwin", "win32") or bool(os.environ.get("DISPLAY") or os.environ.get("WAYLAND_DISPLAY"))


def first_page(home: "Home") -> str:
    """Return the welcome page until a browser is paired, and then the Overview."""
    from emptor.service.access import tokens

    return "/" if tokens.paired_browsers(home) else "/welcome"


def show(link: str, *, wait: bool = True) -> None:
    """Open a link where there is a display; without one, `webbrowser` would take over the terminal."""
    click.echo(link)
    if has_display():
        opener = threading.Thread(target=webbrowser.open, args=[link], daemon=True)
        opener.start()
        opener.join(10 if wait else 0)
