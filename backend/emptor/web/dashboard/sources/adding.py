"""Adding a source from an address, a file or the catalogue, and fetching a feed that a friend endorses."""

from functools import partial
from typing import Any

from flask import Blueprint, redirect, render_template
from werkzeug import Response

from emptor import textfiles
from emptor.errors import InvalidInputError, NotFoundError
from emptor.feeds import catalogue
from emptor.service import sources
from emptor.service.country import user_country
from emptor.service.jobs import Job
from emptor.service.sources import Outcome
from emptor.service.sources.task_queue import WORKER_LIMITS
from emptor.store.home import Home
from emptor.web import state
from emptor.web.dashboard.common import memory
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.sources import attempts

# Outside /sources, where any word may be a source's id.
blueprint = Blueprint("adding", __name__, url_prefix="/add-source")

_MENUS = {
    "kind": {
        "fraud": "These shops are fake",
        "caution": "Take care with these shops",
        "known": "These shops are established",
        "recommended": "These shops are recommended, as by a trust mark",
        "popular": "These sites are much visited",
        "ratings": "People's ratings of shops",
    },
    "dates": {"dmy": "Day first", "mdy": "Month first"},
    "encoding": textfiles.ENCODINGS,
}


@blueprint.route("", methods=["GET", "POST"])
def add() -> Response | tuple[str, int]:
    home = state.current().home
    form = attempts.handle(partial(_add, home), Form())
    if not isinstance(form, Form):
        return form
    offered = sources.offered(home, user_country(home).code)
    return render_template("sources/add.html", form=form, menus=_menus(), offered=offered), form.status


@blueprint.route("/newer/<id>", methods=["GET", "POST"])
def replace(id: str) -> Response | tuple[str, int]:
    """Load a newer file in place of an uploaded source, whatever the file is called."""
    home = state.current().home
    source = sources.find(home, id)
    blank = Form({"kind": source.kind, "scale": source.scale or ""})
    form = attempts.handle(partial(_add, home, replaces=source.id), blank)
    if not isinstance(form, Form):
        return form
    return render_template("sources/newer.html", form=form, menus=_menus(), source=source), form.status


@blueprint.post("/catalogue/<id>")
def add_listed(id: str) -> Response:
    if not (entry := catalogue.BY_ID.get(id)):
        raise NotFoundError("The catalogue has no such list.")
    memory.tasks().start(f"Fetching {entry.name}", sources.add, entry.id)
    return redirect("/sources", 303)


@blueprint.route("/endorsed/<key>", methods=["GET", "POST"])
def approve(key: str) -> Response | tuple[str, int]:
    """Fetch an endorsed feed from the address in the form, which the user has seen, and from no other."""
    home = state.current().home
    lead = sources.find_lead(home, key)

    def load(_: Form, given: str, upload: bytes | None) -> Outcome:
        return Job(home, sources.approve, lead.key, given, upload=upload).result(WORKER_LIMITS)

    form = attempts.handle(load, Form({"address": lead.address}))
    if not isinstance(form, Form):
        return form
    return render_template("sources/approve.html", form=form, lead=lead), form.status


def _menus() -> dict[str, list[tuple[str, str]]]:
    return {name: [("", "Work it out"), *menu.items()] for name, menu in _MENUS.items()}


def _add(home: Home, form: Form, given: str, upload: bytes | None, replaces: str | None = None) -> Outcome:
    options: dict[str, Any] = {name: form.text(name) or None for name in ("name", "scale", "key", *_MENUS)}
    if any(options[name] and options[name] not in menu for name, menu in _MENUS.items()):
        raise InvalidInputError("Choose from the menus.")
    return Job(home, sources.add, given, upload=upload, replaces=replaces, **options).result(WORKER_LIMITS)
