import time

import click

from emptor.cli.context import open_home


@click.command()
@click.argument("url")
@click.option("--good", is_flag=True, help="It went well.")
@click.option("--bad", is_flag=True, help="The shop cheated you.")
@click.option("--problem", is_flag=True, help="It worked out, but there was a problem. This counts as good.")
@click.option(
    "--blame", type=click.Choice(["seller", "marketplace"]), help="With --bad on a marketplace: who was at fault."
)
@click.option("--at", metavar="DATE", help="When you bought, in ISO 8601, such as 2026-03-01. Default: now.")
@click.option("--amount", help="What you paid, such as 19.99.")
@click.option("--currency", help="A three-letter code, such as EUR.")
@click.option("--item", metavar="TEXT", help="What you bought.")
@click.option("--order-number", metavar="TEXT", help="The shop's number for the order.")
@click.option(
    "--paid-by",
    type=click.Choice(["card", "paypal", "direct-debit", "transfer", "klarna", "other"]),
    help="How you paid. It decides the deadline for a dispute.",
)
@click.option("--delivery-by", metavar="DATE", help="The delivery day, promised or actual.")
@click.option("--refunded", metavar="AMOUNT", help="What came back, such as 19.99.")
@click.option("--note", default="", help="Anything to remember it by.")
def command(url: str, good: bool, bad: bool, problem: bool, **details: str | None) -> None:
    """Log a purchase at the shop at URL.

    Without --good or --bad it waits for an outcome.
    """
    if good and bad:
        raise click.UsageError("Give --good or --bad, not both.")
    if problem and bad:
        raise click.UsageError("--problem is for a purchase that worked out in the end. Give it or --bad, not both.")
    if details["blame"] and not bad:
        raise click.UsageError("--blame says who was at fault for a bad purchase. Give --bad with it.")
    from emptor.service.advice.view import ViewCache
    from emptor.service.cases import status
    from emptor.service.ledger import ledger
    from emptor.service.validation import parse
    from emptor.shops.identity import display_name

    outcome = "good" if good or problem else "bad" if bad else "pending"
    given = {name: value for name, value in details.items() if value is not None}
    new = parse(ledger.NewPurchase, {"id": ledger.new_id(), "url": url, "outcome": outcome, "problem": problem} | given)
    home = open_home()
    purchase, _ = ledger.record(home, new, now=time.time(), advised=ViewCache(home).verdict_at_hand(url))
    click.echo(f"Logged a {outcome} purchase at {display_name(purchase.shop)} ({purchase.id}).")
    if status.state_of(purchase, now=time.time()) == "open":
        click.echo(f"`emptor cases {purchase.id}` shows the deadlines and the letters for getting your money back.")
