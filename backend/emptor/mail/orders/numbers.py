"""Finds order numbers: after their label, or as the one figure that a mail's subject and text share."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from emptor.mail.orders.prices import prices_in
from emptor.mail.text import lower
from emptor.mail.words import Wording

# With a digit, and not the start of a price, date or time. Some shop programs use capital letters alone.
_WITH_A_DIGIT = r"[A-Z]{2,4}\.\d[\d.-]{3,39}|(?=[\w/-]*\d)[A-Za-z\d][\w/-]{0,39}(?![\w/-]|[.,:]\d)"
_CAPITALS = r"[A-Z]{5,10}(?=$| \(| [A-Z]?[a-z])"
_NUMBER = re.compile(rf"[ :#.°*\[(-]*({_WITH_A_DIGIT}|{_CAPITALS})", re.ASCII)
_DATE = re.compile(r"\d{1,2}[/-]\d{1,2}[/-]\d{2,4}|\d{4}[/-]\d\d[/-]\d\d")
_FIGURE = re.compile(r"(?<![\w.,/+-])(?!(?:19|20)\d\d\b)[A-Z]{0,5}-?\d{4}[\dA-Z-]{0,30}(?![\w/%]|[.,:]\d)", re.ASCII)


class Mention(NamedTuple):
    number: str
    line: int


def labelled(lines: Sequence[str], wording: Wording) -> list[Mention]:
    """Return each number that follows a label such as "Order no.", on the label's line or the next."""
    mentions = []
    label = wording.pattern("numberLabel")
    for index, (line, below) in enumerate(pairwise([*lines, ""])):
        if below.startswith("#"):
            line = f"{line} {below}"
        for found in label.finditer(lower(line)):
            rest = line[found.end() :]
            number = _NUMBER.match(rest if rest.strip(" :#.*") else below)
            if number and not _DATE.fullmatch(written := number[1]):
                mentions.append(Mention(written.rstrip("-/.").upper(), index))
    return mentions


def shared(subject: str, lines: Sequence[str]) -> str | None:
    """Return the figure in the subject that the text repeats, which is how an order's number shows in any language."""
    if prices_in(subject):
        return None
    figures: list[str] = _FIGURE.findall(subject)
    repeated = (figure for figure in figures if not _DATE.fullmatch(figure) and any(figure in line for line in lines))
    return next(repeated, None)
