"""What `emptor import` prints: every row that it left out, and the flag that settles it."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
from typing import TypeVar

import click

from emptor.cli.context import printable
from emptor.imports.columns.mapper import Layout
from emptor.imports.options import QuestionError
from emptor.imports.reading import Problem
from emptor.service.ledger import marking_many
from emptor.service.sources import Outcome
from emptor.service.transfer.exporting import own_data
from emptor.service.transfer.exporting.document import Export
from emptor.service.transfer.importing import report
from emptor.service.transfer.importing.applying import Imported
from emptor.service.transfer.importing.payee_matches import Match
from emptor.service.transfer.importing.planning import Duplicate, Plan
from emptor.service.transfer.importing.report import counted
from emptor.shops.identity import display_name

_MOST_LISTED = 50
_Item = TypeVar("_Item")


def say(text: str) -> None:
    click.echo(printable(text))


def columns(layout: Layout) -> None:
    if layout.table.positions:
        say(f"Columns: {layout.describe()}. --column ROLE=COLUMN changes one.")


def question(error: QuestionError) -> str:
    flag = "--column" if error.option == "columns" else f"--{error.option.replace('_', '-')}"
    choices = [printable(f"  {flag} {value}    {meaning}") for value, meaning in error.choices.items()]
    return "\n".join([f"{error} Nothing was imported. Run again with one of:", *choices])


def bad_rows(problems: Sequence[Problem]) -> str:
    listed = [printable(f"  {problem}") for problem in problems[:_MOST_LISTED]]
    more = [f"  and {len(problems) - _MOST_LISTED:,} more."] if len(problems) > _MOST_LISTED else []
    return "\n".join([f"{counted(len(problems), 'row')} cannot be read:", *listed, *more])


def refusal(problems: Sequence[Problem]) -> str:
    return (
        f"{bad_rows(problems)}\nNothing was imported. Mend the file, or add --skip-bad-rows to import the other rows."
    )


def payee_line(match: Match, unit: str = "line") -> str:
    lines = report.lines([entry.line for entry in match.entries], unit)
    return f"{match.payee.name} ({counted(len(match.entries), 'payment')}, {lines})"


def preview(plan: Plan, export: Export | None) -> None:
    say(f"{plan.reading.format}: would import {counted(len(plan.new), 'purchase')}. Nothing was changed.")
    for purchase in plan.new:
        say(f"  {report.summary(purchase)}")
    if export and (restored := own_data.counts(export)):
        say(f"Would restore: {_listed(restored)}.")
        for source in export.sources:
            say(f"  {source.name}: {report.origin_of(source)}")
    elif not plan.reading.entries and not plan.bad_rows and not plan.completed:
        say(f"There are {_nothing(plan)}")
    _account(plan, most=None)


def result(imported: Imported) -> None:
    plan, restored = imported.plan, imported.receipt.restored
    if plan.reading.entries or plan.bad_rows or plan.completed or restored:
        say(f"{plan.reading.format}: imported {counted(len(plan.new), 'purchase')}.")
    else:
        say(f"{plan.reading.format}: {_nothing(plan)}")
    if restored:
        say(f"Restored: {_listed(restored)}.")
    _account(plan, most=_MOST_LISTED)


def marked(result: marking_many.Result) -> None:
    say(f"Marked {counted(len(result.marked), 'purchase')} good. {result.explanation()}".strip())


def fetched(outcomes: Sequence[Outcome]) -> None:
    for outcome in outcomes:
        if outcome.result == "failed":
            say(f"{outcome.source.name} could not be fetched: {outcome.source.status.error}")


def _nothing(plan: Plan) -> str:
    if plan.reading.unit == "mail":
        return "no orders in this mail."
    return f"no purchases in this file{'.' if plan.reading.skipped else ', which has no rows.'}"


def _listed(counts: Mapping[str, int]) -> str:
    return ", ".join(f"{what} ({count:,})" for what, count in counts.items())


def _account(plan: Plan, most: int | None) -> None:
    def section(heading: str, items: Sequence[_Item], describe: Callable[[_Item], str], advice: str = "") -> None:
        if items:
            say(heading)
            for item in items[:most]:
                say(f"  {describe(item)}")
            if most and len(items) > most:
                say(f"  and {len(items) - most:,} more; --dry-run lists them all.")
            if advice:
                say(f"  {advice}")

    unit = plan.reading.unit

    def unknown(match: Match) -> str:
        suggested = " or ".join(map(display_name, plan.suggestions(match)))
        return payee_line(match, unit) + (f", perhaps {suggested}" if suggested else "")

    section("Worth a second look:", plan.flagged, partial(report.flag, unit=unit))
    if plan.known:
        say(f"Already imported: {counted(len(plan.known), 'purchase')}.")
    if plan.moved:
        say(f"Moved to the shop that you named: {counted(len(plan.moved), 'purchase')}.")
    if plan.removed:
        say(f"Removed, because you called the payee no shop: {counted(len(plan.removed), 'purchase')}.")
    deleted, in_person = counted(len(plan.deleted), "purchase"), counted(len(plan.in_person), "payment")
    if plan.restores_deleted:
        section(f"Deleted earlier, and not left out: {deleted}.", report.payments(plan.deleted), str)
    else:
        advice = "Run again with --restore-deleted to bring them back."
        section(f"Left out, because you deleted them: {deleted}.", report.payments(plan.deleted), str, advice)
    if plan.decisions.skip_in_person:
        section(f"Left out as paid in person: {in_person}.", report.payments(plan.in_person), str)
    elif plan.in_person:
        say(f"Probably paid in person: {in_person}. --skip-in-person leaves such rows out.")
    if plan.joined:
        say(f"The same as an order that you have: {counted(len(plan.joined), 'purchase')}.")
    section(f"Completes {counted(len(plan.completed), 'purchase')}:", plan.completed, report.completion)
    section(
        "Matched payees:",
        plan.matched_payees,
        partial(_match, unit=unit),
        '--payee "NAME=ADDRESS" corrects one, even afterwards.',
    )
    section(
        f"Left out, because the shop is not known: {_payments(plan.unknown_payees)}.",
        plan.unknown_payees,
        unknown,
        'Run again with --payee "NAME=ADDRESS" for a shop, or --payee "NAME=none" for anyone else. '
        "--accept-suggestions takes the suggestions that fit a whole name.",
    )
    section(
        f"Left out as possible duplicates: {counted(len(plan.open_duplicates), 'purchase')}.",
        plan.open_duplicates,
        partial(_duplicate, unit=unit),
        "Run again with --duplicates add if they are other orders, or --duplicates skip if they are the same.",
    )
    if same := sum(pair.same is True for pair in plan.duplicates):
        say(f"Skipped as duplicates: {counted(same, 'purchase')}.")
    section(
        f"Left out as no shop, by your answer: {_payments(plan.no_shops)}.",
        plan.no_shops,
        partial(payee_line, unit=unit),
    )
    section(f"Left out as unreadable: {counted(len(plan.bad_rows), 'row')}.", plan.bad_rows, str)
    others = f"{'Rows' if unit == 'line' else 'Mails'} that are not purchases:"
    section(others, list(plan.skipped.items()), partial(_skipped, unit=unit))
    section("Remarks:", plan.remarks, str)


def _payments(matches: Sequence[Match]) -> str:
    return counted(sum(len(match.entries) for match in matches), "payment")


def _match(match: Match, unit: str) -> str:
    return f"{payee_line(match, unit)} is {display_name(match.shop or '')}: {match.grounds}"


def _duplicate(pair: Duplicate, unit: str) -> str:
    twin = f"{report.summary(pair.twin)}, {report.provenance(pair.twin)}"
    likeness = report.likeness(pair.row, pair.twin)
    return f"{unit.capitalize()} {pair.line}: {report.summary(pair.row)} {likeness} {twin}"


def _skipped(item: tuple[str, list[int]], unit: str) -> str:
    reason, lines = item
    return f"{reason}: {len(lines):,} ({report.lines(lines, unit)})"
