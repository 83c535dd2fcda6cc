"""SWIFT's MT940 statement and MT942 interim report."""

import logging
import re
from typing import Any

from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.columns import layouts
from emptor.imports.formats.banks import converted
from emptor.imports.formats.banks.converted import Booking
from emptor.imports.formats.content import Content
from emptor.imports.words import squeeze

LAYOUT = layouts.converted("MT940 statement", {"^[nf](chg|com|int)$": layouts.CHARGE})

_START = re.compile(r"^:61:", re.MULTILINE)
_STATEMENT = re.compile(r"^(?=:20:)", re.MULTILINE)
# Dutch banks write the details as /NAME/Tea House/REMI/Order 1, and ING as /CNTP/account/bank/Tea House/town/.
_PARTY = re.compile(r"/(?:NAME|CNTP/[^/]*/[^/]*)/([^/]+)")
_PURPOSE = re.compile(r"/REMI/(?:USTD//)?(.*)")
# Three digits for the kind of booking, then numbered subfields. The library knows only the German "?" between them.
_SUBFIELDS = re.compile(r"\d{3}\s*([<>~^])\d\d")
_DECIMAL_POINT = re.compile(r"^(:6[0-5][FM]?:[\dA-Z ]+\d)\.(?=\d*([A-Z\s]|$))", re.MULTILINE)
_REFERENCE_LENGTH = 16


def recognises(text: str) -> bool:
    return all(re.search(rf"(^|[\r\n]|\{{4:):{tag}:", text[:8192]) for tag in ("25", "(6[01][FM]?|34F)"))


def read(text: str) -> Content:
    import mt940

    logging.getLogger("mt940").setLevel(logging.CRITICAL)  # it would log the lines that it cannot read
    limits.check_table(text.count(":61:"), 0, 0)
    text = _DECIMAL_POINT.sub(r"\1,", re.sub(r"\r\n?", "\n", text))
    lines = converted.lines_of(_START, text)
    bookings = []
    booking_tag = _lenient_booking_tag()
    for statement in _STATEMENT.split(text):  # each has its own currency
        if ":61:" not in statement:
            continue
        parsed = mt940.models.Transactions(tags={booking_tag.id: booking_tag}, options=mt940.options.Options.all())
        try:
            parsed.parse(statement)
            bookings += [_booking(transaction.data) for transaction in parsed if "amount" in transaction.data]
        except (RuntimeError, ValueError, KeyError, ArithmeticError, AttributeError, TypeError, IndexError):
            break
    if len(bookings) != len(lines):
        line = lines[min(len(bookings), len(lines) - 1)]
        raise InvalidInputError(
            f"The MT940 statement around line {line} is damaged, or in a dialect that Emptor cannot read. "
            "Download it again, as CSV or CAMT if your bank offers that."
        )
    if ":60" in text and text.rfind(":61:") > text.rfind(":62"):
        raise InvalidInputError("The MT940 file is cut short: it has no closing balance. Download it again.")
    return Content(converted.rows(bookings, lines), LAYOUT)


def _lenient_booking_tag() -> Any:
    """Return a reader of :61: that takes a reference of any length, since banks put an IBAN or a name there."""
    import mt940

    class Statement(mt940.tags.Statement):
        pattern = mt940.tags.Statement.pattern.replace("{0,16}", "*").replace(".{0,23}", ".*")

    return Statement()


def _booking(data: dict[str, Any]) -> Booking:
    free = data.get("transaction_details") or ""
    party, purpose = (pattern.search(free.replace("\n", "")) for pattern in (_PARTY, _PURPOSE))
    payee = data.get("applicant_name") or (party[1] if party else "") or _name_in_booking(data, free)
    details = data.get("purpose") or (purpose[1] if purpose else free) or data.get("extra_details") or ""
    if fields := _subfields(free):
        payee = fields.get("32", "") + fields.get("33", "") or fields.get("20", "")
        details = " ".join(text for number, text in fields.items() if number.startswith("2"))
    if data.get("deviate_recipient"):  # the shop, where the money went to its payment service
        payee = data["deviate_recipient"]
    amount = re.sub(r"(\.\d{3})$", r"\g<1>0", f"{data['amount'].amount:f}")
    status = "reversed" if data["status"].upper().startswith("R") else ""
    day = data.get("entry_date") or data["date"]
    kind = data.get("id") or ""
    method = "direct debit" if kind == "NDDT" else data.get("posting_text") or ""
    return Booking(day.isoformat(), payee, details, amount, data.get("currency") or "", status, kind, method)


def _name_in_booking(data: dict[str, Any], free: str) -> str:
    """Return the payee's name from :61:, where some banks put it behind the padded reference or on a second line."""
    reference, second_line = data.get("customer_reference") or "", data.get("extra_details") or ""
    if reference[_REFERENCE_LENGTH - 1 : _REFERENCE_LENGTH] == " ":
        return reference[_REFERENCE_LENGTH:].strip()
    # Other banks use that line for codes. A name is repeated in the description, straight after the account.
    return second_line if squeeze(free).startswith(squeeze(reference + second_line)) else ""


def _subfields(free: str) -> dict[str, str]:
    if not (found := _SUBFIELDS.match(free)):
        return {}
    return {field[:2]: field[2:] for field in free.replace("\n", "").split(found[1])[1:]}
