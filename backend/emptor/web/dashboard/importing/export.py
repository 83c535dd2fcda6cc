"""The user's data as downloads."""

import time

from flask import Blueprint, Response

from emptor.service.days import day_of
from emptor.service.transfer import exporting
from emptor.web import state
from emptor.web.dashboard.common import uploads

blueprint = Blueprint("export", __name__)


@blueprint.get("/export.json")
def everything() -> Response:
    data = exporting.as_json(state.current().home)
    return uploads.download(f"emptor-{day_of(time.time())}.json", data, "application/json")


@blueprint.get("/export.csv")
def purchases() -> Response:
    data = exporting.as_csv(state.current().home)
    return uploads.download(f"emptor-purchases-{day_of(time.time())}.csv", data, "text/csv")
