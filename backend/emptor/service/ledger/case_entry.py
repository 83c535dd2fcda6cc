"""Reads the answers on a case's page, and returns the fields of the purchase that they change."""

from collections.abc import Mapping
from typing import Any

from emptor.errors import InvalidInputError
from emptor.service.cases import status, steps
from emptor.service.ledger import ledger, purchase_entry
from emptor.service.validation import parse
from emptor.store.purchases import Purchase

_QUESTIONS = ("paid_by", "blame", "complaint", "order_number", "delivery_by")

# Money that had to be won back leaves the outcome bad. Only a shop that refunds by itself has not cheated.
_ENDINGS: dict[str, dict[str, Any]] = {
    "dispute": {"case_state": "refunded", "outcome": "bad"},
    "shop": {"case_state": "refunded", "outcome": "void"},
    "lost": {"case_state": "lost", "outcome": "bad"},
    "arrived": {"case_state": None, "outcome": "good", "problem": True},
}


def details(purchase: Purchase, typed: Mapping[str, str]) -> dict[str, Any]:
    before = purchase_entry.as_typed(purchase)
    answers = {name: typed[name] or None for name in _QUESTIONS if name in typed and typed[name] != before.get(name)}
    if answers.get("delivery_by"):
        answers["delivery_by"] = purchase_entry.read_day(typed["delivery_by"], "delivery_by").isoformat()
    return ledger.given(parse(ledger.Changes, answers))


def step(purchase: Purchase, name: steps.StepName, *, done: bool) -> dict[str, Any]:
    """Tick off a step, or untick it. Taking a step opens the case of a pending order."""
    values = {"steps_done": steps.ticked(purchase, name, done=done)}
    if done and purchase.outcome == "pending" and purchase.case_state is None:
        values["case_state"] = "open"
    return values


def ending(purchase: Purchase, name: str, typed_amount: str) -> dict[str, Any]:
    if name in _ENDINGS:
        return _ENDINGS[name]
    if name == "reopen":
        outcome = "bad" if purchase.outcome == "bad" else "pending"
        refunded = purchase.refunded if purchase.case_state == "partly-refunded" else None
        return {"case_state": "open", "outcome": outcome, "refunded": refunded}
    if name != "part":
        raise InvalidInputError("ending: choose how the case ended.")
    if not typed_amount:
        raise InvalidInputError("refunded: give the amount that came back.")
    refunded, _ = purchase_entry.read_amount(typed_amount, purchase.currency, "refunded")
    if purchase.amount is not None and refunded > purchase.amount:
        raise InvalidInputError(f"refunded: this is more than the {purchase.amount:f} that you paid.")
    state = "partly-refunded" if refunded and purchase.amount is None else status.ending_for(refunded, purchase.amount)
    return ledger.given(parse(ledger.Changes, {"case": state, "outcome": "bad", "refunded": f"{refunded:f}"}))
