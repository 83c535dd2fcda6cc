import json
import time

import pytest

from emptor.feeds import formats
from emptor.service import sources
from emptor.service.ledger import ledger
from emptor.service.sources import publishing
from emptor.service.upkeep import backups
from tests.support.lists import Author, ListServer

BO = Author("Bo")


def buy(home, shop, outcome, at):
    purchase = {"id": f"order-7731-{at}", "url": shop, "outcome": outcome, "at": at, "amount": "48.15"}
    ledger.record(home, ledger.NewPurchase(**purchase, currency="EUR"), now=time.time())


@pytest.fixture
def path(home, tmp_path):
    buy(home, "good.example", "good", "2021-03-04")
    buy(home, "secret.example", "good", "2021-03-05")
    buy(home, "bad.example", "bad", "2021-03-06")
    return tmp_path / "feed.json"


def picks(path):
    return {shop: row.value for shop, row in formats.read(path.read_bytes()).entries.by_rater[""].items()}


def test_only_the_users_picks_are_published_and_nothing_of_the_purchases(run, path):
    options = "--name", "Ana", "--recommend", "https://www.good.example/order/7731", "--warn", "bad.example"
    assert run("publish", path, *options, "--note", "bad.example", "Never came", "--yes").exit_code == 0
    feed = json.loads(path.read_text())
    assert {name: feed[name] for name in set(feed) - {"key", "signature", "version", "published"}} == {
        "format": "emptor-feed/1",
        "name": "Ana",
        "recommendations": [{"shop": "good.example", "strength": 75, "note": ""}],
        "warnings": [{"shop": "bad.example", "strength": 100, "note": "Never came"}],
        "endorsements": [],
    }


def test_the_user_picks_from_a_list_and_sees_a_preview(run, path):
    result = run("publish", path, input="Ana\n9\n1, 3\ny\n")
    assert "'9' is not a number from 1 to 3" in result.output
    assert "You recommend good.example" in result.output
    assert picks(path) == {"good.example": 0.75, "bad.example": -1}
    run("publish", path, input="\ny\n")
    assert picks(path) == {"good.example": 0.75, "bad.example": -1}
    assert (
        "Withdrawn since your last version: bad.example, good.example" in run("publish", path, input="none\ny\n").output
    )
    assert picks(path) == {}


@pytest.mark.parametrize("answer", ["n\n", ""])
def test_nothing_is_written_or_remembered_without_the_users_yes(run, home, path, answer):
    assert run("publish", path, "--name", "Ana", "--recommend", "good.example", input=answer).exit_code == 1
    assert not path.exists()
    assert publishing.fingerprint(home) is None


def test_yes_alone_picks_nothing(run, path):
    run("publish", path, "--name", "Ana", "--yes")
    assert picks(path) == {}


def test_picks_stay_until_withdrawn_or_the_shop_cheats_the_user(run, home, path):
    run("publish", path, "--name", "Ana", "--recommend", "good.example", "--recommend", "a.example", "--yes")
    run("publish", path, "--caution", "b.example", "--withdraw", "a.example", "--yes")
    assert picks(path) == {"good.example": 0.75, "b.example": -0.4}
    buy(home, "good.example", "bad", "2022-01-01")
    assert "good.example is not recommended" in run("publish", path, "--yes").output
    assert picks(path) == {"b.example": -0.4}


def test_the_key_stays_and_the_version_rises_even_after_a_restore(home, path):
    draft = publishing.current(home)
    draft.name = "Ana"
    feeds = [publishing.publish(home, draft, now=1000)]
    backup = backups.back_up(home)
    feeds += [publishing.publish(home, draft, now=now) for now in (1000, 500)]
    backups.restore(home, backup)
    readings = [formats.read(feed) for feed in (*feeds, publishing.publish(home, draft, now=2000))]
    assert [reading.version for reading in readings] == [1000, 1001, 1002, 2000]
    assert {reading.key for reading in readings} == {publishing.fingerprint(home)}


def test_an_endorsement_gives_away_no_path_and_no_password(run, home, path, tmp_path):
    (file := tmp_path / "cy.json").write_bytes(Author("Cy").feed())
    sources.add(home, str(file))
    with ListServer() as server:
        address = server.put("/bo.json", BO.feed())
        sources.add(home, address.replace("//", "//me:secret@"))
    run("publish", path, "--name", "Ana", "--endorse", "bo=60", "--endorse", "Cy", "--yes")
    endorsed = {one["name"]: (one["strength"], one["address"]) for one in json.loads(path.read_text())["endorsements"]}
    assert endorsed == {"Bo": (60, address), "Cy": (90, "")}
    run("publish", path, "--withdraw", "cy", "--yes")
    assert formats.read(path.read_bytes()).endorsements == [(BO.key, 0.6)]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        (["--recommend", "not a shop"], "--recommend"),
        (["--recommend", "a.example", "--warn", "a.example"], "both"),
        (["--note", "a.example", "Fine"], "not in the feed"),
        (["--withdraw", "a.example"], "not in your feed"),
        (["--endorse", "hagezi"], "signed feed"),
        (["--endorse", "bo=101"], "1 to 100"),
    ],
)
def test_a_bad_option_is_named(run, home, path, options, cause):
    sources.add(home, "bo.json", upload=BO.feed())
    result = run("publish", path, "--name", "Ana", "--yes", *options)
    assert (result.exit_code, cause in result.output, path.exists()) == (1, True, False)


def test_no_other_file_is_overwritten(run, path):
    path.write_text("My notes")
    assert "is not a feed" in run("publish", path, "--name", "Ana", "--yes").output
    assert path.read_text() == "My notes"
