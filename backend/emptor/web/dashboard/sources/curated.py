"""Following a curated list: reading it from an address or a file, and the preview in which its shops are ticked."""

from dataclasses import replace

from flask import Blueprint, redirect, render_template, request
from werkzeug import Response

from emptor.errors import EmptorError, InvalidInputError, NotFoundError
from emptor.feeds.curated.topics import TOPICS
from emptor.service import sources
from emptor.service.jobs import Job
from emptor.service.sources import curating
from emptor.service.sources.curating import Draft
from emptor.web import state
from emptor.web.dashboard.common import memory, notices
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.common.wording import counted
from emptor.web.dashboard.sources import attempts

blueprint = Blueprint("curated", __name__, url_prefix="/follow-list")

_drafts = memory.PerApp[Draft]()


def read_page(address: str, html: bytes) -> tuple[str, Draft]:
    """Read a page that the browser has sent. Return the path of its preview, and what was found."""
    draft = Job(state.current().home, curating.draft, address, html, address).result(limits=curating.LIMITS)
    return f"{blueprint.url_prefix}/{_drafts.store.put(draft)}", draft


@blueprint.route("", methods=["GET", "POST"])
def choose() -> Response | tuple[str, int]:
    home, drafts = state.current().home, _drafts.store

    def load(_: Form, given: str, upload: bytes | None) -> str:
        draft = Job(home, curating.draft, given, upload).result(limits=curating.LIMITS)
        return f"{blueprint.url_prefix}/{drafts.put(draft)}"

    form = attempts.handle(load, Form())
    return (render_template("sources/follow_list.html", form=form), form.status) if isinstance(form, Form) else form


@blueprint.route("/<key>", methods=["GET", "POST"])
def preview(key: str) -> Response | tuple[str, int]:
    if not (draft := _drafts.store.get(key)):
        raise NotFoundError("This preview has expired. Open the list again.")
    found, earlier = draft.found, draft.earlier
    if request.method == "GET":
        day = earlier.date or (found.written.isoformat() if found.written else "")
        form = Form({"name": draft.name, "topic": earlier.topic or found.topic, "date": day})
        ticked = {one.shop for one in found.candidates if one.is_ticked(earlier)}
    else:
        request.max_content_length, request.max_form_parts = 2**20, None
        form, ticked = Form.posted(), set(request.form.getlist("shop"))
        try:
            with form.catching_errors():
                return _follow(draft, form, ticked)
        except EmptorError as error:
            form.errors[""] = str(error)
    return render_template(
        "sources/list_preview.html", form=form, draft=draft, ticked=ticked, topics=TOPICS
    ), form.status


def _follow(draft: Draft, form: Form, ticked: set[str]) -> Response:
    if not ticked:
        raise InvalidInputError("Tick at least one shop.")
    # A date that the list itself states is not stored, so that it moves on when the list is changed.
    is_stated = bool(draft.found.written and form.text("date") == draft.found.written.isoformat())
    choices = replace(curating.chosen(draft, ticked), date=None)
    curation = curating.described(choices, None if is_stated else form.text("date"), form.text("topic"))
    home, name = state.current().home, form.text("name")
    adding = Job(
        home,
        sources.add,
        draft.given,
        kind="curated",
        name=name,
        upload=draft.upload,
        curation=curation,
        replaces=draft.replaces,
    )
    source = adding.result().source
    memory.tasks().settle()
    notices.say(f"You follow {source.name}, with {counted(source.status.entries, 'shop')}.")
    return redirect(f"/sources/{source.id}", 303)
