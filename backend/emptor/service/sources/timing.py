"""When a source is fetched again."""

from emptor.feeds import addresses
from emptor.service.sources import registry
from emptor.store.home import Home
from emptor.store.sources import Source
from emptor.trust.records import DAY

HOUR = 3_600
FIRST_RETRY = 300
LONGEST_RETRY_WITHOUT_COPY = 900
"""Until a list has a copy its warnings are missing, so it is tried often."""
LONGEST_QUIET = 7 * DAY
"""The most of a server's Retry-After that is honoured."""


def period(source: Source) -> float:
    if not addresses.is_web(source.address):
        return HOUR
    if entry := registry.entry_of(source):
        return entry.refresh_days * DAY
    return 6 * HOUR if source.kind == "signed" else DAY


def back_off(source: Source, failures: int) -> float:
    longest = DAY if source.status.stamp else LONGEST_RETRY_WITHOUT_COPY
    return min(FIRST_RETRY * 2.0 ** min(failures - 1, 20), period(source), longest)


def is_due(home: Home, source: Source, now: float) -> bool:
    if not source.enabled or not source.address or addresses.barred_offline(source.address):
        return False
    wait = source.status.due_at - now
    clock_set_back = wait > max(period(source), LONGEST_QUIET) + HOUR
    return wait <= 0 or clock_set_back or not (source.status.failures or registry.has_copy(home, source))
