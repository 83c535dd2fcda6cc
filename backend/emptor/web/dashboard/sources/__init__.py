"""The pages about the user's sources, and about their own feed."""

from flask import Blueprint

from emptor.web.dashboard.sources import adding, changing, curated, pages, publishing

blueprint = Blueprint("sources", __name__)
for module in (adding, changing, curated, pages, publishing):
    blueprint.register_blueprint(module.blueprint)
