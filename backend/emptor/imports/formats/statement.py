"""A bank or card statement, or any other table of payments, read through the column mapper."""

import re
from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from emptor.errors import InvalidInputError
from emptor.imports import payment_methods, refunds
from emptor.imports.columns import column_names as names
from emptor.imports.columns import mapper, signs, transactions
from emptor.imports.columns.layouts import TO_A_PERSON
from emptor.imports.columns.mapper import Layout
from emptor.imports.columns.money import currency_in, parse_currency
from emptor.imports.columns.sections import Section
from emptor.imports.columns.spelling import Spelling
from emptor.imports.columns.transactions import Transaction
from emptor.imports.options import Options, QuestionError, Spending
from emptor.imports.payees import in_person
from emptor.imports.payees.descriptions import described_payee, is_payment_service, why_no_shop
from emptor.imports.payees.preambles import Preambles
from emptor.imports.reading import Entry, Payee, Problem, Reading
from emptor.imports.table import Table
from emptor.imports.words import plain, printable, wording
from emptor.store.purchases import Purchase

ORIGIN = "statement"


def read(layout: Layout, options: Options) -> Reading:
    reading = Reading(layout.known.name if layout.known else "Table of payments", ORIGIN)
    _read_table(layout, options, reading)
    for section in layout.others:
        _read_other_table(section, options, reading)
    return reading


def _read_other_table(section: Section, options: Options, reading: Reading) -> None:
    """Read a further table if it raises no question, since the user's answers are about the main table."""
    lines = [line for line, _ in section.rows]
    if section.upcoming:
        reading.skipped["not booked yet"] += lines
    elif lines:
        layout, options = mapper.lay_out_section(section, {}), replace(options, spending=None)
        try:
            _read_table(layout, options, trial := Reading(""))
            doubt = str(trial.bad_rows[0]) if trial.bad_rows else None
        except QuestionError as question:
            doubt = str(question)
        if doubt:
            reading.skipped["in another table"] += lines
            text = f"Another table begins here, and is left out. {doubt} To import it, save it as a file of its own."
            reading.remarks.append(Problem(lines[0], text))
        else:
            _read_table(layout, options, reading)


def _read_table(layout: Layout, options: Options, reading: Reading) -> None:
    table, known = layout.table, layout.known
    if not table.rows:
        return
    _check(layout, options)
    amounts = table.column("amount") + table.column("credit")
    spelling = Spelling(table.column("date"), amounts, options, known.date_order if known else None)
    spent = _spent(transactions.read(layout, spelling, reading), layout, options, reading)
    heading = table.header[table.positions["amount"]] if "amount" in table.positions else ""
    currency = currency_in(heading) or (known.currency if known else None)
    preambles = Preambles([] if options.shop else [payment.row["payee"] for payment in spent])
    reading.remarks += [Problem(0, remark) for remark in preambles.remarks()]
    entries = []
    for payment in spent:
        with reading.row(payment.line):
            payee = Payee.at(options.shop) if options.shop else _payee(payment, layout, preambles)
            if isinstance(payee, str):
                reading.skipped[payee].append(payment.line)
            else:
                entries.append(_entry(payment, payee, currency, spelling, reading))
    credits = _credits(table, set(reading.skipped.get(transactions.RECEIVED, ())), spelling)
    for entry in refunds.flagged(entries, credits):
        reading.add(entry)


def _check(layout: Layout, options: Options) -> None:
    for role in ("date",) if options.shop else ("date", "payee"):
        if role not in layout.table.positions:
            choices = {f"{role}={column.position + 1}": f"Column {column.label}" for column in layout.columns}
            raise QuestionError(f"No column seems to hold the {names.ROLES[role].lower()}.", "columns", choices)
    for role, columns in layout.doubts.items():
        if role != "payee" or not options.shop:
            choices = {f"{role}={c.position + 1}": f"Column {c.label}, such as {c.filled[0][:40]!r}" for c in columns}
            doubt = f"Several columns could hold the {names.ROLES[role].lower()}."
            if len(columns) == 1:
                choices[f"{role}=none"] = "No column holds it"
                doubt = f"The only column that could hold the {names.ROLES[role].lower()} seems to mean something else."
            raise QuestionError(doubt, "columns", choices)


