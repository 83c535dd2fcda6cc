"""Replacing a source's copy, unless the new one gives cause for doubt.

Fetching and reading happen outside the sources lock, so that a slow server never holds up other changes.
"""

import hashlib
from dataclasses import dataclass, replace
from typing import Literal

from emptor.errors import ConflictError, EmptorError, InvalidInputError
from emptor.feeds import addresses, catalogue, kinds
from emptor.feeds.errors import FetchError
from emptor.feeds.obtaining import Options, obtain
from emptor.feeds.reading import Reading, copy_of
from emptor.feeds.request import Fetched, Progress, Request
from emptor.service.sources import mirrors, registry, timing
from emptor.service.sources.mirrors import Download
from emptor.service.version import VERSION
from emptor.store import copies, faults, progress, sources
from emptor.store.home import Home
from emptor.store.sources import Source, Status

KEPT_SHARE = 0.5
"""A list that keeps less than this of its size is held back. The fastest churn seen is a third in nine months."""
SMALL = 20
"""A list shorter than this is edited by hand, and may shrink as it likes short of emptying."""


@dataclass(frozen=True)
class Outcome:
    source: Source
    result: Literal["added", "updated", "unchanged", "failed", "skipped"]
    """`source.status.error` says why it failed. A source is skipped when offline, or if it is not to be asked now."""


class ShrunkenError(ConflictError):
    def __init__(self, message: str, entries: int = 0) -> None:
        super().__init__(message)
        self.entries = entries


def renew(home: Home, source: Source, *, now: float, accept: bool = False, tell: Progress | None = None) -> Outcome:
    """Fetch a source again. A failure is recorded and returned, and the last good copy stays."""
    if not source.address or addresses.barred_offline(source.address):
        return Outcome(source, "skipped")
    intact = registry.has_copy(home, source)
    with progress.shown(home, source.id) as show:

        def report(done: int, total: int | None) -> None:
            show(done, total)
            if tell:
                tell(done, total)

        def load(address: str) -> Download:
            # One server's ETag and date mean nothing to another. A popularity list's month holds everywhere.
            conditional = address == source.address or source.kind == "popular"
            request = Request(address, not source.discovered, source.local, validators if conditional else {}, report)
            fetched = obtain(request, Options.of(source), now=now)
            if not conditional:
                fetched = replace(fetched, validators={})
            if fetched.data is None or (intact and _digest(fetched.data) == source.status.digest):
                return Download(fetched, None, held_at)
            kinds.decide(reading := Options.of(source).read(fetched.data), source.kind, None, "")
            return Download(fetched, reading, mirrors.published_at(reading, now=now))

        validators = source.status.validators if intact else {}
        held_at = source.status.published_at if intact else None
        try:
            download = mirrors.newest(registry.addresses_of(source), load, held_at=held_at, now=now)
        except (FetchError, InvalidInputError) as error:
            return _conclude(home, source, error, None, now=now, accept=accept)
        return _conclude(home, source, download.fetched, download.reading, now=now, accept=accept)


def _conclude(
    home: Home, asked: Source, got: Fetched | EmptorError, reading: Reading | None, *, now: float, accept: bool
) -> Outcome:
    with faults.explained(home.path), home.lock("sources"):
        source = registry.get(home, asked.id)
        if source is None or _terms(source) != _terms(asked):
            return Outcome(asked, "skipped")
        if isinstance(got, EmptorError):
            return fail(home, source, got, now=now)
        if reading is None:
            source = _confirmed(source.with_status(validators=got.validators or source.status.validators), now)
            sources.put(home, source)
            return Outcome(source, "unchanged")
        try:
            return Outcome(install(home, source, got, reading, now=now, accept=accept), "updated")
        except (ConflictError, InvalidInputError) as error:
            return fail(home, source, error, now=now)


def install(home: Home, source: Source, fetched: Fetched, reading: Reading, *, now: float, accept: bool) -> Source:
    """Check a reading against the copy in use, and put it in place. The caller holds the sources lock."""
    if source.catalogue == catalogue.CURATED and (earlier := copies.read(home, source.id)):
        from emptor.feeds.curated import bundle

        reading = bundle.completed(reading, earlier)
    copy = copy_of(reading, source.id, source.kind, registry.entry_of(source), now=now)
    if reading.scale_guessed and source.status.format.startswith("ratings") and source.status.format != reading.format:
        raise InvalidInputError(
            f"It was read as {source.status.format} and now looks like {reading.format}. Add it again with --scale."
        )
    if source.kind == "signed":
        _check_feed(source, reading)
    elif registry.has_copy(home, source):
        _check_size(source.status, len(reading.entries), reading, accept=accept)
    elif not reading.entries:
        raise InvalidInputError("It names no shop.")
    status = Status(
        format=reading.format,
        entries=len(reading.entries),
        skipped=dict(reading.entries.skipped.most_common()),
        licence=reading.licence,
        month=reading.month,
        remark=reading.remark,
        published_at=mirrors.published_at(reading, now=now),
        ends_in_newline=reading.ends_in_newline,
        digest=_digest(fetched.data or b""),
        validators=fetched.validators,
    )
    source = replace(source, status=status, key=reading.key, version=reading.version)
    return copies.put(home, _confirmed(source, now), copy)


def fail(home: Home, source: Source, error: EmptorError, *, now: float) -> Outcome:
    """Record a failed attempt, and when to try again. The caller holds the sources lock."""
    failures = source.status.failures + 1
    quiet_until = now + min(error.retry_after, timing.LONGEST_QUIET) if isinstance(error, FetchError) else now
    source = source.with_status(
        error=str(error),
        failures=failures,
        shrunken_to=error.entries if isinstance(error, ShrunkenError) else None,
        due_at=max(now + timing.back_off(source, failures), quiet_until),
        quiet_until=quiet_until if quiet_until > now else 0,
    )
    sources.put(home, source)
    return Outcome(source, "failed")


def _confirmed(source: Source, now: float) -> Source:
    due_at = now + timing.period(source)
    return source.with_status(confirmed_at=now, error=None, failures=0, shrunken_to=None, due_at=due_at, quiet_until=0)


def _terms(source: Source) -> tuple[object, ...]:
    return source.address, source.kind, source.scale, source.dates, source.encoding, source.curation, source.enabled


def _digest(data: bytes) -> str:
    """Return a digest of the data and the release, since a new release may read the same bytes better."""
    return f"{VERSION} {hashlib.sha256(data).hexdigest()}"


def _check_feed(source: Source, reading: Reading) -> None:
    if source.key and reading.key != source.key:
        raise ConflictError(
            f"The feed is signed with a different key ({reading.key}) from the one expected ({source.key}). "
            "If its author confirms the new key, remove the feed and add it again."
        )
    if reading.version < source.version:
        raise ConflictError("The feed is an older version than the one that you already have.")


def _check_size(status: Status, entries: int, reading: Reading, *, accept: bool) -> None:
    before = status.entries
    if entries >= before or (accept and entries >= KEPT_SHARE * (status.shrunken_to or 0)):
        return
    if not entries or (before >= SMALL and entries < KEPT_SHARE * before):
        raise ShrunkenError(f"The list shrank from {before:,} entries to {entries:,}, so it was held back.", entries)
    if before >= SMALL and status.ends_in_newline and not reading.ends_in_newline:
        raise ShrunkenError(
            f"The list looks cut off: it stops inside a line, at {entries:,} entries instead of {before:,}.", entries
        )
