"""Text files as people and spreadsheets save them: any encoding, separator, and date or number spelling.

A column is read in two steps, because one value often cannot say how it is spelled and its neighbours can:

    order = date_order(column)                  # AmbiguousError when the file does not say
    dates = [parse_date(cell, order) for cell in column]
"""

from emptor.textfiles.ambiguity import AmbiguousError
from emptor.textfiles.controls import without_controls
from emptor.textfiles.dates import DateOrder, date_order, parse_date, parse_zone
from emptor.textfiles.encoding import ENCODINGS, Decoded, decode, decoded
from emptor.textfiles.numbers import DecimalMark, decimal_mark, parse_number
from emptor.textfiles.tables import rows

__all__ = [
    "ENCODINGS",
    "AmbiguousError",
    "DateOrder",
    "DecimalMark",
    "Decoded",
    "date_order",
    "decimal_mark",
    "decode",
    "decoded",
    "parse_date",
    "parse_number",
    "parse_zone",
    "rows",
    "without_controls",
]
