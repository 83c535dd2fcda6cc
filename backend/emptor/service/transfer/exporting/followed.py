"""Exporting the user's sources, and adding them again from an export.

A source that another computer could not fetch is exported with its entries. A popularity list never is, because its
million sites would make the export too large.
"""

import json
from collections.abc import Iterable
from dataclasses import replace

from emptor.feeds import addresses
from emptor.imports.limits import FILE_BYTES
from emptor.service.sources import registry
from emptor.service.transfer.exporting.source_records import SourceRecord
from emptor.store import copies, sources
from emptor.store.home import Home
from emptor.store.sources import Source

_ROOM_FOR_ENTRIES = FILE_BYTES // 2  # An export must stay small enough to be imported.


def gather(home: Home) -> list[SourceRecord]:
    records, room = [], _ROOM_FOR_ENTRIES
    for source in sources.every(home):
        if _is_as_installed(source):
            continue
        is_left_out = source.kind == "popular" or (addresses.is_web(source.address) and not source.local)
        record = SourceRecord.of(source, None if is_left_out else copies.read(home, source.id))
        size = len(json.dumps(record.model_dump(mode="json")))
        records.append(record if size <= room else SourceRecord.of(source, None))
        room -= size if size <= room else 0
    return records


def lacking(home: Home, records: Iterable[SourceRecord]) -> list[SourceRecord]:
    """Return those of an export's sources that the user does not have yet."""
    have = {name for source in registry.every(home) if not _is_as_installed(source) for name in _identifiers(source)}
    new = []
    for record in records:
        identifiers = _identifiers(source := record.as_source())
        if not _is_as_installed(source) and have.isdisjoint(identifiers):
            have |= identifiers
            new.append(record)
    return new


def restore(home: Home, records: Iterable[SourceRecord]) -> None:
    """Add the sources of an export. The caller holds the sources lock."""
    for record in records:
        source = record.as_source()
        if taken := registry.get(home, source.id):
            source = (
                replace(source, status=taken.status)
                if registry.is_listed(source) and registry.is_listed(taken)
                else replace(source, id=registry.free_id(home, source.id))
            )
        if record.entries:
            source = replace(source, status=record.entries.as_status())
            copies.put(home, source, record.entries.as_copy(source.key or source.id))
        else:
            sources.put(home, source)


def _is_as_installed(source: Source) -> bool:
    """Tell whether a source is a default list that the user has not changed. Every installation has those."""
    entry = registry.entry_of(source) if registry.is_listed(source) and not source.own_address else None
    untouched = entry and (source.name, source.kind, source.enabled, source.weight) == (
        entry.name,
        entry.kind,
        True,
        None,
    )
    return bool(entry and entry.default and untouched)


def _identifiers(source: Source) -> set[str]:
    """Return the values that identify a source. Two sources that share one of them are the same source."""
    upload = source.upload and f"{source.upload}/{source.name}"  # Different lists may come from files of one name.
    values = {source.address, source.key, upload, source.id if registry.is_listed(source) else None}
    return set(filter(None, values)) or {source.id}
