"""The day on which something happened, in the user's own time zone."""

from datetime import UTC, date, datetime, timedelta

from emptor.trust.records import DAY

_EPOCH = datetime(1970, 1, 1, tzinfo=UTC)


def day_of(at: float) -> date:
    """The day in this computer's time zone. Midnight and noon UTC stand for a date alone, and keep that date."""
    try:
        moment = _EPOCH + timedelta(seconds=at)
        return (moment.astimezone() if at % (DAY // 2) else moment).date()
    except (OverflowError, OSError, ValueError):  # A list may carry any date.
        return _EPOCH.date() if at < DAY else date.max
