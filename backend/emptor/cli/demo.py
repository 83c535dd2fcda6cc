import os
import shlex
import shutil
import signal
import sys
import tempfile
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from emptor.demo.stage import Stage

_STOPS = [getattr(signal, name) for name in ("SIGINT", "SIGTERM", "SIGHUP", "SIGBREAK") if hasattr(signal, name)]
_STARTING_SECONDS = 2
"""A launcher that ends sooner has handed over to a browser that is still open."""
_POLL_SECONDS = 0.2
"""A signal that comes just before a wait, or to another thread, is noticed only when the wait is over."""


@click.command()
@click.option("--browser", "chosen", metavar="PROGRAM", help="A browser of Chromium's family. Default: look for one.")
@click.option("--no-browser", is_flag=True, help="Open nothing; print the addresses.")
@click.option("--port", type=click.IntRange(0, 65535), default=0, help="The dashboard's port. Default: a free one.")
def command(chosen: str | None, no_browser: bool, port: int) -> None:
    """Try Emptor on sample data, offline. Your own data is not touched."""
    from emptor.cli._browser import has_display, show
    from emptor.demo import browser, stage

    program = None if no_browser else browser.named(chosen) if chosen else browser.find() if has_display() else None
    with _scratch(browser.scratch_parent(program)) as folder, suppress(KeyboardInterrupt):
        click.echo("Setting up sample shops, purchases and friends. Your own data is not touched.")
        demo = stage.put_up(folder, port=port, load_by_hand=bool(program and browser.is_google_chrome(program)))
        _introduce(demo)
        if program:
            if _browse(demo, program, folder / "profile"):
                return
        elif not no_browser:
            lack = "No Chromium was found" if has_display() else "There is no display"
            click.echo(f"{lack}, so the extension is left out. The dashboard works in any browser.")
        click.echo("Press Ctrl+C to end the demo. The tour: ", nl=False)
        (click.echo if no_browser else show)(demo.tour_url)
        while True:
            time.sleep(_POLL_SECONDS)


@contextmanager
def _scratch(parent: Path | None) -> Iterator[Path]:
    """A folder that is deleted however the demo is stopped, also by closing the terminal."""
    for stop in _STOPS:
        signal.signal(stop, signal.default_int_handler)
    folder = Path(tempfile.mkdtemp(prefix="emptor-demo-", dir=parent))
    try:
        yield folder
    finally:
        for stop in _STOPS:
            signal.signal(stop, signal.SIG_IGN)
        shutil.rmtree(folder, ignore_errors=True)
    left = f"Some of its files are in use; delete {folder}." if folder.exists() else "Its data is deleted."
    click.echo(f"\nThe demo has ended. {left} `emptor serve` starts Emptor for real.")


def _introduce(demo: "Stage") -> None:
    from emptor.cli import advise
    from emptor.demo import storefronts

    click.echo("\nWhat Emptor says about the sample shops:\n")
    click.get_current_context().invoke(advise.command, urls=tuple(storefronts.BY_SHOP))
    home = os.fspath(demo.home.path)
    setting = f'set "EMPTOR_HOME={home}" &&' if sys.platform == "win32" else f"EMPTOR_HOME={shlex.quote(home)}"
    click.echo(f"\nFrom another terminal: {setting} emptor purchases")
    click.echo(f"The dashboard: {demo.tour.login_link('/')}")


def _browse(demo: "Stage", program: Path, profile: Path) -> bool:
    """Wait until the user closes the browser. Return False if it never came up."""
    from emptor.demo import browser

    click.echo(f"Opening {program.name} with the extension. Close it, or press Ctrl+C, to end the demo.")
    started = time.monotonic()
    with browser.opened(program, profile, demo.browser_arguments, demo.street_tour_url) as process:
        while (status := process.poll()) is None:
            time.sleep(_POLL_SECONDS)
    if status == 0 and time.monotonic() - started > _STARTING_SECONDS:
        return True
    click.echo(f"{program.name} stopped with status {status}. The demo goes on; --browser names another.")
    return False
