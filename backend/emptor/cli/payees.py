from typing import TYPE_CHECKING

import click

from emptor.cli.context import open_home, printable
from emptor.errors import NotFoundError

if TYPE_CHECKING:
    from emptor.service.transfer.importing.known_payees import KnownPayee
    from emptor.store.home import Home


@click.group(invoke_without_command=True)
@click.pass_context
def command(context: click.Context) -> None:
    """Check and repair which shop each payee of your imports is."""
    if context.invoked_subcommand is None:
        context.invoke(list_payees)


@command.command("list")
def list_payees() -> None:
    """List the payees with their shops, those with the most purchases first."""
    from emptor.service.transfer.importing import known_payees

    found = known_payees.every(open_home())
    for payee in found:
        grounds = "your answer" if payee.answer_keys else "matched by Emptor"
        click.echo(printable(f"{payee.name} is {payee.shop or 'no shop'} ({grounds}, {_purchases(payee)})"))
    if not found:
        click.echo("No payees yet. They come from statements that you bring in with `emptor import`.")


@command.command("set")
@click.argument("name")
@click.argument("address")
def set_shop(name: str, address: str) -> None:
    """Give a payee another shop, and move its purchases there.

    With "none" as ADDRESS the payee is no shop, and its purchases are removed.
    """
    from emptor.service.transfer.importing import known_payees
    from emptor.shops.identity import require_shop

    home = open_home()
    shop = None if address.strip().lower() == "none" else require_shop(address, "ADDRESS")
    for payee in _named(home, name):
        known_payees.correct(home, payee, shop)
        done = f"{shop}. Moved" if shop else "no shop. Removed"
        click.echo(printable(f"{payee.name} is {done} {_purchases(payee)}."))


@command.command()
@click.argument("name")
def forget(name: str) -> None:
    """Forget a payee and remove its purchases. Importing their file again brings them back."""
    from emptor.service.transfer.importing import known_payees

    home = open_home()
    for payee in _named(home, name):
        known_payees.forget(home, payee)
        click.echo(printable(f"Forgot {payee.name}. Removed {_purchases(payee)}."))


def _named(home: "Home", name: str) -> list["KnownPayee"]:
    from emptor.imports.payees.descriptions import name_key
    from emptor.service.transfer.importing import known_payees

    if found := [payee for payee in known_payees.every(home) if name_key(payee.name) == name_key(name)]:
        return found
    raise NotFoundError(f"There is no payee {name!r}. `emptor payees list` shows them.")


def _purchases(payee: "KnownPayee") -> str:
    from emptor.service.transfer.importing.report import counted

    return counted(len(payee.purchases), "purchase")
