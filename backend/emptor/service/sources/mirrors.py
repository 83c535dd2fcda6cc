"""Chooses among the copies that a list's address and its mirrors serve. A cache or a mirror can be months behind."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import dataclass
from datetime import UTC, datetime

from emptor.errors import InvalidInputError
from emptor.feeds import addresses
from emptor.feeds.errors import FetchError
from emptor.feeds.obtaining import in_turn
from emptor.feeds.reading import LIST_KINDS, Reading
from emptor.feeds.request import Fetched
from emptor.trust.records import DAY

STALE_SECONDS = 7 * DAY
"""A copy that is older than this is compared with the mirrors' copies. The lists that have mirrors change daily."""


@dataclass(frozen=True)
class Download:
    fetched: Fetched
    reading: Reading | None
    """None if it is the copy that is already held."""
    published_at: float | None


def published_at(reading: Reading, *, now: float) -> float | None:
    """Return the date in a list's heading or, for a catalogue list that dates its entries, that of the newest entry.

    A date in the future is a slip, and would make every later copy look older.
    """
    dates = [reading.at]
    if reading.at is None and reading.catalogue and reading.kind in LIST_KINDS:
        dates = [row.at for rows in reading.entries.by_rater.values() for row in rows.values()]
    return max((at for at in dates if at is not None and at <= now + DAY), default=None)


def newest(tried: Sequence[str], load: Callable[[str], Download], *, held_at: float | None, now: float) -> Download:
    """Load the first address that works and is not behind the copy held. If its copy is stale, try the later ones too.

    A file is never passed over, since the user may have put an earlier version back on purpose.
    """
    untried = list(tried)

    def load_unless_older(address: str) -> Download:
        untried.remove(address)
        download = load(address)
        at = download.published_at
        if addresses.is_web(address) and at and held_at and at < held_at <= now + DAY:
            raise FetchError(f"It sent a copy of {_day(at)}, which is older than the one of {_day(held_at)} in use.")
        return download

    best = in_turn(tried, load_unless_older)
    while untried and best.published_at and now - best.published_at > STALE_SECONDS:
        with suppress(FetchError, InvalidInputError):
            best = max(best, load_unless_older(untried[0]), key=lambda download: download.published_at or 0)
    return best


def _day(at: float) -> str:
    return datetime.fromtimestamp(at, UTC).date().isoformat()
