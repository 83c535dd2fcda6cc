import time
from typing import TYPE_CHECKING

import click

from emptor.cli.context import open_home, printable

if TYPE_CHECKING:
    from emptor.service.cases.steps import Step
    from emptor.store.purchases import Purchase


@click.command()
@click.argument("purchase_id", metavar="[ID]", required=False)
@click.option(
    "--language",
    type=click.Choice(["en", "de", "es", "fr", "it", "nl", "pl", "pt"]),
    help="The language of the texts. Default: as fits each reader.",
)
def command(purchase_id: str | None, language: str | None) -> None:
    """List your open cases with their deadlines, or show the steps and letters for the purchase ID.

    Emptor sends nothing. Close a case in the dashboard.
    """
    from emptor.errors import InvalidInputError
    from emptor.service.cases import status, steps
    from emptor.service.country import user_country
    from emptor.service.days import day_of
    from emptor.service.ledger import ledger
    from emptor.store import purchases

    home, now = open_home(), time.time()
    if purchase_id is None:
        shown = [one for one in purchases.with_cases(home) if status.state_of(one, now=now) == "open"]
        if not shown:
            click.echo("No case is open.")
            return
        for purchase in shown:
            _show_deadlines(purchase, now)
        click.echo("`emptor cases ID` shows the steps and letters.")
    else:
        purchase = ledger.get(home, purchase_id)
        if purchase.outcome not in ("pending", "bad"):
            raise InvalidInputError(f"That purchase is marked {purchase.outcome}, so there is no money to get back.")
        _show_deadlines(purchase, now)
        reader = steps.Reader(user_country(home).code, "en", language)
        for number, step in enumerate(steps.of(purchase, reader, day_of(now)), 1):
            _show_step(number, step)
    click.echo("These are the usual rules, and no legal advice.")


def _show_deadlines(purchase: "Purchase", now: float) -> None:
    from emptor.service.cases import deadlines, routes
    from emptor.service.days import day_of
    from emptor.shops.identity import display_name

    facts = [display_name(purchase.shop), str(day_of(purchase.at)), purchase.item]
    click.echo(printable(f"{', '.join(filter(None, facts))} ({purchase.id})"))
    for one in deadlines.of(purchase):
        passed = ", which has passed" if one.until < day_of(now) else ""
        click.echo(f"  {one.route.name}: until {one.until}{passed}. {one.route.days} days from {one.route.runs_from}.")
    if purchase.paid_by in routes.NO_ROUTE:
        click.echo(f"  {routes.NO_ROUTE[purchase.paid_by]}")
    click.echo()


def _show_step(number: int, step: "Step") -> None:
    click.secho(f"{number}. {step.title}{' (done)' if step.done else ''}", bold=True)
    for line in [*step.advice, *(f"{link.name}: {link.address}" for link in step.links)]:
        click.echo(line)
    for line in ["", step.letter.subject, "", *step.letter.body.splitlines(), ""]:
        click.echo(f"    {printable(line)}".rstrip())
