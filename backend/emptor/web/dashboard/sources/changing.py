"""Refreshing, pausing, weighting and removing sources. What takes time goes on in the background."""

from collections.abc import Callable
from functools import partial

from flask import Blueprint, redirect, request
from werkzeug import Response

from emptor.errors import InvalidInputError
from emptor.service import sources
from emptor.store.sources import Source
from emptor.web import state
from emptor.web.dashboard.common import forms, memory, notices

blueprint = Blueprint("changing", __name__, url_prefix="/sources")


@blueprint.post("/refresh")
def refresh_all() -> Response:
    memory.tasks().start("Refreshing your sources", sources.refresh)
    return forms.back("/sources")


@blueprint.post("/<id>/refresh")
def refresh(id: str) -> Response:
    memory.tasks().start(f"Refreshing {_source(id).name}", sources.refresh, [id])
    return forms.back("/sources")


@blueprint.post("/<id>/accept")
def accept(id: str) -> Response:
    memory.tasks().start(f"Fetching the shorter copy of {_source(id).name}", sources.accept, id)
    return forms.back("/sources")


@blueprint.post("/<id>/pause")
def pause(id: str) -> Response:
    source = _switch(id, on=False)
    return _done(f"{source.name} is paused, and has no say in your advice.", partial(_switch, id, on=True))


@blueprint.post("/<id>/resume")
def resume(id: str) -> Response:
    return _done(f"{_switch(id, on=True).name} counts again.", partial(_switch, id, on=False))


@blueprint.post("/<id>/weight")
def weigh(id: str) -> Response:
    before = _source(id)
    if (weight := request.form.get("weight", type=float)) is None:
        raise InvalidInputError("weight: give a number from 0 to 1.")
    _weigh(id, weight)
    return _done(f"Your trust in {before.name} now starts at {weight:g}.", partial(_weigh, id, before.weight))


@blueprint.post("/<id>/raters")
def know_raters(id: str) -> Response:
    before, known = _source(id), request.form.get("known") == "yes"
    _know_raters(id, known=known)
    said = f"The raters of {before.name} now count as {'people you know' if known else 'strangers'}."
    return _done(said, partial(_know_raters, id, known=before.known_raters))


@blueprint.post("/<id>/encoding")
def recode(id: str) -> Response:
    source = _source(id)
    if not source.address:
        raise InvalidInputError(f"{source.name} was uploaded. Upload it again, and choose its encoding then.")
    encoding = request.form.get("encoding")
    memory.tasks().start(f"Reading {source.name} again", sources.add, source.address, encoding=encoding)
    return forms.back("/sources")


@blueprint.post("/<id>/remove")
def remove(id: str) -> Response:
    name = _source(id).name
    stays = sources.remove(state.current().home, id)
    memory.tasks().settle()
    notices.say(f"{name} is removed." + (" It stays listed as paused, so that it does not come back." if stays else ""))
    return redirect("/sources", 303)


@blueprint.post("/endorsed")
def allow_endorsed() -> Response:
    allowed = request.form.get("allowed") == "yes"
    _allow(allowed)
    said = "Endorsed feeds are fetched from now on." if allowed else "Feeds that were fetched unasked are dropped."
    return _done(said, partial(_allow, not allowed))


def _source(source_id: str) -> Source:
    return sources.find(state.current().home, source_id)


def _switch(source_id: str, *, on: bool) -> Source:
    source = (sources.resume if on else sources.pause)(state.current().home, source_id)
    if on and not source.status.stamp:
        memory.tasks().start(f"Fetching {source.name}", sources.refresh, [source.id])
    else:
        memory.tasks().settle()
    return source


def _weigh(source_id: str, weight: float | None) -> None:
    if sources.set_weight(state.current().home, source_id, weight).kind == "signed":
        memory.tasks().settle()  # How far its endorsements reach has changed too.


def _know_raters(source_id: str, *, known: bool) -> None:
    sources.know_raters(state.current().home, source_id, known=known)
    memory.tasks().settle()


def _allow(allowed: bool) -> None:
    sources.allow_endorsed(state.current().home, allowed)
    memory.tasks().settle()


def _done(said: str, undo: Callable[[], object]) -> Response:
    notices.say(said, undo=undo)
    return forms.back("/sources")
