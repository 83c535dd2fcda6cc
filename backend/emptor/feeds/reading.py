"""What was read from a source, and the copy that is kept of it."""

from dataclasses import dataclass, field

import numpy as np

from emptor.feeds import catalogue, languages
from emptor.feeds.entries import CAUTION, FRAUD, Entries, Row
from emptor.store.copies import Copy, ListFacts
from emptor.store.sources import VOUCHING, Kind

LIST_KINDS: tuple[Kind, ...] = ("fraud", "caution", "known", "recommended")

_VALUES = {"fraud": FRAUD, "caution": CAUTION, "known": 0.5, "recommended": 0.5, "curated": 0.5}
_WEAKLY_KNOWN = 0.25


@dataclass
class Reading:
    format: str
    entries: Entries
    kinds: tuple[Kind, ...] = LIST_KINDS
    """The kinds of source that this content can be followed as."""
    kind: Kind | None = None
    """The kind that the format itself implies, if any."""
    blocks: bool = False
    """Whether the list is written for a program that blocks sites."""
    graded: bool = False
    catalogue: str | None = None
    heading: str = ""
    """The comments at the top of the list."""
    title: str = ""
    licence: str = ""
    at: float | None = None
    month: str = ""
    """When a popularity list counted its visits."""
    remark: str = ""
    """What the reader had to guess, for the user to check."""
    ends_in_newline: bool = False
    scale_guessed: bool = False
    key: str | None = None
    version: int = 0
    endorsements: list[tuple[str, float]] = field(default_factory=list)
    leads: dict[str, dict[str, str]] = field(default_factory=dict)
    lists: dict[str, ListFacts] = field(default_factory=dict)


def copy_of(reading: Reading, source_id: str, kind: Kind, entry: catalogue.Entry | None, *, now: float) -> Copy:
    if kind in ("fraud", "caution"):
        reading.entries.drop_pages()
    # A feed that only endorses is still a recommender.
    by_rater: dict[str, dict[str, Row]] = reading.entries.by_rater or {"": {}}
    rows = [row for some in by_rater.values() for row in some.values()]
    usual = _WEAKLY_KNOWN if kind == "known" and entry and entry.weak else _VALUES.get(kind, 0)
    values = np.fromiter((usual if row.value is None else row.value for row in rows), float, len(rows))
    notes = {"": 0}
    note_ids = np.fromiter((notes.setdefault(row.note, len(notes)) for row in rows), np.int32, len(rows))
    # The date of a whole list says nothing about when a shop was checked. Half a second sets it apart from real ones.
    undated_at = None if kind == "signed" else int(reading.at or now) + 0.5
    return Copy(
        identity=reading.key or source_id,
        shops=[shop for some in by_rater.values() for shop in some],
        values=np.maximum(values, CAUTION) if kind == "caution" else values,
        times=np.fromiter((row.at or undated_at or reading.at or now for row in rows), float, len(rows)),
        rater_ids=np.repeat(np.arange(len(by_rater), dtype=np.int32), [len(some) for some in by_rater.values()]),
        note_ids=note_ids,
        raters=list(by_rater),
        notes=list(notes),
        graded=reading.graded,
        endorsements=reading.endorsements,
        leads=reading.leads,
        undated_at=undated_at,
        language=languages.foreign(notes) if kind in LIST_KINDS and not entry else None,
        names=reading.entries.names if kind in VOUCHING else {},
        categories=reading.entries.categories if kind in VOUCHING else {},
        month=reading.month,
        packed=reading.entries.packed,
        lists=reading.lists,
    )
