"""Fitting the public model again when what it rests on has changed.

The fit runs in a short-lived process, so that the service never pays for importing scikit-learn.
"""

import hashlib
import logging
import time
from contextlib import suppress
from pathlib import Path

from filelock import Timeout

from emptor.errors import EmptorError, StorageError
from emptor.service import preferences
from emptor.service.advice.public_model import FORMAT
from emptor.service.jobs import Job
from emptor.service.version import VERSION
from emptor.shops import starter
from emptor.shops.popularity import is_seasoned
from emptor.store import copies, faults, models, sources
from emptor.store.files import write_atomically
from emptor.store.home import Home

_DAY = 86_400
_log = logging.getLogger(__name__)


def refit(home: Home, *, wait_for_others: bool = True) -> None:
    """Return once the stored model is up to date or, if `wait_for_others` is off, once somebody is seeing to it."""
    with faults.explained(home.path):
        try:
            with home.lock("refit").acquire(timeout=-1 if wait_for_others else 0):
                if not is_current(home, now=time.time()):
                    _run_worker(home)
                _failure_path(home).unlink(missing_ok=True)
        except Timeout:
            return


def is_current(home: Home, *, now: float) -> bool:
    """Tell whether the stored model is whole and holds every copy. One that has since been lost calls for no new fit.

    So advice goes on from the last good model while a damaged list is fetched again.
    """
    stored, facts = models.stamp_and_facts(home)
    return stored == stamp(home, now=now) and copy_stamps(home).items() <= facts["copy_stamps"].items()


def last_failure(home: Home) -> str | None:
    """Return why the latest fit failed, in whichever process it ran, or None if it succeeded."""
    try:
        return _failure_path(home).read_text("utf-8", "replace") or None
    except OSError:
        return None


def copy_stamps(home: Home) -> dict[str, str]:
    """Return the stamp of the copy of each source that is switched on and has one."""
    stamps = {source.id: copies.stamp(home, source.id) for source in sources.every(home) if source.enabled}
    return {source_id: found for source_id, found in stamps.items() if found is not None}


def stamp(home: Home, *, now: float) -> str:
    """Return a digest of everything that the model is fitted on, apart from the content of the copies."""
    chosen = preferences.current(home)
    enabled = [source for source in sources.every(home) if source.enabled and source.status.stamp]
    # People's ratings fade from day to day. Lists do not.
    day = now // _DAY if any(source.kind in ("ratings", "signed") for source in enabled) else None
    # A month of visits becomes a year old, and a popularity list with no weight has no say.
    popular = [(is_seasoned(s.status.month, now), bool(s.endorsement)) for s in enabled if s.kind == "popular"]
    inputs = (
        VERSION,
        FORMAT,
        starter.DATE,
        chosen.threshold,
        chosen.penalty,
        sorted((source.id, source.name, source.kind, source.known_raters) for source in enabled),
        day,
        popular,
    )
    return hashlib.sha256(repr(inputs).encode()).hexdigest()


def _run_worker(home: Home) -> None:
    if models.version(home) and not models.stamp(home):
        _log.warning("The model in %s is damaged. It is fitted again from your lists.", models.folder(home))
    try:
        Job(home, _fit).result()
    except EmptorError as error:
        failure = f"The lists could not be worked into advice: {error}"
        with suppress(OSError):  # The disk may be full.
            write_atomically(_failure_path(home), failure.encode(errors="replace"))
        raise StorageError(failure) from error


def _failure_path(home: Home) -> Path:
    return home.path / "fit-failure"


def _fit(home: Home) -> None:
    from emptor.service.advice import worker  # Only the worker process imports what a fit needs.

    for source in sources.every(home):
        copies.delete_if_damaged(home, source.id)
    # A worker outlives a killed service for a moment, and so outlives the lock that the service held.
    with home.lock("worker"):
        if not is_current(home, now=(now := time.time())):
            # Both are taken before the fit: if a list changes meanwhile, they are out of date and the next refit runs.
            worker.fit(home, stamp(home, now=now), copy_stamps(home), now=now)
