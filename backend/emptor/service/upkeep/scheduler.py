"""The service's background work: fetching what is due, fitting the model again, and other chores."""

import logging
import threading
import time
from collections.abc import Callable, Sequence

from emptor.errors import EmptorError
from emptor.service import sources
from emptor.service.advice.refit import refit
from emptor.service.jobs import Job
from emptor.store.home import Home

ROUND_SECONDS = 300
"""Due times are compared with the wall clock at each round, because a sleeping laptop stops every timer."""

_log = logging.getLogger(__name__)


def start(home: Home, chores: Sequence[Callable[[], object]] = ()) -> Callable[[], None]:
    """Start a thread that works at once and then every few minutes. Return the function that stops it."""
    stopped = threading.Event()
    running: list[Job[list[sources.Outcome]]] = []

    def fetch_due() -> None:
        if sources.due(home, now=time.time()):
            running[:] = [job := Job(home, sources.refresh_due, now=time.time())]
            if stopped.is_set():
                job.cancel()
            job.result()

    def work() -> None:
        while not stopped.is_set():
            for step in (fetch_due, lambda: refit(home), *chores):
                if not stopped.is_set():
                    _attempt(step, stopped)
            stopped.wait(ROUND_SECONDS)

    def stop() -> None:
        stopped.set()
        for job in running:
            job.cancel()

    threading.Thread(target=work, name="scheduler", daemon=True).start()
    return stop


def _attempt(step: Callable[[], object], stopped: threading.Event) -> None:
    """Run a step and log its failure, which must not end the other steps or the rounds to come."""
    try:
        step()
    except EmptorError as error:
        if not stopped.is_set():
            _log.warning("%s", error)
    except Exception:
        _log.exception("Background work failed")
