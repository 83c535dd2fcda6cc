"""When to ask "How did it go?", and when to mention a payment dispute."""

from datetime import UTC, date, datetime

from emptor.service import preferences
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase

DAY = 86_400
_SNOOZE = 7 * DAY
# Payment services and card issuers allow between one and six months. The reminder comes before the shortest ends.
_DISPUTE_REMINDER = 21 * DAY
_SHORT_DISPUTE_WINDOW = 30 * DAY
_CARD_DISPUTE_WINDOW = 120 * DAY
_MOST_ASKED = 50


def due(home: Home, *, now: float) -> list[Purchase]:
    """The newest pending purchases whose delivery time has passed."""
    delay = preferences.current(home).reminder_days * DAY
    return purchases.due(home, bought_before=now - delay, now=now, limit=_MOST_ASKED)


def next_reminder(purchase: Purchase, *, now: float) -> float:
    """After "not yet": in a week, or sooner if the reminder about a dispute falls before that."""
    dispute_reminder = purchase.at + _DISPUTE_REMINDER
    return min(now + _SNOOZE, dispute_reminder) if dispute_reminder > now + DAY else now + _SNOOZE


def dispute_by(purchase: Purchase, *, now: float) -> date | None:
    """For an order that is long overdue, the day until which disputing the payment is usually possible."""
    age = now - purchase.at
    if purchase.outcome != "pending" or not _DISPUTE_REMINDER <= age < _CARD_DISPUTE_WINDOW:
        return None
    window = _SHORT_DISPUTE_WINDOW if age < _SHORT_DISPUTE_WINDOW else _CARD_DISPUTE_WINDOW
    return datetime.fromtimestamp(purchase.at + window, UTC).date()
