"""What a list says about itself in the comments at its top."""

import re
from contextlib import suppress

from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import tidy
from emptor.textfiles import parse_date

_TOP = 4_000
_COMMENT = re.compile(r"^[ \t]*(?:[#!;]+|//)[ \t]*(.*)", re.MULTILINE)
_SCALE = re.compile(r"^\W{0,4}scale[ \t]*[:=][ \t]*([^\n,;\t\"]+)", re.IGNORECASE | re.MULTILINE)


def of(text: str) -> str:
    return "\n".join(_COMMENT.findall(text[:_TOP]))


def title(heading: str) -> str:
    return _field(heading, "title|name")


def licence(heading: str) -> str:
    return _field(heading, "licen[sc]e")


def date(heading: str) -> float | None:
    with suppress(InvalidInputError):
        return parse_date(_field(heading, "last modified|last updated?|updated")).timestamp()
    return None


def scale(text: str) -> str | None:
    return found[1].strip() if (found := _SCALE.search(text[:_TOP])) else None


def _field(heading: str, names: str) -> str:
    found = re.search(rf"^(?:{names}):(.*)", heading, re.IGNORECASE | re.MULTILINE)
    return tidy(found[1], limits.NAME_LENGTH) if found else ""
