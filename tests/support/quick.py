"""The pytest plugin behind `make test-quick`, which leaves out the tests that are slow by their nature.

Nothing is marked by hand. A test is left out if it lies in `tests/browser`, and is skipped at the moment when it starts
another process: a service, a command, or a worker that fits the model. A fixture that is made once for the whole run
may start one, so the tests that share the fitted starter model do run.
"""

import sys
import threading
from pathlib import Path

import pytest

_BROWSER_TESTS = Path(__file__).parents[1] / "browser"
_may_start = [True]
"""A stack. Its top says whether the code that is running now may start a process."""


def pytest_configure():
    sys.addaudithook(_skip_at_a_new_process)


def _skip_at_a_new_process(event, _arguments):
    # A skip in another thread would not reach the test, which would then wait in vain.
    if event == "subprocess.Popen" and not _may_start[-1] and threading.current_thread() is threading.main_thread():
        pytest.skip("It starts a process.")


def pytest_ignore_collect(collection_path):
    return True if collection_path == _BROWSER_TESTS else None


def _run_with(may_start):
    _may_start.append(may_start)
    try:
        return (yield)
    finally:
        _may_start.pop()


@pytest.hookimpl(wrapper=True)
def pytest_fixture_setup(fixturedef):
    return (yield from _run_with(may_start=fixturedef.scope == "session"))


@pytest.hookimpl(wrapper=True)
def pytest_runtest_call():
    return (yield from _run_with(may_start=False))
