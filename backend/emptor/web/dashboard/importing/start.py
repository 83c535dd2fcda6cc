"""The page on which the user chooses a file to import."""

from flask import Blueprint, render_template, request
from werkzeug import Response

from emptor.service.transfer.importing import known_payees
from emptor.service.transfer.importing.drafts import Draft
from emptor.web import state
from emptor.web.dashboard.common import uploads
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.importing import held

blueprint = Blueprint("start", __name__, url_prefix="/import")


@blueprint.route("", methods=["GET", "POST"])
def choose() -> Response | tuple[str, int]:
    form, drafts, home = Form(), held.DRAFTS.store, state.current().home
    if request.method == "POST":
        with form.catching_errors("file"):
            return held.to_next_step(drafts.put(Draft(home, *uploads.received("file"))))
    remembered = len(known_payees.every(home))
    waiting = {"drafts": drafts.every(), "done": held.DONE.store.every()}
    return render_template("importing/start.html", form=form, remembered=remembered, **waiting), form.status
