"""Which of the sources that could warn of a shop are switched on, but are not in the advice."""

from collections.abc import Mapping
from typing import Literal, NamedTuple

from emptor.service import known_sources
from emptor.store import copies
from emptor.store.home import Home
from emptor.store.sources import Source
from emptor.trust.records import DAY

STALE_SECONDS = 14 * DAY
"""Fake shops live for weeks, so a list that has not been fetched for this long lacks those that are now at work."""

_WARNING_LISTS = ("fraud", "caution")
_PEOPLE = ("signed", "ratings")

Cause = Literal["no_copy", "not_fitted", "stale"]


class Gap(NamedTuple):
    source: Source
    cause: Cause


class Coverage:
    """Compares the sources with a model, which was fitted on the copies that have the stamps in `fitted`."""

    def __init__(self, home: Home, fitted: Mapping[str, str]) -> None:
        self._fitted = fitted
        self._sources = [source for source in known_sources.every(home) if _can_warn(source)]
        self._stored = {source.id: copies.stamp(home, source.id) for source in self._sources}

    def gaps(self, *, now: float) -> list[Gap]:
        return [Gap(source, cause) for source in self._sources if (cause := self._cause(source, now))]

    def _cause(self, source: Source, now: float) -> Cause | None:
        """A lost copy is no gap while the model still holds its entries."""
        stored, fitted = self._stored[source.id], self._fitted.get(source.id)
        if stored is None and fitted is None:
            return "no_copy"
        if stored not in (None, fitted):
            return "not_fitted"
        is_fetched = bool(source.address) and source.kind in _WARNING_LISTS
        return "stale" if is_fetched and now - (source.status.confirmed_at or 0) > STALE_SECONDS else None


def _can_warn(source: Source) -> bool:
    is_heard = source.enabled and source.followed and source.endorsement > 0
    return is_heard and source.kind in (*_WARNING_LISTS, *_PEOPLE)
