"""Handles a form that loads a source. A download runs in the background, so a slow server holds no request thread."""

import re
import threading
from collections.abc import Callable
from concurrent.futures import Future
from dataclasses import dataclass
from urllib.parse import quote

from flask import redirect, render_template, request
from werkzeug import Response

from emptor.errors import EmptorError, InvalidInputError
from emptor.feeds import addresses, catalogue
from emptor.service.sources import Outcome
from emptor.service.sources.task_queue import TaskQueue
from emptor.web.dashboard.common import memory, notices, uploads
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.common.wording import counted

Load = Callable[[Form, str, bytes | None], Outcome | str]
"""Loads a source, given the form, the address or file name, and the uploaded content. It cannot use the request.

It returns the outcome or, if the user has yet to confirm the source, the path of the page for that.
"""

# A refusal ends by naming the command line's flag. Here the field stands for it.
_FLAG_ADVICE = re.compile(r"(?:Say which|Give it) with --(as|scale|date-order)\b.*")
_FIELDS = {"as": "kind", "scale": "scale", "date-order": "dates"}


@dataclass(frozen=True)
class _Attempt:
    form: Form
    given: str
    upload: bytes | None
    outcome: Future[Outcome | str]

    def run(self, load: Load, tasks: TaskQueue) -> None:
        try:
            outcome = load(self.form, self.given, self.upload)
        except Exception as error:  # The request that shows the result raises it again.
            self.outcome.set_exception(error)
        else:
            if isinstance(outcome, Outcome):
                tasks.settle()
            self.outcome.set_result(outcome)


_downloads = memory.PerApp[_Attempt]()


def handle(load: Load, blank: Form) -> Response | Form:
    """Return the reply to the present request, or else the form to show, which is `blank` or says what went wrong."""
    if request.method == "POST":
        return _begin(load)
    if "download" not in request.args:
        return blank
    if (attempt := _downloads.store.get(request.args["download"])) is None:
        return redirect("/sources", 303)
    if not attempt.outcome.done():
        page = render_template("sources/loading.html", address=addresses.shown(attempt.given))
        return Response(page, 202, mimetype="text/html")
    return Response() if request.method == "HEAD" else _conclude(attempt)


def _begin(load: Load) -> Response | Form:
    """Start loading what the posted form names. A chosen file wins over an address."""
    try:
        file = uploads.received_if_any("file")
    except InvalidInputError as error:
        return Form(errors={"file": str(error)})
    form = Form.posted()
    if not file and not form.text("address"):
        form.errors["address"] = "Give an address, or choose a file."
        return form
    given, upload = file or (form.text("address"), None)
    attempt = _Attempt(form, given, upload, Future())
    if file or not _needs_download(attempt.given):
        attempt.run(load, memory.tasks())
        return _conclude(attempt)
    threading.Thread(target=attempt.run, args=[load, memory.tasks()], name="download", daemon=True).start()
    return redirect(f"{quote(request.path)}?download={_downloads.store.put(attempt)}", 303)


def _needs_download(given: str) -> bool:
    address = entry.address if (entry := catalogue.named(given)) else given
    return addresses.is_web(address) and not addresses.barred_offline(address)


def _conclude(attempt: _Attempt) -> Response | Form:
    """Lead on to the loaded source, or return the form with what went wrong."""
    try:
        outcome = attempt.outcome.result()
    except EmptorError as error:
        return Form(attempt.form.values, _errors(str(error), is_upload=attempt.upload is not None))
    if isinstance(outcome, str):
        return redirect(outcome, 303)
    source = outcome.source
    if outcome.result == "failed":
        notices.say(f"{source.name}: {source.status.error}", problem=True)
    else:
        notices.say(f"{source.name} is {outcome.result}, with {counted(source.status.entries, 'entry', 'entries')}.")
    return redirect(f"/sources/{source.id}", 303)


def _errors(said: str, *, is_upload: bool) -> dict[str, str]:
    """Put a refusal at the field that can mend it."""
    if advice := _FLAG_ADVICE.search(said):
        again = " Choose the file again, too." if is_upload else ""
        return {_FIELDS[advice[1]]: f"{said[: advice.start()]}Say so here.{again}"}
    return {"file" if is_upload else "address": said}
