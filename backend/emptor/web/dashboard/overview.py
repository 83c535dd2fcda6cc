"""The first page: what needs the user's attention, and a box to check any address."""

import time

from flask import Blueprint, render_template, request
from werkzeug import Response

from emptor.service.access import tokens
from emptor.service.reports import missing_warnings, overview, shop_profile
from emptor.web import state
from emptor.web.dashboard.common import forms, notices
from emptor.web.dashboard.common.forms import Form

blueprint = Blueprint("overview", __name__)


@blueprint.get("/")
def show() -> str:
    running, now = state.current(), time.time()
    return render_template(
        "overview.html",
        overview=overview.gather(running.home, running.views.view(), now=now),
        missing=missing_warnings.explain(running.home, running.views.view().gaps(), now=now),
        asking=running.pairings.waiting(now=now),
        paired=tokens.paired_browsers(running.home),
        form=Form(),
    )


@blueprint.route("/check", methods=["GET", "POST"])
def check() -> tuple[str, int]:
    """Judge a typed address. It is posted and left out of the title, so the browser's history does not hold it."""
    form, found = Form.posted(), None
    if request.method == "POST":
        with form.catching_errors("address"):
            found = shop_profile.look_up(state.current().views.view(), form.text("address"))
    return render_template("check.html", form=form, found=found), form.status


@blueprint.post("/warnings/seen")
def acknowledge() -> Response:
    running, shop = state.current(), request.form.get("shop")
    before = overview.acknowledge(running.home, running.views.view(), shop)
    notices.say("Marked as seen. The advice stays as it is.", undo=lambda: overview.reinstate(running.home, before))
    return forms.back()
