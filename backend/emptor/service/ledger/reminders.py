"""When to ask "How did it go?", and when an order counts as overdue."""

from datetime import date, timedelta

from emptor.service import preferences
from emptor.service.cases import deadlines, status
from emptor.service.days import day_of
from emptor.store.home import Home
from emptor.store.purchases import Purchase

DAY = 86_400
_SNOOZE = 7 * DAY
# For an order without a promised day. It leaves over a week before the 30 days that several routes allow.
_OVERDUE_AFTER = 21 * DAY
_DAYS_BEFORE_A_DEADLINE = 3


def delay(home: Home) -> float:
    """Return how long after a purchase the user wants to be asked."""
    return preferences.current(home).reminder_days * DAY


def is_due(purchase: Purchase, *, delay: float, now: float) -> bool:
    """Tell whether it is time to ask about a pending purchase. `purchases.Due` is the same rule in SQL."""
    return now >= (purchase.at + delay if purchase.remind_at is None else purchase.remind_at)


def is_overdue(purchase: Purchase, *, now: float) -> bool:
    """Tell whether a pending order should have arrived by now, and no mail says that it has."""
    if purchase.outcome != "pending" or purchase.mail_status == "delivered":
        return False
    if purchase.delivery_by is not None:
        return day_of(now) > day_of(purchase.delivery_by)
    return now - purchase.at >= _OVERDUE_AFTER


def next_reminder(purchase: Purchase, *, now: float) -> float:
    """Return when to ask again after "not yet": in a week, or sooner if the order falls overdue or a deadline nears."""
    today, moments = day_of(now), [purchase.at + _OVERDUE_AFTER]
    for deadline in deadlines.of(purchase):
        moments.append(now + (deadline.until - timedelta(_DAYS_BEFORE_A_DEADLINE) - today).total_seconds())
    return min([now + _SNOOZE, *(moment for moment in moments if moment >= now + DAY)])


def dispute_by(purchase: Purchase, *, now: float) -> date | None:
    """Return the one date to show for an overdue order or an open case, if there is one that is not too late.

    While it is not known how the order was paid, no date holds once any way of paying has run out.
    """
    if not is_overdue(purchase, now=now) and status.state_of(purchase, now=now) != "open":
        return None
    today = day_of(now)
    if purchase.paid_by is None and any(one.until < today for one in deadlines.of(purchase) if one.route.paid_by):
        return None
    deadline = deadlines.next_of(purchase, today)
    return deadline.until if deadline else None
