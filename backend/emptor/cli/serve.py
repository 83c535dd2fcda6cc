import gc
import os
import time

import click

from emptor.cli.context import open_home


@click.command()
@click.option("--port", type=click.IntRange(0, 65535), default=8267, show_default=True, help="On 127.0.0.1.")
@click.option("--no-browser", is_flag=True, help="Open no page, and print no link that logs in.")
def command(port: int, no_browser: bool) -> None:
    """Run the service until Ctrl+C or `emptor stop`."""
    # Before numpy loads. The service's matrices are small, and further threads would only spin.
    os.environ.setdefault("OPENBLAS_NUM_THREADS", "1")

    from emptor.cli._browser import first_page, show
    from emptor.errors import StorageError
    from emptor.service.access import tokens
    from emptor.service.upkeep import background, extension_copy, log_file, process, service_port
    from emptor.web import create_app, server, state

    server.share_one_heap()
    home = open_home()
    # The port comes first: the database must not be migrated beneath an earlier version that is still running.
    with log_file.kept(home), server.listen(port) as listener, process.stoppable(home) as stop:
        page = first_page(home)
        port = listener.getsockname()[1]
        service_port.announce(home, port)
        try:
            extension_copy.refresh(home)
        except StorageError as error:
            click.echo(error, err=True)
        app = create_app(home)
        click.echo(f"Emptor is running at {service_port.url(port)}. Press Ctrl+C to stop it.")
        if no_browser:
            click.echo("`emptor open` shows the dashboard.")
        else:
            show(tokens.login_link(home, service_port.url(port), page, now=time.time()), wait=False)
        gc.freeze()  # Otherwise a collection walks every imported module, and some answer waits for it.
        with background.running(state.of(app).views):
            server.serve(app, listener, stop)
