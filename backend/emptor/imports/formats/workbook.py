"""Excel and OpenDocument workbooks as rows of text."""

import io
import re
import zipfile
from collections import Counter
from collections.abc import Iterator
from datetime import datetime, time
from functools import lru_cache

from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.columns.spelling import is_date
from emptor.imports.formats import archive
from emptor.imports.reading import Problem
from emptor.imports.table import HEADER_WITHIN, Row

_OLD_EXCEL = b"\xd0\xcf\x11\xe0"
_XLSX_CELL = re.compile(rb"""c\s[^<>]*?\br=["']([A-Z]+)(\d+)["'][^<>]*(?<!/)>""")
_ODS_PART = re.compile(rb"<(?:\w+:)?(table|table-row|table-cell|covered-table-cell)(\s[^<>]*)?>")
_ODS_REPEAT = re.compile(rb"""-repeated=["'](\d{1,18})""")


def recognises(data: bytes) -> bool:
    if not archive.is_zip(data):
        return data.startswith(_OLD_EXCEL)
    names = archive.names_in(data)
    if "content.xml" in names and "mimetype" in names:
        return b"spreadsheet" in archive.unpack(data, ["mimetype"], "The unpacked workbook")["mimetype"]
    return any(name.startswith("xl/") for name in names)


def rows(data: bytes) -> tuple[list[Row], list[Problem]]:
    """The sheet with the most dated rows and any others with its header, and remarks on the other sheets."""
    sheets = sorted(_sheets(data).items(), key=lambda sheet: -_dated(sheet[1]))
    if not sheets:
        raise InvalidInputError("The workbook is empty. Download it again.")
    (main, joined), *others = sheets
    header = _header(joined)
    remarks = []
    for name, sheet in others:
        if header and header == _header(sheet):
            # A sheet may repeat rows of another, as a view of them.
            had, offset = Counter(tuple(cells) for _, cells in joined), joined[-1][0]
            for line, cells in sheet[[cells for _, cells in sheet].index(header) + 1 :]:
                had[tuple(cells)] -= 1
                if had[tuple(cells)] < 0:
                    joined.append((offset + line, cells))
            remarks.append(Problem(0, f"The sheet {name!r} is read after {main!r}, as lines {offset + 1} and up."))
        elif _dated(sheet):
            remarks.append(Problem(0, f"The sheet {name!r} has other columns than {main!r}, and is left out."))
    return joined, remarks


def _sheets(data: bytes) -> dict[str, list[Row]]:
    from python_calamine import CalamineError, CalamineWorkbook, PasswordError, SheetTypeEnum, SheetVisibleEnum

    if archive.is_zip(data):
        data = _checked(data)
    sheets, cell_count, row_count, characters = {}, 0, 0, 0
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(data))
        for about in book.sheets_metadata:
            if about.typ == SheetTypeEnum.WorkSheet and about.visible == SheetVisibleEnum.Visible:
                sheet = book.get_sheet_by_name(about.name)
                row_count, cell_count = row_count + sheet.height, cell_count + sheet.height * sheet.width
                limits.check_table(row_count, cell_count, sheet.width)
                first = (sheet.start or (0, 0))[0] + 1
                numbered = enumerate(([_text(cell) for cell in cells] for cells in sheet.to_python()), first)
                sheets[about.name] = [(line, cells) for line, cells in numbered if any(cells)]
                # One long text can be stored once and stand in every cell.
                characters += sum(len(cell) for _, cells in sheets[about.name] for cell in cells)
                limits.check_size(characters, "The workbook's text")
    except PasswordError:
        raise InvalidInputError("The workbook is locked with a password. Save a copy without one.") from None
    except BaseException as error:
        # The reader is written in Rust, whose panics are no Exception.
        if not isinstance(error, CalamineError | OSError | OverflowError) and type(error).__name__ != "PanicException":
            raise
        raise InvalidInputError("This is a damaged workbook, or another kind of Office file.") from None
    return {name: sheet for name, sheet in sheets.items() if sheet}


def _checked(data: bytes) -> bytes:
    """Check the size of each part and sheet, and pack the workbook again.

    The reader would fill in every cell up to the last one that is used.
    """
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as packed:
        for name, content in archive.unpack(data, archive.names_in(data), "The unpacked workbook").items():
            if name == "content.xml":
                for height, width in _ods_extents(content):
                    limits.check_table(height, height * width, width)
            elif "worksheets/" in name and (cells := _XLSX_CELL.findall(content)):
                height = max(int(row[:18]) for row in {row for _, row in cells})
                width = max(map(_column_number, {column[:9] for column, _ in cells}))
                limits.check_table(height, height * width, width)
            packed.writestr(name, content)
    return buffer.getvalue()


def _column_number(letters: bytes) -> int:
    return sum((letter - ord("A") + 1) * 26**place for place, letter in enumerate(reversed(letters)))


def _ods_extents(content: bytes) -> Iterator[tuple[int, int]]:
    """How far down and across each sheet's filled cells reach. Rows and cells are stored with a count of repeats."""
    row = column = height = width = 0
    for part in _ODS_PART.finditer(content):
        attributes = part[2] or b""
        count = int(repeat[1]) if (repeat := _ODS_REPEAT.search(attributes)) else 1
        if part[1] == b"table":
            yield height, width
            row = height = width = 0
        elif part[1] == b"table-row":
            row, column = row + count, 0
        else:
            column += count
            if b"value" in attributes or b"formula" in attributes:
                height, width = row, max(width, column)
    yield height, width


@lru_cache(maxsize=4096, typed=True)
def _text(cell: object) -> str:
    """Write a cell's value in a spelling that leaves nothing to guess."""
    if isinstance(cell, float):
        digits = f"{cell:.8f}".rstrip("0").rstrip(".")
        return f"{digits}0" if digits[-4:-3] == "." else digits  # 1.234 could be read as thousands
    if isinstance(cell, datetime):
        return f"{cell:%Y-%m-%d}" if cell.time() == time() else f"{cell:%Y-%m-%d %H:%M:%S}"
    return str(cell).strip()


def _dated(sheet: list[Row]) -> int:
    """Estimate how many of a sheet's rows hold a date."""
    top = sheet[:200]
    return sum(any(map(is_date, cells)) for _, cells in top) * len(sheet) // len(top)


def _header(sheet: list[Row]) -> list[str] | None:
    wordy = [cells for _, cells in sheet[:HEADER_WITHIN] if not any(map(is_date, cells))]
    return max(wordy, key=lambda cells: sum(map(bool, cells)), default=None)
