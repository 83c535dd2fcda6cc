"""The thorough check of a database. SQLite's own checks pass a file in which a flipped bit has only changed a value."""

import sqlite3
from contextlib import closing

from sqlite_utils import Database

from emptor.errors import DamagedDatabaseError
from emptor.store import credentials, faults, mailboxes, migrations, purchases, settings, sources
from emptor.store.home import Home


def check(home: Home) -> None:
    """Raise `DamagedDatabaseError` unless the indexes match, every table has its columns and every row can be read."""
    with faults.explained(home.path), faults.decoding_rows(home.path):
        db = home.db
        if db.execute("PRAGMA integrity_check(1)").fetchone()[0] != "ok":
            raise faults.damaged(home.path)
        if not all(_is_whole(db, table, columns) for table, columns in _expected_columns().items()):
            raise faults.damaged(home.path)
        for read in (purchases.find, sources.every, settings.every, credentials.every, mailboxes.every):
            read(home)


def is_sound(home: Home) -> bool:
    try:
        check(home)
    except DamagedDatabaseError:
        return False
    return True


def _expected_columns() -> dict[str, dict[str, type]]:
    """Return the type of each column of each table in a new database."""
    with closing(sqlite3.connect(":memory:")) as connection:
        migrations.apply(db := Database(connection, execute_plugins=False))
        return {table.name: table.columns_dict for table in db.tables}


def _is_whole(db: Database, table: str, columns: dict[str, type]) -> bool:
    """Tell whether a table has exactly these columns, and every value is of its column's type."""
    cells = (cell for row in db.table(table).rows for cell in row.items())
    has_columns = db.table(table).columns_dict.keys() == columns.keys()
    return has_columns and all(value is None or isinstance(value, columns[name]) for name, value in cells)
