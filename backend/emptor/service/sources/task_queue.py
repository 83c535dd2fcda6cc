"""Slow work on the sources, done one piece after another while the dashboard goes on answering."""

import logging
import threading
import time
from collections.abc import Callable

from emptor.errors import EmptorError, JobCancelledError
from emptor.feeds import limits
from emptor.service import sources
from emptor.service.jobs import Job, Limits
from emptor.store.home import Home

WORKER_LIMITS = Limits(memory_bytes=limits.MEMORY_BYTES)
"""What a worker that reads a source may use."""

_SETTLING = "Working your sources into your advice"
_SHOWN_SECONDS = 600

_log = logging.getLogger(__name__)


class TaskQueue:
    def __init__(self, home: Home) -> None:
        self._home = home
        self._lock = threading.Lock()
        self._waiting: dict[str, Callable[[], object]] = {}
        self._doing: str | None = None
        self._problems: list[tuple[float, str]] = []

    @property
    def doing(self) -> str | None:
        return self._doing

    @property
    def problems(self) -> list[str]:
        """What went wrong lately and is not recorded with a source."""
        return [text for at, text in self._problems if time.time() - at < _SHOWN_SECONDS]

    def start(self, label: str, function: Callable[..., object], *args: object, **options: object) -> None:
        """Run `function(home, …)` in a process of its own, and then bring the model up to date."""
        self._enqueue({label: lambda: Job(self._home, function, *args, **options).result(WORKER_LIMITS)})

    def settle(self) -> None:
        """Bring endorsed feeds and the model up to date."""
        self._enqueue({})

    def clear(self) -> None:
        """Drop the work that has not begun."""
        with self._lock:
            self._waiting.clear()

    def _enqueue(self, tasks: dict[str, Callable[[], object]]) -> None:
        with self._lock:
            self._waiting.pop(_SETTLING, None)
            self._waiting |= tasks | {_SETTLING: lambda: Job(self._home, sources.settle).result()}
            if self._doing is None:
                self._doing, self._problems = next(iter(self._waiting)), []
                threading.Thread(target=self._work, name="tasks", daemon=True).start()

    def _work(self) -> None:
        while task := self._next():
            try:
                task()
            except JobCancelledError:
                pass
            except (EmptorError, OSError) as error:
                self._problems.append((time.time(), str(error)))
            except Exception:
                _log.exception("Work on the sources failed")

    def _next(self) -> Callable[[], object] | None:
        with self._lock:
            self._doing = next(iter(self._waiting), None)
            return self._waiting.pop(self._doing) if self._doing else None
