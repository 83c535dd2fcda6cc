"""Windows' rules for paths and open files. On other systems they are imitated."""

import errno
import os
import sqlite3
import sys
import threading
from contextlib import closing
from pathlib import Path, PurePosixPath, PureWindowsPath

import numpy as np
import psutil
import pytest

from emptor.errors import StorageError
from emptor.service.upkeep import backups
from emptor.store import backup_files, files, models, purchases


@pytest.fixture
def windows(monkeypatch):
    """A file that this process or one of its children has open or mapped cannot be moved, replaced or deleted."""
    monkeypatch.setattr(files, "_RETRY_SECONDS", 0.2)
    if sys.platform == "win32":
        return

    def in_use():
        processes = [psutil.Process(), *psutil.Process().children()]
        alive = [one for one in processes if one.status() != psutil.STATUS_ZOMBIE]
        return {file.path for one in alive for file in (*one.open_files(), *one.memory_maps())}

    def refusing(operation):
        def attempt(*paths, dir_fd=None):
            folder = Path(f"/proc/self/fd/{dir_fd}").resolve() if dir_fd else Path.cwd()
            if in_use() & {str(folder / path) for path in paths if not str(path).endswith(".lock")}:
                error = PermissionError(errno.EACCES, "It is being used by another process", str(paths[0]))
                error.winerror = 32
                raise error
            return operation(*(folder / path for path in paths))

        return attempt

    for name in ("rename", "replace", "unlink"):
        monkeypatch.setattr(os, name, refusing(getattr(os, name)))


@pytest.mark.parametrize(
    ("path", "uri"),
    [
        (PureWindowsPath(r"\\nas\share\my backup#1.db"), "file:////nas/share/my%20backup%231.db"),
        (PureWindowsPath(r"\\?\UNC\nas\share\a.db"), "file:////nas/share/a.db"),
        (PureWindowsPath(r"\\?\C:\a.db"), "file:///C:/a.db"),
        (PureWindowsPath(r"C:\Users\Zoë\100%.db"), "file:///C:/Users/Zo%C3%AB/100%25.db"),
        (PurePosixPath("/media/a?.db"), "file:///media/a%3F.db"),
    ],
)
def test_a_backups_address_has_no_authority(path, uri):
    assert backup_files.read_only_uri(path) == f"{uri}?mode=ro"


@pytest.mark.skipif(sys.platform == "win32", reason="it would need a real share")
def test_sqlite_opens_the_address_of_a_share(home):
    # Here //tmp/… is the same file as /tmp/…, and reads as a share of the host "tmp".
    share = PureWindowsPath(f"/{backups.back_up(home)}")
    with pytest.raises(sqlite3.OperationalError, match="invalid uri authority"):
        sqlite3.connect(share.as_uri(), uri=True)
    with closing(sqlite3.connect(backup_files.read_only_uri(share), uri=True)) as opened:
        assert backup_files.is_ledger(opened)


def test_a_model_is_replaced_while_its_arrays_are_mapped_and_its_manifest_is_being_read(home, windows, monkeypatch):
    def save(value):
        models.save(home, models.StoredModel({"part": {"large": np.full(2**18, value)}}, {}), stamp=str(value))

    monkeypatch.setattr(files, "_RETRY_SECONDS", 60)
    save(1)
    mapped = models.load(home)
    threading.Timer(0.5, (models.folder(home) / "manifest").open().close).start()
    save(2)
    assert (mapped.parts["part"]["large"][-1], models.load(home).parts["part"]["large"][-1]) == (1, 2)
    assert len(list(models.folder(home).glob("*/"))) == 2
    del mapped
    save(3)
    assert len(list(models.folder(home).glob("*/"))) == 1


def damage(home):
    home.db.execute("PRAGMA wal_checkpoint(TRUNCATE)")
    home.close()
    with home.database_path.open("rb+") as file:
        file.seek(4096)
        file.write(b"damage" * 4000)


def test_a_restore_stops_the_service_that_holds_a_damaged_database(service, home, run, windows):
    run("record", "wool.example")
    backup = backups.back_up(home)
    damage(home)
    assert "has been stopped" in run("restore", backup).output
    assert service.process.poll() == 0
    assert purchases.count(home) == len(list(home.path.glob("damaged-*.db"))) == 1


def test_a_row_that_could_not_be_read_does_not_keep_the_database_open(home, run, windows):
    run("record", "wool.example", "--note", "a note")
    backup = backups.back_up(home)
    home.close()
    home.database_path.write_bytes(home.database_path.read_bytes().replace(b"a note", b"a n\xffte"))
    assert backups.restore(home, backup).name.startswith("damaged-")


def test_a_damaged_database_that_another_program_holds_is_left_whole(home, windows):
    backup = backups.back_up(home)
    damage(home)
    log = Path(f"{home.database_path}-wal")
    with home.database_path.open(), pytest.raises(StorageError, match="open in another program"):
        backups.restore(home, backup, release=log.touch)
    assert (log.exists(), list(home.path.glob("damaged-*"))) == (True, [])


def test_an_open_backup_does_not_stop_the_rotation(home, windows, monkeypatch):
    monkeypatch.setitem(backup_files.KEPT, "manual", 1)
    with backups.back_up(home).open():
        backups.back_up(home)
    assert backup_files.every(home.backups_path) != [backups.back_up(home)] == backup_files.every(home.backups_path)
