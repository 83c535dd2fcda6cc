"""Keeping the copies fresh, and the model in step with them."""

import time
from collections.abc import Callable, Sequence
from functools import partial

from emptor.errors import ConflictError
from emptor.service.advice.refit import refit
from emptor.service.sources import following, loading, registry, timing
from emptor.service.sources.loading import Outcome
from emptor.store import copies, faults, sources
from emptor.store.home import Home
from emptor.store.sources import Source

Tell = Callable[[Source, int, int | None], None]
"""A callback that gets the source being fetched, the bytes so far, and the total if it is known."""


def refresh(home: Home, named: Sequence[str] = (), *, tell: Tell | None = None) -> list[Outcome]:
    """Fetch the named sources now, or else every enabled one whose server has not asked to be left alone."""
    chosen = [registry.find(home, text) for text in named] or [s for s in registry.every(home) if s.enabled]
    outcomes = []
    for source in chosen:
        now = time.time()
        if not named and now < source.status.quiet_until <= now + timing.LONGEST_QUIET:
            outcomes.append(Outcome(source, "skipped"))
        else:
            outcomes.append(loading.renew(home, source, now=now, tell=partial(tell, source) if tell else None))
    return outcomes


def due(home: Home, *, now: float) -> list[Source]:
    return [source for source in registry.every(home) if timing.is_due(home, source, now)]


def refresh_due(home: Home, *, now: float) -> list[Outcome]:
    """Renew the sources that are due.

    A first popularity list is a long download, so the warnings that came before it are worked into advice first.
    """
    waiting = due(home, now=now)
    popular = [source for source in waiting if source.kind == "popular"]
    outcomes = [loading.renew(home, source, now=now) for source in waiting if source not in popular]
    if any(not source.status.stamp for source in popular) and any(one.result == "updated" for one in outcomes):
        refit(home)
    outcomes += [loading.renew(home, source, now=now) for source in popular]
    return outcomes + following.follow(home, now=now)


def accept(home: Home, text: str) -> Outcome:
    """Take the shrunken list that was held back. It is fetched again, and held back again if it has shrunk further."""
    source = registry.find(home, text)
    if source.status.shrunken_to is None:
        raise ConflictError(f"No shrunken copy of {source.name} is being held back.")
    return loading.renew(home, source, now=time.time(), accept=True)


def settle(home: Home) -> list[Outcome]:
    """Bring endorsed feeds and the model in line with the sources. Return how the newly endorsed feeds fared."""
    outcomes = following.follow(home, now=time.time())
    with faults.explained(home.path), home.lock("sources"):
        copies.keep_only(home, [source.id for source in sources.every(home)])
    refit(home)
    return outcomes
