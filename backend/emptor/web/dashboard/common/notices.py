"""The message on the page after a change, and its Undo.

Notices stay in memory, and the cookie holds only a notice's key: they name shops, and a cookie reaches the disk and
every other server on loopback.
"""

import secrets
import threading
import time
from collections.abc import Callable
from dataclasses import dataclass

from flask import Blueprint, Flask, current_app, render_template, session
from werkzeug import Response

from emptor.web.dashboard.common import forms, paging

blueprint = Blueprint("notices", __name__)

Undo = Callable[[], object]

_LIFETIME_SECONDS = 3600


@dataclass(frozen=True)
class Notice:
    key: str
    text: str
    undo: Undo | None
    after_undo: str | None
    """The page to show after an Undo, if the change led away from it."""
    problem: bool
    at: float


class _Notices:
    """The notices of the last hour, oldest first."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._notices: dict[str, Notice] = {}

    def add(self, notice: Notice) -> None:
        with self._lock:
            self._notices[notice.key] = notice

    def remove(self, key: str) -> bool:
        with self._lock:
            return self._notices.pop(key, None) is not None

    def fresh(self) -> dict[str, Notice]:
        with self._lock:
            oldest = time.time() - _LIFETIME_SECONDS
            self._notices = {key: notice for key, notice in self._notices.items() if notice.at > oldest}
            return dict(self._notices)


def attach(app: Flask) -> None:
    """Start with no notices. Called again, it forgets them all, and with them what Undo could bring back."""
    app.extensions["emptor.notices"] = _Notices()


def _kept() -> _Notices:
    kept: _Notices = current_app.extensions["emptor.notices"]
    return kept


def say(text: str, *, undo: Undo | None = None, after_undo: str | None = None, problem: bool = False) -> None:
    """Show a sentence on the next page. Its Undo stays on the page of recent changes for an hour."""
    session["notice"] = key = secrets.token_hex(8)
    _kept().add(Notice(key, text, undo, after_undo, problem, time.time()))


def take() -> Notice | None:
    return _kept().fresh().get(session.pop("notice")) if "notice" in session else None


def can_undo() -> bool:
    return any(notice.undo for notice in _kept().fresh().values())


@blueprint.get("/undo")
def recent() -> str:
    changes = [notice for notice in reversed(_kept().fresh().values()) if notice.undo]
    return render_template("recent_changes.html", page=paging.of(changes, forms.page_number()))


@blueprint.post("/undo/<key>")
def undo(key: str) -> Response:
    notice = _kept().fresh().get(key)
    if notice and notice.undo and _kept().remove(key):
        notice.undo()
        say("Undone.")
    else:
        say("That can no longer be undone.", problem=True)
    return forms.back()
