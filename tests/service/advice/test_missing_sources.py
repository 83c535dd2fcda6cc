import json
import os
import shutil
import time
from contextlib import closing
from pathlib import Path

import numpy as np
import pytest

from emptor.errors import JobCrashedError, StorageError
from emptor.service import sources
from emptor.service.advice import refit
from emptor.service.advice.view import ViewCache
from emptor.service.upkeep import backups, doctor, scheduler
from emptor.store import copies, faults, models
from emptor.store import sources as stored
from emptor.store.home import Home
from tests.support.lists import ListServer, hosts, pause_default_lists
from tests.support.reader import Reader
from tests.support.service import free_port
from tests.support.waiting import eventually

FAKE = "shop-7.example"


@pytest.fixture(scope="module")
def prepared(tmp_path_factory):
    with ListServer() as server, closing(Home(tmp_path_factory.mktemp("listed"))) as home:
        pause_default_lists(home)
        sources.add(home, server.put("/fakes", hosts(50)), kind="fraud", name="Fakes")
        refit.refit(home)
        home.close()
        yield home.path


@pytest.fixture
def fitted_home(home, prepared):
    shutil.copytree(prepared, home.path)
    return home


@pytest.fixture
def failing_fits(monkeypatch):
    def killed(*_):
        raise JobCrashedError("A background task stopped unexpectedly: status -9")

    monkeypatch.setattr(refit, "Job", killed)


def answer(api, address=FAKE):
    [advice] = api.post("/api/v1/advice", json={"urls": [address]}).json["advice"]
    return advice["verdict"], advice["missing_sources"]


def problems(home):
    found = doctor.findings(home, port=free_port(), now=time.time())
    return " ".join(finding.text for finding in found if finding.level == "problem")


def flip_a_bit(path):
    content = bytearray(path.read_bytes())
    content[len(content) // 2] ^= 1
    path.write_bytes(content)


def test_nothing_is_said_while_nothing_is_missing(api, dashboard, home):
    assert (answer(api), problems(home)) == (("avoid", []), "")
    assert "missing" not in Reader(dashboard).get("/").text


def test_a_default_list_that_was_never_fetched_is_missing_and_a_directory_is_not(api, dashboard, home, run):
    for name in ("watchlist", "kagi"):
        sources.resume(home, name)
    assert answer(api, "ikea.com") == ("known", ["Watchlist Internet"])
    assert "Watchlist Internet: There is no usable copy" in Reader(dashboard).get("/").text
    assert "This answer is incomplete" in Reader(dashboard).post("/check", address="ikea.com").text
    assert "Advice lacks Watchlist Internet" in problems(home)


def test_a_damaged_copy_leaves_the_last_good_model_in_use_and_is_fetched_again(api, home):
    flip_a_bit(copies.folder(home) / "fakes.copy")
    assert "Fakes: Its copy is damaged" in problems(home)
    assert copies.read(home, "fakes") is None
    assert refit.is_current(home, now=time.time())
    assert answer(api) == ("avoid", [])
    assert [source.id for source in sources.due(home, now=time.time())] == ["fakes"]


def test_a_fit_without_the_damaged_copy_says_so_until_the_scheduler_has_mended_it(api, home):
    flip_a_bit(copies.folder(home) / "fakes.copy")
    shutil.rmtree(models.folder(home))
    assert answer(api) == ("unknown", ["Fakes"])
    stop = scheduler.start(home)
    try:
        eventually(lambda: answer(api) == ("avoid", []))
    finally:
        stop()


def test_the_scheduler_notices_a_lost_copy_between_its_rounds(fitted_home, monkeypatch):
    rounds = []
    monkeypatch.setattr(scheduler, "refit", rounds.append)
    monkeypatch.setattr(scheduler, "LOOK_SECONDS", 0.05)
    stop = scheduler.start(fitted_home)
    try:
        eventually(lambda: rounds)
        copies.delete(fitted_home, "fakes")
        eventually(lambda: copies.stamp(fitted_home, "fakes"))
    finally:
        stop()


def test_a_restore_on_a_new_computer_fetches_at_once(fitted_home, run, tmp_path, monkeypatch):
    monkeypatch.setattr(sources, "settle", lambda home: None)
    run("restore", backups.back_up(fitted_home), env={"EMPTOR_HOME": str(tmp_path / "new")})
    with closing(Home(tmp_path / "new")) as new:
        assert FAKE in copies.read(new, "fakes").shops


def test_a_failed_fit_is_named_and_the_last_good_model_answers(api, dashboard, home, run, failing_fits):
    sources.add(home, "more.txt", kind="fraud", name="More", upload=b"new-fake.example")
    result = run("advise", "--json", FAKE, "new-fake.example")
    found = [(one["verdict"], one["missing_sources"]) for one in json.loads(result.stdout)["advice"]]
    assert (result.exit_code, found) == (0, [("avoid", ["More"]), ("unknown", ["More"])])
    assert "incomplete. Missing or out of date: More" in run("advise", FAKE).stderr
    assert "status -9" in problems(home)
    assert "More: The lists could not be worked into advice" in Reader(dashboard).get("/").text


@pytest.mark.parametrize(("days", "missing"), [(13, []), (15, ["Fakes"])])
def test_a_list_is_missing_once_it_has_not_been_fetched_for_two_weeks(api, home, days, missing):
    stored.put(home, stored.get(home, "fakes").with_status(confirmed_at=time.time() - days * 86_400))
    assert answer(api) == ("avoid", missing)
    assert ("The last fetch was 15 days ago" in problems(home)) == bool(missing)


def test_a_model_that_is_damaged_while_it_is_open_is_not_used(fitted_home):
    views = ViewCache(fitted_home)
    os.truncate(next(iter(views.view().model.open_files.statuses)), 100)
    assert views.verdict_at_hand(FAKE) is None


@pytest.mark.skipif(not Path("/dev/full").exists(), reason="needs a device that is always full")
def test_a_full_disk_is_called_a_full_disk_when_an_array_is_saved(home):
    with pytest.raises(StorageError, match="is full"), faults.explained(home.path):
        models._save_array(Path("/dev/full"), np.zeros(2**16))
