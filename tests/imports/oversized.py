"""Small files that ask for far more memory or time than any history or list needs. Read them only in a worker."""

import io
import lzma
import struct
import zipfile
import zlib

from tests.imports.formats.banks import PAYMENTS, ods, xlsx
from tests.imports.samples import zipped

_LONG_TEXT = "x" * 30_000


def ods_with_a_repeated_text(rows=100_000):
    cell = f'<table:table-cell office:value-type="string"><text:p>{_LONG_TEXT}</text:p></table:table-cell>'
    return ods(PAYMENTS, f'<table:table-row table:number-rows-repeated="{rows}">{cell * 3}</table:table-row>')


def xlsx_with_a_shared_text():
    row = "<row>" + '<c t="s"><v>0</v></c>' * 5 + "</row>"
    return _xlsx_with(row * 50_000, f"<si><t>{_LONG_TEXT}</t></si>")


def xlsx_with_a_far_row():
    """Its cells have no addresses, so that only their number says how wide the sheet is."""
    cell = "<c><v>1</v></c>"
    return _xlsx_with(f'<row r="1">{cell}</row><row r="190000">{cell * 450}</row>', "")


def _xlsx_with(rows, shared):
    with zipfile.ZipFile(io.BytesIO(xlsx(PAYMENTS))) as book:
        parts = {name: book.read(name) for name in book.namelist()}
    parts["xl/worksheets/sheet1.xml"] = f"<worksheet><sheetData>{rows}</sheetData></worksheet>"
    parts["xl/sharedStrings.xml"] = f"<sst>{shared}</sst>"
    return zipped(parts)


def xz_with_a_huge_dictionary():
    data = bytearray(lzma.compress(b"a-x.com\n"))
    data[16] = 40  # the dictionary's size in the block header: 4 GB
    data[20:24] = struct.pack("<I", zlib.crc32(data[12:20]))
    return bytes(data)


def ofx_with_a_long_entity():
    return f"<OFX><STMTTRN><DTPOSTED>20240521<TRNAMT>-5.00<NAME>wool.com<MEMO>&#{'9' * 5000};</STMTTRN></OFX>".encode()


def qif_of_short_lines(count=25_000_000):
    return b"!Type:Bank\n" + b"^\n" * count


def ofx_of_empty_transactions(count=5_000_000):
    return b"<OFX>" + b"<STMTTRN>" * count + b"</OFX>"


def json_of_zeros(count=12_000_000, first=b"0"):
    return b"[" + first + b",0" * count + b"]"
