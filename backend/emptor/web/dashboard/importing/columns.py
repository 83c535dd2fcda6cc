"""The column mapper, and the spellings that the user can set by hand."""

from typing import Any

from flask import Blueprint, request
from werkzeug import Response

from emptor.errors import InvalidInputError
from emptor.imports.columns.column_names import ROLES
from emptor.imports.columns.money import parse_currency
from emptor.imports.options import Options
from emptor.service.transfer.importing.drafts import Draft
from emptor.shops.identity import require_shop
from emptor.textfiles import ENCODINGS
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.importing import held

blueprint = Blueprint("columns", __name__, url_prefix="/import/<key>")

_MENUS = {
    "date_order": {"dmy": "Day first", "mdy": "Month first", "ymd": "Year first"},
    "decimal_mark": {".": "Point: 1,234.50", ",": "Comma: 1.234,50"},
    "spending": {"negative": "Negative", "positive": "Positive"},
    "encoding": ENCODINGS,
}
_SPELLINGS = ("date_order", "decimal_mark", "spending")


@blueprint.route("/columns", methods=["GET", "POST"])
def choose(key: str) -> Response | tuple[str, int]:
    draft = held.draft(key)
    form = Form.posted() if request.method == "POST" else _as_it_stands(draft)
    if request.method == "POST":
        with form.catching_errors():
            draft.read_again(_options(draft, form), _chosen(form, "encoding"), _currency(form))
            return held.to_next_step(key, "columns")
    menus = {name: [("", "Work it out"), *menu.items()] for name, menu in _MENUS.items()}
    return held.render(key, "columns", form=form, roles=ROLES, menus=menus), form.status


def _as_it_stands(draft: Draft) -> Form:
    positions = draft.layout.table.positions if draft.layout else {}
    values = {f"column-{role}": str(position + 1) for role, position in positions.items()}
    values |= {name: getattr(draft.options, name) or "" for name in (*_SPELLINGS, "shop")}
    return Form(values | {"encoding": draft.encoding or "", "currency": draft.decisions.currency or ""})


def _options(draft: Draft, form: Form) -> Options:
    spellings: dict[str, Any] = {name: _chosen(form, name) for name in _SPELLINGS}
    if not draft.layout:
        return Options(**spellings)
    shop = require_shop(form.text("shop"), "shop") if form.text("shop") else None
    columns = {role: form.text(f"column-{role}") for role in ROLES}
    if not columns["date"]:
        raise InvalidInputError("column-date: choose the column that holds the date.")
    if not columns["payee"] and not shop:
        raise InvalidInputError("column-payee: choose a column, or give one shop for every row below.")
    # A doubtful column that the user only left as it stood is still a question.
    for role in draft.layout.doubts:
        if columns[role] == str(draft.layout.table.positions[role] + 1):
            del columns[role]
    return Options(**spellings, shop=shop, columns=columns)


def _chosen(form: Form, name: str) -> str | None:
    if form.text(name) and form.text(name) not in _MENUS[name]:
        raise InvalidInputError(f"{name}: choose one from the menu.")
    return form.text(name) or None


def _currency(form: Form) -> str | None:
    try:
        return parse_currency(form.text("currency"))
    except InvalidInputError as error:
        raise InvalidInputError(f"currency: {error}") from None
