"""Importing the user's history, step by step with a preview, and exporting it."""

from flask import Blueprint, Flask
from flask.blueprints import BlueprintSetupState

from emptor.web.dashboard.common import uploads
from emptor.web.dashboard.importing import (
    columns,
    export,
    held,
    mail_upload,
    mailboxes,
    payees,
    preview,
    questions,
    start,
)

blueprint = Blueprint("importing", __name__)
blueprint.register_error_handler(held.RedirectError, held.RedirectError.redirect)
for module in (columns, export, mail_upload, mailboxes, payees, preview, questions, start):
    blueprint.register_blueprint(module.blueprint)


@blueprint.record_once
def _attach(setup: BlueprintSetupState) -> None:
    assert isinstance(setup.app, Flask)
    uploads.attach(setup.app)
