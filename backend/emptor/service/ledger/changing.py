"""The rules that keep a purchase's outcome, blame, refund and case in agreement when some of them change."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from emptor.errors import InvalidInputError
from emptor.service.cases import deadlines, status
from emptor.store.purchases import Purchase


def changed(purchase: Purchase, values: Mapping[str, Any]) -> Purchase:
    """Return the purchase with the given fields changed, and with whatever follows from that.

    `refunded` may be True, for the whole amount.
    """
    after = replace(purchase, **values)
    after = replace(after, reference=after.reference or None)
    after = _with_problem(after, values)
    after = _with_blame(purchase, after, values)
    return _with_refund(after, values)


def _with_problem(after: Purchase, given: Mapping[str, Any]) -> Purchase:
    """Only a good purchase can have had a problem. Naming one without an outcome marks the purchase good."""
    if not given.get("problem"):
        return replace(after, problem=bool(after.problem) and after.outcome == "good")
    if given.get("outcome", "good") != "good":
        raise InvalidInputError("problem: this is for a purchase that worked out in the end, so the outcome is good.")
    return replace(after, outcome="good")


def _with_blame(before: Purchase, after: Purchase, given: Mapping[str, Any]) -> Purchase:
    """Blame needs a marketplace, and is withdrawn with the bad outcome that it was about."""
    on_marketplace = deadlines.marketplace_name(after.shop) is not None
    if given.get("blame"):
        if not on_marketplace:
            raise InvalidInputError(f"blame: this is for marketplaces, and {after.shop} is not known as one.")
        return after
    withdrawn = before.outcome == "bad" and after.outcome != "bad"
    return replace(after, blame=None) if withdrawn or not on_marketplace else after


def _with_refund(after: Purchase, given: Mapping[str, Any]) -> Purchase:
    """A refund ends the case, if there is one, and an ending gives the refund. Neither changes the outcome."""
    if "case_state" in given and "refunded" not in given:
        amounts = {"refunded": after.amount, "partly-refunded": after.refunded, "open": after.refunded}
        return replace(after, refunded=amounts.get(given["case_state"]))
    if "refunded" not in given:
        return after
    if given["refunded"] is True:
        after = replace(after, refunded=after.amount)
    if "case_state" in given or not (after.case_state or after.outcome == "bad"):
        return after
    if given["refunded"] is True:
        return replace(after, case_state="refunded")
    if after.refunded is None:
        return replace(after, case_state="open" if after.case_state else None)
    return replace(after, case_state=status.ending_for(after.refunded, after.amount))
