"""The local web service: the JSON API and the dashboard."""

import secrets
import zlib

from flask import Flask

from emptor.service.version import VERSION
from emptor.store.home import Home
from emptor.web import api, dashboard, failures, guard, login, replies, state

MAX_BODY_BYTES = 2_000_000


def create_app(home: Home) -> Flask:
    app = Flask(__name__, static_folder=None)
    # Cookies are shared across ports, so each data folder names its own.
    suffix = f"{zlib.crc32(bytes(home.path)):08x}"
    app.config.update(
        VERSION=VERSION,
        MAX_CONTENT_LENGTH=MAX_BODY_BYTES,
        PROVIDE_AUTOMATIC_OPTIONS=False,
        # The session holds only messages for the next page, so its key need not outlive the process.
        SECRET_KEY=secrets.token_bytes(32),
        SESSION_COOKIE_NAME=f"emptor-messages-{suffix}",
        SESSION_COOKIE_SAMESITE="Lax",
        LOGIN_COOKIE_NAME=f"emptor-login-{suffix}",
    )
    app.json = replies.PrintableJSON(app)
    state.attach(app, state.begin(home))
    guard.install(app)
    failures.install(app)
    app.register_blueprint(api.blueprint)
    app.register_blueprint(login.blueprint)
    dashboard.install(app)
    return app
