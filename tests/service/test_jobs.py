import subprocess
import sys
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import psutil
import pytest

from emptor.errors import JobCancelledError, JobCrashedError, JobMemoryError, JobTimeError
from emptor.service import jobs
from emptor.service.jobs import Job, Limits
from tests.support import job_functions
from tests.support.waiting import eventually

PARENT = """
import pathlib, sys
from emptor.store.home import Home
from tests.support.job_functions import start_another
start_another(Home(pathlib.Path(sys.argv[1])), pathlib.Path(sys.argv[2]))
"""


@pytest.fixture(autouse=True)
def workers_find_the_tests(monkeypatch):
    monkeypatch.setenv("PYTHONPATH", str(Path(__file__).parents[2]))


def started_worker(pid_file):
    eventually(pid_file.exists)
    return psutil.Process(int(pid_file.read_text()))


def has_ended(process):
    try:
        return process.status() == psutil.STATUS_ZOMBIE
    except psutil.NoSuchProcess:
        return True


def test_a_job_within_its_limits_answers_whatever_it_prints(home):
    limits = Limits(memory_bytes=500e6, processor_seconds=30)
    assert Job(home, job_functions.chatter, b"x" * 10**6).result(limits) == b"x" * 10**6


def test_a_job_is_killed_at_its_memory_limit(home):
    with pytest.raises(JobMemoryError):
        Job(home, job_functions.fill_memory, 200).result(Limits(memory_bytes=150e6))


def test_a_job_is_killed_at_its_time_limit(home):
    with pytest.raises(JobTimeError, match=r"0\.5 seconds"):
        Job(home, job_functions.spin).result(Limits(processor_seconds=0.5))


@pytest.mark.parametrize(
    ("function", "error"), [(job_functions.ask_for_too_much, JobMemoryError), (job_functions.crash, JobCrashedError)]
)
def test_a_job_that_fails_says_how(home, function, error):
    with pytest.raises(error):
        Job(home, function).result()


def test_cancelling_ends_the_workers_own_workers_too(home, tmp_path):
    with ThreadPoolExecutor() as threads:
        waiting = threads.submit(Job(home, job_functions.start_another, tmp_path / "pid").result)
        grandchild = started_worker(tmp_path / "pid")
        jobs.cancel_all()
        assert isinstance(waiting.exception(), JobCancelledError)
    eventually(lambda: has_ended(grandchild))


def test_a_worker_ends_when_its_parent_is_killed(home, tmp_path):
    with subprocess.Popen([sys.executable, "-c", PARENT, home.path, tmp_path / "pid"]) as parent:
        worker = started_worker(tmp_path / "pid")
        parent.kill()
    eventually(lambda: has_ended(worker))
