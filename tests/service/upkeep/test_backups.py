import sqlite3
import time
from contextlib import closing

import pytest

from emptor.service.access import tokens
from emptor.service.upkeep import backups
from emptor.store import backup_files, purchases
from tests.support.service import Service
from tests.support.waiting import eventually


def shops(home):
    return sorted(purchase.shop for purchase in purchases.find(home))


def test_a_restore_brings_back_the_backup_and_can_itself_be_undone(home, run):
    run("record", "kept.example")
    run("backup")
    run("record", "later.example")
    assert run("restore").exit_code == run("restore").exit_code == 0
    assert shops(home) == ["kept.example"]
    run("restore", backup_files.every(home.backups_path, "restore")[-1])
    assert shops(home) == ["kept.example", "later.example"]


def test_a_running_service_sees_a_restore_and_no_revoked_token_returns(service, home):
    revoked = tokens.issue(home, "browser", "lost laptop", now=time.time())
    service.run("record", "wool.example", "--good")
    service.run("backup")
    service.run("record", "wool.example", "--bad")
    tokens.revoke(home, tokens.tokens(home)[-1].digest)
    assert service.advise("wool.example")["verdict"] == "avoid"
    service.run("restore", str(backup_files.every(home.backups_path, "manual")[0]))  # The daily one may be newer.
    assert service.advise("wool.example")["verdict"] == "trusted"
    assert not tokens.is_token(home, revoked, now=time.time())


def test_a_backup_file_restores_on_another_machine(home, run, tmp_path):
    run("record", "wool.example")
    run("backup", tmp_path / "my backup#1.db")
    elsewhere = {"EMPTOR_HOME": str(tmp_path / "elsewhere")}
    assert run("restore", tmp_path / "my backup#1.db", env=elsewhere).exit_code == 0
    assert "wool.example" in run("purchases", env=elsewhere).output


def test_a_backup_overwrites_nothing(run, tmp_path):
    (tmp_path / "letter.txt").write_text("mine")
    assert "already exists" in run("backup", tmp_path / "letter.txt").output
    assert (tmp_path / "letter.txt").read_text() == "mine"


@pytest.mark.parametrize("kind", ["text", "empty", "foreign", "missing"])
def test_what_is_no_backup_is_refused(home, run, tmp_path, kind):
    run("record", "wool.example")
    file = tmp_path / "file.db"
    if kind == "foreign":
        with closing(sqlite3.connect(file)) as other:
            other.execute("CREATE TABLE recipes (name)")
    elif kind != "missing":
        file.write_text("hello" * 200 if kind == "text" else "")
    result = run("restore", file)
    assert result.exit_code == 1
    assert str(file) in result.output
    assert shops(home) == ["wool.example"]


def test_daily_backups_start_with_the_first_purchase_and_rotate(home, run):
    assert backups.back_up_if_due(home, now=time.time()) is None
    run("record", "wool.example")
    manual = backups.back_up(home)
    assert backups.back_up_if_due(home, now=time.time())
    assert backups.back_up_if_due(home, now=time.time() + 3600) is None
    taken = [backups.back_up_if_due(home, now=time.time() + 90_000) for _ in range(backup_files.KEPT["daily"] + 2)]
    assert backup_files.every(home.backups_path, "daily") == taken[:1:-1]
    assert manual.exists()


def test_the_running_service_makes_the_daily_backup(fitted_home, run):
    run("record", "wool.example")
    with Service(fitted_home.path):
        eventually(lambda: backup_files.every(fitted_home.backups_path, "daily"))
