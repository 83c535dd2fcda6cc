"""OFX and QFX, in the SGML of version 1 and the XML of version 2.

Banks leave out closing tags in both, so the file is read as a run of tags and never as a tree. The kept library,
ofxtools, is under the GPL and refuses files that break the specification.
"""

import html
import re

from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.columns import layouts
from emptor.imports.formats.banks import converted
from emptor.imports.formats.banks.converted import Booking
from emptor.imports.formats.content import Content
from emptor.imports.reading import Problem

LAYOUT = layouts.converted(
    "OFX statement",
    {"^(atm|cash)$": layouts.CASH, "^(fee|srvchg|int)$": layouts.CHARGE, "^(xfer|check)$": layouts.TO_A_PERSON},
    debits="^(debit|pos|directdebit)$",
)

_TAG = re.compile(r"<(/?)([\w.]+)\s*>\s*(?:<!\[CDATA\[(.{0,2000}?)\]\]>|([^<]*))", re.DOTALL)
_START = re.compile(r"<STMTTRNP?\s*>", re.IGNORECASE)
_OUTGOING = ("DEBIT", "POS", "ATM", "CHECK", "DIRECTDEBIT", "FEE", "SRVCHG")
_METHODS = {"POS": "card", "DIRECTDEBIT": "direct debit", "XFER": "bank transfer"}
_NAME_LENGTH = 32
_LONGEST_VALUE = 2000  # the standard allows a memo 255 characters


def recognises(text: str) -> bool:
    return bool(re.match(r"\s*(OFXHEADER|<OFX[\s>]|<.*<(OFX[\s>]|STMTTRN>))", text[:4096], re.IGNORECASE | re.DOTALL))


def read(text: str) -> Content:
    outermost = "OFX" if re.search(r"<OFX[\s>]", text[:4096], re.IGNORECASE) else "BANKTRANLIST"
    if not re.search(rf"</{outermost}\s*>", text[-4096:], re.IGNORECASE):
        raise InvalidInputError("The OFX file is cut short. Download it again.")
    limits.check_table(text.upper().count("<STMTTRN>"), text.count("<") // 2, 0)
    records = _records(text)
    if not records and re.search("<INVSTMTRS>", text, re.IGNORECASE):
        raise InvalidInputError("This OFX file is a statement of investments, which holds no purchases.")
    # The sign says which way the money went, except at banks that write no signs at all.
    unsigned = not any(record.get("TRNAMT", "").startswith("-") for record in records)
    corrects_others = _withdraw_corrected(records)
    rows = converted.rows([_booking(record, unsigned) for record in records], converted.lines_of(_START, text))
    advice = "It corrects a booking of an earlier statement. If you have imported that one, delete it under Purchases."
    return Content(rows, LAYOUT, [Problem(rows[index + 1][0], advice) for index in corrects_others])


def _withdraw_corrected(records: list[dict[str, str]]) -> list[int]:
    """Mark the bookings that a correction replaces or deletes as reversed.

    Returns the indexes of the corrections whose booking is not in this file.
    """
    by_id = {record["FITID"]: record for record in reversed(records) if record.get("FITID")}
    others = []
    for index, record in enumerate(records):
        if not record.get("CORRECTFITID"):
            continue
        original = by_id.get(record["CORRECTFITID"])
        if original is None or original is record:
            others.append(index)
        else:
            original["STATUS"] = "reversed"
        if record.get("CORRECTACTION", "").upper() == "DELETE":
            record["STATUS"] = "reversed"
    return others


def _records(text: str) -> list[dict[str, str]]:
    records: list[dict[str, str]] = []
    record: dict[str, str] = {}
    currency = method = ""
    for tag in _TAG.finditer(text):
        name, written = tag[2].upper(), (tag[4] or "").strip()
        if len(written) > _LONGEST_VALUE:
            raise InvalidInputError(
                f"The OFX field {name[:40]} is longer than {_LONGEST_VALUE:,} characters, which no bank writes."
            )
        value = tag[3] or html.unescape(written)
        if name in ("STMTTRN", "STMTTRNP"):
            record = {"CURDEF": currency, "METHOD": method, "STATUS": "pending" if name == "STMTTRNP" else ""}
            if not tag[1]:
                records.append(record)
                limits.check_table(len(records), 0, 0)
        elif name == "CCSTMTRS":
            method = "" if tag[1] else "card"
        elif name == "CURDEF" and value:
            currency = value
        elif not tag[1]:
            record.setdefault(name, value)
    return records


def _booking(record: dict[str, str], unsigned: bool) -> Booking:
    day = re.sub(r"^(\d{4})(\d\d)(\d\d).*", r"\1-\2-\3", record.get("DTPOSTED") or record.get("DTUSER", ""))
    amount, kind = record.get("TRNAMT", "").removeprefix("+"), record.get("TRNTYPE", "").upper()
    if re.fullmatch(r"-?\d*[.,]\d+", amount):  # either mark may set off the decimals, and none the thousands
        amount = re.sub(r"(\.\d{3})$", r"\g<1>0", amount.replace(",", "."))
    if unsigned and amount and kind in _OUTGOING:
        amount = f"-{amount}"
    name, memo = record.get("EXTDNAME") or record.get("NAME", ""), record.get("MEMO", "")
    if len(name) >= _NAME_LENGTH - 1 and memo.startswith(name):
        name = memo
    # Under CURRENCY the amount is in that currency. Under ORIGCURRENCY it has been converted already.
    currency = record.get("CURSYM") if "CURRENCY" in record else None
    method = record["METHOD"] or _METHODS.get(kind, "")
    return Booking(day, name, memo, amount, currency or record["CURDEF"], record["STATUS"], kind, method)
