import time

import click

from emptor.cli.context import open_home
from emptor.errors import EmptorError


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
    from emptor.service.upkeep import log_file, service_port, starting

    home = open_home()
    try:
        url = service_port.url(starting.ensure_running(home, port))
        link = None if no_browser else tokens.login_link(home, url, _browser.first_page(home), now=time.time())
    except (EmptorError, OSError) as error:
        if dialog:
            _dialog.show_error(f"Emptor could not start.\n\n{error}\n\nThe log is {log_file.path(home)}")
        raise
    click.echo(f"Emptor is running at {url}. `emptor stop` stops it.")
    if link:
        program.release_bundled_libraries()
        _browser.show(link)
