"""Writing and reading exports of the user's data: everything as JSON, or the purchases as CSV."""

import json

from emptor.service.transfer.exporting import own_data, spreadsheet
from emptor.store import purchases
from emptor.store.home import Home


def as_json(home: Home) -> bytes:
    """Export everything as JSON, with one record on each line. It is ASCII, which no shell or editor can garble."""
    fields = own_data.gather(home).model_dump(mode="json")
    lines = ",\n".join(f"  {json.dumps(name)}: {_one_item_a_line(value)}" for name, value in fields.items())
    return f"{{\n{lines}\n}}\n".encode()


def as_csv(home: Home) -> bytes:
    return spreadsheet.write(purchases.find(home))


def _one_item_a_line(value: object) -> str:
    if not value or not isinstance(value, list):
        return json.dumps(value)
    return "[\n" + ",\n".join(f"    {json.dumps(item)}" for item in value) + "\n  ]"
