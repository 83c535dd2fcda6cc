"""Asks the user how an ambiguous file is spelled, which shop a payee is, and which orders are already logged."""

from collections.abc import Sequence
from typing import TypeVar

from flask import Blueprint, redirect, request
from werkzeug import Response

from emptor.service.transfer.importing.drafts import Draft
from emptor.service.transfer.importing.payee_matches import Match
from emptor.shops.identity import require_shop
from emptor.web.dashboard.common import forms, notices, paging
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.common.paging import Page
from emptor.web.dashboard.common.wording import counted
from emptor.web.dashboard.importing import held

blueprint = Blueprint("questions", __name__, url_prefix="/import/<key>")

_PER_PAGE = 20
_NO_SHOP = "none"

_Item = TypeVar("_Item")


@blueprint.route("/question", methods=["GET", "POST"])
def question(key: str) -> Response | tuple[str, int]:
    draft, form = held.draft(key), Form.posted()
    if not (asked := draft.question):
        return held.to_next_step(key, "question")
    if request.method == "POST":
        if form.text(asked.option) in asked.choices:
            with form.catching_errors():
                draft.answer(asked.option, form.text(asked.option))
                return held.to_next_step(key, "columns")
        else:
            form.errors[""] = "Choose one of the answers."
    return held.render(key, "question", form=form, question=asked), form.status


@blueprint.route("/payees", methods=["GET", "POST"])
def payees(key: str) -> Response | tuple[str, int]:
    draft, plan, form = held.draft(key), held.plan(key), Form.posted()
    asked = "matched" not in request.args
    page = _page_of(draft.payees(plan, asked=asked))
    if not page.items:
        return held.to_next_step(key, "payees")
    if request.method == "POST":
        _name_shops(draft, plan.matches, form)
        if not form.errors and "accept" in request.form:
            return _accept_suggestions(key)
        if not form.errors:
            return _turn(key, "payees", page)
    rows = []
    for match in page.items:
        shops = dict.fromkeys(filter(None, [match.shop, *plan.suggestions(match)]))
        guess = None if match.grounds else plan.best_guess(match)
        rows.append((match, shops, guess, form.values.get(f"shop:{match.payee.key}", _choice(match))))
    can_accept = asked and any(map(plan.best_guess, plan.unknown_payees))
    values = {"form": form, "page": page, "rows": rows, "asked": asked, "can_accept": can_accept}
    return held.render(key, "payees", no_shop=_NO_SHOP, **values), form.status


def _accept_suggestions(key: str) -> Response:
    """Accept the suggestions on every page. The user's own answers, saved a moment ago, stand."""
    guesses = held.plan(key).best_guesses()
    held.draft(key).name_shops(guesses, [])
    notices.say(f"Accepted {counted(len(guesses), 'suggestion')}. Check them under “Your answers”.")
    return held.to_next_step(key, "payees")


@blueprint.route("/duplicates", methods=["GET", "POST"])
def duplicates(key: str) -> Response | str:
    plan = held.plan(key)
    page = _page_of(plan.duplicates)
    if not page.items:
        return held.to_next_step(key, "duplicates")
    if request.method == "GET":
        return held.render(key, "duplicates", page=page)
    answers = {pair.row.id: True for pair in plan.open_duplicates if "finish" in request.form}
    answers |= {name.removeprefix("same:"): value == "yes" for name, value in request.form.items() if ":" in name}
    held.draft(key).settle_duplicates(answers)
    return _turn(key, "duplicates", page)


def _page_of(items: Sequence[_Item]) -> Page[_Item]:
    return paging.of(items, forms.page_number(), _PER_PAGE)


def _turn(key: str, step: str, page: Page[_Item]) -> Response:
    """Go to the page of questions that the pressed button names, or to the next step after the last one."""
    number = page.number + (-1 if "back" in request.form else 1)
    if "finish" in request.form or number > page.last:
        return held.to_next_step(key, step)
    return redirect(forms.here_with(page=number), 303)


def _choice(match: Match) -> str:
    return match.shop or (_NO_SHOP if match.grounds else "")


def _name_shops(draft: Draft, matches: Sequence[Match], form: Form) -> None:
    """Keep every sound answer, even if another is not. A typed address wins over the buttons beside it."""
    shops: dict[str, str | None] = {}
    withdrawn = []
    for match in matches:
        payee = match.payee.key
        typed, answer = form.text(f"address:{payee}"), form.values.get(f"shop:{payee}", _choice(match))
        if typed or answer not in (_choice(match), "", _NO_SHOP):
            with form.catching_errors():
                shops[payee] = require_shop(typed or answer, f"address:{payee}")
        elif not answer:
            withdrawn.append(payee)
        elif answer != _choice(match):
            shops[payee] = None
    draft.name_shops(shops, withdrawn)
