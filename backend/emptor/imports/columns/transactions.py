"""The rows of a statement that move money, as against titles, totals, balances and rows that are not booked."""

from dataclasses import dataclass
from decimal import Decimal

from emptor.errors import InvalidInputError
from emptor.imports.columns import balance
from emptor.imports.columns import column_names as names
from emptor.imports.columns.mapper import Layout
from emptor.imports.columns.money import Money, is_money
from emptor.imports.columns.signs import Signed
from emptor.imports.columns.spelling import Spelling, is_date, is_day_number
from emptor.imports.payees.descriptions import is_balance, why_no_shop
from emptor.imports.reading import Problem, Reading
from emptor.imports.words import plain

RECEIVED = "money received"
"""The reason under which money that came in is skipped."""
_BALANCE = "total or balance"
_NO_AMOUNT = "0.,-–+ "


@dataclass(slots=True)
class Transaction:
    line: int
    row: dict[str, str]
    """The row's cells by role."""
    texts: list[str]
    extras: dict[str, str]
    """The row's cell for each of `column_names.EXTRAS`, or "" where the table has no such column."""
    money: Money | None = None
    marked: bool | None = None
    """Whether a mark says that the money came in; None while only the amount's sign can tell."""
    move: Decimal | None = None

    @property
    def signed(self) -> Signed:
        assert self.money is not None
        return Signed(self.money.value, self.row["payee"] or self.row["details"], self.marked, self.move)


def read(layout: Layout, spelling: Spelling, reading: Reading) -> list[Transaction]:
    cells_at = dict(layout.table.rows)
    found = []
    for line, row in _dated(layout, cells_at, reading):
        cells = cells_at[line]
        with reading.row(line):
            if reason := _why_no_payment(row, cells, layout):
                reading.skipped[reason].append(line)
                continue
            texts = [_cell(cells, position) for position in layout.texts]
            money = spelling.money(row["amount"]) if "amount" in layout.table.positions else None
            if money and not money.value:
                reading.skipped["nothing was paid"].append(line)
                continue
            marked = _marked(line, row["direction"], money, reading)
            extras = {name: _cell(cells, layout.extras.get(name)) for name in names.EXTRAS}
            found.append(Transaction(line, row, texts, extras, money, marked))
    if layout.balance is not None:
        amounts = {payment.line: payment.money.value for payment in found if payment.money}
        balances = [_number(_cell(cells, layout.balance), spelling) for cells in cells_at.values()]
        moves = dict(zip(cells_at, balance.changes(balances, list(map(amounts.get, cells_at))) or [], strict=False))
        for payment in found:
            payment.move = moves.get(payment.line)
    return found


def _dated(layout: Layout, cells_at: dict[int, list[str]], reading: Reading) -> list[tuple[int, dict[str, str]]]:
    """The rows that are transactions, with descriptions that run on below them joined up."""
    rows: list[tuple[int, dict[str, str]]] = []
    priced = "amount" in layout.table.positions
    can_run_on = False
    for line, row in layout.table.records(reading, names.ROLES):
        day, paid = row["date"], bool(row["amount"] or row["credit"])
        if (day[:1].isdigit() and paid and len(day) <= 10) or is_date(day) or is_day_number(day):
            rows.append((line, row))
            can_run_on = True
        elif names.SUMMARY.search(plain(" ".join(cells_at[line]))) and not names.NOT_BOOKED.match(plain(day)):
            reading.skipped[_BALANCE].append(line)
            can_run_on = False
        elif is_money(row["amount"]) or is_money(row["credit"]) or (day and row["payee"] and not priced):
            rows.append((line, row))
        elif can_run_on and row["payee"] and not day and priced:
            rows[-1][1]["payee"] += "  " + row["payee"]
        else:
            reading.skipped["not a transaction"].append(line)
    return rows


def _why_no_payment(row: dict[str, str], cells: list[str], layout: Layout) -> str | None:
    status, day = plain(row["status"]), "" if row["date"][:1].isdigit() else plain(row["date"])
    if names.NOT_BOOKED.fullmatch(status) or names.NOT_BOOKED.fullmatch(day):
        return "not booked yet"
    if names.FAILED.search(status) or names.FAILED.search(day):
        return "cancelled, declined or refunded"
    if any(map(is_balance, [row["payee"]] if row["payee"] else cells)):
        return _BALANCE
    if names.NEITHER_WAY.fullmatch(plain(row["direction"])) or (layout.known and _lacks_mark(row, layout)):
        return "neither spent nor received"
    if "amount" not in layout.table.positions or (row["amount"][-1:].isdigit() and row["amount"].strip(_NO_AMOUNT)):
        return None
    if not row["amount"].strip(_NO_AMOUNT) and row["credit"].strip(_NO_AMOUNT):
        return RECEIVED
    if is_money(row["amount"]):
        return None
    # No amount: what the row says instead may explain that.
    words = [plain(cell) for cell in cells]
    if any(map(names.FAILED.search, words)):
        return "cancelled, declined or refunded"
    if any(map(names.NOT_BOOKED.fullmatch, words)):
        return "not booked yet"
    if not row["amount"].strip(_NO_AMOUNT):
        balances = (_cell(cells, c.position) for c in layout.columns if names.says(names.BALANCE, c.heading))
        if any(map(names.SUMMARY.search, words)):
            return _BALANCE
        if any(balances) or _cell(cells, layout.balance):
            return "has a balance but no amount"
        return "nothing was paid" if row["amount"] or row["credit"] else why_no_shop(row["payee"])
    return None


def _lacks_mark(row: dict[str, str], layout: Layout) -> bool:
    return "direction" in layout.table.positions and not plain(row["direction"])


def _marked(line: int, mark: str, money: Money | None, reading: Reading) -> bool | None:
    incoming = names.is_incoming(mark) if mark else None
    # On a card's statement, "Payment" among the purchases is the repayment, and its sign says so.
    if incoming is None and mark and plain(mark) != "payment":
        reading.remarks.append(
            Problem(line, f"{mark[:40]!r} says neither debit nor credit, so the row is read as unmarked.")
        )
    return money.incoming if incoming is None and money else incoming


def _cell(cells: list[str], position: int | None) -> str:
    return cells[position] if position is not None and position < len(cells) else ""


def _number(text: str, spelling: Spelling) -> Decimal | None:
    try:
        return spelling.money(text).value if text else None
    except InvalidInputError:
        return None
