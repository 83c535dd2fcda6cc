"""Files that the user sends or saves through the browser."""

import io
from typing import IO

from flask import Flask, Request, Response, request, send_file
from werkzeug.exceptions import RequestEntityTooLarge

from emptor.errors import InvalidInputError
from emptor.imports.limits import FILE_BYTES
from emptor.imports.words import printable

_ROOM_FOR_THE_FORM = 2**19


class _InMemory(Request):
    """Keeps uploads in memory. Werkzeug would write a large one, perhaps a bank statement, to the temporary folder."""

    def _get_file_stream(self, *args: object, **kwargs: object) -> IO[bytes]:
        return io.BytesIO()


def attach(app: Flask) -> None:
    app.request_class = _InMemory


def received(field: str) -> tuple[str, bytes]:
    """Return the uploaded file's name and content. Call this before anything else reads the form."""
    if file := received_if_any(field):
        return file
    raise InvalidInputError("Choose a file first.")


def received_if_any(field: str) -> tuple[str, bytes] | None:
    request.max_content_length = FILE_BYTES + _ROOM_FOR_THE_FORM
    try:
        file = request.files.get(field)
    except RequestEntityTooLarge:
        raise InvalidInputError(f"The file is larger than {FILE_BYTES // 2**20} MB.") from None
    if not file:
        return None
    return printable((file.filename or "").replace("\\", "/").rpartition("/")[2])[:120], file.read()


def download(name: str, data: bytes, mimetype: str) -> Response:
    response = send_file(io.BytesIO(data), mimetype, as_attachment=True, download_name=name)
    response.headers["Cache-Control"] = "no-store"
    return response
