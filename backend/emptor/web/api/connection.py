"""Finding the service, pairing with it, and opening its dashboard."""

import time

from flask import Blueprint, abort, request
from pydantic import Field

from emptor.errors import InvalidInputError
from emptor.service.access import pairing, tokens
from emptor.service.validation import Input, parse
from emptor.service.version import VERSION
from emptor.web import guard, login, state

blueprint = Blueprint("connection", __name__)


class Browser(Input):
    name: str = Field("Browser", min_length=1, max_length=80)


class Destination(Input):
    next: str = "/"


@blueprint.get("/ping")
@guard.public
def ping() -> dict[str, object]:
    return {"name": "emptor", "version": VERSION, "api": 1}


@blueprint.post("/pairings")
@guard.public
def ask_to_pair() -> tuple[dict[str, object], int]:
    origin = _extension()
    asked = state.current().pairings.ask(parse(Browser, request.get_data() or b"{}").name, origin, now=time.time())
    approve_url = f"{request.host_url}welcome"
    return {"id": asked.id, "code": asked.code, "expires_in": pairing.LIFETIME_SECONDS, "approve_url": approve_url}, 201


@blueprint.post("/pairings/<id>/claim")
@guard.public
def claim(id: str) -> dict[str, object]:
    _extension()
    # Not a 404, which tells the extension that this service is too old to pair.
    status, token = state.current().pairings.claim(id, now=time.time()) or abort(410, "This request has expired.")
    return {"status": status, "token": token} if token else {"status": status}


@blueprint.delete("/pairings/<id>")
@guard.public
def cancel_pairing(id: str) -> tuple[str, int]:
    _extension()
    state.current().pairings.cancel(id, now=time.time())
    return "", 204


@blueprint.post("/login-links")
def login_link() -> dict[str, object]:
    page = parse(Destination, request.get_data() or b"{}").next
    if not login.is_own_page(page):
        raise InvalidInputError("next: should be a path of the dashboard, such as /shops.")
    return {"url": tokens.login_link(state.current().home, request.host_url.rstrip("/"), page, now=time.time())}


def _extension() -> str:
    if not guard.from_extension():
        abort(403, "Only a browser extension can ask to pair. For other programs, run `emptor token`.")
    return request.headers["Origin"]
