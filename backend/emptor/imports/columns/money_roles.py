"""Which columns hold the amount, the money received, the debit or credit mark and the currency.

Each function gives the columns that fit its role equally well. More than one is a question for the user.
"""

from collections import Counter
from collections.abc import Sequence

from emptor.imports.columns import balance
from emptor.imports.columns import column_names as names
from emptor.imports.columns.column import Column, Taken, by_heading
from emptor.imports.columns.money import currency_in, is_currency

_NEARLY_ALL = 0.8
_VAGUE_HEADING = 2  # the first rank of headings, such as "Total" and "Sum", that a balance may have too
_MOST_COMPARED = 24  # each column of numbers is tried as the balance of every other


def amounts(free: Sequence[Column], taken: Taken) -> list[Column]:
    numeric = [column for column in free if column.is_numeric][:_MOST_COMPARED]
    plausible = [column for column in free if not _is_named_balance(column) and not _is_credit(column)]
    proper = [column for column in plausible if not is_decoy(column) and not _follows(column, numeric)]
    moving = [column for column in proper if column.is_numeric and any(column.values)]
    candidates = by_heading("amount", moving) or _priced(moving)
    idle = by_heading("amount", [column for column in proper if column not in moving and _may_hold_amounts(column)])
    if idle and not by_heading("amount", moving) and (not candidates or any(map(_is_credit, numeric))):
        return idle[:1]  # a debit column in a month without spending, or one full of flaws
    confirmed = [column for column in plausible if column in numeric and balance_of(column, numeric)]
    if confirmed and not any(_alternate(column, confirmed[0]) for column in candidates):
        candidates = (
            [column for column in candidates if column in confirmed]
            or [column for column in confirmed if column in moving or not candidates][:1]
            or candidates
        )
    if len(candidates) == 2 and _alternate(*candidates):
        return _debits(candidates[0], candidates[1], numeric)
    return _distinct(candidates) or _priced(
        [column for column in plausible if column in numeric and any(column.values)]
    )


def is_decoy(column: Column) -> bool:
    """Whether the heading says that these numbers are not what the user paid."""
    beside = names.says(names.BESIDE_THE_AMOUNT, column.heading) and not names.says(names.INCLUSIVE, column.heading)
    return beside or names.says(names.FOREIGN, column.heading)


def balance_of(amount: Column, columns: Sequence[Column]) -> Column | None:
    """The column that changes from row to row by these amounts."""
    # Without a heading, one or two steps can fit by chance.
    able = (c for c in columns if c is not amount and c.is_numeric and (_is_named_balance(c) or _is_running(c)))
    return next((column for column in able if balance.changes(column.values, amount.values)), None)


def credits(free: Sequence[Column], taken: Taken) -> list[Column]:
    if "amount" not in taken:
        return []
    fitting = [c for c in free if (not c.filled or c.is_numeric) and _alternate(c, taken["amount"])]
    unnamed = [c for c in fitting if any(c.values) and not is_decoy(c) and not _is_named_balance(c)]
    unnamed = [c for c in unnamed if names.rank("amount", c.heading) is None and not currency_in(c.heading)]
    return (by_heading("credit", fitting) or _priced(unnamed))[:1]


def directions(free: Sequence[Column], taken: Taken) -> list[Column]:
    if "amount" not in taken:
        return []
    marked = [column for column in free if column.mostly(lambda cell: names.is_incoming(cell) is not None)]
    marked = [c for c in marked if not names.says(names.KIND_OF_CARD, c.heading) and _agrees(c, taken["amount"])]
    marked.sort(key=lambda c: (-len({names.is_incoming(cell) for cell in c.filled} - {None}), _distance(c, taken)))
    return marked[:1]


def currencies(free: Sequence[Column], taken: Taken) -> list[Column]:
    if "amount" not in taken or currency_in(taken["amount"].heading):
        return []
    amount = taken["amount"]
    own = free if is_decoy(amount) else [c for c in free if not is_decoy(c) and not _is_named_balance(c)]
    paid = [at for at, value in enumerate(amount.values) if value]
    # The currency of a foreign amount stands beside it, or is given only in the rows that have one.
    foreign = {c.position + 1 for c in free if names.says(names.FOREIGN, c.heading) and c.is_numeric}
    own = [c for c in own if c.position not in foreign or len(set(c.filled)) == 1 or c.position + 1 == amount.position]
    coded = [c for c in own if c.mostly(is_currency)]
    coded = [c for c in coded if names.rank("currency", c.heading) is not None or all(c.cells[at] for at in paid)]
    coded.sort(key=lambda column: (column.position in foreign, _distance(column, taken)))
    if len(coded) > 1 and coded[0].position != amount.position + 1:
        return _distinct(coded)
    return coded[:1] or by_heading("currency", [c for c in own if c.mostly(lambda cell: len(cell) <= 3)])[:1]


