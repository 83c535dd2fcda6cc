import signal
import threading
import time
from typing import TYPE_CHECKING

import click

from emptor.cli.context import open_home

if TYPE_CHECKING:
    from emptor.store.home import Home


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8267, show_default=True, help="On 127.0.0.1.")
@click.option("--no-browser", is_flag=True, help="Open no page, and print no link that logs in.")
def command(port: int, no_browser: bool) -> None:
    """Run the service until Ctrl+C."""
    from emptor.cli._browser import show
    from emptor.service import access, presence
    from emptor.web import create_app, server

    home = open_home()
    paired = any(token.kind == "browser" for token in access.tokens(home))
    with server.listen(port) as listener:
        port = listener.getsockname()[1]
        presence.announce(home, port)
        app = create_app(home)
        click.echo(f"Emptor is running at {presence.url(port)}. Press Ctrl+C to stop it.")
        if no_browser:
            click.echo("`emptor open` shows the dashboard.")
        else:
            show(
                access.login_link(home, presence.url(port), "/" if paired else "/welcome", now=time.time()), wait=False
            )
        threading.Thread(target=_look_after, args=[home], daemon=True).start()
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        server.serve(app, listener)


def _look_after(home: "Home") -> None:
    from emptor.service.refit import refit

    refit(home)
