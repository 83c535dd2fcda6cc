"""A bank's structured file as rows, so that it takes the same way as a statement in CSV."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from emptor.imports import limits
from emptor.imports.columns.layouts import CONVERTED_HEADER
from emptor.imports.table import Row


class Booking(NamedTuple):
    date: str
    payee: str
    details: str
    amount: str
    """Negative for money spent."""
    currency: str = ""
    status: str = ""
    kind: str = ""
    method: str = ""
    """How it was paid, in words that `payment_methods` knows."""


def rows(bookings: Sequence[Booking], lines: Sequence[int]) -> list[Row]:
    """Turn bookings into rows under a header. If several bookings share a line, they are numbered from 1 instead."""
    limits.check_table(len(bookings), len(bookings), len(CONVERTED_HEADER))
    numbers = lines if len(set(lines)) == len(bookings) == len(lines) else range(1, len(bookings) + 1)
    body = [(line, [cell.strip() for cell in booking]) for line, booking in zip(numbers, bookings, strict=True)]
    return [(0, CONVERTED_HEADER), *body]


def lines_of(pattern: re.Pattern[str], text: str) -> list[int]:
    """The line in which each match begins."""
    lines, line, position = [], 1, 0
    for found in pattern.finditer(text):
        line += text.count("\n", position, found.start())
        lines.append(line)
        position = found.start()
    return lines
