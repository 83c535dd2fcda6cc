"""Telling a file's format from its content. Its name is never trusted."""

import re
from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.formats import amazon, archive, json_table, paypal, workbook
from emptor.imports.formats.banks import camt, ofx, qif, swift
from emptor.imports.formats.content import Content
from emptor.imports.options import Options
from emptor.imports.reading import Problem, Reading
from emptor.imports.table import Row, read_rows

Reader = Callable[[Options], Reading]

_TABLES = ((amazon.find, amazon.read), (paypal.find, paypal.read))
_STRUCTURED = (
    (ofx.recognises, ofx.read),
    (camt.recognises, camt.read),
    (qif.recognises, qif.read),
    (swift.recognises, swift.read),
)
# Text that is no table, by how it begins.
_OTHER_TEXTS = {
    r"<\?xml[^\0]*urn:schemas-microsoft-com:office:spreadsheet": "an Excel 2003 XML file. Open it and save it as xlsx",
    r"<\?xml[^\0]*xsd:pain\.": "an order for payments (SEPA pain), not a statement. Download the statement",
    r"<(!doctype html|html|head|meta|table|body|div|style)|<[^\0]*<html": "a web page, not a table. If it is your "
    "bank's Excel file, open it and save it as xlsx. Otherwise download the history as CSV",
    r"<[?!a-z][^,;\n]*>|<\?xml": "an XML file, but neither CAMT nor OFX. Download the history as CSV",
    r"(?=([\w-]+: .*\n([ \t].*\n)*){2})(.+\n)*?(mime-version|message-id|received|subject): ": "an e-mail, not a table. "
    "If a statement is attached, save it and import that",
    r"begin:v(calendar|card)": "a calendar or an address card, not a table",
}


def contents_of(data: bytes, encoding: str | None) -> list[Content]:
    """Return the file's content, or that of each history in a zip."""
    limits.check_size(len(data))
    parts = archive.histories_in(data) if archive.is_zip(data) and not workbook.recognises(data) else [data]
    if not parts:
        raise InvalidInputError("The zip holds no CSV file or statement. At Amazon, ask for “Your Orders”.")
    if len(parts) > 1 and any(map(workbook.recognises, parts)):
        raise InvalidInputError("The zip holds several workbooks. Unpack it and import the files that you want.")
    first, *others = contents = [_content(part, encoding) for part in parts]
    if not others or not first.known or any(other.known != first.known for other in others):
        return contents
    # Banks hand out a statement for each day, in one zip.
    bookings = [cells for content in contents for _, cells in content.rows[1:]]
    limits.check_table(len(bookings), len(bookings), 0)
    return [Content([first.rows[0], *enumerate(bookings, 1)], first.known, first.remarks)]


def reader_for(rows: Sequence[Row]) -> Reader | None:
    """Return the reader of the format that knows these rows. None leaves them to the column mapper."""
    return next((partial(read, table) for find, read in _TABLES if (table := find(rows))), None)


def read_parts(contents: Sequence[Content], options: Options) -> Reading:
    """Read a history that a zip holds in several files."""
    readings = [reader(options) for content in contents if (reader := reader_for(content.rows))]
    if len(readings) < len(contents) or len({reading.origin for reading in readings}) > 1:
        raise InvalidInputError(
            f"The zip holds {len(contents)} files, and they are not the parts of one Amazon or PayPal history. "
            "Unpack it and import the files that you want."
        )
    whole, *parts = readings
    for part in parts:
        whole.extend(part)
    return whole


def _content(data: bytes, encoding: str | None) -> Content:
    if workbook.recognises(data):
        rows, remarks = workbook.rows(data)
        return Content(rows, remarks=remarks)
    limits.check_lines(data)
    decoded = _decoded(data, encoding)
    text = decoded.text
    advice = "If names look wrong, give --encoding, or choose under “Letters” in the Columns step."
    remarks = [Problem(0, f"{decoded.remark} {advice}")] if decoded.remark else []
    for recognises, read in _STRUCTURED:
        if recognises(text):
            content = read(text)
            return replace(content, remarks=[*remarks, *content.remarks])
    start = text[:2048].lstrip().lower().replace("\r\n", "\n")
    if re.match(r'(```\w*\s*)?(\{|\[\s*[\]\[{"])', start):
        limits.check_json(text)
        rows = json_table.rows(text)
        return Content(rows) if amazon.find(rows) else Content(json=text)
    for pattern, what in _OTHER_TEXTS.items():
        if re.match(pattern, start):
            raise InvalidInputError(f"This is {what}.")
    if not (rows := read_rows(text)):
        raise InvalidInputError("The file is empty. Download it again.")
    return Content(rows, remarks=remarks)


def _decoded(data: bytes, encoding: str | None) -> textfiles.Decoded:
    """Decode a file, using the code page that XML or OFX declares.

    Many files that declare one are UTF-8 all the same, so that is tried first.
    """
    decoded = textfiles.decoded(data, encoding)
    declared = re.search(rb"""^<\?xml[^>]*encoding=["']([\w-]+)|^CHARSET:(\d+|ISO[\w-]+)""", data[:400], re.MULTILINE)
    if decoded.guessed and declared:
        with suppress(InvalidInputError):
            return textfiles.decoded(data, (declared[1] or declared[2]).decode())
    return decoded
