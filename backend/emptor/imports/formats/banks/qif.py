"""Quicken's QIF: a letter and a value on each line, and ^ after each record. It names no currency or date order."""

import re

from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.columns import layouts
from emptor.imports.formats.banks import converted
from emptor.imports.formats.banks.converted import Booking
from emptor.imports.formats.content import Content

LAYOUT = layouts.converted("QIF statement", {"^transfer$": layouts.OWN_MONEY})

_HEADER = re.compile(r"(^|[\r\n])\s*!(type:|account|option:|clear:)", re.IGNORECASE)  # a title may stand above it
_PAYMENTS = re.compile(r"!type: ?(bank|cash|ccard|oth [al])", re.IGNORECASE)


def recognises(text: str) -> bool:
    return bool(_HEADER.search(text[:1024]))


def read(text: str) -> Content:
    if not _PAYMENTS.search(text):
        raise InvalidInputError("This QIF file lists investments or categories, and no bank or card payments.")
    records: dict[int, dict[str, str]] = {}
    record: dict[str, str] = {}
    account = None
    for number, line in enumerate(map(str.strip, re.split(r"\r\n?|\n", text)), 1):
        if line.startswith(("!", "^")):
            record = {}
            if line.lower().startswith(("!type", "!account")):
                account = _PAYMENTS.match(line)
        elif line and account:
            if not record or (line[0] == "D" and "D" in record):  # a lost ^ must not hide the next payment
                record = records[number] = {"account": account[1].lower()}
                limits.check_table(len(records), 0, 0)
            record.setdefault(line[0], line[1:].strip())
    return Content(converted.rows(list(map(_booking, records.values())), list(records)), LAYOUT)


def _booking(record: dict[str, str]) -> Booking:
    # Quicken pads with spaces, and sets off a year after 1999 with an apostrophe: 1/ 5' 4.
    day = re.sub(r"' ?(\d\d?)$", lambda year: f"/{2000 + int(year[1])}", record.get("D", ""))
    day = re.sub(r"(?<=[/.-]) ", "", day.replace("'", "/"))
    kind = "transfer" if record.get("L", "").startswith("[") else ""
    amount, method = record.get("T") or record.get("U", ""), "card" if record["account"] == "ccard" else ""
    return Booking(day, record.get("P", ""), record.get("M", ""), amount, kind=kind, method=method)
