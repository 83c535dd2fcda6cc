"""The service's background work: keeping the lists and the model whole and fresh, and other chores."""

import logging
import threading
import time
from collections.abc import Callable, Sequence

from emptor.errors import EmptorError
from emptor.service import sources
from emptor.service.advice.refit import refit
from emptor.service.jobs import Job
from emptor.store import copies, faults, files, models, settings
from emptor.store import sources as stored_sources
from emptor.store.home import Home

ROUND_SECONDS = 300
"""Due times are compared with the wall clock, because a sleeping laptop stops every timer."""
LOOK_SECONDS = 3
"""How soon a restore, a lost file or a change by another process is noticed."""
FIRST_RETRY_SECONDS = 10

_log = logging.getLogger(__name__)


def start(home: Home, chores: Sequence[Callable[[], object]] = ()) -> Callable[[], None]:
    """Start working at once, and return the function that stops the work.

    The chores begin after the lists' first round. They have their own thread, so a slow one holds up no repair.
    """
    scheduler = _Scheduler(home, chores)
    for work in (scheduler.keep_advice_whole, scheduler.do_chores):
        threading.Thread(target=work, name="scheduler", daemon=True).start()
    return scheduler.stop


class _Scheduler:
    def __init__(self, home: Home, chores: Sequence[Callable[[], object]]) -> None:
        self._home, self._chores = home, chores
        self._stopped, self._first_round_done = threading.Event(), threading.Event()
        self._fetching: Job[list[sources.Outcome]] | None = None

    def stop(self) -> None:
        self._stopped.set()
        self._first_round_done.set()
        if self._fetching:
            self._fetching.cancel()

    def do_chores(self) -> None:
        self._first_round_done.wait()
        while not self._stopped.is_set():
            self._attempt_each(self._chores)
            self._stopped.wait(ROUND_SECONDS)

    def keep_advice_whole(self) -> None:
        """Check, fetch and fit: every few minutes, sooner after a failure, and whenever something has changed."""
        steps = [self._delete_damaged_copies, self._fetch_due, lambda: refit(self._home), self._home.empty_log]
        retry_seconds = FIRST_RETRY_SECONDS
        while not self._stopped.is_set():
            before = self._state()
            if self._attempt_each(steps):
                pause, retry_seconds = ROUND_SECONDS, FIRST_RETRY_SECONDS
            else:
                pause, retry_seconds = retry_seconds, min(2 * retry_seconds, ROUND_SECONDS)
            self._first_round_done.set()
            deadline = time.monotonic() + pause
            while not self._stopped.wait(LOOK_SECONDS) and time.monotonic() < deadline and self._state() == before:
                pass

    def _state(self) -> object:
        """Return a cheap value that changes when there may be work to do."""
        home = self._home
        try:
            with faults.explained(home.path):
                paths = sorted([*copies.folder(home).glob("*.copy"), *models.folder(home).rglob("*")])
                statuses = [files.status(path) for path in paths if path.is_file()]
                return statuses, stored_sources.every(home), settings.every(home), sources.due(home, now=time.time())
        except (EmptorError, OSError):
            return None

    def _delete_damaged_copies(self) -> None:
        for source in stored_sources.every(self._home):
            copies.delete_if_damaged(self._home, source.id)

    def _fetch_due(self) -> None:
        if sources.due(self._home, now=time.time()):
            self._fetching = job = Job(self._home, sources.refresh_due, now=time.time())
            if self._stopped.is_set():
                job.cancel()
            job.result()

    def _attempt_each(self, steps: Sequence[Callable[[], object]]) -> bool:
        """Run the steps, and tell whether all succeeded. A failure is logged, and does not end the others."""
        failures = 0
        for step in steps:
            if self._stopped.is_set():
                break
            try:
                with faults.explained(self._home.path):
                    step()
            except EmptorError as error:
                failures += 1
                if not self._stopped.is_set():
                    _log.warning("%s", error)
            except Exception:
                failures += 1
                _log.exception("Background work failed")
        return not failures
