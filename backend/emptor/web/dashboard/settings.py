"""Paired browsers, preferences, backups, and deleting everything."""

from flask import Blueprint, current_app, redirect, render_template, request, url_for
from werkzeug import Response

from emptor.service import country, preferences
from emptor.service.access import tokens
from emptor.service.advice.refit import refit
from emptor.service.upkeep import backup_list, backups, erasure
from emptor.shops import countries
from emptor.store import credentials
from emptor.web import state
from emptor.web.dashboard.common import forms, memory, notices, uploads
from emptor.web.dashboard.common.forms import Form

blueprint = Blueprint("settings", __name__, url_prefix="/settings")

_CONFIRMATION = "delete"
_RESTORED = "The backup is restored. What it replaced is kept as a backup too."


@blueprint.get("")
def show() -> tuple[str, int]:
    return _page(Form())


@blueprint.post("/preferences")
def set_preferences() -> Response | tuple[str, int]:
    home, form = state.current().home, Form.posted()
    typed = {name: form.values[name] for name in preferences.Preferences.model_fields if name in form.values}
    with form.catching_errors():
        preferences.change(home, typed)
        if typed.keys() & {"threshold", "penalty"}:
            refit(home)
        return _done("Your settings are saved.")
    return _page(form)


@blueprint.post("/revoke")
def revoke() -> Response:
    tokens.revoke(state.current().home, request.form.get("digest", ""))
    return _done("Revoked. It can no longer read or log your purchases.")


@blueprint.post("/log-out")
def log_out() -> Response:
    home = state.current().home
    for credential in credentials.every(home):
        if credential.kind in ("login", "link"):
            credentials.delete(home, credential.digest)
    return redirect("/", 303)


@blueprint.post("/backups")
def back_up() -> Response:
    backups.back_up(state.current().home)
    return _done("A new backup is made.")


@blueprint.get("/backups/<name>")
def download(name: str) -> Response:
    content = backup_list.path_of(state.current().home, name).read_bytes()
    return uploads.download(name, content, "application/vnd.sqlite3")


@blueprint.post("/restore")
def restore() -> Response:
    home = state.current().home
    backup_list.restore(home, backup_list.path_of(home, request.form.get("name", "")))
    return _replaced(_RESTORED)


@blueprint.post("/restore-file")
def restore_file() -> Response | tuple[str, int]:
    form = Form()
    with form.catching_errors("file"):
        backup_list.restore_upload(state.current().home, *uploads.received("file"))
        return _replaced(_RESTORED)
    return _page(form)


@blueprint.post("/delete-everything")
def delete_everything() -> Response | tuple[str, int]:
    form = Form.posted()
    if form.text("confirmation").casefold() != _CONFIRMATION:
        form.errors["confirmation"] = f"Nothing was deleted. Type the word {_CONFIRMATION} to go ahead."
        return _page(form)
    memory.tasks().clear()
    erasure.delete_everything(state.current().home)
    return _replaced("Everything is deleted.")


def _page(form: Form) -> tuple[str, int]:
    home = state.current().home
    stored = {name: _as_typed(value) for name, value in preferences.current(home).model_dump().items()}
    page = render_template(
        "settings.html",
        form=Form(stored | dict(form.values), form.errors),
        usual=preferences.Preferences.model_construct(),
        keeps_items=preferences.current(home).keep_items,
        countries=countries.names(),
        guessed_country=country.guessed(home).name,
        tokens=tokens.tokens(home),
        backups=backup_list.every(home),
        folder=home.path,
        confirmation=_CONFIRMATION,
    )
    return page, form.status


def _as_typed(value: float | str | None) -> str:
    return f"{value:g}" if isinstance(value, int | float) else value or ""


def _done(said: str) -> Response:
    notices.say(said)
    return forms.back(url_for(".show"))


def _replaced(said: str) -> Response:
    """Finish a restore or an erasure. Every Undo and unfinished import is dropped, since it refers to the old data."""
    notices.attach(current_app)
    memory.forget()
    state.current().views.ages.forget()
    return _done(said)
