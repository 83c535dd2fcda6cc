import time
from typing import TYPE_CHECKING

import click

from emptor.cli import _sources as tell
from emptor.cli.context import open_home

if TYPE_CHECKING:
    from emptor.store.sources import Kind
    from emptor.textfiles import DateOrder


@click.group(invoke_without_command=True)
@click.pass_context
def command(context: click.Context) -> None:
    """Manage the public lists and the friends' feeds that you listen to."""
    if context.invoked_subcommand is None:
        context.invoke(list_)


@command.command()
@click.argument("source")
@click.option(
    "--as",
    "kind",
    type=click.Choice(["fraud", "caution", "known", "recommended", "curated", "popular", "ratings"]),
    help="What its entries mean. Needed only where neither the content nor the catalogue tells.",
)
@click.option("--name", help="What to call it in advice.")
@click.option("--scale", help="The scale of a ratings table: stars, -10..10, -1..1 or another range.")
@click.option(
    "--date-order",
    "dates",
    type=click.Choice(["dmy", "mdy", "ymd"]),
    help="Whether 01/02/2025 has the day or the month first.",
)
@click.option("--encoding", help="How its letters are encoded, such as cp1250, if the guess is wrong.")
@click.option("--key", metavar="FINGERPRINT", help="Refuse a signed feed unless it has this fingerprint.")
@click.option("--date", metavar="YYYY-MM-DD", help="When a curated list was last changed, if it does not say.")
@click.option("--topic", help="What a curated list is about, such as keyboard or coffee.")
def add(
    source: str,
    kind: "Kind | None",
    name: str | None,
    scale: str | None,
    dates: "DateOrder | None",
    encoding: str | None,
    key: str | None,
    date: str | None,
    topic: str | None,
) -> None:
    """Load a list or a signed feed from a file, a web address or the catalogue, or a folder of rank files."""
    from emptor.service import sources

    home = open_home()
    with tell.progress() as show:
        outcome = sources.add(
            home,
            source,
            kind=kind,
            name=name,
            scale=scale,
            dates=dates,
            encoding=encoding,
            key=key,
            date=date,
            topic=topic,
            tell=lambda *n: show(source, *n),
        )
    tell.conclude(home, [outcome])


@command.command("list")
@click.option("--json", "as_json", is_flag=True, help="Print JSON.")
def list_(as_json: bool) -> None:
    """Show each source, how its last refresh went, and the age of its copy."""
    from emptor.service import sources

    home = open_home()
    listed = sources.listing(home, now=time.time())
    if as_json:
        tell.as_json(listed)
    else:
        tell.listing(listed)
        tell.unfollowed(home)


@command.command()
def catalogue() -> None:
    """Show the public lists that Emptor knows, with their licences."""
    from emptor.service import sources

    tell.catalogue({one.id for one in sources.listing(open_home(), now=time.time()) if one.state != "paused"})


@command.command()
@click.argument("named", metavar="[SOURCE]...", nargs=-1)
def refresh(named: tuple[str, ...]) -> None:
    """Fetch the named sources again, or all of them."""
    from emptor.service import sources

    home = open_home()
    with tell.progress() as show:
        outcomes = sources.refresh(home, named, tell=lambda source, *n: show(source.name, *n))
    tell.conclude(home, outcomes)


@command.command()
@click.argument("source")
def accept(source: str) -> None:
    """Take a list that was held back because it had shrunk."""
    from emptor.service import sources

    home = open_home()
    tell.conclude(home, [sources.accept(home, source)])


@command.command()
@click.argument("source")
def remove(source: str) -> None:
    """Delete a source and its copy."""
    from emptor.service import sources

    home = open_home()
    name = sources.find(home, source).name
    kept = sources.remove(home, source)
    tell.say(
        f"Removed {name}."
        + (f" It stays listed as off; `emptor feeds resume {kept.id}` brings it back." if kept else "")
    )
    tell.conclude(home, [])


@command.command()
@click.argument("source")
def pause(source: str) -> None:
    """Switch a source off, and keep its copy."""
    from emptor.service import sources

    home = open_home()
    tell.say(f"{sources.pause(home, source).name} is switched off.")
    tell.conclude(home, [])


@command.command()
@click.argument("source")
def resume(source: str) -> None:
    """Switch a source on again."""
    from emptor.service import sources

    home = open_home()
    resumed = sources.resume(home, source)
    tell.say(f"{resumed.name} is switched on.")
    tell.conclude(home, sources.refresh(home, [resumed.id]) if resumed in sources.due(home, now=time.time()) else [])


@command.command()
@click.argument("source")
@click.argument("value", type=click.FloatRange(0, 1), required=False)
def weight(source: str, value: float | None) -> None:
    """Set how closely you listen to a source, from 0 to 1. Without a value, go back to the usual."""
    from emptor.service import sources

    home = open_home()
    listed = sources.describe(home, sources.set_weight(home, source, value), now=time.time())
    tell.say(f"{listed.name} now has the weight {listed.weight:g}.")
    tell.conclude(home, [])


@command.command()
@click.argument("source")
@click.option("--known/--strangers", default=True, help="Whether you know them.  [default: known]")
def raters(source: str, known: bool) -> None:
    """Say that you know the raters of a table, so that none counts as a new account."""
    from emptor.service import sources

    home = open_home()
    name = sources.know_raters(home, source, known=known).name
    tell.say(f"The raters of {name} now count as {'people you know' if known else 'strangers'}.")
    tell.conclude(home, [])


@command.command()
@click.option("--follow/--no-follow", default=None, help="Allow or stop fetching them from public addresses.")
def endorsed(follow: bool | None) -> None:
    """Show the feeds that your friends' feeds endorse."""
    from emptor.service import sources

    home = open_home()
    if follow is not None:
        sources.allow_endorsed(home, follow)
        tell.outcomes(home, sources.settle(home))
    tell.leads(sources.leads(home), allowed=sources.endorsed_allowed(home))


@command.command()
@click.argument("feed")
@click.argument("address", required=False)
@click.option("--yes", "-y", is_flag=True, help="Do not ask about the endorsed address.")
def approve(feed: str, address: str | None, yes: bool) -> None:
    """Fetch one endorsed feed, from its endorsed address or from the file or ADDRESS that you give."""
    from emptor.cli.context import printable
    from emptor.service import sources

    home = open_home()
    lead = sources.find_lead(home, feed)
    if lead.address and not address and not yes:
        click.confirm(
            printable(f"{lead.via[-1]} gives {lead.address} for {lead.name}. Fetch it from there?"), abort=True
        )
    tell.conclude(home, [sources.approve(home, lead.key, address or lead.address)])
