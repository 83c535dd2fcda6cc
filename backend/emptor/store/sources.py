"""The user's sources (lists, feeds and tables of ratings), each with the result of its last refresh."""

import json
from dataclasses import asdict, dataclass, field, replace
from typing import Any, Literal, get_args

from emptor.store import faults
from emptor.store.home import Home
from emptor.textfiles import DateOrder
from emptor.trust import FOLLOWED, LISTENED

Kind = Literal["fraud", "caution", "known", "recommended", "curated", "popular", "incidents", "ratings", "signed"]
VOUCHING: tuple[Kind, ...] = ("known", "recommended")
"""The kinds of list that say that their entries are shops, and nothing against them."""


@dataclass(frozen=True)
class Status:
    """Facts about a source's copy and the latest attempt to renew it. Fetching the source again restores them all."""

    stamp: str | None = None
    """The checksum of the copy that the fields down to `confirmed_at` describe."""
    format: str = ""
    entries: int = 0
    skipped: dict[str, int] = field(default_factory=dict)
    """The number of lines left out, by reason."""
    licence: str = ""
    """The licence that the list itself states."""
    remark: str = ""
    """What had to be guessed when the list was read, such as its encoding."""
    month: str = ""
    """When a popularity list counted its visits."""
    published_at: float | None = None
    """The date that the list gives itself, if any."""
    ends_in_newline: bool = False
    digest: str = ""
    validators: dict[str, str] = field(default_factory=dict)
    """The headers that make the next request conditional."""
    confirmed_at: float | None = None
    """When the copy was last known to be current."""
    error: str | None = None
    failures: int = 0
    shrunken_to: int | None = None
    """The number of entries in a newer copy that was held back because it had lost too many."""
    due_at: float = 0
    quiet_until: float = 0
    """The list's server asked not to be contacted before this time."""


@dataclass(frozen=True)
class Curation:
    """What the user has said about a curated list. Days are written as YYYY-MM-DD."""

    date: str | None = None
    topic: str | None = None
    """`date` and `topic` replace what the list itself says."""
    added: str | None = None
    """The day on which the list was first added, which dates a list that states no date."""
    page: str = ""
    """The address of the page that an uploaded list was taken from in the browser."""
    ticks: dict[str, bool] = field(default_factory=dict)
    """The shops that the user ticked or unticked against the reader's choice."""
    unticked_sections: list[str] = field(default_factory=list)
    """The sections whose shops are left out, including those that are added later."""


@dataclass(frozen=True)
class Source:
    id: str
    name: str
    address: str
    """A web address, or the absolute path of a file; empty for an upload."""
    kind: Kind
    upload: str | None = None
    """The name of the file that a list was uploaded from."""
    enabled: bool = True
    followed: bool = True
    """False for a feed that counts only as far as others endorse it."""
    weight: float | None = None
    """The weight that the user has given the source, or None for the usual weight of its kind."""
    catalogue: str | None = None
    """The id of the catalogue's list that this source is, or is a copy of."""
    discovered: bool = False
    """True if the address came from another feed's endorsement, and not from the user."""
    local: bool = False
    """True if the user gave an address on this machine or its network, so that the fetcher may go there."""
    scale: str | None = None
    dates: DateOrder | None = None
    key: str | None = None
    """The pinned fingerprint of a signed feed."""
    version: int = 0
    """The newest version of a signed feed that has been fetched."""
    encoding: str | None = None
    own_address: bool = False
    """True if this is a list of the catalogue, but is read from a file or address that the user gave."""
    curation: Curation | None = None
    known_raters: bool = False
    """True if the user knows the raters of this table, so that none is taken for a new account or for a copy."""
    status: Status = field(default_factory=Status)

    @property
    def endorsement(self) -> float:
        """The weight of each of the source's recommenders, if the user follows the source."""
        usual = LISTENED if self.kind == "ratings" else FOLLOWED
        return usual if self.weight is None else self.weight

    def with_status(self, **changes: Any) -> "Source":
        return replace(self, status=replace(self.status, **changes))


_FLAGS = ("enabled", "followed", "discovered", "local", "own_address", "known_raters")


def every(home: Home) -> list[Source]:
    """List the sources in the order in which they were added."""
    with faults.decoding_rows(home.path):
        return [_source(row) for row in home.db.table("sources").rows_where(order_by="rowid")]


def get(home: Home, source_id: str) -> Source | None:
    return next((source for source in every(home) if source.id == source_id), None)


def put(home: Home, source: Source) -> None:
    row = asdict(source)
    with home.transaction() as db:
        as_json = {name: json.dumps(row[name]) for name in ("status", "curation") if row[name] is not None}
        db.table("sources").upsert(row | as_json, pk="id")


def delete(home: Home, source_id: str) -> None:
    with home.transaction() as db:
        db.table("sources").delete_where("id = ?", [source_id])


def _source(row: dict[str, Any]) -> Source:
    if row["kind"] not in get_args(Kind):
        raise ValueError(f"{row['kind']!r} is no kind of source")
    row.update({flag: bool(row[flag]) for flag in _FLAGS}, status=Status(**json.loads(row["status"])))
    row["curation"] = Curation(**json.loads(row["curation"])) if row["curation"] else None
    return Source(**row)
