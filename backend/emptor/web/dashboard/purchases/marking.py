"""Saying how purchases went, and moving or deleting several: one, the selected ones, or all that wait."""

import time

from flask import Blueprint, redirect, request, url_for
from werkzeug import Response

from emptor.errors import InvalidInputError
from emptor.service.ledger import ledger, marking_many, purchase_entry, undoing
from emptor.shops.identity import display_name, shop_of
from emptor.store import purchases
from emptor.store.purchases import Purchase
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, wording
from emptor.web.dashboard.common.forms import Form

blueprint = Blueprint("marking", __name__, url_prefix="/purchases")


@blueprint.post("/<id>/mark")
def mark_one(id: str) -> Response:
    return _mark([id])


@blueprint.post("/mark")
def mark_selected() -> Response:
    if not (ids := _selected()):
        return _none_selected("mark")
    ledger.get_many(state.current().home, ids)  # A selection that is out of date changes nothing.
    if len(ids) > 1 and request.form.get("outcome") == "good":
        return _mark_many_good(ids, only_pending=False)
    return _mark(ids)


@blueprint.post("/mark-waiting")
def mark_waiting() -> Response:
    waiting = purchases.find(state.current().home, purchases.Filter("pending", search=request.form.get("q", "")))
    ids = [purchase.id for purchase in waiting]
    return _mark_many_good(ids, only_pending=True) if request.form.get("outcome") == "good" else _mark(ids)


@blueprint.post("/<id>/snooze")
def snooze(id: str) -> Response:
    home = state.current().home
    with undoing.recorded(home, [id]) as change:
        purchase = ledger.edit(home, id, ledger.Changes(snooze=True), now=time.time())
    said = f"Emptor will ask about {display_name(purchase.shop)} again on {wording.day(purchase.remind_at or 0)}."
    if purchase.case_state == "open":
        return _to_the_case(purchase, f"This order is overdue, so it now has a case. {said}", change)
    notices.say(said, undo=change.undo)
    return forms.back()


@blueprint.post("/move")
def move_selected() -> Response:
    home, address = state.current().home, Form.posted().text("shop")
    if not (ids := _selected()):
        return _none_selected("move")
    if not (shop := shop_of(address)):
        notices.say("Nothing was moved. Give the other shop's address, such as shop.example.", problem=True)
        return forms.back("/purchases")
    with undoing.recorded(home, ids) as change:
        ledger.change_many(home, ids, {"shop": shop})
    notices.say(f"Moved {_named(list(change.before.values()))} to {display_name(shop)}.", undo=change.undo)
    return forms.back("/purchases")


@blueprint.post("/delete")
def delete_selected() -> Response:
    home = state.current().home
    if not (ids := _selected()):
        return _none_selected("delete")
    with undoing.recorded(home, ids) as change:
        gone = [ledger.delete(home, purchase_id) for purchase_id in ids]
    notices.say(f"Deleted {_named(gone)}.", undo=change.undo)
    return forms.back("/purchases")


def _mark(ids: list[str]) -> Response:
    home, answer = state.current().home, request.form.get("outcome", "")
    if answer not in purchase_entry.ANSWERS:
        raise InvalidInputError("outcome: should be good, problem, bad, void or pending.")
    with undoing.recorded(home, ids) as change:
        marked = ledger.change_many(home, ids, purchase_entry.ANSWERS[answer])
    said = f"Marked {_named(marked)} as “{wording.ANSWERS[answer]}”."
    if answer == "bad" and len(marked) == 1:
        return _to_the_case(marked[0], said, change)
    notices.say(said, undo=change.undo)
    return forms.back()


def _mark_many_good(ids: list[str], *, only_pending: bool) -> Response:
    view = state.current().views.view()
    with undoing.recorded(view.home, ids) as change:
        result = marking_many.as_good(view, ids, only_pending=only_pending)
    notices.say(wording.marked_good(result), undo=change.undo if result.marked else None)
    return forms.back()


def _to_the_case(purchase: Purchase, said: str, change: undoing.Change) -> Response:
    notices.say(said, undo=change.undo, after_undo=forms.came_from())
    return redirect(url_for("cases.show", id=purchase.id), 303)


def _selected() -> list[str]:
    return list(dict.fromkeys(request.form.getlist("id")))


def _none_selected(verb: str) -> Response:
    notices.say(f"Tick the purchases that you want to {verb} first.", problem=True)
    return forms.back()


def _named(found: list[Purchase]) -> str:
    if len(found) == 1:
        return f"the purchase at {display_name(found[0].shop)}"
    return wording.counted(len(found), "purchase")
