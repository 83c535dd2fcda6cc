"""The JSON API, which docs/openapi.json describes."""

from flask import Blueprint

from emptor.web.api import advice, connection, curated, purchases
from emptor.web.guard import API

blueprint = Blueprint(API, __name__, url_prefix="/api/v1")
for part in (advice, connection, curated, purchases):
    blueprint.register_blueprint(part.blueprint)
