"""The payees of earlier imports, where the user corrects or forgets one."""

from flask import Blueprint, render_template, request
from werkzeug import Response

from emptor.errors import InvalidInputError
from emptor.service.transfer.importing import known_payees
from emptor.service.transfer.importing.known_payees import Before, KnownPayee
from emptor.shops.identity import display_name, require_shop
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, paging
from emptor.web.dashboard.common.wording import counted

blueprint = Blueprint("payees", __name__, url_prefix="/import/payees")


@blueprint.get("")
def remembered() -> str:
    words = request.args.get("q", "").strip()
    every = known_payees.every(state.current().home)
    found = [payee for payee in every if words.casefold() in f"{payee.name} {payee.shop or ''}".casefold()]
    page = paging.of(found, forms.page_number())
    return render_template("importing/remembered.html", page=page, words=words, has_any=bool(every))


@blueprint.post("/correct")
def correct() -> Response:
    if not (payee := _posted_payee()):
        return forms.back("/import/payees")
    try:
        shop = None if "no_shop" in request.form else require_shop(request.form.get("address", ""), "Address")
    except InvalidInputError as error:
        notices.say(f"{payee.name} was not changed. {error}", problem=True)
    else:
        if shop != payee.shop:  # The second of two clicks must not replace the first one's Undo.
            before = known_payees.correct(state.current().home, payee, shop)
            _announce(f"{payee.name} is now {display_name(shop) if shop else 'no shop'}.", before)
    return forms.back("/import/payees")


@blueprint.post("/forget")
def forget() -> Response:
    if payee := _posted_payee():
        _announce(f"Forgot {payee.name}.", known_payees.forget(state.current().home, payee))
    return forms.back("/import/payees")


def _posted_payee() -> KnownPayee | None:
    every = known_payees.every(state.current().home)
    return next((payee for payee in every if payee.key == request.form.get("payee")), None)


def _announce(text: str, before: Before) -> None:
    home = state.current().home
    for verb, purchases in (("Moved", before.shops), ("Removed", before.removed)):
        text += f" {verb} {counted(len(purchases), 'purchase')}." if purchases else ""
    notices.say(text, undo=lambda: known_payees.revert(home, before))
