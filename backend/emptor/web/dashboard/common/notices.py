"""The message on the page after a change, and its Undo.

Notices stay in memory, and the cookie holds only a notice's key: they name shops, and a cookie reaches the disk and
every other server on loopback.
"""

import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass

from flask import Blueprint, Flask, current_app, session
from werkzeug import Response

from emptor.web.dashboard.common import forms

blueprint = Blueprint("notices", __name__)

Undo = Callable[[], object]

_KEPT = 20
_LIFETIME_SECONDS = 3600


@dataclass(frozen=True)
class Notice:
    key: str
    text: str
    undo: Undo | None
    problem: bool
    at: float


class _Board:
    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._notices: list[Notice] = []

    def post(self, notice: Notice) -> None:
        with self._lock:
            self._notices = [*self._notices, notice][-_KEPT:]

    def find(self, key: str, *, remove: bool = False) -> Notice | None:
        with self._lock:
            fresh = {notice.key: notice for notice in self._notices if time.time() - notice.at < _LIFETIME_SECONDS}
            found = fresh.pop(key, None) if remove else fresh.get(key)
            self._notices = list(fresh.values())
            return found


def attach(app: Flask) -> None:
    """Start with no notices. Called again, it forgets them all, and with them what Undo could bring back."""
    app.extensions["emptor.notices"] = _Board()


def _board() -> _Board:
    board: _Board = current_app.extensions["emptor.notices"]
    return board


def say(text: str, *, undo: Undo | None = None, problem: bool = False) -> None:
    """Show a sentence on the next page."""
    session["notice"] = key = secrets.token_hex(8)
    _board().post(Notice(key, text, undo, problem, time.time()))


def take() -> Notice | None:
    return _board().find(session.pop("notice")) if "notice" in session else None


@blueprint.post("/undo/<key>")
def undo(key: str) -> Response:
    notice = _board().find(key, remove=True)
    if notice and notice.undo:
        notice.undo()
        say("Undone.")
    else:
        say("That can no longer be undone.", problem=True)
    return forms.back()
