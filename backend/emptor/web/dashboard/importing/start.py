"""Choosing a file, and the payees that earlier imports have remembered."""

from flask import Blueprint, render_template, request
from werkzeug import Response

from emptor.service.transfer.importing.drafts import Draft
from emptor.store import payees
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, paging, uploads
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.importing import held

blueprint = Blueprint("start", __name__, url_prefix="/import")


@blueprint.route("", methods=["GET", "POST"])
def choose() -> Response | tuple[str, int]:
    form, drafts = Form(), held.DRAFTS.store
    if request.method == "POST":
        with form.catching_errors("file"):
            return held.to_next_step(drafts.put(Draft(*uploads.received("file"))))
    remembered = len(payees.every(state.current().home))
    waiting = {"drafts": drafts.every(), "done": held.DONE.store.every()}
    return render_template("importing/start.html", form=form, remembered=remembered, **waiting), form.status


@blueprint.get("/payees")
def remembered() -> str:
    page = paging.of(payees.every(state.current().home), forms.page_number())
    return render_template("importing/remembered.html", page=page)


@blueprint.post("/payees/forget")
def forget_payee() -> Response:
    home = state.current().home
    if answer := next((answer for answer in payees.every(home) if answer.key == request.form.get("payee")), None):
        payees.forget(home, answer.key)
        notices.say(f"The next import will ask about {answer.name} again.", undo=lambda: payees.put(home, [answer]))
    return forms.back("/import/payees")
