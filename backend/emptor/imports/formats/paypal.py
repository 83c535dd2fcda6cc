"""PayPal's activity download and monthly statement.

The user chooses the columns when downloading, and the language of the headings does not fix the spelling of dates
and amounts. A purchase is a completed payment out to someone with a name.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from datetime import UTC

from emptor.errors import InvalidInputError
from emptor.imports.columns.money import parse_currency
from emptor.imports.columns.spelling import Spelling
from emptor.imports.formats import paypal_shape
from emptor.imports.formats.paypal_words import BETWEEN_PEOPLE, COMPLETED, HEADINGS, HOLD, OTHER_TYPES, REFUND
from emptor.imports.options import Options
from emptor.imports.payees.emails import payee_with_email
from emptor.imports.reading import Entry, Problem, Reading, entry_id
from emptor.imports.table import Row, Table, find_table, require
from emptor.imports.words import fold, printable
from emptor.store.purchases import Purchase
from emptor.textfiles import parse_zone

ORIGIN = "paypal"

# Any one of these sets of fields marks a file as PayPal's.
_TELLING = (
    ("zone", "gross", "type"),
    ("id", "from"),
    ("id", "to"),
    ("id", "reference"),
    ("gross", "net", "id", "name"),
)


def find(rows: Sequence[Row]) -> Table | None:
    named, shaped = find_table(rows, HEADINGS, *_TELLING), paypal_shape.find(rows)
    if named and shaped:  # a language may share some of its headings with another
        return replace(named, positions={**shaped.positions, **named.positions})
    return named or shaped


def read(table: Table, options: Options) -> Reading:
    require(table, HEADINGS, ("date", "name", "gross"), "PayPal")
    amounts = [cell for name in ("gross", "fee", "net", "balance") for cell in table.column(name)]
    spelling = Spelling(table.column("date"), amounts, options)
    reading = Reading("PayPal history", ORIGIN)
    records = list(table.records(reading, HEADINGS))
    reasons = {kind: _other_type(kind) for kind in {"", *table.column("type")}}
    refunded = {row["reference"] for _, row in records if reasons[row["type"]] == REFUND} - {""}
    foreign = find_table([(0, list(table.header))], HEADINGS, *_TELLING) is None
    completed = _completed([row for _, row in records], foreign)
    # Where the types cannot be read, an authorisation shows by the payment of the same sum that refers to it.
    captured = {(row["reference"], row["gross"]) for _, row in records if foreign and row["reference"] and row["name"]}
    if foreign:
        text = (
            "Emptor does not know this file's language, so donations and refunds that you gave may count as purchases."
        )
        reading.remarks.append(Problem(0, text))
    for line, row in records:
        with reading.row(line):
            reason = HOLD if (row["id"], row["gross"]) in captured else reasons[row["type"]]
            if reason := reason or _why_no_purchase(row, spelling, completed):
                reading.skipped[reason].append(line)
                continue
            entry = _entry(line, row, table, spelling, reading, foreign)
            reading.add(_as_refunded(entry) if row["id"] in refunded else entry)
    return reading


def _other_type(kind: str) -> str | None:
    return next((reason for reason, pattern in OTHER_TYPES.items() if re.search(pattern, fold(kind))), None)


def _completed(rows: Sequence[dict[str, str]], foreign: bool) -> set[str]:
    """The file's words for a completed payment. In an unknown language that is the commonest status."""
    statuses = Counter(row["status"] for row in rows if row["name"] or row["to"])
    known = {status for status in statuses if COMPLETED.fullmatch(fold(status))}
    return {"", *known, *(status for status, _ in statuses.most_common(1) if foreign and not known)}


def _why_no_purchase(row: dict[str, str], spelling: Spelling, completed: set[str]) -> str | None:
    if not row["name"] and not any(character.isdigit() for character in row["date"]):
        return "not a transaction"
    if fold(row["impact"]) in ("memo", "promemoria"):
        return "memo only"
    if spelling.money(row["gross"]).value >= 0:
        return "money received"
    if not fold(row["name"] + row["to"]):
        return "names no payee"
    return None if row["status"] in completed else f"not completed ({fold(row['status'])[:30]})"


def _as_refunded(entry: Entry) -> Entry:
    noted = replace(entry.purchase, note="Refunded through PayPal, in whole or in part.")
    return replace(entry, purchase=noted, refunded=True)


def _entry(line: int, row: dict[str, str], table: Table, spelling: Spelling, reading: Reading, foreign: bool) -> Entry:
    # A statement has no recipient column. Its one address may be the payee's or the user's, so it is only a suggestion.
    is_statement = "to" not in table.positions
    personal = is_statement or foreign or bool(BETWEEN_PEOPLE.search(fold(row["type"])))
    payee = payee_with_email(row["name"], row["from" if is_statement else "to"], doubtful=personal)
    gross = spelling.money(row["gross"])
    at = _moment(line, row, spelling, reading)
    currency = parse_currency(row["currency"]) or gross.currency
    # A spreadsheet turns a transaction number that looks like 1E5 into a rounded one, which several rows may share.
    reference = row["id"].upper() if re.fullmatch(r"[\w-]{1,64}", row["id"]) else None
    if reference:
        identity = entry_id(ORIGIN, reference, gross.value)
    else:
        identity = reading.next_id(ORIGIN, int(at), gross.value, fold(row["name"]))
    purchase = Purchase(
        identity,
        "",
        at,
        -gross.value,
        currency,
        origin=ORIGIN,
        reference=reference,
        item=printable(row["item"]) or None,
        paid_by="paypal",
    )
    return Entry(line, payee, purchase)


def _moment(line: int, row: dict[str, str], spelling: Spelling, reading: Reading) -> float:
    """Return the time of a payment. Only the day matters, so a flawed time or zone gives a remark and is ignored."""
    if not row["time"]:
        return spelling.moment(row["date"]).timestamp()
    try:
        return spelling.moment(row["date"], row["time"], parse_zone(row["zone"]) if row["zone"] else UTC).timestamp()
    except InvalidInputError:
        day = spelling.moment(row["date"])
        clock = f"{row['time']} {row['zone']}".strip()[:40]
        reading.remarks.append(Problem(line, f"{clock!r} is not a time of day, so only the date is used."))
        return day.timestamp()
