"""Pack extension/src for each store. One manifest serves both browsers, but each store objects to the other's keys."""

import json
import sys
import zipfile
from pathlib import Path
from typing import Any

ROOT = Path(__file__).parents[1]
SOURCE = ROOT / "extension" / "src"

# Store: the manifest's keys that it does not want, at the top and under "background".
FOREIGN_KEYS = {
    "chromium": ("browser_specific_settings", "scripts"),
    "firefox": ("minimum_chrome_version", "service_worker"),
}
# A fixed time, so that the same source gives the same bytes.
_PACKED_AT = (2020, 1, 1, 0, 0, 0)


def manifest_for(store: str) -> dict[str, Any]:
    manifest: dict[str, Any] = json.loads((SOURCE / "manifest.json").read_text(encoding="utf-8"))
    top, background = FOREIGN_KEYS[store]
    del manifest[top], manifest["background"][background]
    return manifest


def build(store: str, folder: Path) -> Path:
    manifest = manifest_for(store)
    files = {
        path.relative_to(SOURCE).as_posix(): path.read_bytes()
        for path in SOURCE.rglob("*")
        if path.is_file() and not path.name.startswith(".")
    }
    files["manifest.json"] = json.dumps(manifest, indent=2).encode()
    folder.mkdir(parents=True, exist_ok=True)
    target = folder / f"emptor-{manifest['version']}-{store}.zip"
    with zipfile.ZipFile(target, "w") as archive:
        for name, content in sorted(files.items()):
            entry = zipfile.ZipInfo(name, _PACKED_AT)
            entry.external_attr = 0o644 << 16
            archive.writestr(entry, content, zipfile.ZIP_DEFLATED)
    return target


def main() -> None:
    folder = Path(sys.argv[1]) if len(sys.argv) > 1 else ROOT / "dist"
    for store in FOREIGN_KEYS:
        print(build(store, folder))


if __name__ == "__main__":
    main()
