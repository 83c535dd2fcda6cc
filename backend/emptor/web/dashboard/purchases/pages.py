"""Searching, adding, editing and deleting purchases."""

import time

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from emptor.service import preferences
from emptor.service.cases import status
from emptor.service.days import day_of
from emptor.service.ledger import ledger, purchase_entry, undoing
from emptor.service.reports.agenda import Agenda
from emptor.shops.identity import display_name
from emptor.store import purchases
from emptor.store.purchases import Purchase
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, paging
from emptor.web.dashboard.common.forms import Form

blueprint = Blueprint("purchases", __name__, url_prefix="/purchases")


@blueprint.get("")
def index() -> str:
    form = Form.queried()
    only = purchases.Filter(purchase_entry.outcome_named(form.text("outcome")), search=form.text("q"))
    page = paging.of_purchases(state.current().home, only, forms.page_number())
    orders = Agenda(state.current().views.view(), now=time.time()).pending_among(page.items)
    return render_template("purchases.html", page=page, orders=orders, only=only, form=form)


@blueprint.get("/new")
def new() -> tuple[str, int]:
    today = day_of(time.time()).isoformat()
    return _entry(Form({"id": ledger.new_id(), "url": request.args.get("url", ""), "at": today}))


@blueprint.post("/new")
def add() -> Response | tuple[str, int]:
    running, form, now = state.current(), Form.posted(), time.time()
    with form.catching_errors():
        typed = purchase_entry.new_purchase(form.values, now=now)
        purchase, _ = ledger.record(running.home, typed, now=now, advised=running.views.verdict_at_hand(typed.url))
        notices.say(
            f"Added the purchase at {display_name(purchase.shop)}.",
            undo=lambda: purchases.delete(running.home, purchase.id),
            after_undo=forms.came_from("/purchases"),
        )
        return _onward(purchase, was_bad=False)
    if form.errors.pop("id", None):
        form = Form(
            {**form.values, "id": ledger.new_id()}, {"": "This form was used before. Save once more to add it."}
        )
    return _entry(form)


@blueprint.get("/<id>/edit")
def edit(id: str) -> tuple[str, int]:
    purchase = ledger.get(state.current().home, id)
    return _entry(Form(purchase_entry.as_typed(purchase)), purchase)


@blueprint.post("/<id>/edit")
def save(id: str) -> Response | tuple[str, int]:
    home, form, now = state.current().home, Form.posted(), time.time()
    before = ledger.get(home, id)
    with form.catching_errors():
        with undoing.recorded(home, [id]) as change:
            after = ledger.edit(home, id, purchase_entry.changes(before, form.values, now=now), now=now)
        said = f"Saved the purchase at {display_name(after.shop)}."
        notices.say(said, undo=change.undo, after_undo=forms.came_from("/purchases"))
        return _onward(after, was_bad=before.outcome == "bad")
    return _entry(form, before)


@blueprint.post("/<id>/delete")
def delete(id: str) -> Response:
    home = state.current().home
    with undoing.recorded(home, [id]) as change:
        gone = ledger.delete(home, id)
    notices.say(f"Deleted the purchase at {display_name(gone.shop)}.", undo=change.undo)
    return forms.back("/purchases")


def _onward(saved: Purchase, *, was_bad: bool) -> Response:
    """Lead back to where the form was opened, or to the case that it has just opened."""
    if saved.outcome == "bad" and not was_bad and status.state_of(saved, now=time.time()) == "open":
        return redirect(url_for("cases.show", id=saved.id), 303)
    return forms.back("/purchases")


def _entry(form: Form, purchase: Purchase | None = None) -> tuple[str, int]:
    keeps_items, back = preferences.current(state.current().home).keep_items, forms.came_from("/purchases")
    page = render_template("purchase.html", form=form, purchase=purchase, keeps_items=keeps_items, back=back)
    return page, form.status
