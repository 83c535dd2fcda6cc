"""Which columns hold the date, the payee, further text and the status.

Each function gives the columns that fit its role equally well. More than one is a question for the user.
"""

import re
from collections.abc import Sequence

from emptor.imports.columns import column_names as names
from emptor.imports.columns.column import MOST, Column, Taken, by_heading
from emptor.imports.columns.money import is_currency
from emptor.imports.columns.spelling import is_date, is_day_number
from emptor.imports.payees.descriptions import described_payee, is_payment_service
from emptor.imports.words import plain, wording

_NAMES_A_PARTY = 1  # the last rank of headings that say outright whose name the column holds
_DESCRIBES = 3  # the first rank of headings for free text


def dates(free: Sequence[Column], taken: Taken) -> list[Column]:
    # Two date columns are the days of booking and of value, and either will do.
    dated = [column for column in free if column.mostly(lambda cell: is_date(cell) or _is_pending(cell))]
    dated = [column for column in dated if any(map(is_date, column.filled))]
    counted = [column for column in free if column.mostly(is_day_number)]
    dated = dated + by_heading("date", counted) or [column for column in counted if column.mostly(str.isdigit)]
    fullest = max((len(column.filled) for column in dated), default=0)
    dated = [column for column in dated if len(column.filled) >= MOST * fullest]
    return (by_heading("date", dated) or dated or by_heading("date", free))[:1]


def statuses(free: Sequence[Column], taken: Taken) -> list[Column]:
    unnamed = [c for c in free if any(map(_is_pending, c.filled)) and len(set(c.filled)) <= 3 and not _is_payee(c)]
    return (by_heading("status", free) or [column for column in unnamed if column.heading])[:1]


def payees(free: Sequence[Column], taken: Taken) -> list[Column]:
    texts = _texts(free)
    named = sorted(by_heading("payee", texts), key=_preference)
    if not named:
        empty = by_heading("payee", [column for column in free if not column.cells])
        return empty[:1] or _wordiest(texts) or by_heading("payee", [c for c in free if c.filled])[:1]
    best, rank = named[0], names.rank("payee", named[0].heading) or 0
    if rank == 0 or len(best.cells) < 2 or len(_named_in(best)) > 1 or _is_one_shop(best):
        return [best]
    # One name throughout is the account's holder, and none is the kind of transaction.
    varied = [column for column in texts if len(_named_in(column)) > len(_named_in(best)) and _is_full(column)]
    varied = sorted(by_heading("payee", varied), key=_preference)[:1] or _wordiest(
        [c for c in varied if not _is_kind(c)]
    )
    if not varied:
        return [best]
    other = names.rank("payee", varied[0].heading)
    if (other is not None and other < _DESCRIBES) or not _named_in(best):
        return varied
    if len(best.filled) < 2:
        return [best]
    return [best, *varied] if rank <= _NAMES_A_PARTY or len(_named_in(varied[0])) < 3 else varied


def details(free: Sequence[Column], taken: Taken) -> list[Column]:
    named = further_texts(free)
    if not named and "payee" in taken and len(taken["payee"].filled) < len(taken["payee"].cells):
        return _wordiest([column for column in _texts(free) if _named_in(column) and _is_statement_text(column)])[:1]
    return named[:1]


def further_texts(free: Sequence[Column]) -> list[Column]:
    """The columns that may name the payee when the payee column does not, the likeliest first."""
    texts = [column for column in _texts(free) if _is_payee(column)]
    # A party's name that never changes is the account holder's.
    texts = [c for c in texts if (names.rank("payee", c.heading) or 0) >= _DESCRIBES or len(set(c.filled)) > 1]
    return sorted(texts, key=lambda column: (_is_kind(column), names.rank("payee", column.heading)))


def _texts(free: Sequence[Column]) -> list[Column]:
    def is_unfit(column: Column) -> bool:
        party = names.rank("payee", column.heading) == 0
        about = names.says(names.ABOUT_THE_PAYEE, column.heading) and not party
        return about or names.says(names.PERSONAL, column.heading) or column.mostly(is_currency)

    return [column for column in free if column.is_text and not is_unfit(column)]


def _preference(column: Column) -> tuple[bool, bool, bool]:
    """Order columns whose headings suit the payee equally well.

    "Empfänger/Zahlungspflichtiger" names the payee first, and "Auftraggeber/Empfänger" names the payee second.
    """
    first_word = re.split(r"[/ ]", column.heading)[0]
    return not _is_full(column), len(_named_in(column)) < 2, names.rank("payee", first_word) is None


def _wordiest(texts: Sequence[Column]) -> list[Column]:
    variety = {column: sum(map(len, set(map(wording, column.filled)))) for column in texts}
    ordered = sorted([c for c in texts if len(_named_in(c)) > 1] or texts, key=lambda column: -variety[column])
    return [column for column in ordered if variety[column] >= MOST * variety[ordered[0]]]


def _named_in(column: Column) -> set[str]:
    return {payee.key for cell in set(column.filled[:100]) if (payee := described_payee(cell))}


def _is_one_shop(column: Column) -> bool:
    payee = described_payee(column.filled[0])
    return payee is not None and bool(payee.shop or is_payment_service(payee))


def _is_full(column: Column) -> bool:
    return len(column.filled) * 2 >= len(column.cells)


def _is_statement_text(column: Column) -> bool:
    """Whether a column that no heading explains varies from row to row as descriptions do, and kinds of row do not."""
    is_extra = any(names.says(headings, column.heading) for headings in names.EXTRAS.values())
    return not is_extra and len(column.filled) == len(column.cells) and len(set(column.filled)) * 2 > len(column.cells)


def _is_kind(column: Column) -> bool:
    return names.says(names.KIND, column.heading)


def _is_payee(column: Column) -> bool:
    return names.rank("payee", column.heading) is not None


def _is_pending(cell: str) -> bool:
    return bool(names.NOT_BOOKED.fullmatch(plain(cell)))
