"""Render the logo in the sizes that the manifest names: `python -m scripts.build_icons`. Chromium takes no SVG."""

import json
from pathlib import Path

from playwright.sync_api import sync_playwright

from scripts.install_browsers import CHROMIUM, require

SOURCE = Path(__file__).parents[1] / "extension" / "src"


def main() -> None:
    icons: dict[str, str] = json.loads((SOURCE / "manifest.json").read_text(encoding="utf-8"))["icons"]
    logo = (SOURCE / "icons" / "logo.svg").read_text(encoding="utf-8")
    with sync_playwright() as playwright:
        page = playwright.chromium.launch(executable_path=require(CHROMIUM)).new_page()
        page.set_content(f"<style>body {{ margin: 0 }} svg {{ display: block }}</style>{logo}")
        for size, path in icons.items():
            page.set_viewport_size({"width": int(size), "height": int(size)})
            page.screenshot(path=SOURCE / path, omit_background=True)


if __name__ == "__main__":
    main()
