"""Numbered migrations. Module `mNNN_name` has `migrate(db)`, which takes format NNN − 1 to format NNN.

A released migration is never edited: a change of format is a new module.
"""

import importlib
import pkgutil
import sqlite3
from functools import cache

from sqlite_utils import Database


@cache
def _modules() -> dict[int, str]:
    return dict(sorted((int(module.name[1:4]), module.name) for module in pkgutil.iter_modules(__path__)))


def latest() -> int:
    return max(_modules())


def format_of(connection: sqlite3.Connection) -> int:
    return int(connection.execute("PRAGMA user_version").fetchone()[0])


def apply(db: Database) -> None:
    """Bring a database to the latest format, inside the caller's transaction."""
    for number, name in _modules().items():
        if number > format_of(db.conn):
            importlib.import_module(f"{__name__}.{name}").migrate(db)
            db.execute(f"PRAGMA user_version = {number}")
