"""Fetching and reading the catalogue's curated lists as one source.

Every list is fetched, whatever the user buys, so the requests reveal no hobby. The source's address is a root, on the
web or a folder, below which each list lies at `repository/commit/path`.
"""

import hashlib
import json
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace
from pathlib import Path
from urllib.parse import quote

from emptor.errors import InvalidInputError
from emptor.feeds import addresses, catalogue, limits
from emptor.feeds.curated import pinned, reading
from emptor.feeds.curated.pinned import Pinned
from emptor.feeds.entries import Entries, Row
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch
from emptor.feeds.reading import Reading
from emptor.feeds.request import Fetched, Request
from emptor.store.copies import Copy, ListFacts

_AT_ONCE = 4


def fetch_all(request: Request) -> Fetched:
    """Fetch every list, and return the shops of those that could be read, as JSON by the list's id.

    A pinned list never changes, so nothing is fetched once a copy holds them all. It is an error only if all fail.
    """
    complete = {"Lists": hashlib.sha256(repr(pinned.LISTS).encode()).hexdigest()}
    if request.validators == complete:
        return Fetched(None, complete, request.local)
    if request.probe:
        return fetch(replace(request, address=_address(request.address, pinned.LISTS[0])))
    shops, errors = {}, []
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        for one, result in zip(pinned.LISTS, pool.map(lambda one: _load(request, one), pinned.LISTS), strict=True):
            if isinstance(result, list):
                shops[one.id] = result
            else:
                errors.append(result)
            request.progress(len(shops) + len(errors), len(pinned.LISTS))
    if not shops:
        raise errors[0]
    return Fetched(json.dumps(shops).encode(), {} if errors else complete, request.local)


def read(data: bytes) -> Reading:
    """Read what `fetch_all` returned."""
    return _reading_of(json.loads(data))


def completed(fresh: Reading, earlier: Copy) -> Reading:
    """Return a reading in which each list that failed this time is taken from an earlier copy."""
    shops: dict[str, list[str]] = {rater: list(rows) for rater, rows in fresh.entries.by_rater.items()}
    return _reading_of(earlier.shops_by_rater() | shops)


def _load(request: Request, one: Pinned) -> list[str] | FetchError | InvalidInputError:
    address = _address(request.address, one)
    single = replace(request, address=address, validators={}, progress=Request.progress, size=limits.CURATED_BYTES)
    try:
        found = reading.preview(fetch(single).data or b"", one.page)
    except (FetchError, InvalidInputError) as error:
        return error
    shops = [candidate.shop for candidate in found.candidates if one.takes(candidate)]
    return shops or InvalidInputError(f"{one.title} names no shop.")


def _address(root: str, one: Pinned) -> str:
    return f"{root.rstrip('/')}/{quote(one.location)}" if addresses.is_web(root) else str(Path(root, one.location))


def _reading_of(shops: dict[str, list[str]]) -> Reading:
    entries, lists = Entries(), {}
    for one in (one for one in pinned.LISTS if one.id in shops):
        author = reading.author(one.page)
        lists[one.id] = ListFacts(title=one.title, topic=one.topic, date=one.date, author=author, page=one.page)
        for shop in shops[one.id]:
            entries.add(shop, Row(at=reading.timestamp(one.date)), one.id)
    missing = len(pinned.LISTS) - len(lists)
    remark = f"{missing} of its {len(pinned.LISTS)} lists could not be fetched, and will be tried again."
    read = Reading(f"{len(lists)} lists", entries, ("curated",), "curated", catalogue=catalogue.CURATED, lists=lists)
    return replace(read, remark=remark) if missing else read
