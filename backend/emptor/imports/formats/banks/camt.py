"""ISO 20022 account reports, statements and notifications: CAMT.052, .053 and .054, in any version."""

import io
import re
from collections.abc import Iterator
from decimal import Decimal
from typing import TYPE_CHECKING

from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.columns import layouts
from emptor.imports.formats.banks import converted
from emptor.imports.formats.banks.converted import Booking
from emptor.imports.table import Row

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

# The patterns are the standard's codes for a transaction's sub-family.
LAYOUT = layouts.converted("CAMT statement", {"^cwdl$": layouts.CASH, "^(chrg|fees|comm|intr|taxe)$": layouts.CHARGE})

_START = re.compile(r"<(\w+:)?Ntry[\s>]")
_STATUSES = {"PDNG": "pending", "INFO": "pending", "FUTR": "pending"}
_NUMBER = re.compile(r"\d{0,18}\.?\d{1,9}", re.ASCII)


def recognises(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(re.search(r"<(\w+:)?BkToCstmr", text[:8192]))


def rows(text: str) -> list[Row]:
    from defusedxml import DefusedXmlException, ElementTree

    limits.check_table(0, text.count("<") // 2, 0)
    bookings: list[Booking] = []
    try:
        for _, element in ElementTree.iterparse(io.StringIO(text.lstrip()), forbid_dtd=True):
            element.tag = element.tag.rpartition("}")[2]
            if element.tag == "Ntry":
                bookings += _bookings(element)
                element.clear()
    except ElementTree.ParseError as error:
        raise InvalidInputError(f"The CAMT file is damaged or cut short ({error}). Download it again.") from None
    except DefusedXmlException:
        raise InvalidInputError("The XML declares a document type, which no bank's CAMT file does.") from None
    return converted.rows(bookings, converted.lines_of(_START, text))


def _bookings(entry: "Element") -> Iterator[Booking]:
    """Yield one booking for an entry, or one for each payment in a batch whose parts add up to it."""
    parts = entry.findall("NtryDtls/TxDtls")
    amounts = [_text(part, "Amt", "AmtDtls/TxAmt/Amt") for part in parts]
    total = _text(entry, "Amt")
    if (
        len(parts) > 1
        and all(map(_NUMBER.fullmatch, [total, *amounts]))
        and sum(map(Decimal, amounts)) == Decimal(total)
    ):
        yield from (_booking(entry, part, amount) for part, amount in zip(parts, amounts, strict=True))
    else:
        yield _booking(entry, parts[0] if len(parts) == 1 else entry, total)


def _booking(entry: "Element", part: "Element", amount: str) -> Booking:
    day = _text(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")[:10]
    payee = _text(part, *(f"RltdPties/{party}/{name}" for party in ("UltmtCdtr", "Cdtr") for name in ("Nm", "Pty/Nm")))
    details = " ".join(line.text or "" for line in part.iterfind("RmtInf/Ustrd"))
    details = details or _text(part, "AddtlTxInf") or _text(entry, "AddtlNtryInf")
    sign = {"DBIT": "-", "CRDT": ""}.get(_text(entry, "CdtDbtInd"))
    amount = "" if sign is None else sign + re.sub(r"(\.\d{3})$", r"\g<1>0", amount)
    status = (
        "reversed" if _text(entry, "RvslInd") in ("true", "1") else _STATUSES.get(_text(entry, "Sts", "Sts/Cd"), "")
    )
    currency = next((money.get("Ccy", "") for money in entry.iterfind("Amt")), "")
    return Booking(day, payee, details, amount, currency, status, _text(entry, "BkTxCd/Domn/Fmly/SubFmlyCd"))


def _text(element: "Element", *paths: str) -> str:
    """Return the text at the first of the paths that has any."""
    texts = ((element.findtext(path) or "").strip() for path in paths)
    return next((text for text in texts if text and text != "NOTPROVIDED"), "")
