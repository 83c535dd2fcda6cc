"""Finds order numbers: after their label, or as the one figure that a mail's subject and text share."""

import re
from collections.abc import Sequence
from typing import NamedTuple

from emptor.mail.orders.prices import prices_in
from emptor.mail.text import lower
from emptor.mail.words import Wording

# With a digit, and not the start of a price, date or time. Some ticket shops use capital letters alone.
_NUMBER = re.compile(
    r"[ :#.°№*\[(-]*(?:((?=[\w/-]*\d)[A-Za-z\d][\w/-]{0,39})(?![\w/-]|[.,:]\d)|([A-Z]{5,10})(?= ?$| \())", re.ASCII
)
_DATE = re.compile(r"\d{1,2}[/-]\d{1,2}[/-]\d{2,4}|\d{4}[/-]\d\d[/-]\d\d")
_FIGURE = re.compile(r"(?<![\w.,/+-])(?!(?:19|20)\d\d\b)[A-Z]{0,5}-?\d{4}[\dA-Z-]{0,30}(?![\w/%]|[.,:]\d)", re.ASCII)


class Mention(NamedTuple):
    number: str
    line: int


def labelled(lines: Sequence[str], wording: Wording) -> list[Mention]:
    """Return each number that follows a label such as "Order no.", on the label's line or the next."""
    mentions = []
    label = wording.pattern("numberLabel")
    for index, line in enumerate(lines):
        for found in label.finditer(lower(line)):
            rest = line[found.end() :]
            if not rest.strip(" :#.*") and index + 1 < len(lines):
                rest = lines[index + 1]
            number = _NUMBER.match(rest)
            if number and not _DATE.fullmatch(written := number[1] or number[2]):
                mentions.append(Mention(written.rstrip("-/").upper(), index))
    return mentions


def shared(subject: str, lines: Sequence[str]) -> str | None:
    """Return the figure in the subject that the text repeats, which is how an order's number shows in any language."""
    if prices_in(subject):
        return None
    figures: list[str] = _FIGURE.findall(subject)
    repeated = (figure for figure in figures if not _DATE.fullmatch(figure) and any(figure in line for line in lines))
    return next(repeated, None)
