"""Checking a shop's age, and choosing when Emptor does so by itself."""

import time

from flask import Blueprint, g, url_for
from werkzeug import Response

from emptor.service import preferences
from emptor.service.advice import advice_json, lasting_doubts
from emptor.shops.identity import require_shop
from emptor.web import state
from emptor.web.dashboard.common import forms, notices, wording
from emptor.web.dashboard.common.forms import Form

blueprint = Blueprint("age", __name__, url_prefix="/age")


@blueprint.post("/check")
def check() -> Response:
    shop = require_shop(Form.posted().text("shop"), "shop")
    lasting_doubts.check_age(state.current().views, shop)
    return forms.back(wording.shop_url(shop))


@blueprint.post("/setting")
def choose() -> Response:
    preferences.change(state.current().home, {"age_check": Form.posted().text("age_check")})
    notices.say("Your choice is saved. You can change it under Settings.")
    return forms.back(url_for("settings.show"))


@blueprint.before_app_request
def note_the_time() -> None:
    """Note when the request began, so that the state of the age check is shown as of the page's advice."""
    g.begun = time.monotonic()


@blueprint.app_template_global()
def age_check_of(address: str) -> dict[str, object] | None:
    return advice_json.age_of(state.current().views.view(), require_shop(address), as_of=g.begun)


@blueprint.app_template_global()
def age_setting() -> tuple[Form, bool]:
    """Return the form's values, and whether the user has ever chosen."""
    chosen = preferences.current(state.current().home)
    return Form({"age_check": chosen.age_check}), "age_check" in chosen.model_fields_set
