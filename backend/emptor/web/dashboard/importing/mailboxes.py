"""The page on which the user lets Emptor read a mail folder or an IMAP account by itself."""

import time
from collections.abc import Callable
from pathlib import Path

from flask import Blueprint, redirect, render_template, request
from werkzeug import Response

from emptor.errors import EmptorError, InvalidInputError
from emptor.mail.boxes import accounts, usual_places
from emptor.service.mail import mailbox_list, questions, watching
from emptor.service.transfer.importing.drafts import Draft
from emptor.store import mailboxes
from emptor.store.mailboxes import Mailbox
from emptor.web import state
from emptor.web.dashboard.common import notices
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.importing import held

blueprint = Blueprint("mailboxes", __name__, url_prefix="/import/mail")

_PAGE = "/import/mail"
_PERIODS = {"90": "The last three months", "365": "The last year", "all": "All of it", "0": "Only new mail"}


@blueprint.app_template_global()
def mail_overview() -> dict[str, object]:
    """Return what the pages say about the watched mailboxes."""
    home = state.current().home
    return {
        "mailboxes": [(mailbox_list.name_of(mailbox), mailbox) for mailbox in mailboxes.every(home)],
        "questions": len(mailboxes.questions(home)),
        "is_checking": watching.is_checking(home),
    }


@blueprint.get("")
def show() -> str:
    return _render(Form(), Form())


@blueprint.get("/status")
def status() -> str:
    return render_template("importing/mailbox_rows.html")


@blueprint.post("/account")
def add_account() -> Response | tuple[str, int]:
    form = Form.posted()

    def add() -> Mailbox:
        if not form.text("user"):
            raise InvalidInputError("user: enter your e-mail address.")
        account = accounts.of_user(form.text("user"), form.text("server"))
        password = request.form.get("password", "")
        return mailbox_list.add_account(state.current().home, account, password, since=_since(form))

    if _added(form, add):
        return redirect(_PAGE, 303)
    # The password is not sent back to the page.
    return _render(Form({**form.values, "password": ""}, form.errors), Form()), form.status


@blueprint.post("/folder")
def add_folder() -> Response | tuple[str, int]:
    form = Form.posted()

    def add() -> Mailbox:
        # Windows' "Copy as path" puts quotation marks around it.
        path = Path(form.text("folder").strip('"'))
        if not path.is_absolute() and path.parts[:1] != ("~",):
            raise InvalidInputError("folder: give the whole path of the folder.")
        return mailbox_list.add_folder(state.current().home, path, since=_since(form))

    return redirect(_PAGE, 303) if _added(form, add) else (_render(Form(), form), form.status)


@blueprint.post("/check")
def check() -> Response:
    watching.check_now(state.current().home)
    return redirect(_PAGE, 303)


@blueprint.post("/remove")
def remove() -> Response:
    home = state.current().home
    if mailbox := mailboxes.get(home, request.form.get("id", "")):
        warning = "" if mailbox_list.remove(home, mailbox) else f" {mailbox_list.PASSWORD_STAYS}"
        notices.say(f"Emptor no longer reads {mailbox_list.name_of(mailbox)}.{warning}", problem=bool(warning))
    return redirect(_PAGE, 303)


@blueprint.post("/questions")
def answer() -> Response:
    reading = questions.reading(state.current().home)
    if not reading.entries:
        return redirect(_PAGE, 303)
    return held.to_next_step(held.DRAFTS.store.put(Draft(state.current().home, questions.NAME, reading)))


def _added(form: Form, add: Callable[[], Mailbox]) -> bool:
    try:
        with form.catching_errors():
            notices.say(f"Emptor now reads {mailbox_list.name_of(add())}.")
            watching.check_if_due(state.current().home)
    except EmptorError as error:
        form.errors[""] = str(error)
    return not form.errors


def _since(form: Form) -> float | None:
    days = form.text("period") if form.text("period") in _PERIODS else next(iter(_PERIODS))
    return None if days == "all" else time.time() - int(days) * 86_400


def _render(account_form: Form, folder_form: Form) -> str:
    from emptor.service.mail import passwords  # Finding the keyring is slow, so only this page does it.

    usual_program = None
    if not folder_form.values and (found := usual_places.existing()):
        usual_program, folder_form = found[0][0], Form({"folder": str(found[0][1])})
    return render_template(
        "importing/mailboxes.html",
        account_form=account_form,
        folder_form=folder_form,
        periods=list(_PERIODS.items()),
        usual_program=usual_program,
        no_keyring=None if passwords.has_keyring() else passwords.NO_KEYRING,
    )
