"""Runs a function in a short-lived worker process. This is the only way in which Emptor starts its workers.

A worker gives its memory back when it ends, and a file that crashes a parser takes only the worker with it. No worker
outlives the process that started it.
"""

import atexit
import os
import pickle
import subprocess
import sys
import threading
import time
from collections.abc import Callable
from contextlib import closing, redirect_stdout, suppress
from dataclasses import dataclass
from typing import Concatenate, Generic, ParamSpec, TypeVar

import psutil

from emptor.errors import EmptorError, JobCancelledError, JobCrashedError, JobMemoryError, JobTimeError
from emptor.service import program
from emptor.service.version import RESTART, VERSION
from emptor.store import faults
from emptor.store.home import Home

_P = ParamSpec("_P")
_T = TypeVar("_T")

# One thread leaves a core free to answer, and gives the same numbers on every machine.
_ENVIRONMENT = {"OMP_NUM_THREADS": "1", "OPENBLAS_NUM_THREADS": "1"}
_PARENT_VARIABLE = "EMPTOR_PARENT_PID"
_LIMIT_CHECK_SECONDS = 0.05
_PARENT_CHECK_SECONDS = 0.25
_NO_MEMORY = "The task needed more memory than it may use."

_running: set[Callable[[], None]] = set()
"""The `cancel` method of every job whose result has not been collected."""


@dataclass(frozen=True, kw_only=True)
class Limits:
    """What a worker may use, its start-up included, before it is killed."""

    memory_bytes: float = float("inf")
    """Resident memory. It is sampled, so a worker can briefly go beyond it."""
    processor_seconds: float = float("inf")


class Job(Generic[_T]):
    """`Job(home, function, …).result()` is `function(home, …)`, and raises the same `EmptorError`.

    The function must be defined at the top level of a module, and its arguments and result must be picklable.
    """

    def __init__(
        self, home: Home, function: Callable[Concatenate[Home, _P], _T], /, *args: _P.args, **options: _P.kwargs
    ) -> None:
        self._request = pickle.dumps((home.path, function, args, options))
        self._killed_for: EmptorError | None = None
        self._process = subprocess.Popen(
            program.module_command(__name__, VERSION),
            env=os.environ | _ENVIRONMENT | {_PARENT_VARIABLE: str(os.getpid())},
            stdin=subprocess.PIPE,
            stdout=subprocess.PIPE,
            stderr=subprocess.PIPE,
            creationflags=program.NO_WINDOW,
        )
        _running.add(self.cancel)

    def result(self, limits: Limits | None = None) -> _T:
        """Wait for the function's result. Raises a `JobError` if the worker ends without one."""
        if limits:
            threading.Thread(target=self._enforce, args=[limits], name="job limits", daemon=True).start()
        try:
            answer, errors = self._process.communicate(self._request)
        finally:
            self.cancel()  # The worker is still running only if the wait was interrupted.
            _running.discard(self.cancel)
        if self._process.returncode:
            raise self._killed_for or _crash(errors, self._process.returncode)
        outcome: _T | EmptorError = pickle.loads(answer)
        if isinstance(outcome, EmptorError):
            raise outcome
        return outcome

    def cancel(self) -> None:
        """Kill the worker and the workers that it has started. Any thread may call this, at any time."""
        self._kill(JobCancelledError("The task was stopped before it had finished."))

    def _enforce(self, limits: Limits) -> None:
        while processes := self._processes():
            with suppress(psutil.Error):
                if sum(one.memory_info().rss for one in processes) > limits.memory_bytes:
                    self._kill(JobMemoryError(_NO_MEMORY))
                elif sum(sum(one.cpu_times()[:2]) for one in processes) > limits.processor_seconds:
                    self._kill(JobTimeError(f"The task took more than {limits.processor_seconds:g} seconds."))
            time.sleep(_LIMIT_CHECK_SECONDS)

    def _kill(self, reason: EmptorError) -> None:
        for process in self._processes():
            self._killed_for = self._killed_for or reason
            with suppress(psutil.Error):
                process.kill()

    def _processes(self) -> list[psutil.Process]:
        """The worker and its descendants. On Windows, a virtual environment's Python is a launcher with a child."""
        with suppress(psutil.Error):
            if self._process.poll() is None:
                worker = psutil.Process(self._process.pid)
                return [worker, *worker.children(recursive=True)]
        return []


@atexit.register
def cancel_all() -> None:
    """Kill every worker that this process has started. Their `result` raises `JobCancelledError`."""
    for cancel in list(_running):
        cancel()


def _crash(errors: bytes, status: int) -> EmptorError:
    lines = errors.decode(errors="replace").strip().splitlines() or [f"status {status}"]
    # A library written in Rust aborts the process with these words instead of raising MemoryError.
    if any(line.startswith("memory allocation of") for line in lines):
        return JobMemoryError(_NO_MEMORY)
    return JobCrashedError(f"A background task stopped unexpectedly: {lines[-1]}")


def _exit_with_parent() -> None:
    """End this worker once its parent has gone, which a parent that is killed cannot see to."""
    with suppress(psutil.NoSuchProcess):
        parent = psutil.Process(int(os.environ[_PARENT_VARIABLE]))
        while parent.is_running() and parent.status() != psutil.STATUS_ZOMBIE:
            time.sleep(_PARENT_CHECK_SECONDS)
    os._exit(1)


def _answer(request: bytes) -> object:
    """The function's result, or the `EmptorError` that the parent is to raise."""
    # Another version's request may name what is gone, and that version could not read what this one would write.
    if sys.argv[1:] != [VERSION]:
        return EmptorError(RESTART)
    threading.Thread(target=_exit_with_parent, daemon=True).start()
    try:
        path, function, args, options = pickle.loads(request)
        with faults.explained(path), closing(Home(path)) as home, redirect_stdout(sys.stderr):
            return function(home, *args, **options)
    except EmptorError as error:
        return error
    except MemoryError:
        return JobMemoryError(_NO_MEMORY)


if __name__ == "__main__":
    pickle.dump(_answer(sys.stdin.buffer.read()), sys.stdout.buffer)
