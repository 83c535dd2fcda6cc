"""One set of payments, written in many layouts. Each gives exactly that set or a question, never another set."""

import csv
import io
from datetime import date, timedelta
from decimal import Decimal
from random import Random

from emptor.imports.options import QuestionError
from tests.imports.samples import found, read

SHOPS = ["Wool Box", "Paper Club", "Quillby Stationers", "wool.com", "Harbour Books", "Tea House", "paper.com"]
INCOME = ["Salary", "Northwind Mills", "Refund Wool Box"]
HEADINGS = {
    "date": ["Date", "Booking date", "Buchungstag", "Fecha"],
    "payee": ["Description", "Payee", "Beguenstigter", "Empfänger", "Libellé", "Name"],
    "amount": ["Amount", "Betrag", "Importe", "Transaction amount", "Value"],
    "debit": ["Debit", "Paid out", "Soll", "Withdrawals"],
    "credit": ["Credit", "Paid in", "Haben", "Deposits"],
    "mark": ["Type", "S/H", "Debit/Credit"],
    "currency": ["Currency", "Waehrung", "Divisa"],
    "fee": ["Fee", "Fee amount", "Gebühr", "Shipping amount", "Tax"],
    "balance": ["Balance", "Saldo", "Running Bal."],
    "foreign": ["Original amount", "Amount (Foreign Currency)", "Local amount"],
    "foreign currency": ["Original currency", "Fremdwährung", "Local currency"],
    "holder": ["Account holder", "Auftraggeber/Zahlungsempfänger", "Name"],
    "reference": ["Reference", "Number", "Beleg"],
}
DECOYS = ["fee", "balance", "foreign", "holder", "reference"]
SIGNS = ["account", "card", "two columns", "marks"]


def payments(random):
    """Day, name and the change to the balance. As in any real statement, most rows are spending."""
    names = random.sample(SHOPS, random.randint(3, len(SHOPS)))
    rows = [(name, -1) for name in names] + [(name, 1) for name in random.sample(INCOME, random.randint(0, 2))]
    random.shuffle(rows)
    days = [date(2024, 5, 13) + timedelta(2 * number) for number in range(len(rows))]
    cents = random.sample(range(150, 30_000), len(rows))
    return [(day, name, sign * Decimal(c).scaleb(-2)) for day, (name, sign), c in zip(days, rows, cents, strict=True)]


def written(rows, random):
    signs, comma = random.choice(SIGNS), random.random() < 0.5
    roles = ["date", "payee", "currency", *random.sample(DECOYS, random.randint(0, len(DECOYS)))]
    roles += {"two columns": ["debit", "credit"], "marks": ["amount", "mark"]}.get(signs, ["amount"])
    roles += ["foreign currency"] if "foreign" in roles else []
    random.shuffle(roles)
    day_format = random.choice(["%Y-%m-%d", "%d.%m.%Y", "%m/%d/%Y", "%d %b %Y"])
    marks, flip = random.choice([("DR", "CR"), ("S", "H"), ("Debit", "Credit")]), -1 if signs == "card" else 1

    def money(value):
        return f"{value:.2f}".replace(".", "," if comma else ".")

    balance, table = Decimal(random.randint(2000, 9000)), []
    for day, name, value in rows:
        balance += flip * value
        abroad = value < 0 and random.random() < 0.5
        cells = {
            "date": f"{day:{day_format}}",
            "payee": name,
            "amount": money(abs(value) if signs == "marks" else flip * value),
            "debit": money(-value) if value < 0 else "",
            "credit": money(value) if value > 0 else "",
            "mark": marks[value > 0],
            "currency": "EUR",
            "fee": money(Decimal(random.choice([0, 0, 25, 199])).scaleb(-2)),
            "balance": money(balance),
            "foreign": money(flip * value * 11) if abroad else "",
            "foreign currency": "SEK" if abroad else "",
            "holder": "Al Sample",
            "reference": str(random.randrange(10**6, 10**7)),
        }
        table.append([cells[role] for role in roles])
    if random.random() < 0.5:
        table.reverse()
    style = random.choices(["known", "unknown", "none"], [6, 1, 1])[0]
    header = [
        random.choice(HEADINGS[role]) if style == "known" else f"Qz{chr(97 + at)}" for at, role in enumerate(roles)
    ]
    text = io.StringIO()
    csv.writer(text, delimiter=random.choice(",;\t")).writerows(table if style == "none" else [header, *table])
    return text.getvalue()


def check(seed):
    """Whether the layout was read without a question."""
    random = Random(seed)
    rows = payments(random)
    text = written(rows, random)
    try:
        reading = read(text)
    except QuestionError:
        return False
    expected = [(name, day.isoformat(), str(-value), "EUR") for day, name, value in rows if value < 0]
    assert (sorted(found(reading)), reading.bad_rows) == (sorted(expected), []), f"Seed {seed}:\n{text}"
    return True


def test_every_layout_gives_the_payments_or_a_question():
    assert sum(map(check, range(400))) >= 320


def test_one_currency_in_two_spellings_is_no_question():
    text = "Date,Payee,Amount,Balance,Currency\n2024-05-21,a.com,-1.00,9.00,eur\n2024-05-22,b.com,-2.00,7.00,EUR\n"
    assert [currency for *_, currency in found(read(text))] == ["EUR", "EUR"]
