"""The user's sources as they are shown: each with its state, its licence and the age of the copy in use."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Literal

from emptor.feeds import addresses, catalogue
from emptor.service.sources import registry
from emptor.shops.popularity import is_seasoned
from emptor.store import copies, progress
from emptor.store.home import Home
from emptor.store.progress import Progress
from emptor.store.sources import Kind, Source

State = Literal["current", "fetching", "waiting", "offline", "failed", "shrunken", "paused"]
Topic = Literal["encoding", "own_copy", "recent", "curated"]

_UNITS = (("day", 86_400), ("hour", 3_600), ("minute", 60))


@dataclass(frozen=True)
class Listed:
    id: str
    name: str
    kind: Kind
    address: str
    """The address without any password. It is empty for an upload."""
    about: str
    licence: str
    state: State
    summary: str
    """The state in a sentence or two, with the cause of a failure and the age of the copy in use."""
    error: str | None
    format: str
    entries: int
    skipped: dict[str, int]
    age: float | None
    """Seconds since the copy in use was last known to be current; None without a copy."""
    progress: Progress | None
    weight: float | None
    """None for a feed that counts only as far as others endorse it."""
    fingerprint: str | None
    encoding: str | None = None
    """The encoding that the user named, if any."""
    known_raters: bool = False
    remarks: dict[Topic, str] = field(default_factory=dict)
    """What the user should check or know about the way that the source was read."""


@dataclass(frozen=True)
class Loading:
    """How far the lists that are switched on have come."""

    sources: list[Listed]

    @property
    def loaded(self) -> int:
        return sum(one.age is not None for one in self.sources)

    @property
    def busy(self) -> bool:
        return any(one.state in ("fetching", "waiting") for one in self.sources)

    @property
    def missing(self) -> list[Listed]:
        """The sources that have no copy and are not being fetched. Their `summary` says why."""
        return [one for one in self.sources if one.age is None and one.state not in ("fetching", "waiting")]


def listing(home: Home, *, now: float) -> list[Listed]:
    return [describe(home, source, now=now) for source in registry.every(home)]


def loading_state(home: Home, *, now: float) -> Loading:
    return Loading([one for one in listing(home, now=now) if one.state != "paused"])


def offered(home: Home, country: str | None = None) -> list[catalogue.Entry]:
    """Return the catalogue's lists that the user has not added, those for `country` first."""
    have = {source.catalogue for source in registry.every(home)}
    entries = (entry for entry in catalogue.ENTRIES if entry.maintained and entry.id not in have)
    return sorted(entries, key=lambda entry: not country or entry.country != country)


def describe(home: Home, source: Source, *, now: float) -> Listed:
    status, entry = source.status, registry.entry_of(source)
    in_use = copies.stamp(home, source.id) is not None
    age = max(0, now - status.confirmed_at) if in_use and status.confirmed_at is not None else None
    fetching = progress.of(home, source.id, now=now)
    state, summary = _state(source, age, fetching, now)
    if source.enabled and source.followed and source.endorsement == 0:
        summary = f"Muted, so it has no say in your advice. {summary}"
    return Listed(
        id=source.id,
        name=source.name,
        kind=source.kind,
        address=addresses.shown(source.address),
        about=entry.about if entry else "",
        licence=entry.licence if entry else status.licence,
        state=state,
        summary=summary,
        error=status.error,
        format=status.format,
        entries=status.entries if in_use else 0,
        skipped=status.skipped if in_use else {},
        age=age,
        progress=fetching,
        weight=source.endorsement if source.followed else None,
        fingerprint=source.key,
        encoding=source.encoding,
        known_raters=source.known_raters,
        remarks=dict(_remarks(source, now)) if in_use else {},
    )


def _remarks(source: Source, now: float) -> Iterator[tuple[Topic, str]]:
    if source.status.remark:
        yield "curated" if source.kind == "curated" else "encoding", source.status.remark
    if source.own_address:
        yield "own_copy", "Your copy takes the place of the catalogue's, which is not fetched."
    if source.kind == "popular" and not is_seasoned(source.status.month, now):
        when = "less than a year old" if source.status.month else "undated"
        yield "recent", f"Its visits are {when}. Fake shops get into recent lists, and would show as known."


def age_in_words(seconds: float) -> str:
    """Word a duration, such as "3 days", in its largest whole unit."""
    for unit, length in _UNITS:
        if count := int(seconds // length):
            return f"{count} {unit}{'s' * (count > 1)}"
    return "less than a minute"


def _state(source: Source, age: float | None, fetching: Progress | None, now: float) -> tuple[State, str]:
    status = source.status
    copy = "There is no copy yet." if age is None else f"The copy in use is {age_in_words(age)} old."
    if not source.enabled:
        return "paused", "Switched off."
    if fetching:
        share = f": {fetching.done / fetching.total:.0%}" if fetching.total else ""
        return "fetching", f"Being fetched{share}. {copy}"
    if addresses.barred_offline(source.address):
        return "offline", f"Not fetched, because EMPTOR_OFFLINE is set. {copy}"
    if status.error:
        quiet = status.quiet_until - now
        wait = f" The server asked for a pause; the next try is in {age_in_words(quiet)}." if quiet > 0 else ""
        return "failed" if status.shrunken_to is None else "shrunken", f"{status.error} {copy}{wait}"
    if age is None:
        return (
            ("waiting", "Waiting to be fetched.")
            if source.address
            else ("failed", "Its copy is gone. Upload it again.")
        )
    return "current", f"{'Checked' if source.address else 'Uploaded'} {age_in_words(age)} ago."
