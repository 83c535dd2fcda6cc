import time
from pathlib import Path
from typing import Any

import click

from emptor.cli.context import at_a_terminal, open_home


def _pairs(context: click.Context, option: click.Parameter, values: tuple[str, ...]) -> dict[str, str]:
    """Parse repeated NAME=VALUE flags. The value "none" becomes an empty string."""
    if any("=" not in value for value in values):
        raise click.BadParameter(f"should have the form {option.metavar}.")
    pairs = (value.partition("=") for value in values)
    return {name.strip(): "" if value.strip().lower() == "none" else value.strip() for name, _, value in pairs}


@click.command("import")
@click.argument("file", type=click.Path(exists=True, allow_dash=True, path_type=Path))
@click.option("--good", is_flag=True, help="Mark the file's pending purchases good, also those imported before.")
@click.option("--dry-run", is_flag=True, help="Show what would be imported, and change nothing.")
@click.option(
    "--payee",
    "payees",
    multiple=True,
    metavar="NAME=ADDRESS",
    callback=_pairs,
    help="The shop behind a payee, or NAME=none if it is no shop. Remembered. Repeatable.",
)
@click.option("--accept-suggestions", is_flag=True, help="Accept each suggestion that fits a whole name. Remembered.")
@click.option("--skip-in-person", is_flag=True, help="Leave out restaurants, fuel and other payments made in person.")
@click.option("--restore-deleted", is_flag=True, help="Import the rows whose purchases you have deleted, too.")
@click.option("--duplicates", type=click.Choice(["skip", "add"]), help="What to do with orders that you seem to have.")
@click.option("--skip-bad-rows", is_flag=True, help="Import the other rows when some cannot be read.")
@click.option(
    "--column",
    "columns",
    multiple=True,
    metavar="ROLE=COLUMN",
    callback=_pairs,
    help="A column's heading or number, or none. Roles: date, payee, amount, details, credit, direction, currency, "
    "status. Repeatable.",
)
@click.option("--date-order", type=click.Choice(["dmy", "mdy", "ymd"]), help="Whether day, month or year is first.")
@click.option("--decimal-mark", type=click.Choice([".", ","]), help="The mark before the cents.")
@click.option("--spending", type=click.Choice(["negative", "positive"]), help="The sign of money spent.")
@click.option("--currency", metavar="CODE", help="The currency of amounts that name none.")
@click.option("--shop", metavar="ADDRESS", help="The shop of every row, for a table that names none.")
@click.option("--encoding", help="The file's encoding, such as cp1250, if names come out wrong.")
@click.option("--no-input", is_flag=True, help="Ask nothing, even at a terminal.")
def command(file: Path, no_input: bool, **flags: Any) -> None:
    """Bring in your purchase history.

    FILE is Amazon's order history or its zip, a PayPal download, an Emptor export, or a bank statement as CSV,
    xlsx, xls, ods, OFX, CAMT, MT940 or QIF. It may also be your order e-mails: an .eml or mbox file, or a folder of
    mail. At a terminal Emptor asks what the file leaves open. In a script it says what it left out, and which flag
    settles it. Importing a file again adds nothing.
    """
    from emptor.cli._importing.session import Flags, run
    from emptor.cli._importing.source import read_source

    asking = not no_input and at_a_terminal()
    run(open_home(), read_source(file), Flags(**flags), asking=asking, now=time.time())
