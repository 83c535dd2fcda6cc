"""Makes a form that is sent twice do its work once.

A browser drops the reply to the first click and shows the reply to the second. Without this, that would be an error
about a purchase that is already deleted, or an Undo that undoes nothing. So a repeat is given the first one's reply,
with its notice. `static/double-clicks.js` deals with a second click that lands on the next page.
"""

import hashlib
import threading
import time
from dataclasses import dataclass, field

from flask import Flask, current_app, g, redirect, request, session
from werkzeug import Response

from emptor.web import guard, state

_REPEAT_SECONDS = 2
_PATIENCE_SECONDS = 120
_LAST = "emptor.last_submission"

_lock = threading.Lock()


@dataclass
class _Submission:
    digest: bytes
    finished: threading.Event = field(default_factory=threading.Event)
    location: str | None = None
    """Where the reply led. None if it was a page of its own, as for a form with mistakes."""
    notice: str | None = None
    finished_at: float = 0
    data_version: int = 0


def install(app: Flask) -> None:
    """Call this after the guard is installed, so that only permitted requests come here."""
    app.before_request(_answer_a_repeat)
    app.after_request(_note_the_reply)
    app.teardown_request(_finish)


def _answer_a_repeat() -> Response | None:
    # An upload is left to the script, since its size limit is set only when its view reads it.
    if request.method != "POST" or request.mimetype == "multipart/form-data" or not guard.is_dashboard():
        return None
    submission = _Submission(hashlib.sha256(request.full_path.encode() + b"\n" + request.get_data()).digest())
    with _lock:
        last: _Submission | None = current_app.extensions.get(_LAST)
        current_app.extensions[_LAST] = g.submission = submission
    if last is None or last.digest != submission.digest or not last.finished.wait(_PATIENCE_SECONDS):
        return None
    is_recent = time.monotonic() - last.finished_at < _REPEAT_SECONDS
    if not (last.location and is_recent and last.data_version == state.current().home.version()):
        return None
    if last.notice:
        session["notice"] = last.notice
    return redirect(last.location, 303)


def _note_the_reply(response: Response) -> Response:
    if "submission" in g and response.status_code == 303:
        submission: _Submission = g.submission
        submission.location, submission.notice = response.location, session.get("notice")
        submission.finished_at, submission.data_version = time.monotonic(), state.current().home.version()
    return response


def _finish(_error: BaseException | None) -> None:
    if "submission" in g:
        g.submission.finished.set()
