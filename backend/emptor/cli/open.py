import time

import click

from emptor.cli.context import open_home


@click.command()
def command() -> None:
    """Open the dashboard, by a link that logs in once."""
    from emptor.cli._browser import show
    from emptor.service.access import tokens
    from emptor.service.upkeep import service_port

    home = open_home()
    port = service_port.last_port(home)
    link = tokens.login_link(home, service_port.url(port), now=time.time())
    match service_port.listener(port):
        case "emptor":
            show(link)
        case "other version":
            click.echo(service_port.OTHER_VERSION, err=True)
            show(link)
        case "nobody":
            click.echo(
                "Emptor is not running. Start it with `emptor start` or `emptor serve`, then open this link:", err=True
            )
            click.echo(link)
        case "other":
            raise click.ClickException(f"Another program holds port {port}. Run `emptor serve --port` with another.")
