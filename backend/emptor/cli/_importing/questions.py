"""The questions of `emptor import` at a terminal."""

from collections.abc import Sequence

import click

from emptor.cli._importing.output import bad_rows, payee_line, say
from emptor.imports.columns.column_names import ROLES
from emptor.imports.columns.mapper import Layout
from emptor.imports.options import QuestionError
from emptor.imports.reading import Problem
from emptor.service.transfer.importing import report
from emptor.service.transfer.importing.planning import Plan
from emptor.shops.identity import display_name, shop_of

_MOST_NAMED = 10


def choose(question: QuestionError) -> str:
    say(str(question))
    for number, meaning in enumerate(question.choices.values(), 1):
        say(f"  {number}  {meaning}")
    chosen: int = click.prompt("Which is right", type=click.IntRange(1, len(question.choices)))
    return list(question.choices)[chosen - 1]


def about_columns(layout: Layout) -> dict[str, str]:
    """Ask for the column of every role. The result is empty if the user accepts the suggested columns."""
    for role, position in layout.table.positions.items():
        say(f"  {ROLES[role]}: {' | '.join(cell[:30] for cell in layout.columns[position].filled[:2])}")
    if click.confirm("Are these the right columns?", default=True):
        return {}
    for column in layout.columns:
        say(f"  {column.label}: {' | '.join(cell[:30] for cell in column.filled[:2])}")
    numbers = click.IntRange(0, len(layout.columns))
    chosen = {
        role: click.prompt(f"{label} (0 for none)", type=numbers, default=layout.table.positions.get(role, -1) + 1)
        for role, label in ROLES.items()
    }
    return {role: str(number or "") for role, number in chosen.items()}


def to_skip(problems: Sequence[Problem]) -> None:
    click.echo(bad_rows(problems))
    click.confirm("Import the other rows?", default=False, abort=True)


def to_skip_in_person(plan: Plan) -> bool:
    say(f"{report.counted(len(plan.in_person), 'payment')} may have been made in person, and say nothing about a site:")
    say(f"  {', '.join(report.payments(plan.in_person)[:_MOST_NAMED])}")
    return click.confirm("Leave them out?", default=True)


def about_payees(plan: Plan) -> None:
    say(f"{report.counted(len(plan.unknown_payees), 'payee')} could not be matched to a shop. Answers are remembered.")
    if guesses := plan.best_guesses():
        say("Suggestions:")
        for match in plan.unknown_payees:
            if shop := guesses.get(match.payee.key):
                say(f"  {payee_line(match, plan.reading.unit)}: {display_name(shop)}")
    say("Type the shop's address or a suggestion's number; n if it is no shop; Enter to skip it; q to skip the rest.")
    if guesses:
        say("Type a to accept all suggestions for the payees that are left.")
    skipped = set()
    for match in plan.unknown_payees:
        if match.payee.key in plan.decisions.shops:
            continue
        suggested = {str(number): shop for number, shop in enumerate(plan.suggestions(match), 1)}
        say(payee_line(match, plan.reading.unit))
        for number, shop in suggested.items():
            say(f"  {number}  {display_name(shop)}")
        while answer := click.prompt("Shop", default="", show_default=False).strip():
            if answer.lower() == "q":
                return
            if answer.lower() == "a":
                accepted = {key: shop for key, shop in plan.best_guesses().items() if key not in skipped}
                plan.decisions.shops |= accepted
                say(f"Accepted {report.counted(len(accepted), 'suggestion')}.")
                if match.payee.key in accepted:
                    break
                continue
            chosen = suggested.get(answer) or shop_of(answer)
            if chosen or answer.lower() == "n":
                plan.decisions.shops[match.payee.key] = chosen
                break
            say(f"{answer!r} cannot be a shop. Give a web address such as shop.example.")
        skipped.add(match.payee.key)


def about_duplicates(plan: Plan) -> None:
    answer = ""
    for pair in plan.open_duplicates:
        if answer != "all":
            say(f"{plan.reading.unit.capitalize()} {pair.line}: {report.summary(pair.row)}")
            likeness = report.likeness(pair.row, pair.twin)
            say(f"  {likeness} {report.summary(pair.twin)}, {report.provenance(pair.twin)}.")
            answer = click.prompt("The same order?", type=click.Choice(["y", "n", "all"], False), default="y")
        plan.decisions.same_order[pair.row.id] = answer != "n"
