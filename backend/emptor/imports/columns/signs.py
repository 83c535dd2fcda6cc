"""Which rows of a statement are money spent. Marks, columns and the balance outrank a vote on the signs."""

from collections.abc import Sequence
from dataclasses import dataclass
from decimal import Decimal

from emptor.imports.columns import column_names as names
from emptor.imports.options import QuestionError, Spending
from emptor.imports.payees.descriptions import described_payee, is_brand
from emptor.imports.words import plain

_CLEAR_LEAD = 4  # rows; a card's statement hardly has this many more refunds and repayments than purchases


@dataclass(frozen=True, slots=True)
class Signed:
    """What one row says about the way its money went."""

    value: Decimal
    text: str
    marked: bool | None
    """Whether a mark says that the money came in; None without one."""
    move: Decimal | None
    """How the running balance changed, if it confirms the amount."""


def incoming(rows: Sequence[Signed], spending: Spending | None, *, debit_column: bool) -> list[bool]:
    """Return for each row whether the money came in. `spending` is the sign of money spent, where that is known."""
    unmarked = [row for row in rows if row.marked is None and row.value]
    debits = [row.value for row in rows if row.marked is False and row.value]
    # A debit with the unusual sign takes an earlier one back.
    usual = -1 if sum(value < 0 for value in debits) * 2 > len(debits) else 1
    if not debits and not debit_column and all(row.value > 0 for row in unmarked):
        if len({row.move > 0 for row in unmarked if row.move}) == 2:
            return _by_balance(rows, spending)
        if not spending and not any(row.move and row.move > 0 for row in unmarked):
            return [bool(row.marked) or (row.marked is None and _is_income(row)) for row in rows]
    if not spending and unmarked:
        if {row.marked for row in rows} == {False, None} and usual > 0:
            # Only debits are marked. The other rows came in, and a minus sign among them says which.
            spending = "positive" if any(row.value < 0 for row in unmarked) else "negative"
        else:
            spending = _spending(unmarked, debit_column)
    return [
        (row.value < 0) != (spending == "negative") if row.marked is None else row.marked or row.value * usual < 0
        for row in rows
    ]


def _spending(rows: Sequence[Signed], debit_column: bool) -> Spending:
    """Work out the sign of money spent, or ask.

    Accounts show spending as negative and cards as positive, and either way most rows are usually spending.
    """
    negative = [row for row in rows if row.value < 0]
    positive = [row for row in rows if row.value > 0]
    lead = len(negative) - len(positive)
    if debit_column:
        return "negative" if lead > 0 else "positive"
    worded = {_opposite(row.value) for row in rows if _is_income(row)}
    # Spending lowers an account's balance. It raises a card's, so the balance only backs the vote or breaks a tie.
    falling = {_opposite(row.value * row.move) for row in rows if row.move}
    if not positive and (worded != {"positive"} or lead >= _CLEAR_LEAD):
        return "negative"
    if not negative and not falling and not worded:
        return "positive"
    if len(worded) == 1 and (lead <= 0 or worded == {"negative"}):
        return worded.pop()
    if len(worded) != 1:
        if lead > 0 and not _may_be_a_card(negative, positive) and falling != {"positive"}:
            return "negative"
        if len(falling) == 1 and lead * (1 if falling == {"negative"} else -1) >= 0:
            return falling.pop()
    choices = {sign: f"{sign.capitalize()} amounts, so nothing was spent" for sign in ("negative", "positive")}
    for sign, examples in (("negative", negative), ("positive", positive)):
        if examples:
            choices[sign] = f"{sign.capitalize()} amounts, such as {_shown(examples[0])}"
    cause = "The amounts have both signs, and either could be" if negative and positive else "These amounts may not be"
    raise QuestionError(f"{cause} the money spent.", "spending", choices)


def _may_be_a_card(negative: Sequence[Signed], positive: Sequence[Signed]) -> bool:
    """Whether these may be a card's rows from a quiet month, with more credits than purchases.

    Then the largest sum is negative, and it reads like a repayment or the positive rows name shops.
    """
    largest = max((*positive, *negative), key=lambda row: abs(row.value))
    if len(negative) - len(positive) >= _CLEAR_LEAD or largest.value > 0:
        return False
    return bool(names.REPAYMENT.search(plain(largest.text))) or all(map(_names_a_shop, positive))


def _names_a_shop(row: Signed) -> bool:
    payee = described_payee(row.text)
    return bool(payee and (payee.shop or payee.numbered or is_brand(payee.key)))


def _by_balance(rows: Sequence[Signed], spending: Spending | None) -> list[bool]:
    """Tell from the balance which unsigned amounts came in. The balance cannot show it for the oldest row."""
    open_rows = [row for row in rows if not row.move and row.marked is None and row.value and not _is_income(row)]
    if open_rows and not spending:
        choices = {"positive": f"{_shown(open_rows[0])} was spent", "negative": "It was received"}
        raise QuestionError(
            "The amounts have no signs, and the balance does not explain them all.", "spending", choices
        )
    return [row.move > 0 if row.move else bool(row.marked) or _is_income(row) or spending == "negative" for row in rows]


def _opposite(value: Decimal) -> Spending:
    return "negative" if value > 0 else "positive"


def _is_income(row: Signed) -> bool:
    return bool(names.INCOME.search(plain(row.text)))


def _shown(row: Signed) -> str:
    return f"{row.value} for {row.text[:40]!r}"
