"""Who may reach what.

Any page that the user visits can send requests to loopback, so nothing is open by default. The rule follows from the
endpoint that the request resolved to, never from its path, which has many spellings:

- `Host` must name loopback, or a page could rebind its own domain to this port and read the replies.
- The API takes a bearer token and never a cookie, and refuses every web origin.
- The dashboard takes the login cookie. Every other server on loopback counts as the same site for cookies,
  so a write must also come from this very origin.
"""

import re
import time
from collections.abc import Callable
from typing import TypeVar

from flask import Flask, Response, abort, current_app, request

from emptor.service.access import tokens
from emptor.web import state

API = "api"

_LOOPBACK = re.compile(r"(?:127\.0\.0\.1|localhost|\[::1\])(?::\d{1,5})?", re.IGNORECASE)
_EXTENSION = re.compile(r"(?:chrome|moz)-extension://[a-z0-9-]{1,64}")
_HEADERS = {
    "Content-Security-Policy": (
        "default-src 'none'; style-src 'self'; script-src 'self'; img-src 'self'; connect-src 'self'; "
        "form-action 'self'; base-uri 'none'; frame-ancestors 'none'"
    ),
    "Cache-Control": "no-store",
    "Cross-Origin-Resource-Policy": "same-origin",
    # With `no-referrer`, a browser would send `Origin: null` with the dashboard's own forms.
    "Referrer-Policy": "same-origin",
    "X-Content-Type-Options": "nosniff",
}

_View = TypeVar("_View", bound=Callable[..., object])
_public_views: set[Callable[..., object]] = set()


def public(view: _View) -> _View:
    """Let a view answer without credentials. The checks of host and origin still apply."""
    _public_views.add(view)
    return view


def from_extension() -> bool:
    return bool(_EXTENSION.fullmatch(request.environ.get("HTTP_ORIGIN", "")))


def is_dashboard() -> bool:
    """Tell whether the request resolved to a route outside the API."""
    return request.endpoint is not None and request.endpoint.partition(".")[0] != API


def install(app: Flask) -> None:
    app.before_request(_check)
    app.after_request(_harden)


def _check() -> None:
    sent = request.environ
    if not _LOOPBACK.fullmatch(host := sent.get("HTTP_HOST", "")):
        abort(403, "Emptor answers only at 127.0.0.1 or localhost.")
    if (endpoint := request.endpoint) is None:
        return  # Flask goes on to say that there is no such route.
    is_public = current_app.view_functions[endpoint] in _public_views
    origin, own_origin = sent.get("HTTP_ORIGIN"), f"http://{host}"

    if not is_dashboard():
        if origin not in (None, own_origin) and not from_extension():
            abort(403, "Web pages cannot use Emptor's API.")
        if not is_public and not _has_token():
            abort(401, "Send `Authorization: Bearer TOKEN` with a token from pairing or from `emptor token`.")
        return

    if not is_public and not _is_logged_in():
        abort(401, "This browser is not logged in. Open Emptor as you open any program, or run `emptor open`.")
    if request.method not in ("GET", "HEAD"):
        site = sent.get("HTTP_SEC_FETCH_SITE")
        if (site is None and origin is None) or site not in (None, "same-origin") or origin not in (None, own_origin):
            abort(403, "Changes are accepted only from the dashboard's own pages.")


def _has_token() -> bool:
    scheme, _, token = request.environ.get("HTTP_AUTHORIZATION", "").partition(" ")
    return scheme.lower() == "bearer" and tokens.is_token(state.current().home, token.strip(), now=time.time())


def _is_logged_in() -> bool:
    secret = request.cookies.get(current_app.config["LOGIN_COOKIE_NAME"], "")
    return tokens.is_login(state.current().home, secret, now=time.time())


def _harden(response: Response) -> Response:
    for name, value in _HEADERS.items():
        response.headers.setdefault(name, value)
    return response
