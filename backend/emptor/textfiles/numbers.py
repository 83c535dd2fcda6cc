"""Numbers with a decimal point or a decimal comma, and with any grouping of thousands."""

import re
import unicodedata
from collections import Counter
from collections.abc import Iterable
from decimal import Decimal
from typing import Literal

from emptor.errors import InvalidInputError
from emptor.textfiles.ambiguity import AmbiguousError

DecimalMark = Literal[".", ","]

_GROUPINGS: dict[DecimalMark, str] = {".": ",", ",": "."}
_SPELLINGS = {
    mark: re.compile(
        rf"(?P<sign>[-+]?) ?(?=\{mark}?\d)"
        # Groups of two before the last are the Indian 1,00,000. Nobody groups thousands before an exponent.
        rf"(?P<whole>\d{{0,30}}|[1-9]\d{{0,2}}(?:[{group} '’]\d{{2,3}}){{0,8}}[{group} '’]\d{{3}}(?![eE]))"
        rf"(?:\{mark}(?P<fraction>\d{{0,30}}))?(?P<exponent>[eE][-+]?\d{{1,2}})?",
        re.ASCII,
    )
    for mark, group in _GROUPINGS.items()
}
_MINUS_SIGNS = str.maketrans("−–‒", "---")


def decimal_mark(values: Iterable[str]) -> DecimalMark:
    """Return the decimal mark that most of a column's numbers prove. Cells that are no numbers are passed over."""
    proofs: Counter[DecimalMark] = Counter()
    doubtful = None
    for value in dict.fromkeys(values):
        if "." not in value and "," not in value and value.isascii():
            continue
        plain = _plain(value)
        fitting = [mark for mark, spelling in _SPELLINGS.items() if spelling.fullmatch(plain)]
        if len(fitting) == 1:
            proofs[fitting[0]] += 1
        elif fitting and ("." in plain or "," in plain):
            doubtful = doubtful or value
    if doubtful and proofs["."] == proofs[","]:
        raise AmbiguousError(f"In {doubtful!r} the mark could set off either decimals or thousands.", doubtful)
    return "," if proofs[","] > proofs["."] else "."


def parse_number(text: str, mark: DecimalMark = ".") -> Decimal:
    """Parse a finite number. Words, NaN and a misplaced mark are an InvalidInputError."""
    match = _SPELLINGS[mark].fullmatch(_plain(text))
    if not match:
        hint = f" with a decimal {'point' if mark == '.' else 'comma'}" if re.search(r"\d[.,]\d", text) else ""
        raise InvalidInputError(f"{text[:40]!r} is not a number{hint}.")
    whole = re.sub(r"\D", "", match["whole"])
    return Decimal(f"{match['sign']}{whole or 0}.{match['fraction'] or ''}{match['exponent'] or ''}")


def _plain(text: str) -> str:
    """Turn full-width digits, no-break spaces and typographic minus signs into ASCII, and strip apostrophes."""
    if not text.isascii():
        text = unicodedata.normalize("NFKC", text).translate(_MINUS_SIGNS)
    return text.strip(" '\t")
