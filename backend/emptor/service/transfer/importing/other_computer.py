"""Brings over what the user said on another computer about a purchase that is stored here too."""

from dataclasses import replace

from emptor.store.purchases import Purchase

_CASE = ("blame", "refunded", "case_state", "complaint", "steps_done")
_LONGEST_NOTE = 2000


def caught_up(here: Purchase, there: Purchase) -> Purchase:
    """Return the purchase with the outcome, note and case from an export. An outcome that was given here stands."""
    if here.outcome == "pending":
        here = replace(here, note=_both_notes(here.note, there.note))
        if there.outcome != "pending":
            answered = replace(here, outcome=there.outcome, problem=there.problem)
            return _with_case(answered, there)
    return _with_case(here, there) if here.outcome == there.outcome else here


def _with_case(here: Purchase, there: Purchase) -> Purchase:
    """Fill in what the case lacks here. An open case takes the other computer's ending."""
    filled = {name: getattr(there, name) for name in (*_CASE, "delivery_by") if not getattr(here, name)}
    if here.case_state == "open" and here.outcome != "pending" and there.case_state:
        filled["case_state"] = there.case_state
    return replace(here, **{name: value for name, value in filled.items() if value})


def _both_notes(here: str, there: str) -> str:
    if here in there:
        return there
    joined = f"{here}\n{there}"
    return here if there in here or len(joined) > _LONGEST_NOTE else joined
