"""Carrying out an import, all of it or none, and the two steps that may follow: marking it good, and undoing it."""

from collections.abc import Sequence
from dataclasses import dataclass

from emptor.errors import InvalidInputError
from emptor.imports.reading import Problem, Reading
from emptor.service import ledger
from emptor.service.exporting import belongings
from emptor.service.exporting.document import Export
from emptor.service.importing.planning import Decisions, Plan
from emptor.store import payees, purchases
from emptor.store.home import Home
from emptor.store.payees import Answer


class BadRowsError(InvalidInputError):
    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(f"Nothing was imported, because some rows cannot be read. {problems[0]}")
        self.problems = problems


@dataclass(frozen=True)
class Imported:
    plan: Plan
    restored: dict[str, int]
    """What an export brought back besides purchases, and how many of each."""


def apply(home: Home, reading: Reading, decisions: Decisions, *, export: Export | None, now: float) -> Imported:
    with home.transaction():
        # Planned again under the write lock, since the extension may have logged an order after the preview.
        plan = Plan(home, reading, decisions, now=now)
        if plan.bad_rows and not decisions.skip_bad_rows:
            raise BadRowsError(plan.bad_rows)
        purchases.add(home, plan.new)
        purchases.put(home, plan.moved)
        answered = (match for match in plan.matches if match.payee.key in decisions.shops)
        payees.put(home, [Answer(match.payee.key, match.payee.name, match.shop) for match in answered])
        payees.put_same_orders(home, [(pair.row.id, pair.twin.id) for pair in plan.duplicates if pair.same])
        return Imported(plan, belongings.restore(home, export, now=now) if export else {})


def mark_good(home: Home, purchase_ids: Sequence[str]) -> int:
    """Mark those that still wait for an outcome, so that one she has marked bad meanwhile stays bad."""
    with home.transaction():
        pending = {purchase.id for purchase in purchases.find(home, purchases.Filter(outcome="pending"))}
        return len(ledger.mark(home, [purchase_id for purchase_id in purchase_ids if purchase_id in pending], "good"))


def undo(home: Home, purchase_ids: Sequence[str]) -> None:
    """Remove what an import added. Her answers about payees stay."""
    with home.transaction():
        for purchase_id in purchase_ids:
            purchases.delete(home, purchase_id)
