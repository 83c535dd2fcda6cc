import time

import pytest

from emptor.errors import ConflictError, EmptorError, InvalidInputError, NotFoundError
from emptor.feeds import catalogue
from emptor.service import sources
from emptor.service.upkeep import backups
from emptor.store import copies
from emptor.store import sources as stored
from tests.support.lists import Author, hosts

ANA = Author("Ana")


def states(home):
    return {one.id: one.state for one in sources.listing(home, now=time.time())}


def test_the_default_lists_are_there_from_the_start_and_each_can_be_switched_off(home):
    assert states(home) == {entry.id: "offline" for entry in catalogue.ENTRIES if entry.default}
    opt_in = [entry for entry in catalogue.ENTRIES if not entry.default and entry.id != "jarelllama"]
    assert sources.offered(home) == opt_in
    assert sources.offered(home, "NL")[0].id == "politie"
    sources.pause(home, "hagezi")
    sources.remove(home, "Watchlist Internet")
    assert states(home)["hagezi"] == states(home)["watchlist"] == "paused"
    sources.resume(home, "watchlist")
    assert states(home)["watchlist"] == "offline"


def test_a_list_of_the_catalogue_is_added_by_its_id(home, internet):
    internet.put(catalogue.BY_ID["kad"].address, b"||a.example^$all\n")
    listed = sources.describe(home, sources.add(home, "kad").source, now=time.time())
    assert (listed.id, listed.kind, listed.licence, listed.entries) == ("kad", "fraud", "CC BY-SA 4.0", 1)
    assert catalogue.BY_ID["kad"] not in sources.offered(home)


def test_adding_again_updates_and_keeps_the_users_choices(home, tmp_path):
    (path := tmp_path / "mine.txt").write_text("a.example")
    assert sources.add(home, str(path), kind="caution", name="Mine").result == "added"
    sources.set_weight(home, "mine", 0.3)
    path.write_text("b.example")
    assert sources.add(home, str(path)).result == "updated"
    [source] = stored.every(home)
    assert (source.name, source.kind, source.weight) == ("Mine", "caution", 0.3)
    assert copies.read(home, source.id).shops == ["b.example"]


def test_an_upload_is_named_after_its_file_and_is_never_due(home):
    sources.add(home, "../My List.txt", kind="fraud", upload=hosts(100).encode())
    source = sources.add(home, "a.txt", upload=b"a.example", replaces="my-list").source
    assert ([one.id for one in stored.every(home)], source.status.entries) == (["my-list"], 1)
    assert sources.due(home, now=time.time() + 1e9) == []


@pytest.mark.parametrize("body", ["", "# nothing\n", "<html>", "no shops here"])
def test_a_source_that_cannot_be_loaded_is_not_added(home, server, body):
    for address in (server.put("/list", body), f"{server.url}/missing"):
        with pytest.raises(EmptorError):
            sources.add(home, address, kind="fraud")
    assert stored.every(home) == []


def test_removing_deletes_the_copy(home, server):
    sources.add(home, address := server.put("/list.txt", "a.example"), kind="fraud")
    assert sources.remove(home, address) is None
    assert copies.read(home, "list") is None
    with pytest.raises(NotFoundError):
        sources.remove(home, "list")


@pytest.mark.parametrize("weight", [-0.1, 1.1, float("nan")])
def test_a_weight_lies_between_0_and_1(home, weight):
    with pytest.raises(InvalidInputError, match="weight"):
        sources.set_weight(home, "hagezi", weight)


def test_a_password_in_an_address_is_never_shown(home, server):
    source = sources.add(home, server.put("/list", "a.example").replace("//", "//me:secret@"), kind="fraud").source
    assert "secret" not in repr([sources.describe(home, source, now=0), sources.try_addresses(home)])


def test_a_feed_that_comes_by_mail_is_known_by_its_key(home):
    sources.add(home, "feed.json", upload=ANA.feed("a.example", version=1))
    sources.add(home, "feed (1).json", upload=ANA.feed("b.example", version=2))
    with pytest.raises(ConflictError, match="older version"):
        sources.add(home, "feed.json", upload=ANA.feed("a.example", version=1))
    assert [copies.read(home, source.id).shops for source in stored.every(home)] == [["b.example"]]


def test_a_fingerprint_can_be_demanded(home):
    with pytest.raises(ConflictError, match=ANA.key):
        sources.add(home, "feed.json", upload=ANA.feed(), key=Author("Bo").key)
    assert sources.add(home, "feed.json", upload=ANA.feed(), key=ANA.key.upper()).result == "added"


def test_a_feed_cannot_take_the_name_of_another_source(home):
    eve = Author("Watchlist Internet")
    assert sources.add(home, "feed.json", upload=eve.feed()).source.name == f"Watchlist Internet ({eve.key[:9]})"


def test_trying_addresses_changes_nothing(home, server):
    for name in ("good", "page", "gone"):
        sources.add(home, server.put(f"/{name}", "a.example"), kind="fraud")
    server.put("/page", "<!doctype html>")
    server.put("/gone", status=410)
    before = home.version()
    checks = {check.name: check.ok for check in sources.try_addresses(home)}
    assert [checks[name] for name in ("good", "page", "gone", "HaGeZi Fake")] == [True, False, False, None]
    assert home.version() == before


def test_a_restore_brings_an_uploaded_list_back_as_it_was(home):
    sources.add(home, "mine.txt", upload=b"old.example", kind="fraud")
    backup = backups.back_up(home)
    for lose in (
        lambda: sources.add(home, "mine.txt", upload=b"new.example", replaces="mine"),
        lambda: sources.remove(home, "mine"),
    ):
        lose()
        backups.restore(home, backup)
        assert (states(home)["mine"], copies.read(home, "mine").shops) == ("current", ["old.example"])
