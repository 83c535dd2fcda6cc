"""Adding a source at an address that the user gives."""

import time
from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from emptor.errors import ConflictError, InvalidInputError
from emptor.feeds import addresses, catalogue, kinds, limits
from emptor.feeds.entries import tidy
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import rank_files, unpacked
from emptor.feeds.formats import ratings
from emptor.feeds.obtaining import Options, in_turn, obtain
from emptor.feeds.reading import Reading
from emptor.feeds.request import Fetched, Progress, Request
from emptor.service.sources import curating, following, loading, registry
from emptor.service.sources.loading import Outcome
from emptor.store import copies, erasures, faults
from emptor.store.home import Home
from emptor.store.sources import VOUCHING, Curation, Kind, Source
from emptor.textfiles import DateOrder


def add(
    home: Home,
    given: str,
    *,
    kind: Kind | None = None,
    name: str | None = None,
    scale: str | None = None,
    dates: DateOrder | None = None,
    encoding: str | None = None,
    key: str | None = None,
    upload: bytes | None = None,
    tell: Progress | None = None,
    date: str | None = None,
    topic: str | None = None,
    curation: Curation | None = None,
    replaces: str | None = None,
) -> Outcome:
    """Load a web address, a file or a list of the catalogue at once; with `upload`, `given` is the file's name.

    A source that is already there, by address or by signing key, is updated, and a copy of a list in the catalogue
    takes that list's place. An upload takes the place of the source that `replaces` names. Otherwise it is a new
    source, unless it has the file name of an earlier upload and mostly the same shops.
    `key` is the fingerprint that a signed feed must have.
    `date` and `topic` describe a curated list, and `curation` holds the choices from its preview.
    If the source cannot be loaded, nothing is added.
    """
    erased = erasures.mark(home)
    if scale:
        ratings.bounds(scale)
    entry = catalogue.named(given) if upload is None else None
    address = "" if upload is not None else entry.address if entry else addresses.normalised(given)
    file_name = addresses.file_name(address) if address else given
    replaced = registry.find(home, replaces) if replaces else None
    if before := replaced or _same(home, address, None):
        scale, dates, encoding = scale or before.scale, dates or before.dates, encoding or before.encoding
    options = Options(kind or (before.kind if before else entry.kind if entry else None), scale, dates, encoding)
    if not options.kind and not addresses.is_web(address) and address and rank_files.holds_them(address):
        options = replace(options, kind="popular")
    if options.kind == "curated":
        curation = curating.described(curation or (before and before.curation) or Curation(), date, topic)
        is_bundle = entry.id == catalogue.CURATED if entry else _is_folder(address)
        options = replace(
            options, curation=None if is_bundle else curation, origin=address or given, is_bundle=is_bundle
        )
    elif date or topic:
        raise InvalidInputError("Only a curated list takes a date or a topic. Add it with --as curated.")
    tried = (address, *entry.mirrors) if entry else (address,)
    fetched, reading = _load(tried, entry.name if entry else file_name, upload, options, tell)
    if key and reading.key != key.strip().lower():
        raise ConflictError(f"The fingerprint of {file_name} is {reading.key or 'missing'}, not {key}.")
    listed = entry or catalogue.BY_ID.get(reading.catalogue or "")
    if not listed and reading.kind == "popular" and address and rank_files.holds_them(address):
        listed = catalogue.of_rank_files(reading.month)
    if not listed and not reading.kind:
        listed = catalogue.recognised(f"{reading.heading}\n{file_name}")

    with faults.explained(home.path), home.lock("sources"):
        erasures.require_none_since(home, erased)
        placed = registry.get(home, listed.id) if listed else None
        is_extract = not entry and _is_extract(reading, placed)
        takes_place = bool(listed and not is_extract and (placed is None or registry.is_listed(placed)))
        before = (
            (registry.get(home, replaced.id) if replaced else None)
            or _same(home, address, reading.key)
            or (None if address else _earlier_upload(home, file_name, reading))
            or (placed if takes_place else None)
        )
        kept = _kept_kind(home, before, reading, is_replaced=bool(replaced)) if before else None
        kind = kinds.decide(reading, kind or kept, listed, file_name)
        if before and before.key and kind != "signed":
            raise ConflictError(f"{before.name} is a signed feed, but what is there now is not signed.")
        source = before or (
            registry.from_catalogue(listed)
            if listed and takes_place
            else _new(home, reading, None if is_extract else listed, file_name)
        )
        source = replace(
            source,
            name=tidy(name or "", limits.NAME_LENGTH) or source.name,
            address=address,
            upload=None if address or reading.key else file_name,
            kind=kind,
            scale=scale,
            dates=dates,
            encoding=encoding,
            curation=options.curation,
            own_address=registry.is_listed(source) and not entry,
            local=fetched.local,
            enabled=True,
            followed=True,
            discovered=False,
        )
        now, moved = time.time(), bool(before and before.address != address)
        try:
            source = loading.install(home, source, fetched, reading, now=now, accept=not address or moved)
        except loading.ShrunkenError as error:
            return loading.fail(home, before or source, error, now=now)
        return Outcome(source, "updated" if before and before.status.stamp else "added")


