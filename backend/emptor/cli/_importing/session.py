"""One run of `emptor import`, which applies the flags first and then asks what is left, if it has a terminal."""

from dataclasses import dataclass, field, replace
from typing import Literal

import click

from emptor.cli._importing import output as tell
from emptor.cli._importing import questions as ask
from emptor.errors import InvalidInputError
from emptor.imports.columns.money import parse_currency
from emptor.imports.options import Options, QuestionError, Spending
from emptor.imports.payees.descriptions import name_key
from emptor.imports.reading import Reading
from emptor.service import sources
from emptor.service.transfer.exporting import own_data
from emptor.service.transfer.importing import applying
from emptor.service.transfer.importing.histories import History, history_of
from emptor.service.transfer.importing.planning import Decisions, Plan
from emptor.shops.identity import require_shop
from emptor.store.home import Home
from emptor.textfiles import DateOrder, DecimalMark


@dataclass(frozen=True)
class Flags:
    good: bool = False
    dry_run: bool = False
    payees: dict[str, str] = field(default_factory=dict)
    accept_suggestions: bool = False
    duplicates: Literal["skip", "add"] | None = None
    skip_bad_rows: bool = False
    columns: dict[str, str] = field(default_factory=dict)
    date_order: DateOrder | None = None
    decimal_mark: DecimalMark | None = None
    spending: Spending | None = None
    currency: str | None = None
    shop: str | None = None
    encoding: str | None = None
    skip_in_person: bool = False
    restore_deleted: bool = False


def run(home: Home, data: bytes | Reading, flags: Flags, *, asking: bool, now: float) -> None:
    asking = asking and not flags.dry_run
    file = history_of(home, data, flags.encoding)
    reading = _read(file, flags, asking)
    decisions = Decisions(
        shops=_named_shops(reading, flags.payees),
        all_same=None if flags.duplicates is None else flags.duplicates == "skip",
        skip_bad_rows=flags.skip_bad_rows,
        skip_in_person=flags.skip_in_person,
        restore_deleted=flags.restore_deleted,
        all_good=flags.good,
        currency=parse_currency(flags.currency or ""),
    )
    if flags.accept_suggestions:
        decisions.shops |= Plan(home, reading, decisions, now=now).best_guesses()
    if flags.dry_run:
        tell.preview(Plan(home, reading, decisions, now=now), file.export and own_data.lacking(home, file.export))
        return
    if asking:
        _ask(home, reading, decisions, now)
    try:
        imported = applying.apply(home, reading, decisions, export=file.export, now=now)
    except applying.BadRowsError as error:
        raise InvalidInputError(tell.refusal(error.problems)) from None
    tell.result(imported)
    if imported.receipt.restored.keys() & {"sources", "settings"}:
        tell.fetched([*sources.refresh_due(home, now=now), *sources.settle(home)])
    marked = imported.marked_good
    pending = [purchase.id for purchase in imported.plan.new if purchase.outcome == "pending"]
    if pending and not flags.good and reading.origin:
        if asking and click.confirm("Did they all go well? You can mark any as bad later", default=False):
            marked = applying.mark_good(home, pending)
        else:
            click.echo("They are pending. If all went well, run the same command with --good.")
    if marked:
        tell.marked(marked)


def _ask(home: Home, reading: Reading, decisions: Decisions, now: float) -> None:
    plan = Plan(home, reading, decisions, now=now)
    if plan.bad_rows and not decisions.skip_bad_rows:
        ask.to_skip(plan.bad_rows)
        decisions.skip_bad_rows = True
    if plan.in_person and not decisions.skip_in_person and ask.to_skip_in_person(plan):
        decisions.skip_in_person = True
        plan = Plan(home, reading, decisions, now=now)
    if plan.unknown_payees:
        ask.about_payees(plan)
        plan = Plan(home, reading, decisions, now=now)  # rows that now have a shop may be duplicates
    ask.about_duplicates(plan)


def _read(file: History, flags: Flags, asking: bool) -> Reading:
    shop = require_shop(flags.shop, "--shop") if flags.shop else None
    options = Options(flags.date_order, flags.decimal_mark, flags.spending, shop, flags.columns)
    if layout := file.layout(options):
        tell.columns(layout)
        while asking and layout and (changes := ask.about_columns(layout)):
            options = replace(options, columns={**options.columns, **changes})
            layout = file.layout(options)
    elif shop:
        raise InvalidInputError("--shop is for a table that names no shop, and this file names its own.")
    while True:
        try:
            return file.read(options)
        except QuestionError as question:
            if not asking:
                raise InvalidInputError(tell.question(question)) from None
            options = options.answered(question.option, ask.choose(question))


def _named_shops(reading: Reading, named: dict[str, str]) -> dict[str, str | None]:
    payees = {entry.payee for entry in reading.entries if entry.payee.shop is None}
    shops: dict[str, str | None] = {}
    for name, address in named.items():
        keys = [
            payee.key for payee in payees if name_key(name) in map(name_key, {payee.name, payee.longer_name} - {""})
        ]
        if not keys:
            raise InvalidInputError(f"--payee: the file has no payee {name!r}. --dry-run lists its payees.")
        shops.update(dict.fromkeys(keys, require_shop(address, "--payee") if address else None))
    return shops
