"""Importing a mailbox of any size. The page's script sends it in pieces, and shows how far it has come."""

import time

from flask import Blueprint, jsonify, request, url_for
from werkzeug import Response

from emptor.errors import ConflictError, InvalidInputError, NotFoundError
from emptor.imports.words import printable
from emptor.mail.uploading import Upload
from emptor.service.transfer.importing.drafts import Draft
from emptor.web import state
from emptor.web.dashboard.common.memory import PerApp
from emptor.web.dashboard.importing import held

blueprint = Blueprint("mail_upload", __name__, url_prefix="/import/mail/uploads")

_UPLOADS = PerApp[Upload]()


@blueprint.errorhandler(ConflictError)
@blueprint.errorhandler(InvalidInputError)
@blueprint.errorhandler(NotFoundError)
def _refuse(error: Exception) -> tuple[Response, int]:
    return jsonify(error=str(error)), 400


@blueprint.post("")
def begin() -> Response:
    name = printable(request.args.get("name", ""))[:120] or "your mail"
    return jsonify(address=url_for(".take", key=_UPLOADS.store.put(Upload(name, now=time.time()))))


@blueprint.post("/<key>")
def take(key: str) -> Response:
    upload = _upload(key)
    wants_more = upload.take(request.args.get("path", ""), request.args.get("offset", 0, int), request.get_data())
    return jsonify(more=wants_more, mails=upload.mails)


@blueprint.post("/<key>/end")
def end(key: str) -> Response:
    upload = _upload(key)
    _UPLOADS.store.drop(key)
    draft = Draft(state.current().home, upload.name, upload.reading())
    return jsonify(address=held.to_next_step(held.DRAFTS.store.put(draft)).location)


def _upload(key: str) -> Upload:
    if upload := _UPLOADS.store.get(key):
        return upload
    raise NotFoundError("Emptor was restarted, or waited too long for the rest. Choose your mail again.")
