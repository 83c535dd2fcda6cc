import time
from pathlib import Path
from typing import TYPE_CHECKING

import click

from emptor.cli.context import open_home, printable

if TYPE_CHECKING:
    from emptor.store.home import Home


@click.command()
@click.argument("file", required=False, type=click.Path(path_type=Path))
@click.option("--list", "only_list", is_flag=True, help="List the backups, newest first, and change nothing.")
def command(file: Path | None, only_list: bool) -> None:
    """Bring back a backup: FILE, or else the newest.

    What it replaces is kept.
    """
    from emptor.service.upkeep import backups, process
    from emptor.store import backup_files, purchases

    home = open_home()
    if only_list:
        click.echo("\n".join(map(str, backup_files.every(home.backups_path))) or "There are no backups yet.")
        return
    backup = file or backups.newest_backup(home)

    def stop_service() -> None:
        if process.stop(home):
            click.echo("Emptor had the damaged database open, and has been stopped. Start it again after this.")

    kept = backups.restore(home, backup, release=stop_service)
    click.echo(f"Restored {backup}. Purchases in it: {purchases.count(home)}.")
    if kept:
        click.echo(f"What it replaced is kept as {kept}.")
    if not process.is_running(home):  # A running service notices the restore, and fetches by itself.
        _fetch_missing(home)


def _fetch_missing(home: "Home") -> None:
    from emptor.service import sources

    if sources.due(home, now=time.time()):
        click.echo("Fetching your lists, which a backup does not hold. Ctrl+C leaves this to Emptor's next start.")
        for outcome in sources.refresh_due(home, now=time.time()):
            if outcome.result == "failed":
                click.echo(printable(f"{outcome.source.name}: {outcome.source.status.error}"), err=True)
        sources.settle(home)
