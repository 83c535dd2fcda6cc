"""The preview, the import itself, and what may follow it: marking all good, or undoing it."""

import threading
import time
from collections import defaultdict
from dataclasses import replace

from flask import Blueprint, redirect, render_template, request
from werkzeug import Response

from emptor.service import sources
from emptor.service.ledger import marking_many, undoing
from emptor.service.transfer.exporting import own_data
from emptor.service.transfer.importing import applying
from emptor.service.transfer.importing.flags import Flag
from emptor.service.transfer.importing.planning import Plan
from emptor.web import state
from emptor.web.dashboard.common import forms, memory, notices, paging
from emptor.web.dashboard.common.wording import counted, marked_good
from emptor.web.dashboard.importing import held

blueprint = Blueprint("preview", __name__, url_prefix="/import/<key>")

_PER_PAGE = 15
_one_at_a_time = threading.Lock()


@blueprint.get("/preview")
def show(key: str) -> str:
    draft, plan = held.draft(key), held.plan(key)
    export = draft.file.export and own_data.lacking(state.current().home, draft.file.export)
    return held.render(
        key,
        "preview",
        plan=plan,
        page=paging.of(plan.new, forms.page_number(), _PER_PAGE),
        matched=draft.payees(plan, asked=False),
        answered=[match for match in draft.payees(plan, asked=True) if match.shop],
        flags=_flags_by_id(plan),
        export=export,
        restored=own_data.counts(export) if export else {},
    )


def _flags_by_id(plan: Plan) -> dict[str, list[Flag]]:
    flags = defaultdict(list)
    for flagged in plan.flagged:
        for entry in flagged.entries:
            flags[entry.purchase.id].append(flagged.flag)
    return flags


@blueprint.post("/rows")
def choose_rows(key: str) -> Response:
    """Include or leave out the payments made in person and the purchases that the user has deleted."""
    draft, included = held.draft(key), request.form
    draft.choose_rows(skip_in_person=not included.get("in_person"), restore_deleted=bool(included.get("deleted")))
    return redirect(held.address(key, "preview"), 303)


@blueprint.post("/preview")
def carry_out(key: str) -> Response:
    with _one_at_a_time:  # The second of two clicks finds the draft gone, and leads to the first one's receipt.
        draft, reading = held.draft(key), held.plan(key).reading
        decisions = replace(draft.decisions, skip_bad_rows="skip_bad_rows" in request.form)
        try:
            imported = applying.apply(
                state.current().home, reading, decisions, export=draft.file.export, now=time.time()
            )
        except applying.BadRowsError:
            notices.say("Nothing was imported. Mend the rows that cannot be read, or tick the box.", problem=True)
            return redirect(held.address(key, "preview"), 303)
        plan = imported.plan
        unanswered = sum(len(match.entries) for match in plan.unknown_payees) + len(plan.open_duplicates)
        held.DONE.store.put(held.Done(draft.name, imported.receipt, unanswered), key)
        held.DRAFTS.store.drop(key)
    if imported.receipt.restored:
        memory.tasks().start("Fetching the restored sources", sources.refresh_due, now=time.time())
    return redirect(held.address(key, "done"), 303)


@blueprint.post("/cancel")
def cancel(key: str) -> Response:
    drafts = held.DRAFTS.store
    if draft := drafts.get(key):
        drafts.drop(key)
        notices.say(f"Nothing was imported from {draft.name}.")
    return redirect("/import", 303)


@blueprint.get("/done")
def done(key: str) -> str:
    result = held.done(key)
    waiting = applying.among(state.current().home, result.receipt.added, "pending")
    return render_template("importing/done.html", key=key, done=result, waiting=len(waiting))


@blueprint.post("/good")
def mark_good(key: str) -> Response:
    view, added = state.current().views.view(), held.done(key).receipt.added
    with undoing.recorded(view.home, added) as change:
        result = marking_many.as_good(view, added)
    notices.say(marked_good(result), undo=change.undo if result.marked else None)
    return redirect(held.address(key, "done"), 303)


@blueprint.post("/undo")
def undo(key: str) -> Response:
    result = held.done(key)
    applying.undo(state.current().home, result.receipt)
    held.DONE.store.drop(key)
    notices.say(
        f"Removed the {counted(len(result.receipt.added), 'purchase')} from {result.file_name}, and its answers."
    )
    return redirect("/import", 303)
