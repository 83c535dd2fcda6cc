import gc
import signal
import time

import click

from emptor.cli.context import open_home


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8267, show_default=True, help="On 127.0.0.1.")
@click.option("--no-browser", is_flag=True, help="Open no page, and print no link that logs in.")
def command(port: int, no_browser: bool) -> None:
    """Run the service until Ctrl+C."""
    from emptor.cli._browser import show
    from emptor.service import access, presence, upkeep
    from emptor.web import create_app, server, state

    home = open_home()
    page = "/" if access.paired_browsers(home) else "/welcome"
    with server.listen(port) as listener:
        port = listener.getsockname()[1]
        presence.announce(home, port)
        app = create_app(home)
        click.echo(f"Emptor is running at {presence.url(port)}. Press Ctrl+C to stop it.")
        if no_browser:
            click.echo("`emptor open` shows the dashboard.")
        else:
            show(access.login_link(home, presence.url(port), page, now=time.time()), wait=False)
        signal.signal(signal.SIGTERM, signal.default_int_handler)
        gc.freeze()  # Otherwise a collection walks every imported module, and some answer waits for it.
        with upkeep.running(state.of(app).desk):
            server.serve(app, listener)
