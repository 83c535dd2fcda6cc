"""The purchases as CSV. Text that a spreadsheet would run as a formula gets an apostrophe, which importing removes."""

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from datetime import UTC
from decimal import Decimal
from functools import partial

from emptor.imports.columns.money import number_in, parse_currency
from emptor.imports.columns.spelling import Spelling, is_date
from emptor.imports.formats.detection import Reader
from emptor.imports.options import Options
from emptor.imports.reading import Reading
from emptor.imports.table import Row, Table, find_table
from emptor.imports.words import fold
from emptor.service.transfer.exporting.document import PurchaseRecord
from emptor.service.validation import parse
from emptor.store.purchases import Purchase
from emptor.textfiles import without_controls

_HEADINGS = {name: (name,) for name in PurchaseRecord.model_fields}
_MOMENTS = ("at", "remind_at", "delivery_by", "mail_status_at")
_AMOUNTS = ("amount", "refunded")
_CHOICES = ("outcome", "paid_by", "problem", "blame", "case_state", "complaint", "mail_status")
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
        writer.writerow(_cell(value) for value in values)
    data = buffer.getvalue().encode()
    # Without the mark Excel takes UTF-8 for a legacy code page. With it, some scripts misread the first heading.
    return data if data.isascii() else codecs.BOM_UTF8 + data


def _cell(value: str | bool | None) -> str:
    """Write true as "yes", because a spreadsheet would save "true" again in its own language."""
    return "yes" if value is True else _EXPOSED.sub(r"\1'", without_controls(value or ""))


def reader_for(rows: Sequence[Row]) -> Reader | None:
    table = find_table(rows, _HEADINGS, ("id", "at", "shop", "outcome"))
    return partial(_read, table) if table else None


def _read(table: Table, options: Options) -> Reading:
    """Read a CSV export. A spreadsheet may have saved it again, with its own spelling of dates and amounts."""
    reading = Reading("Emptor export (CSV)")
    moments, amounts = ([cell for name in names for cell in table.column(name)] for names in (_MOMENTS, _AMOUNTS))
    spelling = Spelling(moments, amounts, options)
    for line, row in table.records(reading, ()):
        values = {name: _GUARDED.sub(r"\1", cell) for name, cell in row.items() if cell}
        if not values.keys() & {"id", "shop"} and not is_date(values.get("at", "")):
            reading.skipped["not a purchase"].append(line)  # such as a total that the user has added
            continue
        with reading.row(line):
            for name in values.keys() & _MOMENTS:
                values[name] = spelling.moment(values[name]).astimezone(UTC).isoformat()
            for name in values.keys() & _AMOUNTS:
                values[name] = _plain(spelling.number(number_in(values[name])))
            if "currency" in values:
                values["currency"] = parse_currency(values["currency"]) or values["currency"]
            for name in values.keys() & _CHOICES:
                values[name] = fold(values[name]).replace(" ", "-")
            reading.add(parse(PurchaseRecord, values).entry(line))
    return reading


def _plain(amount: Decimal) -> str:
    """Write an amount without an exponent, and without the long tail of decimals that a spreadsheet leaves."""
    text = f"{amount:f}"
    return f"{round(amount, 8).normalize():f}" if re.fullmatch(r"\d{1,15}\.\d{9,}", text) else text
