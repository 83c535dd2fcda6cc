"""The pages that help to get money back: all cases, and one case with its deadlines, steps and ending."""

import time
from collections.abc import Mapping
from typing import Any

from flask import Blueprint, redirect, render_template, request, url_for
from werkzeug import Response

from emptor.errors import InvalidInputError, NotFoundError
from emptor.service.cases import calendar_file, deadlines, letters, routes, status, steps
from emptor.service.country import user_country
from emptor.service.days import day_of
from emptor.service.ledger import case_entry, ledger, purchase_entry, undoing
from emptor.service.reports.agenda import Agenda
from emptor.shops.identity import display_name
from emptor.store import purchases
from emptor.store.purchases import CaseState, Purchase
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, paging, uploads
from emptor.web.dashboard.common.forms import Form

blueprint = Blueprint("cases", __name__, url_prefix="/cases")


@blueprint.get("")
def index() -> str:
    running, now = state.current(), time.time()
    ended = [one for one in purchases.with_cases(running.home) if status.state_of(one, now=now) not in (None, "open")]
    still_open = Agenda(running.views.view(), now=now).cases
    return render_template("cases/every.html", open=still_open, ended=paging.of(ended, forms.page_number()))


@blueprint.get("/<id>")
def show(id: str) -> Response | tuple[str, int]:
    return _page(id, Form())


@blueprint.get("/<id>/deadlines.ics")
def calendar(id: str) -> Response:
    if data := calendar_file.of(ledger.get(state.current().home, id), now=time.time()):
        return uploads.download("emptor-deadlines.ics", data, "text/calendar")
    raise NotFoundError("This purchase has no deadline ahead, so there is nothing to put in a calendar.")


@blueprint.post("/<id>/details")
def save_details(id: str) -> Response | tuple[str, int]:
    """Save whichever of the case's questions the form answers."""
    form = Form.posted()
    with form.catching_errors():
        values = case_entry.details(ledger.get(state.current().home, id), form.values)
        return _change(id, values, "Saved your answer about the order at {shop}.")
    return _page(id, form)


@blueprint.post("/<id>/step")
def tick(id: str) -> Response:
    home, done = state.current().home, request.form.get("done") == "yes"
    if not (name := next((name for name in steps.NAMES if name == request.form.get("step")), None)):
        raise InvalidInputError(f"step: should be one of {', '.join(steps.NAMES)}.")
    values = case_entry.step(ledger.get(home, id), name, done=done)
    return _change(id, values, "Ticked off a step for {shop}." if done else "A step for {shop} is open again.")


@blueprint.post("/<id>/end")
def end(id: str) -> Response | tuple[str, int]:
    form = Form.posted()
    with form.catching_errors():
        values = case_entry.ending(ledger.get(state.current().home, id), form.text("ending"), form.text("refunded"))
        is_reopened = form.text("ending") == "reopen"
        return _change(id, values, "The case at {shop} is open again." if is_reopened else "Closed the case at {shop}.")
    return _page(id, form)


@blueprint.app_template_global()
def case_state_of(purchase: Purchase) -> CaseState | None:
    return status.state_of(purchase, now=time.time())


@blueprint.app_template_global()
def next_deadline_of(purchase: Purchase) -> deadlines.Deadline | None:
    return deadlines.next_of(purchase, day_of(time.time()))


def _change(purchase_id: str, values: Mapping[str, Any], said: str) -> Response:
    home, page = state.current().home, url_for(".show", id=purchase_id)
    with undoing.recorded(home, [purchase_id]) as change:
        [purchase] = ledger.change_many(home, [purchase_id], values)
    notices.say(said.format(shop=display_name(purchase.shop)), undo=change.undo, after_undo=forms.came_from(page))
    return forms.back(page)


def _page(purchase_id: str, form: Form) -> Response | tuple[str, int]:
    """Show the case. A pending order has this page too, so that its deadlines can be looked up before it is late."""
    home, now = state.current().home, time.time()
    purchase = ledger.get(home, purchase_id)
    case, today = status.state_of(purchase, now=now), day_of(now)
    if case is None and purchase.outcome != "pending":
        return redirect(url_for("purchases.edit", id=purchase_id), 303)
    country, language = user_country(home), request.args.get("language", "")
    reader = steps.Reader(
        country.code,
        request.accept_languages.best_match(letters.LANGUAGES) or "en",
        language if language in letters.LANGUAGES else None,
    )
    page = render_template(
        "cases/one.html",
        purchase=purchase,
        case=case,
        today=today,
        form=Form({**purchase_entry.as_typed(purchase), "language": language, **form.values}, form.errors),
        marketplace=deadlines.marketplace_name(purchase.shop),
        deadlines=deadlines.of(purchase),
        no_route=purchase.paid_by and routes.NO_ROUTE.get(purchase.paid_by),
        complaint=letters.complaint_of(purchase),
        steps=steps.of(purchase, reader, today),
        warning=letters.warning(purchase, reader.chosen_language or reader.language),
        country=country,
        languages=letters.LANGUAGES,
    )
    return page, form.status
