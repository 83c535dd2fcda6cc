"""A running service starts its helpers from the files on disk, which an update may have replaced."""

import pickle
import subprocess
import sys

import pytest

from emptor.errors import EmptorError
from emptor.service import jobs
from emptor.store import purchases


@pytest.mark.parametrize("module", ["emptor.service.worker", "emptor.service.advice.worker"], ids=["0.1.0", "0.2.0"])
def test_the_worker_that_a_release_starts_asks_for_a_restart_and_touches_nothing(home, module):
    command = [sys.executable, "-P", "-m", module, home.path]
    done = subprocess.run(command, capture_output=True, text=True, check=False)
    assert (done.returncode, "`emptor stop`" in done.stderr.splitlines()[-1]) == (1, True)
    assert not home.path.exists()


def test_so_does_a_job_from_0_1_0_that_names_a_module_which_has_moved():
    order = b"cemptor.service.refit\nrefit\n."
    done = subprocess.run(
        [sys.executable, "-P", "-m", "emptor.service.jobs"], input=order, capture_output=True, check=True
    )
    assert "`emptor stop`" in str(pickle.loads(done.stdout))


def test_so_does_a_job_from_any_other_version(home, monkeypatch):
    monkeypatch.setattr(jobs, "VERSION", "0.0.1")
    with pytest.raises(EmptorError, match="updated while it was running"):
        jobs.Job(home, purchases.count).result()
    assert not home.path.exists()
