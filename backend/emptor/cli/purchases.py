import json
import time
from datetime import UTC, datetime

import click

from emptor.cli.context import open_home, printable


@click.command()
@click.option("--json", "as_json", is_flag=True, help="Print what the API returns.")
@click.option("--limit", type=click.IntRange(0, 10**9), help="Only the newest so many.")
def command(as_json: bool, limit: int | None) -> None:
    """List your purchases, newest first."""
    from emptor.service.ledger import ledger
    from emptor.shops.identity import display_name
    from emptor.store import purchases

    home = open_home()
    if as_json:
        click.echo(
            json.dumps(ledger.listing(home, purchases.Filter(), limit=limit, offset=0, now=time.time()), indent=2)
        )
        return
    if not purchases.count(home):
        click.echo("No purchases yet. Log one with `emptor record URL`, or bring your history with `emptor import`.")
    for purchase in purchases.find(home, limit=limit):
        day = datetime.fromtimestamp(purchase.at, UTC).date()
        paid = "" if purchase.amount is None else f"{purchase.amount:f} {purchase.currency or '':3}"
        about = " · ".join(filter(None, [purchase.item, purchase.note]))
        line = f"{day}  {purchase.outcome:7}  {display_name(purchase.shop):32} {paid:>14}  {about}"
        click.echo(printable(line).rstrip())
