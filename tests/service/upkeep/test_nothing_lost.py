"""Races, wrong clocks and damage that must not cost the user any data."""

import os
import shutil
import sqlite3
import sys
import threading
import time
from contextlib import closing
from pathlib import Path

import pytest

from emptor.errors import ConflictError, DamagedDatabaseError
from emptor.service import sources
from emptor.service.upkeep import backups, doctor, erasure
from emptor.store import backup_files, copies, purchases, shop_records
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.trust.paper.private import private_trust
from emptor.trust.records import Outcome
from tests.support.service import free_port

FORMAT_3 = Path(__file__).parents[2] / "fixtures" / "databases" / "3"
YEAR = 365 * 86_400


def ids_in(path):
    with closing(sqlite3.connect(path)) as connection:
        return {found for (found,) in connection.execute("SELECT id FROM purchases")}


def test_a_write_during_a_restore_is_in_the_database_or_in_the_backup_of_what_was_replaced(home, monkeypatch):
    backup, take = backups.back_up(home), backup_files.take
    writer = threading.Thread(target=purchases.add, args=[home, [Purchase("racing", "wool.example", 1)]])

    def take_and_then_write(*arguments):
        path = take(*arguments)
        writer.start()
        writer.join(0.5)  # It ends at once unless the restore holds the write lock.
        return path

    monkeypatch.setattr(backup_files, "take", take_and_then_write)
    kept = backups.restore(home, backup)
    writer.join()
    assert "racing" in ids_in(kept) | ids_in(home.database_path)


def test_what_a_restore_replaced_is_never_rotated_out(home):
    kept = [backup_files.take(home.db.conn, home.backups_path, "restore") for _ in range(7)]
    assert backup_files.every(home.backups_path) == kept[::-1]


@pytest.mark.skipif(sys.platform == "win32", reason="Windows deletes no open file")
def test_nothing_is_acknowledged_once_the_database_has_been_deleted(home):
    backup = backups.back_up(home)
    home.database_path.unlink()
    with pytest.raises(DamagedDatabaseError):
        purchases.add(home, [Purchase("a", "wool.example", 1)])
    assert backups.restore(home, backup) is None
    assert purchases.add(home, [Purchase("a", "wool.example", 1)]) == 1
    assert ids_in(home.database_path) == {"a"}


def plant(home, occasion, times):
    home.backups_path.mkdir(exist_ok=True)
    names = [time.strftime(f"emptor-%Y%m%dT%H%M%S.000000-{occasion}.db", time.gmtime(at)) for at in times]
    paths = [home.backups_path / name for name in names]
    for path, at in zip(paths, times, strict=True):
        backup_files.copy_to(home.db.conn, path)
        os.utime(path, (at, at))
    return paths


def test_a_backup_from_the_future_neither_hurries_nor_displaces_the_daily_ones(home):
    purchases.add(home, [Purchase("a", "wool.example", 1)])
    real = plant(home, "daily", [time.time() - days * 86_400 for days in range(1, 14)])
    ahead = plant(home, "daily", [time.time() + YEAR])
    today, *later = (backups.back_up_if_due(home, now=time.time()) for _ in range(3))
    assert later == [None, None]
    assert backup_files.every(home.backups_path) == [today, *real, *ahead]


def test_a_new_backup_stays_and_is_the_newest_beside_backups_from_the_future(home):
    purchases.count(home)
    plant(home, "manual", [time.time() + YEAR + number for number in range(backup_files.KEPT["manual"])])
    assert backups.back_up(home) == backups.newest_backup(home)


@pytest.mark.parametrize(
    ("good_at", "bad_at", "trust"),
    [(YEAR, -60, 0), (3600, -YEAR, 0), (YEAR, YEAR / 2, 0), (-30, -60, 3), (YEAR, None, 3)],
)
def test_good_purchases_from_the_future_never_outrank_a_bad_one(home, good_at, bad_at, trust):
    shop_records.merges.put(home, "wolle.example", "wool.example")
    purchases.add(home, [Purchase(str(n), "wolle.example", time.time() + good_at, outcome="good") for n in range(3)])
    if bad_at:
        purchases.add(home, [Purchase("bad", "wool.example", time.time() + bad_at, outcome="bad")])
    outcomes = [Outcome("wool.example", outcome == "good", at) for _, outcome, at in purchases.counted(home)]
    assert private_trust(outcomes)["wool.example"].trust == trust


@pytest.mark.parametrize("files_are_left", [True, False])
def test_restoring_a_backup_from_before_a_migration_keeps_the_uploads_in_later_backups(home, tmp_path, files_are_left):
    shutil.copytree(FORMAT_3, home.path)
    purchases.count(home)
    if not files_are_left:
        shutil.rmtree(copies.folder(home))
    backups.restore(home, *backup_files.every(home.backups_path, "migration"))
    with closing(Home(tmp_path / "elsewhere")) as elsewhere:
        backups.restore(elsewhere, backups.back_up(home))
        assert "fake.example" in copies.read(elsewhere, "fakes").shops


def test_an_add_that_is_still_running_stores_nothing_after_everything_is_deleted(home, server, monkeypatch):
    def erase_and_then_answer(reply):
        erasure.delete_everything(home)
        reply.write(b"HTTP/1.0 200 OK\r\n\r\na.example\n")

    monkeypatch.setattr(erasure, "refit", lambda home: None)
    with pytest.raises(ConflictError, match="was deleted"):
        sources.add(home, server.put("/list", erase_and_then_answer), kind="fraud")
    assert (home.db["sources"].count, list(copies.folder(home).glob("*"))) == (0, [])


@pytest.mark.parametrize(
    ("written", "damaged"),
    [
        (b"a note", b"a n\xffte"),
        (b"12.50", b"12/50"),
        (b'"entries": 1', b'"entries"; 1'),
        (b'"entries": 1', b'"entriec": 1'),
        (b'"reference"', b'"referenke"'),
        (b"CREATE TABLE same_orders", b"CREATE TA\xc2LE same_orders"),
    ],
)
def test_damage_inside_a_value_is_named_kept_out_of_the_backups_and_restored(home, run, written, damaged):
    run("record", "wool.example", "--amount", "12.50", "--note", "a note")
    sources.add(home, "list.txt", kind="fraud", upload=b"a.example")
    backup = backups.back_up(home)
    home.close()
    content = home.database_path.read_bytes()
    assert written in content
    home.database_path.write_bytes(content.replace(written, damaged))
    [finding] = [one for one in doctor.findings(home, port=free_port(), now=time.time()) if one.topic == "Database"]
    assert (finding.level, "is damaged" in finding.text) == ("problem", True)
    with pytest.raises(DamagedDatabaseError):
        backups.back_up_if_due(home, now=time.time())
    assert backups.restore(home, backup).name.startswith("damaged-")
    assert purchases.find(home)[0].note == "a note"
