"""Carrying out an import, all of it or none, and the two steps that may follow: marking it good, and undoing it."""

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass

from emptor.errors import InvalidInputError
from emptor.imports.reading import Problem, Reading
from emptor.service.advice.view import ViewCache
from emptor.service.ledger import marking_many
from emptor.service.transfer.exporting import own_data
from emptor.service.transfer.exporting.document import Export
from emptor.service.transfer.importing import known_payees
from emptor.service.transfer.importing.completing import Completion
from emptor.service.transfer.importing.planning import Decisions, Plan
from emptor.store import deleted_rows, payees, purchases
from emptor.store.home import Home
from emptor.store.payees import Answer
from emptor.store.purchases import Mark


class BadRowsError(InvalidInputError):
    def __init__(self, problems: Sequence[Problem]) -> None:
        super().__init__(f"Nothing was imported, because some rows cannot be read. {problems[0]}")
        self.problems = problems


@dataclass(frozen=True)
class Receipt:
    """What an import changed, without the file that it came from."""

    added: list[str]
    brought_back: set[str]
    """The ids of those added purchases that the user had deleted."""
    before_answers: known_payees.Before
    same_orders: list[str]
    """The ids of the rows that the user called duplicates."""
    restored: dict[str, int]
    """What an export brought back besides purchases, and how many of each."""
    completed: list[Completion]


@dataclass(frozen=True)
class Imported:
    plan: Plan
    receipt: Receipt
    marked_good: marking_many.Result | None


def apply(home: Home, reading: Reading, decisions: Decisions, *, export: Export | None, now: float) -> Imported:
    # The lock comes before the transaction, as wherever else sources change.
    with home.lock("sources") if export and export.sources else nullcontext(), home.transaction():
        # Planned again under the write lock, since the extension may have logged an order after the preview.
        plan = Plan(home, reading, decisions, now=now)
        if plan.bad_rows and not decisions.skip_bad_rows:
            raise BadRowsError(plan.bad_rows)
        same_orders = {pair.row.id: pair.twin.id for pair in plan.same_orders}
        purchases.add(home, plan.new)
        answered = (match for match in plan.matches if match.payee.key in decisions.shops)
        answers = {match.payee.key: Answer(match.payee.key, match.payee.name, match.shop) for match in answered}
        before_answers = known_payees.change(home, answers, plan.corrections)
        purchases.put(home, [completion.after for completion in plan.completed])
        payees.put_same_orders(home, same_orders.items())
        restored = own_data.restore(home, export) if export else {}
        added = [purchase.id for purchase in plan.new]
        brought_back = {entry.purchase.id for entry in plan.deleted}.intersection(added)
        receipt = Receipt(added, brought_back, before_answers, list(same_orders), restored, plan.completed)
    # Outside the transaction, because the advice that decides what to leave out has to include the new purchases.
    return Imported(plan, receipt, mark_good(home, plan.purchase_ids) if decisions.all_good else None)


def mark_good(home: Home, purchase_ids: Sequence[str]) -> marking_many.Result:
    """Mark the purchases that still wait for an outcome as good, except those that deserve a look of their own."""
    return marking_many.as_good(ViewCache(home).view(), purchase_ids)


def among(home: Home, purchase_ids: Sequence[str], outcome: Mark) -> list[str]:
    """Return the ids of those purchases that exist and have this outcome."""
    having = {purchase.id for purchase in purchases.find(home, purchases.Filter(outcome=outcome))}
    return [purchase_id for purchase_id in purchase_ids if purchase_id in having]


def undo(home: Home, receipt: Receipt) -> None:
    """Put the purchases and the answers about payees back as they were. The rest of an export stays."""
    with home.transaction():
        for purchase_id in receipt.added:
            purchases.delete(home, purchase_id)
        deleted_rows.forget(home, set(receipt.added) - receipt.brought_back)
        for completion in receipt.completed:
            if current := purchases.get(home, completion.after.id):
                purchases.put(home, [completion.undone(current)])
        known_payees.revert(home, receipt.before_answers)
        payees.forget_same_orders(home, receipt.same_orders)
