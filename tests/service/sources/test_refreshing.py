import time

import pytest

from emptor.errors import ConflictError
from emptor.service import sources
from emptor.store import copies
from emptor.store import sources as stored
from tests.support.lists import Author, hosts

DAY = 86_400
ANA = Author("Ana")


@pytest.fixture
def listed(home, server):
    return sources.add(home, server.put("/list", hosts(100), ETag='"1"'), kind="fraud").source


def shops(home, source_id="list"):
    return copies.read(home, source_id).shops


def shown(home, later=0):
    return sources.describe(home, sources.find(home, "list"), now=time.time() + later)


def refreshed(home, source_id="list"):
    return sources.refresh(home, [source_id])[0]


def test_a_refresh_replaces_the_list(home, server, listed):
    server.put("/list", hosts(60) + "new.example\n")
    assert refreshed(home).result == "updated"
    assert shops(home) == [*hosts(60).split(), "new.example"]


@pytest.mark.parametrize("etag", ['"1"', '"2"'])
def test_an_unchanged_list_keeps_its_copy_and_counts_as_fresh(home, server, listed, etag):
    server.put("/list", hosts(100), ETag=etag)
    assert sources.refresh_due(home, now=time.time()) == []
    [outcome] = sources.refresh_due(home, now=time.time() + 2 * DAY)
    assert (outcome.result, copies.stamp(home, "list")) == ("unchanged", listed.status.stamp)
    assert server.requests[-1][1]["If-None-Match"] == '"1"'
    assert shown(home, 2 * DAY).age < DAY


@pytest.mark.parametrize(
    ("reply", "state", "cause"),
    [
        ({"body": "<html><body>Maintenance</body></html>"}, "failed", "web page"),
        ({"body": hosts(90), "Content_Length": len(hosts(100))}, "failed", "cut off"),
        ({"status": 503}, "failed", "503"),
        ({"body": "ana,a.example,5\n"}, "failed", "not as fraud"),
        ({"body": hosts(90)[:-3]}, "shrunken", "cut off"),
        ({"body": hosts(49)}, "shrunken", "from 100 entries to 49"),
        ({"body": ""}, "shrunken", "to 0"),
    ],
)
def test_a_doubtful_copy_leaves_the_last_good_one_and_says_so(home, server, listed, reply, state, cause):
    server.put("/list", **reply)
    assert refreshed(home).result == "failed"
    assert shops(home) == hosts(100).split()
    one = shown(home, 3 * DAY)
    assert (one.state, one.entries) == (state, 100)
    assert cause in one.summary
    assert "The copy in use is 3 days old." in one.summary
    server.put("/list", hosts(100))
    assert (refreshed(home).result, shown(home).state) == ("unchanged", "current")


@pytest.mark.parametrize("left", [10, 0])
def test_the_user_can_accept_a_shrunken_list(home, server, listed, left):
    with pytest.raises(ConflictError):
        sources.accept(home, "list")
    server.put("/list", hosts(left))
    refreshed(home)
    assert sources.accept(home, "list").result == "updated"
    assert (len(shops(home)), shown(home).state) == (left, "current")


def test_accepting_does_not_take_a_list_that_has_shrunk_further(home, server, listed):
    server.put("/list", hosts(40))
    refreshed(home)
    server.put("/list", hosts(1))
    assert (sources.accept(home, "list").result, len(shops(home))) == ("failed", 100)


def test_failures_back_off_up_to_a_day(home, server, listed):
    server.put("/list", status=500)
    now, waits = listed.status.due_at, []
    for _ in range(11):
        [outcome] = sources.refresh_due(home, now=now)
        waits.append(round(outcome.source.status.due_at - now))
        now = outcome.source.status.due_at
        assert sources.due(home, now=now - 1) == []
    assert waits == [300, 600, 1200, 2400, 4800, 9600, 19200, 38400, 76800, DAY, DAY]


def test_retry_after_is_honoured_unless_the_user_names_the_source(home, server, listed):
    server.put("/list", status=429, Retry_After=2 * DAY)
    refreshed(home)
    asked = len(server.requests)
    assert sources.due(home, now=time.time() + DAY + 1) == []
    assert {outcome.result for outcome in sources.refresh(home)} == {"skipped"}
    assert len(server.requests) == asked
    assert refreshed(home).result == "failed"


def test_a_lost_copy_is_fetched_in_full(home, listed):
    copies.delete(home, "list")
    assert [outcome.result for outcome in sources.refresh_due(home, now=time.time())] == ["updated"]
    assert len(shops(home)) == 100


def test_a_clock_that_was_set_back_stops_nothing(home, listed):
    assert sources.due(home, now=time.time() - 365 * DAY) == [listed]


def test_progress_shows_while_fetching(home, server, listed):
    server.put("/list", hosts(101))
    seen = []
    sources.refresh(home, ["list"], tell=lambda *_: seen.append(shown(home)))
    assert (seen[-1].state, seen[-1].progress) == ("fetching", (len(hosts(101)),) * 2)
    assert shown(home).progress is None


def test_a_source_removed_during_its_download_stays_removed(home, server, listed):
    server.put("/list", "a.example")
    [outcome] = sources.refresh(home, ["list"], tell=lambda *_: stored.every(home) and sources.remove(home, "list"))
    assert (outcome.result, stored.every(home), copies.stamp(home, "list")) == ("skipped", [], None)


def test_a_guessed_scale_never_changes_silently(home, server):
    address = server.put("/list", "ana,a.example,1\n")
    sources.add(home, address)
    server.put("/list", "ana,a.example,1\nana,b.example,5\n")
    assert "--scale" in refreshed(home).source.status.error
    sources.add(home, address, scale="stars")
    assert copies.read(home, "list").values.tolist() == [-1, 1]


def test_a_name_that_was_public_when_the_user_added_it_cannot_turn_private(home, internet):
    sources.add(home, internet.put("http://lists.example/list", b"a.example"), kind="fraud")
    internet.names["lists.example"] = ["10.0.0.7"]
    assert "private network" in refreshed(home).source.status.error
    assert "10.0.0.7" not in internet.contacted


@pytest.mark.parametrize(
    ("body", "cause"),
    [
        (ANA.feed("a.example", version=6).replace(b"a.example", b"e.example"), "signature"),
        (Author("Eve").feed("e.example", version=6), "different key"),
        (ANA.feed("e.example", version=4), "older version"),
        (b"e.example\n", "not as signed"),
    ],
    ids=["tampered", "another key", "older", "unsigned"],
)
def test_a_feed_is_refused_unless_it_is_the_authors_latest(home, server, body, cause):
    address = server.put("/feed", ANA.feed("a.example", version=5))
    sources.add(home, address)
    server.put("/feed", body)
    assert cause in refreshed(home, "ana").source.status.error
    with pytest.raises((ConflictError, ValueError)):
        sources.add(home, address, kind="fraud" if cause == "not as signed" else None)
    assert shops(home, "ana") == ["a.example"]


def test_withdrawn_entries_go_however_many(home, server):
    sources.add(home, server.put("/feed", ANA.feed(*hosts(100).split())))
    server.put("/feed", ANA.feed(version=2))
    assert (refreshed(home, "ana").result, shops(home, "ana")) == ("updated", [])
