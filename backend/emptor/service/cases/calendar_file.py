"""A case's deadlines as an iCalendar file, with alarms ahead of each."""

import hashlib
from datetime import UTC, datetime, timedelta

from emptor.service.cases import deadlines
from emptor.service.cases.deadlines import Deadline
from emptor.service.days import day_of
from emptor.shops.identity import display_name
from emptor.store.purchases import Purchase

_ALARM_HOUR = 9


def of(purchase: Purchase, *, now: float) -> bytes | None:
    """Return a calendar with an all-day event for each deadline that has not passed, or None if all have."""
    from icalendar import Alarm, Calendar, Event  # Imported here, since it would add to every start of the service.

    ahead = [one for one in deadlines.of(purchase) if one.until >= day_of(now)]
    if not ahead:
        return None
    calendar = Calendar()
    calendar.add("prodid", "-//Emptor//Deadlines//EN")
    calendar.add("version", "2.0")
    for deadline in ahead:
        title = f"Last day to get your money back from {display_name(purchase.shop)} ({deadline.route.name})"
        event = Event()
        event.add("uid", _uid(purchase, deadline))
        event.add("dtstamp", datetime.fromtimestamp(now, UTC))
        event.add("dtstart", deadline.until)
        event.add("dtend", deadline.until + timedelta(1))
        event.add("summary", title)
        event.add("description", _description(purchase, deadline))
        event.add("transp", "TRANSPARENT")
        for days in deadlines.REMINDER_DAYS:
            alarm = Alarm()
            alarm.add("action", "DISPLAY")
            alarm.add("description", title)
            alarm.add("trigger", timedelta(days=-days, hours=_ALARM_HOUR))
            event.add_component(alarm)
        calendar.add_component(event)
    return bytes(calendar.to_ical())


def _uid(purchase: Purchase, deadline: Deadline) -> str:
    """Name the event the same in every file, so that importing a corrected file moves it instead of adding one."""
    return f"{hashlib.sha256(purchase.id.encode()).hexdigest()[:24]}-{deadline.route.key}@emptor.invalid"


def _description(purchase: Purchase, deadline: Deadline) -> str:
    route, order = deadline.route, " ".join((purchase.reference or "").split())
    lines = [
        purchase.item,
        f"Ordered on {day_of(purchase.at)}" + (f", order number {order}." if order else "."),
        route.first_step,
        route.link,
        f"The usual rule is {route.days} days from {route.runs_from}. This is no legal advice.",
    ]
    return "\n".join(filter(None, lines))
