import json
import re
import zipfile

import pytest

from emptor import __version__
from emptor.service.upkeep import extension_folder
from scripts import build_dist

LONGEST_SUMMARY = 132  # Chrome's limit, which is the lower one.


@pytest.fixture(scope="module")
def dist(tmp_path_factory):
    return {path.name: path for path in build_dist.build_all(tmp_path_factory.mktemp("dist"))}


def asked_for():
    manifest = extension_folder.manifest_for("firefox")
    kinds = ("permissions", "optional_permissions", "host_permissions", "optional_host_permissions")
    return {
        *(permission for kind in kinds for permission in manifest.get(kind, [])),
        *(pattern for script in manifest["content_scripts"] for pattern in script["matches"]),
    }


@pytest.mark.parametrize(("store", "background"), [("chromium", "service_worker"), ("firefox", "scripts")])
def test_each_zip_holds_its_own_manifest_and_every_file_that_it_names(store, background, dist):
    with zipfile.ZipFile(dist[f"emptor-{__version__}-{store}.zip"]) as archive:
        text, names = archive.read("manifest.json").decode(), set(archive.namelist())
    manifest = json.loads(text)
    assert set(manifest["background"]) == {background, "type"}
    assert ("browser_specific_settings" in manifest) == (store == "firefox")
    assert {"_locales/de/messages.json", *re.findall(r'"([\w/-]+\.(?:js|html|png))"', text)} <= names


def test_the_stores_get_a_reason_for_each_permission_and_for_no_other(dist):
    gecko = extension_folder.manifest_for("firefox")["browser_specific_settings"]["gecko"]
    rows = re.findall(r"^\| (`[^|]+`) +\| \w.{40,}\|$", dist["permissions.md"].read_text("utf-8"), re.MULTILINE)
    explained = set(re.findall(r"`([^`]+)`", " ".join(rows)))
    assert explained == asked_for().union(*gecko["data_collection_permissions"].values())


def test_the_stores_get_a_privacy_policy_and_a_summary_that_fits(dist):
    assert "What leaves your computer" in dist["privacy-policy.md"].read_text("utf-8")
    [summary] = re.findall(r"## Summary\n\n(.+)\n\n#", dist["listing.md"].read_text("utf-8"))
    assert len(summary) <= LONGEST_SUMMARY
