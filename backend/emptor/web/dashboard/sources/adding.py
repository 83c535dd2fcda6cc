"""Adding a source from an address, a file or the catalogue, and fetching a feed that a friend endorses."""

import re
from collections.abc import Callable
from typing import Any

from flask import Blueprint, redirect, render_template, request
from werkzeug import Response

from emptor import textfiles
from emptor.errors import EmptorError, InvalidInputError, NotFoundError
from emptor.feeds import catalogue
from emptor.service import sources
from emptor.service.country import user_country
from emptor.service.jobs import Job
from emptor.service.sources import Outcome
from emptor.web import state
from emptor.web.dashboard.common import memory, notices, uploads
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.common.wording import counted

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
# A refusal ends by naming the command line's flag. Here the field stands for it.
_FLAG_ADVICE = re.compile(r"(?:Say which|Give it) with --(as|scale|date-order)\b.*")
_FIELDS = {"as": "kind", "scale": "scale", "date-order": "dates"}


@blueprint.route("", methods=["GET", "POST"])
def add() -> Response | tuple[str, int]:
    form = _attempt(_add) if request.method == "POST" else Form()
    if not isinstance(form, Form):
        return form
    menus = {name: [("", "Work it out"), *menu.items()] for name, menu in _MENUS.items()}
    home = state.current().home
    offered = sources.offered(home, user_country(home).code)
    return render_template("sources/add.html", form=form, menus=menus, offered=offered), form.status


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
        return Job(home, sources.approve, lead.key, given, upload=upload).result()

    form = _attempt(load) if request.method == "POST" else Form({"address": lead.address})
    if not isinstance(form, Form):
        return form
    return render_template("sources/approve.html", form=form, lead=lead), form.status


def _add(form: Form, given: str, upload: bytes | None) -> Outcome:
    options: dict[str, Any] = {name: form.text(name) or None for name in ("name", "scale", "key", *_MENUS)}
    if any(options[name] and options[name] not in menu for name, menu in _MENUS.items()):
        raise InvalidInputError("Choose from the menus.")
    return Job(state.current().home, sources.add, given, upload=upload, **options).result()


def _attempt(load: Callable[[Form, str, bytes | None], Outcome]) -> Response | Form:
    """The way on to the loaded source, or the form with what went wrong. A chosen file wins over an address."""
    try:
        file = uploads.received_if_any("file")
    except InvalidInputError as error:
        return Form(errors={"file": str(error)})
    form = Form.posted()
    if not file and not form.text("address"):
        form.errors["address"] = "Give an address, or choose a file."
        return form
    try:
        outcome = load(form, *(file or (form.text("address"), None)))
    except EmptorError as error:
        said, again = str(error), " Choose the file again, too." if file else ""
        if advice := _FLAG_ADVICE.search(said):
            form.errors[_FIELDS[advice[1]]] = f"{said[: advice.start()]}Say so here.{again}"
        else:
            form.errors["file" if file else "address"] = said
        return form
    memory.tasks().settle()
    source = outcome.source
    if outcome.result == "failed":
        notices.say(f"{source.name}: {source.status.error}", problem=True)
    else:
        notices.say(f"{source.name} is {outcome.result}, with {counted(source.status.entries, 'entry', 'entries')}.")
    return redirect(f"/sources/{source.id}", 303)
