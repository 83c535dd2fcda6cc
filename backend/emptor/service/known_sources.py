"""Which sources there are: the stored ones, and the catalogue's default lists even before anything is stored."""

from dataclasses import replace

from emptor.feeds import catalogue
from emptor.store import sources
from emptor.store.home import Home
from emptor.store.sources import Source


def every(home: Home) -> list[Source]:
    """The catalogue's lists first, at the addresses that this release knows, and then the rest as they were added."""
    stored = {source.id: source for source in sources.every(home)}
    listed = []
    for entry in catalogue.ENTRIES:
        # A source of the user's keeps its id, even if the catalogue has since taken that id.
        if (source := stored.get(entry.id)) and not is_listed(source):
            continue
        # The first release kept a saved copy beside the entry, under an id of its own.
        copied = any(other.catalogue == entry.id and other is not source for other in stored.values())
        if (source or entry.default) and not (copied and not (source and source.status.stamp)):
            source = source or from_catalogue(entry)
            listed.append(source if source.own_address else replace(source, address=entry.address))
        stored.pop(entry.id, None)
    return [*listed, *stored.values()]


def is_listed(source: Source) -> bool:
    """Tell whether a source stands in the place of a list in the catalogue."""
    return source.id == source.catalogue and source.id in catalogue.BY_ID


def from_catalogue(entry: catalogue.Entry) -> Source:
    return Source(entry.id, entry.name, entry.address, entry.kind, catalogue=entry.id)