def approve(home: Home, endorsed: str, given: str | None = None, *, upload: bytes | None = None) -> Outcome:
    """Fetch an endorsed feed from an address that the user gives, or from the endorsed one, which they have seen.

    This is the only way for such a feed to come from a file or a private address. It must carry the endorsed key, and
    counts only as far as the endorsements reach.
    """
    erased, lead = erasures.mark(home), following.find_lead(home, endorsed)
    if upload is None and not (given or lead.address):
        raise InvalidInputError(f"The endorsement of {lead.name} has no address. Give the feed's file or address.")
    address = "" if upload is not None else addresses.normalised(given or lead.address)
    fetched, reading = _load([address], lead.name, upload, Options(), None)
    kinds.decide(reading, "signed", None, "")
    with faults.explained(home.path), home.lock("sources"):
        erasures.require_none_since(home, erased)
        before = next((source for source in registry.every(home) if source.key == lead.key), None)
        source = before or following.source_for(home, lead)
        source = replace(source, address=address, local=fetched.local, enabled=True, discovered=False)
        source = loading.install(home, source, fetched, reading, now=time.time(), accept=False)
        return Outcome(source, "updated" if before and before.status.stamp else "added")


def _load(
    tried: Sequence[str], label: str, upload: bytes | None, options: Options, tell: Progress | None
) -> tuple[Fetched, Reading]:
    def load(address: str) -> tuple[Fetched, Reading]:
        request = Request(address, local=True, progress=tell or Request.progress)
        fetched = obtain(request, options, now=time.time()) if upload is None else Fetched(unpacked(upload, request))
        return fetched, options.read(fetched.data or b"")

    try:
        return in_turn(tried, load)
    except (FetchError, InvalidInputError) as error:
        raise type(error)(f"{tidy(label, limits.NAME_LENGTH)} was not loaded. {error}") from None


def _same(home: Home, address: str, key: str | None) -> Source | None:
    """Find the source at this address, or else the one with this key."""
    known = [source for source in registry.every(home) if not source.discovered or source.key == key]
    here = [source for source in known if address and source.address == address]
    return next(iter(here or [source for source in known if key and source.key == key]), None)


def _earlier_upload(home: Home, file_name: str, reading: Reading) -> Source | None:
    namesakes = (source for source in registry.every(home) if source.upload == file_name and not reading.key)
    return next((source for source in namesakes if _is_version_of(home, source, reading)), None)


def _kept_kind(home: Home, before: Source, reading: Reading, *, is_replaced: bool) -> Kind | None:
    """Return a source's kind for its new content, unless that is another list whose fakes it might recommend."""
    is_safe = is_replaced or before.kind not in VOUCHING or _is_version_of(home, before, reading)
    return before.kind if is_safe and before.kind in reading.kinds else None


def _is_version_of(home: Home, source: Source, reading: Reading) -> bool:
    """Tell whether a reading is the same list as a source's copy: at least half of the shops of each are in both."""
    if (copy := copies.read(home, source.id)) is None:
        return bool(source.address)
    before, now = set(copy.shops), {shop for shops in reading.entries.by_rater.values() for shop in shops}
    return 2 * len(before & now) >= max(len(before), len(now))


def _free_name(home: Home, name: str) -> str:
    """Return the name, with a number behind it if an uploaded source has it already."""
    taken = {source.name for source in registry.every(home) if source.upload}
    free, number = name, 1
    while free in taken:
        number += 1
        free = f"{name} ({number})"
    return free


def _is_folder(address: str) -> bool:
    return bool(address) and not addresses.is_web(address) and Path(address).is_dir()


def _is_extract(reading: Reading, placed: Source | None) -> bool:
    """Tell whether a table has a catalogue list's form but is too short to replace that list's warnings."""
    return bool(reading.catalogue and placed and len(reading.entries) < loading.KEPT_SHARE * placed.status.entries)


def _new(home: Home, reading: Reading, listed: catalogue.Entry | None, file_name: str) -> Source:
    stem = registry.stem(file_name)
    if reading.key:
        name = registry.feed_name(home, reading.title, reading.key)
        return Source(registry.free_id(home, name), name, "", "signed")
    name = _free_name(home, listed.name if listed else reading.title or stem)
    return Source(registry.free_id(home, stem), name, "", "fraud", catalogue=listed.id if listed else None)
