"""Recorded incidents at established companies. They are notes on the card, and never change a verdict."""

import json
from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from typing import NamedTuple
from urllib.parse import quote

from emptor.shops.lookup_table import LookupTable
from emptor.store import copies, sources
from emptor.store.home import Home
from emptor.trust.advice import Reason
from emptor.trust.reasons import reason

_WIKI = "https://consumerrights.wiki/w/"
_NAMED = 2


class Incident(NamedTuple):
    date: str
    """The day on which it began, as YYYY-MM-DD, or "" if the source gives none. Often only its year is exact."""
    title: str
    source_id: str
    source_name: str

    @property
    def link(self) -> str:
        """The incident's page. It is built here, so that no list can send the user to another site."""
        return _WIKI + quote(self.title.replace(" ", "_"), safe="")


def gather(home: Home) -> LookupTable:
    """Return the incidents of every source that is switched on, by shop."""
    return LookupTable.of(sorted((shop, json.dumps(incident)) for shop, incident in _every(home)))


def _every(home: Home) -> Iterator[tuple[str, Incident]]:
    for source in sources.every(home):
        if source.enabled and source.kind == "incidents" and (copy := copies.read(home, source.id)):
            for shop, rater_id, at, is_dated in zip(copy.shops, copy.rater_ids, copy.times, copy.dated(), strict=True):
                day = datetime.fromtimestamp(at, UTC).date().isoformat() if is_dated else ""
                yield shop, Incident(day, copy.raters[rater_id], source.id, source.name)


def notes(table: LookupTable, keys: Sequence[str]) -> list[Reason]:
    """Return a note for each of the newest incidents at a shop under any of its keys, and count the others."""
    found = sorted({Incident(*json.loads(text)) for key in keys for text in table.get(key)}, reverse=True)
    others = [reason("more_incidents", count=len(found) - _NAMED)] if len(found) > _NAMED + 1 else []
    return [*map(_note, found[:_NAMED] if others else found), *others]


def _note(incident: Incident) -> Reason:
    params = {"title": incident.title, "source": incident.source_name, "url": incident.link}
    if incident.date:
        return reason("incident", incident.source_id, year=incident.date[:4], **params)
    return reason("incident_undated", incident.source_id, **params)
