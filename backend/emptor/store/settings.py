"""Named JSON values."""

import json
from collections.abc import Mapping
from typing import Any

from emptor.store.home import Home


def every(home: Home) -> dict[str, Any]:
    return {name: json.loads(value) for name, value in home.db.execute("SELECT name, value FROM settings")}


def put(home: Home, values: Mapping[str, object]) -> None:
    with home.transaction() as db:
        rows = [(name, json.dumps(value)) for name, value in values.items()]
        db.conn.executemany("REPLACE INTO settings (name, value) VALUES (?, ?)", rows)
