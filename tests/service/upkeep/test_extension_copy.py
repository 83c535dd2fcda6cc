import shutil
import tempfile
from pathlib import Path

import pytest

from emptor.service.upkeep import extension_copy, extension_folder
from emptor.store.home import Home, usual_folder

pytestmark = pytest.mark.usefixtures("account")


@pytest.fixture
def shipped(tmp_path, monkeypatch):
    """A small extension in place of Emptor's."""
    (folder := tmp_path / "environment" / "extension" / "pages").mkdir(parents=True)
    (folder / "old.js").write_text("old")
    (folder.parent / "manifest.json").write_text("1")
    monkeypatch.setattr(extension_folder, "extension_path", lambda: folder.parent)
    return folder.parent


def content(folder):
    return {path.relative_to(folder).as_posix(): path.read_bytes() for path in folder.rglob("[!.]*") if path.is_file()}


def test_the_command_names_a_whole_copy_in_plain_sight(run, account):
    folder = Path(run("extension-path", env={"EMPTOR_HOME": None}).output.strip())
    assert folder == account.path / "emptor-extension"
    assert content(folder) == extension_folder.files()


def test_an_update_changes_the_files_in_place_and_leaves_the_users_own(shipped):
    folder = extension_copy.refresh(home := Home(usual_folder()))
    identity = folder.stat().st_ino
    (folder / "notes.txt").write_text("mine")
    (shipped / "pages" / "old.js").rename(shipped / "pages" / "new.js")
    (shipped / "manifest.json").write_text("2")
    assert (extension_copy.refresh(home), folder.stat().st_ino) == (folder, identity)
    assert content(folder) == {"manifest.json": b"2", "pages/new.js": b"old", "notes.txt": b"mine"}


def test_each_data_folder_keeps_its_own_copy_and_no_folder_of_the_users_is_used(shipped, account):
    (own := account.path / "emptor-extension").mkdir()
    (own / "manifest.json").write_text("mine")
    homes = [Home(usual_folder()), Home(account.path / ".second")]
    for _ in range(2):
        assert [extension_copy.refresh(home).name for home in homes] == ["emptor-extension-2", "emptor-extension-3"]
    assert content(own) == {"manifest.json": b"mine"}
    shutil.rmtree(own)
    assert extension_copy.refresh(homes[1]).name == "emptor-extension-3"


def test_the_copy_stays_when_login_has_other_variables_or_the_data_folder_moves(shipped, account, monkeypatch):
    monkeypatch.setenv("XDG_DATA_HOME", str(account.path / "data"))
    folder = extension_copy.refresh(home := Home(usual_folder()))
    monkeypatch.delenv("XDG_DATA_HOME")
    assert extension_copy.refresh(home) == folder
    assert extension_copy.refresh(Home(home.path.rename(account.path / ".moved"))) == folder


def test_a_visible_or_throw_away_data_folder_holds_its_copy_itself(shipped, account, tmp_path, monkeypatch):
    monkeypatch.setattr(tempfile, "tempdir", str(account.path / ".cache"))
    for data in (tmp_path / "stick", account.path / "shopping", account.path / ".cache" / "trial"):
        assert extension_copy.refresh(Home(data)) == data / "emptor-extension"


def test_if_the_copy_cannot_be_made_the_user_is_told_and_given_the_original(shipped, home, run):
    home.path.mkdir()
    (home.path / "emptor-extension").write_text("a file in the way")
    result = run("extension-path")
    assert (result.exit_code, result.stdout.strip()) == (0, str(shipped))
    assert "could not be copied" in result.stderr
