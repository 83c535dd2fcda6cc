"""Styles, scripts and the logo. They hold no data, and are public because the login page needs them."""

from pathlib import Path

from flask import Blueprint, Response, abort, send_from_directory

from emptor.service.upkeep.extension_folder import extension_path
from emptor.web.guard import public

blueprint = Blueprint("dashboard", __name__, template_folder="templates")

# Not left to `mimetypes`, which on Windows repeats whatever some installer wrote into the registry.
_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml"}
_OWN = Path(__file__).with_name("static")
_FROM_EXTENSION = {"theme.css": "shared", "components.css": "shared", "logo.svg": "icons"}


@blueprint.get("/static/<name>")
@public
def asset(name: str) -> Response:
    folder = extension_path() / _FROM_EXTENSION[name] if name in _FROM_EXTENSION else _OWN
    return send_from_directory(folder, name, mimetype=_TYPES.get(Path(name).suffix) or abort(404))
