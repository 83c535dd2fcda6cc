"""The user's own feed: picking shops, seeing exactly what would be signed, and signing it."""

import hashlib
import time
from collections.abc import Mapping
from dataclasses import replace

from flask import Blueprint, redirect, render_template, request
from werkzeug import Response

from emptor.errors import InvalidInputError
from emptor.service.sources import publishing
from emptor.service.sources.publishing import Preview
from emptor.shops.identity import display_name, require_shop
from emptor.store.publication import Draft, Pick, Stance
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, paging, uploads
from emptor.web.dashboard.common.forms import Form
from emptor.web.dashboard.common.memory import PerApp

blueprint = Blueprint("publishing", __name__, url_prefix="/publish")

_DRAFT, _SIGNED = PerApp[Draft](), PerApp[bytes]()
_KEY = "feed"
_PER_PAGE = 12
_STANCES: dict[Stance, str] = {"recommend": "Recommend", "caution": "Advise caution", "warn": "Warn: it cheats"}
_STRENGTHS = {40: "Somewhat", 70: "Strongly", publishing.ENDORSEMENT: "Very strongly"}


@blueprint.route("", methods=["GET", "POST"])
def pick() -> Response | tuple[str, int]:
    """Every button saves the picks on the page first, so that they add up over pages and searches."""
    home, draft, form = state.current().home, _draft(), Form.posted()
    suggested = publishing.candidates(home)
    if request.method == "POST":
        _DRAFT.store.put(draft := _changed(draft, form, suggested), _KEY)
        if "preview" in form.values and not draft.name:
            form.errors["name"] = "Give the name under which your friends will see the feed."
        if not form.errors:
            turned = forms.here_with(q=form.text("q"), page=form.text("page"))
            return redirect("/publish/preview" if "preview" in form.values else turned, 303)
    search = request.args.get("q", "").strip()
    cheats_first = sorted(suggested, key=lambda shop: suggested[shop] == "recommend")
    shops = [*(shop for shop in draft.shops if shop not in suggested), *cheats_first]
    found = [shop for shop in shops if search.casefold() in f"{shop} {display_name(shop)}"] if search else shops
    page = render_template(
        "sources/pick.html",
        form=Form({"name": draft.name, "q": search, "other": form.text("other")}, form.errors),
        draft=draft,
        suggested=suggested,
        good=sum(stance == "recommend" for stance in suggested.values()),
        page=paging.of(found, forms.page_number(), _PER_PAGE),
        stances=_STANCES,
        feeds=publishing.endorsable(home),
        strengths=_STRENGTHS,
        usual_strength=publishing.ENDORSEMENT,
        fingerprint=publishing.fingerprint(home),
    )
    return page, form.status


@blueprint.route("/preview", methods=["GET", "POST"])
def preview() -> Response | str:
    home, draft = state.current().home, _draft()
    if not draft.name:
        return redirect("/publish", 303)
    shown = publishing.preview(home, draft)
    if request.method == "GET":
        return render_template("sources/preview.html", preview=shown, seen=_digest(shown))
    if request.form.get("seen") != _digest(shown):
        notices.say("The feed has changed since this preview, so nothing was signed. Check it again.", problem=True)
        return redirect("/publish/preview", 303)
    _SIGNED.store.put(publishing.publish(home, draft, now=time.time()), _KEY)
    _DRAFT.store.drop(_KEY)
    return redirect("/publish/signed", 303)


@blueprint.get("/signed")
def signed() -> Response | str:
    if not _SIGNED.store.get(_KEY):
        return redirect("/publish/preview", 303)
    return render_template("sources/signed.html", fingerprint=publishing.fingerprint(state.current().home))


@blueprint.get("/feed.json")
def download() -> Response:
    data = _SIGNED.store.get(_KEY)
    return uploads.download("emptor-feed.json", data, "application/json") if data else redirect("/publish/preview", 303)


def _draft() -> Draft:
    return _DRAFT.store.get(_KEY) or publishing.current(state.current().home)


def _changed(draft: Draft, form: Form, suggested: Mapping[str, Stance]) -> Draft:
    """A row's menu is sent whether or not its box is ticked, and so tells which rows were on the page."""
    shops, endorsements = dict(draft.shops), dict(draft.endorsements)
    for field, value in form.values.items():
        part, _, name = field.partition(":")
        if part == "stance":
            shops.pop(name, None)
            if f"shop:{name}" in form.values:
                shops[require_shop(name)] = Pick(_stance(value), form.text(f"note:{name}"))
        elif part == "strength":
            endorsements.pop(name, None)
            if f"feed:{name}" in form.values:
                endorsements[name] = _strength(value)
    if form.text("all") == "good":
        shops = {shop: Pick(stance) for shop, stance in suggested.items() if stance == "recommend"} | shops
    elif form.text("all") == "none":
        shops = {}
    if form.text("other"):
        with form.catching_errors("other"):
            shop = require_shop(form.text("other"), "other")
            shops[shop] = Pick(_stance(form.text("other_stance")))
    return replace(draft, name=form.text("name"), shops=shops, endorsements=endorsements)


def _stance(value: str) -> Stance:
    if stance := next((stance for stance in _STANCES if stance == value), None):
        return stance
    raise InvalidInputError(f"stance: should be one of {', '.join(_STANCES)}.")


def _strength(value: str) -> int:
    if value.isdecimal() and 1 <= int(value[:4]) <= 100:
        return int(value[:4])
    raise InvalidInputError("strength: should be a whole number from 1 to 100.")


def _digest(shown: Preview) -> str:
    return hashlib.sha256(shown.content.model_dump_json().encode()).hexdigest()
