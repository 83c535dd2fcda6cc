"""Template filters: dates, amounts and counts in plain words."""

import time
from collections.abc import Callable
from datetime import date
from decimal import Decimal
from urllib.parse import quote

from markupsafe import Markup

from emptor.service.days import day_of
from emptor.service.ledger import marking_many
from emptor.shops.identity import display_name
from emptor.textfiles import without_controls

OUTCOMES = {"pending": "Waiting", "good": "Went well", "bad": "I was cheated", "void": "Cancelled"}
ANSWERS = OUTCOMES | {"problem": "Problem, but solved"}
TABLES: dict[str, dict[str, str]] = {
    "OUTCOMES": OUTCOMES,
    "ANSWERS": ANSWERS,
    "PAID_BY": {
        "card": "Card",
        "paypal": "PayPal",
        "direct-debit": "Direct debit",
        "transfer": "Bank transfer",
        "klarna": "Klarna",
        "other": "Another way",
    },
    "COMPLAINTS": {
        "not-delivered": "It never came",
        "not-as-described": "It was fake, or not as described",
        "refund-refused": "A refund never came",
        "unwanted-charge": "I was charged without agreeing",
    },
    "CASE_STATES": {"open": "Open", "refunded": "Refunded", "partly-refunded": "Partly refunded", "lost": "Lost"},
}
"""The words for stored values, which every template can use."""

_SPANS = ((365 * 86_400, "year"), (30 * 86_400, "month"), (86_400, "day"), (3600, "hour"), (60, "minute"))


def printed(value: object) -> object:
    """Remove control and direction characters. Every value that a template prints passes through here."""
    if isinstance(value, Markup):
        return Markup(without_controls(value))
    return without_controls(value) if isinstance(value, str) else value


def day(when: float | date) -> str:
    """Write a day, as in "3 Mar 2026"."""
    when = when if isinstance(when, date) else day_of(when)
    return f"{when.day}\N{NO-BREAK SPACE}{when:%b}\N{NO-BREAK SPACE}{when.year}"


def moment(at: float) -> str:
    """Write a day with its time, as in "3 Mar 2026, 14:05"."""
    return f"{day(at)}, {time.strftime('%H:%M', time.localtime(at))}"


def ago(at: float) -> str:
    age = time.time() - at
    return next((f"{counted(int(age // span), unit)} ago" for span, unit in _SPANS if age >= span), "just now")


def money(amount: Decimal | None, currency: str | None = None) -> str:
    if amount is None:
        return ""
    digits = f"{amount:,.2f}" if amount.as_tuple().exponent == -1 else f"{amount:,f}"
    return f"{digits}\N{NO-BREAK SPACE}{currency}" if currency else digits


def counted(count: int, singular: str, plural: str = "") -> str:
    """Write a number with its noun, as in "1 shop" or "2,000 shops"."""
    return f"{count:,} {singular if count == 1 else plural or singular + 's'}"


def percent(share: float) -> str:
    """Write a share as a percentage, without rounding it to 0% or 100%."""
    return "<1%" if 0 < share < 0.01 else ">99%" if 0.99 < share < 0.99999 else f"{share:.0%}"


def days_left(until: date) -> str:
    """Write how far off a last day is, as in "12 days left"."""
    left = (until - day_of(time.time())).days
    return "passed" if left < 0 else "ends today" if left == 0 else f"{counted(left, 'day')} left"


def marked_good(result: marking_many.Result) -> str:
    return f"Marked {counted(len(result.marked), 'purchase')} as “{OUTCOMES['good']}”. {result.explanation()}".strip()


def shop_url(shop: str) -> str:
    return f"/shops/{quote(shop)}"


FILTERS: dict[str, Callable[..., str]] = {
    "ago": ago,
    "counted": counted,
    "day": day,
    "days_left": days_left,
    "moment": moment,
    "money": money,
    "number": "{:,}".format,
    "percent": percent,
    "shop_name": display_name,
    "shop_url": shop_url,
}
