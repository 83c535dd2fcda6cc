"""Switching a source off and on, weighting it and removing it. `text` is its id, address, fingerprint or name."""

from collections.abc import Callable
from dataclasses import replace

from emptor.errors import InvalidInputError
from emptor.feeds import catalogue
from emptor.service.sources import registry
from emptor.store import faults, sources
from emptor.store.home import Home
from emptor.store.sources import Source, Status
from emptor.trust.records import is_between


def pause(home: Home, text: str) -> Source:
    """Switch a source off. It is no longer fetched or used in advice, but its copy is kept."""
    return _change(home, text, lambda source: replace(source, enabled=False))


def resume(home: Home, text: str) -> Source:
    return _change(home, text, lambda source: replace(source, enabled=True))


def set_weight(home: Home, text: str, weight: float | None) -> Source:
    """Set how closely the user listens to a source, from 0 to 1. None restores the usual weight for its kind."""
    if weight is not None and not is_between(weight, 0, 1):
        raise InvalidInputError(f"weight: give a number from 0 to 1, not {weight}.")
    if not (source := registry.find(home, text)).followed:
        raise InvalidInputError(f"{source.name} counts only as far as others endorse it. Add it to weight it yourself.")
    return _change(home, text, lambda source: replace(source, weight=weight))


def know_raters(home: Home, text: str, *, known: bool) -> Source:
    """Say whether the user knows the raters of a table, as the members of their own club."""
    if (source := registry.find(home, text)).kind != "ratings":
        raise InvalidInputError(f"{source.name} is no table of ratings, so it has no raters to know.")
    return _change(home, text, lambda source: replace(source, known_raters=known))


def remove(home: Home, text: str) -> Source | None:
    """Delete a source and its copy. One that would come back by itself stays listed as paused, and is returned."""
    with faults.explained(home.path), home.lock("sources"):
        source = registry.find(home, text)
        entry = catalogue.BY_ID[source.id] if registry.is_listed(source) else None
        registry.forget(home, source.id)
        if not source.discovered and not (entry and entry.default):
            return None
        if entry and source.own_address:
            source = registry.from_catalogue(entry)
        sources.put(home, source := replace(source, enabled=False, status=Status()))
        return source


def _change(home: Home, text: str, change: Callable[[Source], Source]) -> Source:
    with faults.explained(home.path), home.lock("sources"):
        sources.put(home, source := change(registry.find(home, text)))
        return source
