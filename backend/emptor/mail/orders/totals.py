"""Finds an order's total: by its label, or as the sum of the prices above it, which needs no words."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache
from typing import Literal

from emptor.mail.orders.prices import Price, bare_price, prices_in
from emptor.mail.text import lower
from emptor.mail.words import every_language

Role = Literal["grand", "total", "part"]

_MOST_SUMS = 300
_MOST_PARTS = 8
_LONGEST_LABEL = 45
_NOTE = re.compile(r"\([^)]*\)?")
_DIGIT = re.compile(r"\d")
_LETTER = re.compile(r"[^\W\d_]")


@dataclass(frozen=True, slots=True)
class Sum:
    """A price with the words that stand before it."""

    price: Price
    line: int
    label: str
    role: Role | None
    """What the label calls it: the order's total, some total, or a part such as the postage."""


@dataclass(frozen=True, slots=True)
class Total:
    sum: Sum
    adds_up: bool
    """Two or more prices just above it add up to it."""


def sums_in(lines: Sequence[str]) -> list[Sum]:
    """Return the prices of a mail in their order."""
    sums: list[Sum] = []
    for index, line in enumerate(lines):
        if len(sums) >= _MOST_SUMS:
            break
        if not _DIGIT.search(line):
            continue
        end_of_last = 0
        for price in prices_in(line) or filter(None, [bare_price(line)]):
            label = line[end_of_last : price.start]
            if not end_of_last and not _LETTER.search(label):
                label = _label_above(lines, index)
            role = _role(lower(label).strip(" :*|-"))
            if price.unit or role:
                sums.append(Sum(price, index, label.strip(), role))
            end_of_last = price.end
    return sums


def total_of(sums: Sequence[Sum]) -> Total | None:
    """Return the order's total among these sums."""
    wholes = [each for each in sums if each.price.value > 0 and each.role != "part"]
    parts = {each: _parts_of(each, sums) for each in wholes}
    added = next((each for each in reversed(wholes) if parts[each]), None)
    named = _last(wholes, "grand") or _last(wholes, "total")
    # "Basket total" is a part if a later line adds the postage to it.
    if named and added and added.role != "part" and named in parts[added] and added.price.value > named.price.value:
        named = added
    # An order may be free, or paid in full with a voucher.
    found = named or added or next((each for each in sums if _is_a_zero_total(each)), None)
    return Total(found, bool(parts.get(found))) if found else None


def _is_a_zero_total(each: Sum) -> bool:
    return each.role in ("grand", "total") and each.price.value == 0


def _last(sums: Sequence[Sum], role: Role) -> Sum | None:
    """A shop or card that converts a total prints the other currency second."""
    having = [each for each in sums if each.role == role]
    return next((each for each in reversed(having) if each.price.unit == having[0].price.unit), None)


def _parts_of(whole: Sum, sums: Sequence[Sum]) -> list[Sum]:
    """Return the prices just above one that add up to it. Each stands in a line of its own, close to the next."""
    parts: list[Sum] = []
    added = Decimal(0)
    for part in reversed(sums[: sums.index(whole)][-_MOST_PARTS:]):
        if not 0 < (parts[-1] if parts else whole).line - part.line <= 3:
            break
        parts.append(part)
        added += part.price.value
        if added == whole.price.value and len(parts) > 1:
            return parts
    return []


def _label_above(lines: Sequence[str], index: int) -> str:
    """Return the cell before a price, passing over a remark in brackets and a currency in a cell of its own."""
    for line in reversed(lines[max(index - 3, 0) : index]):
        if prices_in(line) and not line.startswith("("):
            break
        if not re.fullmatch(r"\(.*\):?|[A-Z]{3}|\W+", line) or line == "VAT":
            return line
    return ""


@lru_cache(maxsize=4096)
def _role(label: str) -> Role | None:
    words = every_language().pattern
    label = re.sub(r"\(\d+ \w+\)", "", label)
    bare = _NOTE.sub(" ", label).strip()
    if len(bare) > _LONGEST_LABEL:
        # A sentence may give the total: "We have received your order with a grand total of".
        return "total" if words("grandTotal").search(bare[-25:]) else None
    is_charge = words("charge").search(bare) and not words("included").search(label)
    if words("partial").search(label) or is_charge or re.search(r"sub[- ]?tota", label):
        return "part"
    if words("grandTotal").search(bare):
        return "grand"
    return "total" if words("total").search(bare) else None
