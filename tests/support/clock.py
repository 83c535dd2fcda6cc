"""A clock for the content scripts, with which a test can assert that nothing happened without sleeping first."""

import json
import shutil
from pathlib import Path

from tests.support.chromium import EXTENSION

# Longer than the content scripts take to notice a change and let a confirmation settle.
READING_MS = 3000
_PASS = """milliseconds => new Promise(done => {
    addEventListener("clock:passed", done, {once: true});
    setTimeout(() => dispatchEvent(new CustomEvent("clock:pass", {detail: milliseconds})));
})"""


def clocked_extension(folder):
    """Copy the extension so that its content scripts wait for `pass_time`, and not for real time."""
    shutil.copytree(EXTENSION, folder)
    shutil.copy(Path(__file__).with_name("clock.js"), folder)
    manifest = json.loads((folder / "manifest.json").read_text("utf-8"))
    manifest["content_scripts"][0]["js"].insert(0, "clock.js")
    (folder / "manifest.json").write_text(json.dumps(manifest), "utf-8")
    return folder


def pass_time(page, milliseconds=READING_MS):
    """Run the timers that fall due, and return once the background has answered every message from the page."""
    page.evaluate(_PASS, milliseconds)
