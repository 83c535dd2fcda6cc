"""Trying each source's address, without changing anything."""

import time
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass

from emptor.feeds import addresses, formats
from emptor.feeds.errors import FetchError
from emptor.feeds.obtaining import Options, in_turn, obtain
from emptor.feeds.request import Request
from emptor.service.sources import registry
from emptor.store.home import Home
from emptor.store.sources import Source

_AT_ONCE = 8


@dataclass(frozen=True)
class Check:
    name: str
    address: str
    ok: bool | None
    """None if it was not tried."""
    detail: str


def try_addresses(home: Home) -> list[Check]:
    """Fetch the first bytes of every enabled source."""
    with ThreadPoolExecutor(_AT_ONCE) as pool:
        return list(pool.map(_try, [source for source in registry.every(home) if source.enabled and source.address]))


def _try(source: Source) -> Check:
    return Check(source.name, addresses.shown(source.address), *_answer(source))


def _answer(source: Source) -> tuple[bool | None, str]:
    if addresses.barred_offline(source.address):
        return None, "Not tried, because EMPTOR_OFFLINE is set."
    try:
        return True, in_turn(registry.addresses_of(source), lambda address: _probe(source, address))
    except FetchError as error:
        return False, str(error)


def _probe(source: Source, address: str) -> str:
    request = Request(address, not source.discovered, source.local, probe=True)
    if not (data := obtain(request, Options.of(source), now=time.time()).data):
        raise FetchError("It is empty.")
    if source.kind != "curated" and formats.is_web_page(data.decode("utf-8-sig", "replace")):
        raise FetchError("It answers with a web page, not a list.")
    if address != source.address:
        return f"Its mirror at {addresses.host(address)} answers."
    return "It answers." if addresses.is_web(address) else "It can be read."
