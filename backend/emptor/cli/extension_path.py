import click

from emptor.service.bundle import extension_path


@click.command()
def command() -> None:
    """Print the folder to load as the browser extension."""
    click.echo(extension_path())
