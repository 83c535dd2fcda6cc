import time

import click

from emptor.cli.context import open_home


@click.command()
def command() -> None:
    """Open the dashboard, by a link that logs in once."""
    from emptor.cli._browser import show
    from emptor.service import access, presence

    home = open_home()
    port = presence.last_port(home)
    link = access.login_link(home, presence.url(port), now=time.time())
    match presence.listener(port):
        case "emptor":
            show(link)
        case "nobody":
            click.echo("Emptor is not running. Start it with `emptor serve`, then open this link:", err=True)
            click.echo(link)
        case "other":
            raise click.ClickException(f"Another program holds port {port}. Run `emptor serve --port` with another.")
