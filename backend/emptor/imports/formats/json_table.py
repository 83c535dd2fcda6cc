"""A JSON array of records as the rows of a table. Amazon has sent its order history in this form."""

import json

from emptor.imports import limits
from emptor.imports.table import Row


def rows(text: str) -> list[Row]:
    """Return a header and a row for each record, numbered from 1. Any other JSON gives no rows."""
    if not text.lstrip().startswith("["):
        return []
    try:
        records = json.loads(text, parse_float=str, parse_int=str)
    except (ValueError, RecursionError):
        return []
    if not records or not all(isinstance(record, dict) for record in records):
        return []
    header = list(dict.fromkeys(name for record in records for name in record))
    limits.check_table(len(records), len(records) * len(header), len(header))
    return [(0, header), *enumerate(([_cell(record.get(name)) for name in header] for record in records), 1)]


def _cell(value: object) -> str:
    return value.strip() if isinstance(value, str) else ""
