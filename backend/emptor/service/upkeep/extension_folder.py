"""The browser extension's files as they come with Emptor, and packed for one browser."""

import io
import json
import zipfile
from typing import Any

from emptor.bundled import extension_path as extension_path

MANIFEST = "manifest.json"
# One manifest serves both browsers, but each store objects to the other's keys, at the top and under "background".
FOREIGN_KEYS = {
    "chromium": ("browser_specific_settings", "scripts"),
    "firefox": ("minimum_chrome_version", "service_worker"),
}
# A fixed time, so that the same source gives the same bytes.
_PACKED_AT = (2020, 1, 1, 0, 0, 0)


def files() -> dict[str, bytes]:
    source = extension_path()
    return {
        path.relative_to(source).as_posix(): path.read_bytes()
        for path in source.rglob("*")
        if path.is_file() and not path.name.startswith(".")
    }


def manifest_for(browser: str) -> dict[str, Any]:
    manifest: dict[str, Any] = json.loads((extension_path() / MANIFEST).read_bytes())
    top, background = FOREIGN_KEYS[browser]
    del manifest[top], manifest["background"][background]
    return manifest


def packed(browser: str, *, firefox_id: str | None = None) -> tuple[str, bytes]:
    """Return the name and content of a zip that the browser, and its store, accept."""
    manifest, content = manifest_for(browser), io.BytesIO()
    if firefox_id:
        manifest["browser_specific_settings"]["gecko"]["id"] = firefox_id
    with zipfile.ZipFile(content, "w") as archive:
        for name, data in sorted((files() | {MANIFEST: json.dumps(manifest, indent=2).encode()}).items()):
            entry = zipfile.ZipInfo(name, _PACKED_AT)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED)
    return f"emptor-{manifest['version']}-{browser}{'-to-sign' if firefox_id else ''}.zip", content.getvalue()
