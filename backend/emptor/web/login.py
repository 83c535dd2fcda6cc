"""Logging in to the dashboard by a one-time link."""

import re
import time

from flask import Blueprint, abort, current_app, redirect, request
from werkzeug import Response

from emptor.service.access import tokens
from emptor.web import state
from emptor.web.guard import public

blueprint = Blueprint("login", __name__)


def is_own_page(page: str) -> bool:
    """Tell whether a browser would take this for a path of the dashboard, and not for another site."""
    return bool(re.fullmatch(r"/(?!/)[\w./*%?&=+#~-]{0,500}", page, re.ASCII))


@blueprint.get("/login")
@public
def login() -> Response:
    home, cookie = state.current().home, current_app.config["LOGIN_COOKIE_NAME"]
    page = request.args.get("next", "/")
    response = redirect(page if is_own_page(page) else "/", 303)
    if secret := tokens.redeem(home, request.args.get("code", ""), now=time.time()):
        response.set_cookie(cookie, secret, max_age=tokens.LOGIN_SECONDS, httponly=True, samesite="Lax")
    elif not tokens.is_login(home, request.cookies.get(cookie, ""), now=time.time()):
        abort(401, "This link has been used or has expired. Open Emptor again, or run `emptor open`.")
    return response
