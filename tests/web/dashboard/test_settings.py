import io
import sqlite3
from contextlib import closing

import pytest

from emptor.service import preferences
from emptor.service.access import tokens
from emptor.service.advice.view import ViewCache
from emptor.service.country import user_country
from emptor.service.upkeep import backup_list
from emptor.store import purchases, sources


def test_a_revoked_token_stops_working(api, empty, home):
    [token] = tokens.tokens(home)
    assert "No browser is paired" in empty.post("/settings/revoke", digest=token.digest).text
    assert api.get("/api/v1/purchases").status_code == 401


def test_logging_out_leaves_the_extension_paired(api, empty):
    assert empty.post("/settings/log-out").status == 401
    assert api.get("/api/v1/purchases").status_code == 200


def test_an_expired_request_to_pair_is_explained(empty):
    assert "has expired" in empty.post("/welcome/approve", code="123456").text


def test_the_reminder_delay_decides_what_is_due(full):
    assert "/purchases/socks/snooze" not in full.get("/").values("formaction")
    full.post("/settings/preferences", reminder_days="2")
    assert "/purchases/socks/snooze" in full.get("/").values("formaction")


def test_a_delay_out_of_range_is_refused(empty, home):
    page = empty.post("/settings/preferences", reminder_days="400")
    assert "This should be less than or equal to 365." in page.text
    assert "400" in page.values("value")
    assert preferences.current(home).reminder_days == 10


def test_a_new_penalty_changes_the_advice_at_once(full, home):
    assert ViewCache(home).advise("far.example").verdict == "recommended"
    full.post("/settings/preferences", threshold="0.15", penalty="0")
    assert "Add a purchase Unknown" in full.get("/shops/far.example").text


def test_a_backup_is_restored_by_name_or_from_a_download(full, home):
    before = purchases.find(home)
    full.post("/settings/backups")
    [backup] = backup_list.every(home)
    content = full.client.get(f"/settings/backups/{backup.name}").data
    for path, form in (("restore", {"name": backup.name}), ("restore-file", {"file": (io.BytesIO(content), "my.db")})):
        marked = full.post("/purchases/cheated/mark", outcome="good")
        assert "The backup is restored" in full.post(f"/settings/{path}", **form).text
        assert purchases.find(home) == before
        assert "Add a purchase Avoid" in full.get("/shops/cheat.example").text
        assert "can no longer be undone" in full.undo(marked).text


def foreign_database():
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript("CREATE TABLE purchases (item); CREATE TABLE credentials (password)")
        return connection.serialize()


@pytest.mark.parametrize(
    "content", [b"", b"shop,amount\n" * 100, b"SQLite format 3\0" + bytes(5000), foreign_database()], ids=len
)
def test_a_file_that_is_no_backup_changes_nothing(full, home, content):
    before = purchases.find(home)
    page = full.post("/settings/restore-file", file=(io.BytesIO(content), "holiday.db"))
    assert page.status == 400
    assert "holiday.db is damaged or is no Emptor backup" in page.text
    assert purchases.find(home) == before


def test_only_backups_can_be_downloaded_or_restored(empty):
    assert empty.get("/settings/backups/..%2Femptor.db").status == 404
    assert empty.post("/settings/restore", name="../emptor.db").status == 404


def test_deleting_everything_needs_the_word_and_leaves_no_undo(full, home):
    deleted = full.post("/purchases/socks/delete")
    full.post("/settings/backups")
    assert "Nothing was deleted" in full.post("/settings/delete-everything", confirmation="yes").text
    assert purchases.count(home)
    assert "Everything is deleted" in full.post("/settings/delete-everything", confirmation="Delete").text
    full.undo(deleted)
    assert [*purchases.find(home), *sources.every(home), *tokens.tokens(home), *backup_list.every(home)] == []
    assert not [path for path in home.path.rglob("*") if path.is_file() and b"socks.example" in path.read_bytes()]


def test_the_users_country_is_chosen_refused_and_left_to_a_guess_again(empty, home):
    empty.post("/settings/preferences", country="fr")
    assert user_country(home) == ("FR", "settings")
    assert "is no country" in empty.post("/settings/preferences", country="XX").text
    assert preferences.current(home).country == "FR"
    empty.post("/settings/preferences", country="")
    assert user_country(home).basis != "settings"
