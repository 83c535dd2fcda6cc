"""Turns every failure into a reply that names its cause: JSON from the API, a page from the dashboard."""

from flask import Flask, Response, current_app, jsonify, make_response, render_template, request
from werkzeug.exceptions import HTTPException, MethodNotAllowed, RequestEntityTooLarge

from emptor import errors
from emptor.store import faults
from emptor.web import state

_STATUSES = {
    errors.InvalidInputError: 400,
    errors.NotFoundError: 404,
    errors.ConflictError: 409,
    errors.LimitError: 429,
    errors.StorageError: 503,
}


def install(app: Flask) -> None:
    app.register_error_handler(Exception, _reply)


def _reply(error: Exception) -> Response:
    status, code, message = _describe(faults.explain(error, state.current().home.path) or error)
    if request.path.lstrip("/").startswith("api/"):
        response = make_response(jsonify(error={"code": code, "message": message}), status)
        if status == 401:
            response.headers["WWW-Authenticate"] = "Bearer"
    else:
        response = make_response(render_template("error.html", status=status, message=message), status)
    if isinstance(error, MethodNotAllowed):
        response.allow.update(error.valid_methods or ())
    return response


def _describe(error: Exception) -> tuple[int, str, str]:
    if isinstance(error, errors.EmptorError):
        return (
            next((status for kind, status in _STATUSES.items() if isinstance(error, kind)), 400),
            error.code,
            str(error),
        )
    if isinstance(error, RequestEntityTooLarge):
        return 413, "too_large", f"body: larger than the limit of {request.max_content_length:,} bytes."
    if isinstance(error, HTTPException):
        return error.code or 500, error.name.lower().replace(" ", "_"), error.description or error.name
    # The endpoint is logged and not the path, which may name a shop.
    current_app.logger.error("%s failed", request.endpoint, exc_info=error)
    return 500, "internal", "Something went wrong inside Emptor. `emptor doctor` may find the cause."