def _spent(payments: Sequence[Transaction], layout: Layout, options: Options, reading: Reading) -> list[Transaction]:
    """Return the payments that are money spent, and note the others as skipped."""
    positions = layout.table.positions
    if "amount" not in positions:
        incoming = [bool(payment.marked) for payment in payments]
    else:
        heading = layout.table.header[positions["amount"]]
        headed_as_debits = names.rank("amount", heading) == 0 and names.rank("credit", heading) is None
        debit_column = "credit" in positions or headed_as_debits
        spending = options.spending or _known_spending(payments, layout)
        incoming = signs.incoming([payment.signed for payment in payments], spending, debit_column=debit_column)
    for payment, came_in in zip(payments, incoming, strict=True):
        if came_in:
            reading.skipped[transactions.RECEIVED].append(payment.line)
    return [payment for payment, came_in in zip(payments, incoming, strict=True) if not came_in]


def _known_spending(payments: Sequence[Transaction], layout: Layout) -> Spending | None:
    """Return the sign that the layout gives to money spent, unless most of the file's debits have the other."""
    if not (known := layout.known):
        return None
    debits = [one for one in payments if known.debits and re.search(known.debits, plain(one.extras["kind"]))]
    contrary = sum((debit.signed.value < 0) != (known.spending == "negative") for debit in debits)
    return None if contrary * 2 > len(debits) else known.spending


def _credits(table: Table, lines: Collection[int], spelling: Spelling) -> Iterator[refunds.Credit]:
    """Yield the money received in these lines. They are not imported, so one that cannot be read is passed over."""
    for line, row in table.records(Reading(""), names.ROLES):
        if line in lines:
            with suppress(InvalidInputError):
                amount = abs(spelling.money(row["credit"] or row["amount"]).value)
                yield refunds.Credit(
                    spelling.moment(row["date"]).timestamp(), amount, f"{row['payee']} {row['details']}"
                )


def _payee(payment: Transaction, layout: Layout, preambles: Preambles) -> Payee | str:
    """Return the payee of a purchase, or the reason why the payment is none."""
    row, kind = payment.row, _kind(payment, layout)
    if reason := (kind != TO_A_PERSON and kind) or why_no_shop(row["payee"] or row["details"]):
        return reason
    payee = described_payee(_party(payment, layout) or preambles.removed(row["payee"]), row["details"], *payment.texts)
    if payee is None:
        return "names no payee"
    if is_payment_service(payee):
        return "names a payment service but no shop"
    return replace(payee, doubtful=True) if kind and not payee.shop else payee


def _party(payment: Transaction, layout: Layout) -> str:
    """Return the payee's name if this row has it in another column than the payee's, and otherwise ""."""
    requests = layout.known.requests if layout.known else None
    if requests and payment.texts and re.search(requests, plain(payment.extras["kind"])):
        return payment.texts[0]
    return payment.extras["ultimate"]


def _kind(payment: Transaction, layout: Layout) -> str | None:
    """Return what the row's kind says against a purchase, if anything."""
    if not (kind := payment.extras["kind"]):
        return None
    if not layout.known:
        return why_no_shop(kind)
    return next((why for pattern, why in layout.known.kinds.items() if re.search(pattern, plain(kind))), None)


def _entry(payment: Transaction, payee: Payee, currency: str | None, spelling: Spelling, reading: Reading) -> Entry:
    row, extras, money = payment.row, payment.extras, payment.money
    moment = spelling.moment(row["date"])
    amount = abs(money.value) if money else None
    currency = (money and money.currency) or parse_currency(row["currency"]) or currency
    identity = reading.next_id(ORIGIN, moment.date(), amount, payee.shop or wording(row["payee"] or row["details"]))
    texts = extras["kind"], row["payee"], row["details"]
    purchase = Purchase(
        identity,
        "",
        moment.timestamp(),
        amount,
        currency,
        origin=ORIGIN,
        reference=printable(extras["order"])[:64] or None,
        item=printable(extras["item"]) or None,
        paid_by=payment_methods.named_in(extras["method"], *texts),
    )
    return Entry(payment.line, payee, purchase, in_person=in_person.row_says_so(payee, texts, extras["category"]))
