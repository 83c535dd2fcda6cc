"""What earlier versions wrote still opens. These fixtures are never edited.

Each folder in fixtures/databases is a data folder of one format, with a row in every table. Each folder in
fixtures/releases holds the exports and the backup that the release of that name wrote.
"""

import json
import shutil
from pathlib import Path

import pytest

from emptor.service.access import tokens
from emptor.service.advice.view import ViewCache
from emptor.service.country import user_country
from emptor.service.sources import publishing
from emptor.service.transfer import exporting
from emptor.service.upkeep import backups
from emptor.store import copies, migrations

FOLDERS = sorted((Path(__file__).parents[1] / "fixtures" / "databases").iterdir())
VERDICTS = {
    "wolle.example": ("trusted", 2),
    "cheat.example": ("avoid", 0),
    "far.example": ("recommended", None),
    "mugs.example": ("recommended", None),
    "fake.example": ("avoid", None),
    "wronged.example": ("unknown", None),
}
each_release = pytest.mark.parametrize("folder", FOLDERS, ids=lambda folder: folder.name)
RELEASES = sorted((Path(__file__).parents[1] / "fixtures" / "releases").iterdir())
each_release_of_files = pytest.mark.parametrize("folder", RELEASES, ids=lambda folder: folder.name)


def narrowed(now, then):
    """`now` without the fields that were added since `then`."""
    if isinstance(then, dict):
        return {name: narrowed(now[name], value) for name, value in then.items()}
    return [narrowed(*pair) for pair in zip(now, then, strict=True)] if isinstance(then, list) else now


def assert_whole(home, folder):
    then = json.loads((folder / "export.json").read_bytes())
    del then["version"]
    assert narrowed(json.loads(exporting.as_json(home)), then) == then
    advice = {shop: ViewCache(home).advise(shop) for shop in VERDICTS}
    assert {shop: (one.verdict, one.trust) for shop, one in advice.items()} == VERDICTS


def test_the_present_format_is_among_them():
    assert str(migrations.latest()) in [folder.name for folder in FOLDERS]


@each_release
def test_a_data_folder_opens_whole(home, folder):
    shutil.copytree(folder, home.path)
    assert_whole(home, folder)
    assert [browser.name for browser in tokens.paired_browsers(home)] == ["Firefox"]
    assert publishing.fingerprint(home) == "ed9a-69fd-eaca-5bfd-9eaf-6c5a-8ac5-40dd"


def test_the_uploads_of_an_old_data_folder_get_into_its_backups(home):
    shutil.copytree(FOLDERS[0], home.path)
    backup = backups.back_up(home)
    shutil.rmtree(home.path / "lists")
    backups.restore(home, backup)
    assert "fake.example" in copies.read(home, "fakes").shops


def test_format_4_keeps_trust_marks_popularity_and_user_country(home):
    shutil.copytree(FOLDERS[1], home.path)
    view = ViewCache(home).view()
    assert [view.advise(shop).verdict for shop in ("marked.example", "visited.example")] == ["recommended", "known"]
    assert (view.model.directory.get("marked.example").name, user_country(home).code) == ("Märkte", "AT")


@each_release
def test_an_export_imports_whole(home, run, folder):
    assert run("import", folder / "export.json").exit_code == 0
    assert_whole(home, folder)


@each_release_of_files
def test_a_released_export_imports_whole(home, run, folder):
    assert run("import", folder / "export.json").exit_code == 0
    assert_whole(home, folder)


@each_release_of_files
def test_a_released_backup_restores_whole(home, run, folder):
    assert run("restore", folder / "backup.db").exit_code == 0
    assert_whole(home, folder)
    assert publishing.fingerprint(home) == "ed9a-69fd-eaca-5bfd-9eaf-6c5a-8ac5-40dd"


@each_release_of_files
def test_a_released_csv_export_imports_every_purchase(home, run, folder):
    assert run("import", folder / "export.csv").exit_code == 0
    then = json.loads((folder / "export.json").read_bytes())["purchases"]
    assert narrowed(json.loads(exporting.as_json(home))["purchases"], then) == then
