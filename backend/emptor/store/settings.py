"""The user's settings, each stored as a JSON value under its name."""

import json
from collections.abc import Mapping
from typing import Any

from emptor.store import faults
from emptor.store.home import Home


def every(home: Home) -> dict[str, Any]:
    with faults.decoding_rows(home.path):
        return {row["name"]: json.loads(row["value"]) for row in home.db.table("settings").rows}


def put(home: Home, values: Mapping[str, object]) -> None:
    with home.transaction() as db:
        rows = [{"name": name, "value": json.dumps(value)} for name, value in values.items()]
        db.table("settings").upsert_all(rows, pk="name")
