"""Her own data in open formats, and the reading of them: complete as JSON, or the purchases as CSV."""

import json

from emptor.service.exporting import belongings, spreadsheet
from emptor.store import purchases
from emptor.store.home import Home


def as_json(home: Home) -> bytes:
    """In ASCII, which no shell or editor re-encodes wrongly."""
    return json.dumps(belongings.gather(home).model_dump(mode="json"), indent=2).encode() + b"\n"


def as_csv(home: Home) -> bytes:
    return spreadsheet.write(purchases.find(home))
