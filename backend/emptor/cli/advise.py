import json
import sys

import click

from emptor.cli.context import open_home, printable

_COLOURS = {"avoid": "red", "caution": "yellow", "trusted": "green", "recommended": "green", "known": "blue"}


@click.command()
@click.argument("urls", metavar="URL...", nargs=-1, required=True)
@click.option("--json", "as_json", is_flag=True, help="Print what the API returns.")
@click.option("--age", is_flag=True, help="Also ask each domain's registry for its age. This tells it the domain.")
def command(urls: tuple[str, ...], as_json: bool, age: bool = False) -> None:
    """Say whether to trust each shop, and why.

    A single - reads addresses from standard input, one on each line.
    """
    from emptor.errors import StorageError
    from emptor.service.advice import advice_json, lasting_doubts
    from emptor.service.advice.refit import refit
    from emptor.service.advice.view import ViewCache
    from emptor.shops.identity import display_name, parse_address
    from emptor.store import models
    from emptor.trust.reasons import KINDS

    addresses = [address for url in urls for address in (_standard_input() if url == "-" else [url])]
    home = open_home()
    try:
        refit(home, wait_for_others=False)
    except StorageError as error:
        if not models.stamp(home):
            raise
        click.echo(f"{error}\nThis advice comes from the last good model.", err=True)
    views = ViewCache(home)
    if age:
        shops = [one.shop for one in map(parse_address, addresses) if one and not one.only_forwards]
        views.ages.wait_for(shops)
        for shop in shops:
            lasting_doubts.remember_age(views, shop)
    if as_json:
        click.echo(json.dumps(advice_json.answer(views, addresses), indent=2))
        return
    for address in addresses:
        if (advice := views.advise(address)) is None:
            click.echo(f"{printable(address)}: cannot be a shop")
            continue
        verdict = click.style(advice.verdict, fg=_COLOURS.get(advice.verdict), bold=True)
        click.echo(f"{display_name(advice.shop)}: {verdict}")
        for reason in advice.reasons:
            source = f" ({reason.params['source']})" if KINDS[reason.kind].hides_source else ""
            click.echo(printable(f"  {reason.text}{source}"))
    if missing := printable(", ".join(views.view().missing_sources())):
        click.echo(f"This advice is incomplete. Missing or out of date: {missing}. `emptor doctor` says why.", err=True)


def _standard_input() -> list[str]:
    from emptor.textfiles import decode

    return [line.strip() for line in decode(sys.stdin.buffer.read()).splitlines() if line.strip()]
