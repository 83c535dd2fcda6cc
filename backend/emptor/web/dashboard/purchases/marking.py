"""Saying how purchases went: one, the selected ones, or all that wait."""

import time

from flask import Blueprint, request
from werkzeug import Response

from emptor.errors import InvalidInputError
from emptor.service.ledger import ledger, purchase_entry
from emptor.shops.identity import display_name
from emptor.store import purchases
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, wording

blueprint = Blueprint("marking", __name__, url_prefix="/purchases")


@blueprint.post("/<id>/mark")
def mark_one(id: str) -> Response:
    return _mark([id])


@blueprint.post("/mark")
def mark_selected() -> Response:
    if ids := request.form.getlist("id"):
        return _mark(list(dict.fromkeys(ids)))
    notices.say("Tick the purchases that you want to mark first.", problem=True)
    return forms.back()


@blueprint.post("/mark-waiting")
def mark_waiting() -> Response:
    waiting = purchases.find(state.current().home, purchases.Filter("pending", search=request.form.get("q", "")))
    return _mark([purchase.id for purchase in waiting])


@blueprint.post("/<id>/snooze")
def snooze(id: str) -> Response:
    home = state.current().home
    purchase = ledger.edit(home, id, ledger.Changes(snooze=True), now=time.time())
    notices.say(f"Emptor will ask about {display_name(purchase.shop)} again on {wording.day(purchase.remind_at or 0)}.")
    return forms.back()


def _mark(ids: list[str]) -> Response:
    home = state.current().home
    outcome = purchase_entry.outcome_named(request.form.get("outcome", ""))
    if outcome is None:
        raise InvalidInputError("outcome: should be good, bad, void or pending.")
    before = ledger.mark(home, ids, outcome)
    what = f"the purchase at {display_name(before[0].shop)}" if len(ids) == 1 else wording.counted(len(ids), "purchase")
    notices.say(
        f"Marked {what} as {wording.OUTCOMES[outcome].lower()}.", undo=lambda: purchase_entry.unmark(home, before)
    )
    return forms.back()
