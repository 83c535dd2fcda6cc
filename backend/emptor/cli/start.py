import time
from typing import TYPE_CHECKING

import click

from emptor.cli.context import open_home
from emptor.errors import EmptorError

if TYPE_CHECKING:
    from emptor.store.home import Home


@click.command()
@click.option("--port", type=click.IntRange(1, 65535), help="Default: the one that the service last used.")
@click.option("--no-browser", is_flag=True, help="Open no page.")
@click.option("--dialog", is_flag=True, help="If the start fails, also say why in a window.")
def command(port: int | None, no_browser: bool, dialog: bool) -> None:
    """Start the service in the background, and open the dashboard.

    If it is running already, only the page opens. A double click on the application does the same.
    """
    from emptor.cli import _browser, _dialog
    from emptor.service import program
    from emptor.service.access import tokens
    from emptor.service.upkeep import log_file, service_port

    home = open_home()
    try:
        url = service_port.url(_start(home, port, may_ask=dialog))
        link = None if no_browser else tokens.login_link(home, url, _browser.first_page(home), now=time.time())
    except Exception as error:
        if dialog:
            _dialog.show_error(f"Emptor could not start.\n\n{error}\n\nThe log is {log_file.path(home)}")
        raise
    click.echo(f"Emptor is running at {url}. `emptor stop` stops it.")
    if link:
        program.release_bundled_libraries()
        _browser.show(link)


def _start(home: "Home", port: int | None, *, may_ask: bool) -> int:
    from emptor.service.upkeep import starting

    try:
        return starting.ensure_running(home, port)
    except EmptorError:
        if not (may_ask and _restore_if_wanted(home)):
            raise
    return starting.ensure_running(home, port)


def _restore_if_wanted(home: "Home") -> bool:
    """Offer the newest backup for a damaged database, since somebody who double-clicks may have no terminal."""
    from emptor.cli import _dialog
    from emptor.service.upkeep import backups
    from emptor.store import backup_files, soundness

    if not backup_files.every(home.backups_path) or soundness.is_sound(home):
        return False
    backup = backups.newest_backup(home)
    day = time.strftime("%d %B %Y", time.localtime(backup.stat().st_mtime))
    wanted = _dialog.confirm(
        f"Emptor cannot start, because its database is damaged.\n\nGo back to the backup of {day}? "
        "What you recorded after that will be missing. The damaged file is kept."
    )
    if wanted:
        backups.restore(home, backup)
    return wanted
