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
from emptor.imports.formats.content import Content

if TYPE_CHECKING:
    from xml.etree.ElementTree import Element

# The patterns are the standard's codes for a transaction's sub-family.
LAYOUT = layouts.converted("CAMT statement", {"^cwdl$": layouts.CASH, "^(chrg|fees|comm|intr|taxe)$": layouts.CHARGE})

_START = re.compile(r"<(\w+:)?Ntry[\s>]")
_STATUSES = {"PDNG": "pending", "INFO": "pending", "FUTR": "pending"}
# By the standard's codes for a transaction's family.
_METHODS = {
    "CCRD": "card",
    "RDDT": "direct debit",
    "IDDT": "direct debit",
    "ICDT": "bank transfer",
    "IRCT": "bank transfer",
}
_NUMBER = re.compile(r"\d{0,18}\.?\d{1,9}", re.ASCII)


def recognises(text: str) -> bool:
    return text.lstrip().startswith("<") and bool(re.search(r"<(\w+:)?BkToCstmr", text[:8192]))


def read(text: str) -> Content:
    from defusedxml import DefusedXmlException, ElementTree

    limits.check_table(len(_START.findall(text)), text.count("<") // 2, 0)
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
    return Content(converted.rows(bookings, converted.lines_of(_START, text)), LAYOUT)


def _bookings(entry: "Element") -> Iterator[Booking]:
    """Yield one booking for an entry, or one for each payment in a batch."""
    parts = entry.findall("NtryDtls/TxDtls")
    if len(parts) > 1 and _has_own_amounts(entry, parts):
        yield from (_booking(entry, part, *_money(part)) for part in parts)
    else:
        yield _booking(entry, parts[0] if len(parts) == 1 else entry, *_money(entry))


def _has_own_amounts(entry: "Element", parts: list["Element"]) -> bool:
    """Whether each part of a batch gives its own amount. With fees they add up to less than the entry, never more."""
    total, currency = _money(entry)
    amounts = list(map(_money, parts))
    if not all(_NUMBER.fullmatch(amount) for amount in [total, *(amount for amount, _ in amounts)]):
        return False
    return sum(Decimal(amount) for amount, code in amounts if code in (currency, "")) <= Decimal(total)


def _money(element: "Element") -> tuple[str, str]:
    """Return the amount and currency of an entry, or of a part of one."""
    found = next(iter(element.findall("Amt") + element.findall("AmtDtls/TxAmt/Amt")), None)
    return ("", "") if found is None else ((found.text or "").strip(), found.get("Ccy", ""))


def _booking(entry: "Element", part: "Element", amount: str, currency: str) -> Booking:
    day = _text(entry, "BookgDt/Dt", "BookgDt/DtTm", "ValDt/Dt", "ValDt/DtTm")[:10]
    payee = _text(part, *(f"RltdPties/{party}/{name}" for party in ("UltmtCdtr", "Cdtr") for name in ("Nm", "Pty/Nm")))
    details = " ".join(line.text or "" for line in part.iterfind("RmtInf/Ustrd"))
    details = details or _text(part, "AddtlTxInf") or _text(entry, "AddtlNtryInf")
    sign = {"DBIT": "-", "CRDT": ""}.get(_text(entry, "CdtDbtInd"))
    amount = "" if sign is None else sign + re.sub(r"(\.\d{3})$", r"\g<1>0", amount)
    status = (
        "reversed" if _text(entry, "RvslInd") in ("true", "1") else _STATUSES.get(_text(entry, "Sts", "Sts/Cd"), "")
    )
    kind, family = (_text(entry, f"BkTxCd/Domn/Fmly/{code}") for code in ("SubFmlyCd", "Cd"))
    return Booking(day, payee, details, amount, currency or _money(entry)[1], status, kind, _METHODS.get(family, ""))


def _text(element: "Element", *paths: str) -> str:
    """Return the text at the first of the paths that has any."""
    texts = ((element.findtext(path) or "").strip() for path in paths)
    return next((text for text in texts if text and text != "NOTPROVIDED"), "")
