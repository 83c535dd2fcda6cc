"""The purchases as CSV. Text that a spreadsheet would run as a formula gets an apostrophe, which importing removes."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import UTC
from functools import partial

from emptor.imports.formats import Reader
from emptor.imports.options import Options
from emptor.imports.reading import Reading
from emptor.imports.spelling import Spelling
from emptor.imports.table import Row, Table, find_table
from emptor.service.exporting.document import PurchaseRecord
from emptor.service.validation import parse
from emptor.store.purchases import Purchase

_HEADINGS = {name: (name,) for name in PurchaseRecord.model_fields}
# A spreadsheet that expects semicolons or tabs starts a cell after each of them, whatever the quotes say.
_CELL_START = r"(^|[;\t\r\n])"
_FORMULA = r"""(?=[\s"]*['=+\-@＝＋－＠])"""
_EXPOSED = re.compile(_CELL_START + _FORMULA)
_GUARDED = re.compile(f"{_CELL_START}'{_FORMULA}")


def write(purchases: Iterable[Purchase]) -> bytes:
    buffer = io.StringIO()
    writer = csv.writer(buffer)
    writer.writerow(_HEADINGS)
    for purchase in purchases:
        values = PurchaseRecord.of(purchase).model_dump(mode="json").values()
        writer.writerow(_EXPOSED.sub(r"\1'", value or "") for value in values)
    data = buffer.getvalue().encode()
    # Without the mark Excel takes UTF-8 for a legacy code page. With it, some scripts misread the first heading.
    return data if data.isascii() else codecs.BOM_UTF8 + data


def reader_for(rows: Sequence[Row]) -> Reader | None:
    table = find_table(rows, _HEADINGS, ("id", "at", "shop", "outcome"))
    return partial(_read, table) if table else None


def _read(table: Table, options: Options) -> Reading:
    """A spreadsheet may have saved the file again, with its own spelling of dates and amounts."""
    reading = Reading("Emptor export (CSV)")
    spelling = Spelling(table.column("at") + table.column("remind_at"), table.column("amount"), options)
    for line, row in table.records(reading, ()):
        values = {name: _GUARDED.sub(r"\1", cell) for name, cell in row.items() if cell}
        with reading.row(line):
            for name in values.keys() & {"at", "remind_at"}:
                values[name] = spelling.moment(values[name]).astimezone(UTC).isoformat()
            if "amount" in values:
                values["amount"] = f"{spelling.number(values['amount']):f}"
            if "outcome" in values:
                values["outcome"] = values["outcome"].lower()
            reading.add(parse(PurchaseRecord, values).entry(line))
    return reading
