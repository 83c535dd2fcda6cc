"""Fitting the public model again when what it rests on has changed.

The fit runs in a short-lived process, so that the service never pays for importing scikit-learn.
"""

import hashlib
import logging
import time

from filelock import Timeout

from emptor.errors import EmptorError, StorageError
from emptor.service import preferences
from emptor.service.advice.public_model import FORMAT
from emptor.service.jobs import Job
from emptor.service.version import VERSION
from emptor.shops import starter
from emptor.shops.popularity import is_seasoned
from emptor.store import copies, faults, models, sources
from emptor.store.home import Home

_DAY = 86_400
_log = logging.getLogger(__name__)


def refit(home: Home, *, wait_for_others: bool = True) -> None:
    """Return once the stored model is up to date or, if `wait_for_others` is off, once somebody is seeing to it."""
    with faults.explained(home.path):
        try:
            with home.lock("refit").acquire(timeout=-1 if wait_for_others else 0):
                if (stored := models.stamp(home)) is None and models.version(home):
                    _log.warning("The model in %s is damaged. It is fitted again from your lists.", models.folder(home))
                # Taken before the fit: if a list changes meanwhile, the stamp is out of date and the next refit runs.
                if stored != (wanted := stamp(home, now=time.time())):
                    _run_worker(home, wanted)
        except Timeout:
            return


def stamp(home: Home, *, now: float) -> str:
    """A digest of everything that the model is fitted on."""
    chosen = preferences.current(home)
    enabled = [source for source in sources.every(home) if source.enabled]
    stamped = [(s.id, s.name, s.kind, copy) for s in enabled if (copy := copies.stamp(home, s.id))]
    # People's ratings fade from day to day. Lists do not.
    day = now // _DAY if any(kind in ("ratings", "signed") for _, _, kind, _ in stamped) else None
    # A month of visits becomes a year old, and a popularity list with no weight has no say.
    popular = [(is_seasoned(s.status.month, now), bool(s.endorsement)) for s in enabled if s.kind == "popular"]
    inputs = (
        VERSION,
        FORMAT,
        starter.DATE,
        chosen.threshold,
        chosen.penalty,
        sorted(stamped),
        day,
        popular,
    )
    return hashlib.sha256(repr(inputs).encode()).hexdigest()


def _run_worker(home: Home, stamp: str) -> None:
    try:
        Job(home, _fit, stamp).result()
    except EmptorError as error:
        raise StorageError(f"The lists could not be worked into advice: {error}") from error


def _fit(home: Home, stamp: str) -> None:
    from emptor.service.advice import worker  # Only the worker process imports what a fit needs.

    worker.fit(home, stamp, now=time.time())