def _distance(column: Column, taken: Taken) -> float:
    """Return how far a column is from the amount. The column after the amount is nearer than the one before."""
    return abs(column.position - taken["amount"].position - 0.25)


def _agrees(marks: Column, amount: Column) -> bool:
    """Whether the marks fit the amounts' signs. Marks that do not mean something else, such as the kind of card."""
    rows = [
        (names.is_incoming(mark), value < 0) for mark, value in zip(marks.cells, amount.values, strict=True) if value
    ]
    if not any(negative for _, negative in rows):
        return True
    seen = Counter(rows)
    if not seen[False, True] + seen[False, False]:
        return False
    signed = max(seen[False, True] + seen[True, False], seen[False, False] + seen[True, True])
    return signed >= _NEARLY_ALL * len(rows) or seen[False, False] > seen[False, True]


def _debits(one: Column, other: Column, numeric: Sequence[Column]) -> list[Column]:
    """Pick the debit column of a debit and a credit column, or return both if the file does not tell.

    The debits lower the balance, or are negative, or fill far more rows.
    """
    both = [first or second for first, second in zip(one.values, other.values, strict=True)]
    fuller, emptier = sorted((one, other), key=lambda column: -sum(map(bool, column.values)))
    if currency_in(one.heading) != currency_in(other.heading):
        return [fuller, emptier]
    negative = [column for column in (one, other) if all(value < 0 for value in column.values if value)]
    if negative == [fuller]:
        return [fuller]
    for column in numeric:
        if column not in (one, other) and (moves := balance.changes(column.values, both)):
            falls = [move < 0 for move, value in zip(moves, fuller.values, strict=True) if move and value]
            # A card's balance rises with spending, so the balance alone does not settle it.
            return [fuller] if falls and all(falls) else [fuller, emptier]
    by_far = sum(map(bool, fuller.values)) >= 2 * sum(map(bool, emptier.values))
    return [fuller] if by_far and not negative else [fuller, emptier]


def _priced(columns: Sequence[Column]) -> list[Column]:
    """Prefer columns with cents or signs. Beside those, plain digits are numbers of some other kind."""
    priced = [column for column in columns if not all(cell.isdigit() for cell in column.filled)] or columns
    return sorted(priced, key=lambda column: -len(column.filled))


def _distinct(columns: Sequence[Column]) -> list[Column]:
    """Drop columns that repeat another's cells, since choosing between them would change nothing."""
    return list({tuple(column.cells): column for column in reversed(columns)}.values())[::-1]


def _follows(column: Column, numeric: Sequence[Column]) -> bool:
    """Whether the column is the running balance of another column, or of a debit and a credit column together."""
    if column not in numeric or not _is_running(column):
        return False
    others = [other for other in numeric if other is not column]
    pairs = [(one, other) for at, one in enumerate(others[:8]) for other in others[:at] if _alternate(one, other)]
    merged = [[a or b for a, b in zip(one.values, other.values, strict=True)] for one, other in pairs]
    return any(balance.changes(column.values, values) for values in [*(other.values for other in others), *merged])


def _is_running(column: Column) -> bool:
    """Whether the column may be a running balance. Under a heading such as "Sum", that takes more rows to show."""
    rank = names.rank("amount", column.heading)
    if is_decoy(column) or (rank is not None and rank < _VAGUE_HEADING):
        return False
    return len(column.filled) > (1 if rank is None else 2)


def _may_hold_amounts(column: Column) -> bool:
    """Whether the cells are empty, or figures that cannot be read. Those must be reported, and not passed over."""
    has_figures = column.mostly(lambda cell: any(map(str.isdigit, cell)) and sum(map(str.isalpha, cell)) <= 6)
    return (has_figures or not column.is_text) and not column.mostly(_is_dated)


def _is_named_balance(column: Column) -> bool:
    return names.says(names.BALANCE, column.heading)


def _is_credit(column: Column) -> bool:
    return names.rank("credit", column.heading) is not None and names.rank("amount", column.heading) != 0


def _is_dated(cell: str) -> bool:
    return cell.count("/") > 1 or cell.count("-") > 1 or cell.count(".") > 1


def _alternate(one: Column, other: Column) -> bool:
    return one is not other and not any(a and b for a, b in zip(one.values, other.values, strict=True))
