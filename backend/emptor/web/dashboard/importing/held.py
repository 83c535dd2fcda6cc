"""The imports under way, and the steps that each needs."""

import time
from dataclasses import dataclass

from flask import redirect, render_template
from werkzeug import Response

from emptor.service.transfer.importing import report
from emptor.service.transfer.importing.applying import Receipt
from emptor.service.transfer.importing.drafts import Draft
from emptor.service.transfer.importing.planning import Plan
from emptor.web import state
from emptor.web.dashboard.common import notices
from emptor.web.dashboard.common.memory import PerApp

_STEPS = {
    "columns": "Columns",
    "question": "Question",
    "payees": "Payees",
    "duplicates": "Duplicates",
    "preview": "Preview",
}


@dataclass(frozen=True)
class Done:
    file_name: str
    receipt: Receipt
    unanswered: int
    """The rows that were left out because the user did not answer for them."""


DRAFTS = PerApp[Draft]()
DONE = PerApp[Done](most=None)


class RedirectError(Exception):
    """Raised when the requested step cannot be shown. Its argument is the page to show instead."""

    def redirect(self) -> Response:
        return redirect(self.args[0], 303)


def draft(key: str) -> Draft:
    if found := DRAFTS.store.get(key):
        return found
    if DONE.store.get(key):
        raise RedirectError(address(key, "done"))
    notices.say("That file is no longer held in memory. Choose it again.", problem=True)
    raise RedirectError("/import")


def done(key: str) -> Done:
    if found := DONE.store.get(key):
        return found
    notices.say("That import can no longer be changed here. What it added is under Purchases.", problem=True)
    raise RedirectError("/import")


def plan(key: str) -> Plan:
    held = draft(key)
    if held.question:
        raise RedirectError(address(key, "question"))
    return held.plan(state.current().home, now=time.time())


def address(key: str, step: str) -> str:
    return f"/import/{key}/{step}"


def to_next_step(key: str, after: str | None = None) -> Response:
    """Redirect to the next step that this file needs."""
    later = list(_STEPS)[list(_STEPS).index(after) + 1 if after else 0 :]
    needed = _needed(key)
    return redirect(address(key, next(step for step in later if step in needed)), 303)


def render(key: str, step: str, **values: object) -> str:
    needed = {step, *_needed(key)}
    steps = [(name, label, address(key, name)) for name, label in _STEPS.items() if name in needed]
    return render_template(
        f"importing/{step}.html", key=key, draft=draft(key), step=step, steps=steps, report=report, **values
    )


def _needed(key: str) -> set[str]:
    held = draft(key)
    needed = {"columns": bool(held.layout and held.layout.table.rows), "question": bool(held.question), "preview": True}
    if not held.question:
        needed |= {"payees": bool(held.payees(plan(key), asked=True)), "duplicates": bool(plan(key).duplicates)}
    return {step for step, is_needed in needed.items() if is_needed}
