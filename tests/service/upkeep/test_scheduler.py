import json
import threading
import time
from urllib.parse import urljoin

import pytest

from emptor.errors import NotFoundError, StorageError
from emptor.feeds import catalogue
from emptor.service import sources
from emptor.service.advice.view import ViewCache
from emptor.service.jobs import Job
from emptor.service.sources import refreshing
from emptor.service.upkeep import scheduler
from emptor.store import sources as stored
from tests.support.lists import rank_files


def test_a_first_start_fetches_every_default_that_is_on(home, internet, monkeypatch):
    for entry in catalogue.ENTRIES:
        internet.put(entry.address, b"a.example\n")
    month, files = rank_files(r1000="a.example")
    index = internet.put(catalogue.BY_ID["crux"].address, json.dumps({"years": [{"months": [month]}]}).encode())
    for path, data in files.items():
        internet.put(urljoin(index, path), data)
    fitted_with = []
    monkeypatch.setattr(refreshing, "refit", lambda home: fitted_with.extend(one.id for one in stored.every(home)))
    paused = ("ut1", "curated", "consumer-rights-wiki", "crux-older")  # The last three need files of their own forms.
    for name in paused:
        sources.pause(home, name)
    fetched = {outcome.source.id: outcome.result for outcome in sources.refresh_due(home, now=time.time())}
    assert fetched == {entry.id: "updated" for entry in catalogue.ENTRIES if entry.default and entry.id not in paused}
    assert ("watchlist" in fitted_with, "crux" in fitted_with) == (True, False), "warnings wait for no long download"
    assert sources.due(home, now=time.time()) == []
    due = {source.id for source in sources.due(home, now=time.time() + 2 * 86_400)}
    assert due == set(fetched) - {"whotracksme", "kagi", "crux"}


def test_offline_no_default_is_due(home):
    assert sources.due(home, now=time.time()) == []


def test_a_round_fetches_what_is_due_refits_and_runs_every_chore(home, server, caplog):
    source = sources.add(home, server.put("/list", "old.example"), kind="fraud").source
    stored.put(home, source.with_status(due_at=0))
    server.put("/list", "new.example")
    done = threading.Event()

    def failing():
        raise StorageError("The disk is full.")

    stop = scheduler.start(home, [failing, done.set])
    try:
        assert done.wait(300)
    finally:
        stop()
    assert [ViewCache(home).verdict_at_hand(shop) for shop in ("old.example", "new.example")] == ["unknown", "avoid"]
    assert "The disk is full." in caplog.text


def test_a_job_gives_the_result_or_the_error(home):
    assert Job(home, sources.add, "list.txt", kind="fraud", upload=b"a.example").result().source == stored.get(
        home, "list"
    )
    with pytest.raises(NotFoundError, match="nothing"):
        Job(home, sources.accept, "nothing").result()
