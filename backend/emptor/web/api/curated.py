"""Following the list of shops on the page that the user has open."""

from flask import Blueprint, request
from pydantic import Field

from emptor.feeds import addresses, limits
from emptor.service.validation import Input, parse
from emptor.web.dashboard.sources import curated

blueprint = Blueprint("curated", __name__)


class Page(Input):
    url: str = Field(max_length=limits.LINE_LENGTH, pattern=r"^https?://\S+$")
    html: str


@blueprint.post("/list-previews")
def preview() -> tuple[dict[str, object], int]:
    """Read the page that the browser sent, and fetch nothing. Nothing is followed until the user confirms it."""
    request.max_content_length = 2 * limits.CURATED_BYTES
    page = parse(Page, request.get_data())
    address = addresses.shown(page.url).partition("#")[0]
    path, draft = curated.read_page(address, b"<!doctype html>" + page.html.encode(errors="replace"))
    return {"next": path, "shops": sum(one.objection is None for one in draft.found.candidates)}, 201
