import json
import re
import zipfile
from importlib import metadata

import pytest

from scripts import build_dist


@pytest.mark.parametrize(("store", "background"), [("chromium", "service_worker"), ("firefox", "scripts")])
def test_each_zip_holds_its_own_manifest_and_every_file_that_it_names(store, background, tmp_path):
    with zipfile.ZipFile(build_dist.build(store, tmp_path)) as archive:
        text, names = archive.read("manifest.json").decode(), set(archive.namelist())
    manifest = json.loads(text)
    assert set(manifest["background"]) == {background, "type"}
    assert ("browser_specific_settings" in manifest) == (store == "firefox")
    assert manifest["version"] == metadata.version("emptor")
    assert {"_locales/de/messages.json", *re.findall(r'"([\w/-]+\.(?:js|html|png))"', text)} <= names


def test_the_docs_explain_every_permission():
    manifest = build_dist.manifest_for("chromium")
    docs = (build_dist.ROOT / "docs" / "extension.md").read_text("utf-8")
    asked = [*manifest["permissions"], *manifest["host_permissions"], *manifest["content_scripts"][0]["matches"]]
    assert [permission for permission in asked if f"`{permission}`" not in docs] == []
