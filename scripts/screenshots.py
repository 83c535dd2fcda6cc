"""Take the README's pictures from the demo.

python scripts/screenshots.py [FOLDER]      (needs Chromium; the default folder is docs/images)
"""

import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path

from playwright.sync_api import BrowserContext, Page, sync_playwright

from emptor.demo import browser, stage, storefronts

IMAGES = Path(__file__).resolve().parents[1] / "docs" / "images"
WIDTH, SHOP_HEIGHT, DASHBOARD_HEIGHT = 1120, 620, 900
SETTLING_MILLISECONDS = 1000


def scenes(context: BrowserContext, demo: stage.Stage) -> Iterator[tuple[str, Page]]:
    """Each picture's name, with the page as it should be shown."""
    page = context.new_page()
    for name, front in (("card", storefronts.TRUSTED), ("warning", storefronts.FAKE)):
        page.goto(f"http://{front.shop}/")
        page.wait_for_selector("emptor-card", state="attached")
        page.wait_for_timeout(SETTLING_MILLISECONDS)
        if name == "card":
            # The card's shadow root is closed, so it is opened with a click.
            page.mouse.click(WIDTH - 60, SHOP_HEIGHT - 36)
            page.mouse.move(0, 0)
        yield name, page
    page.set_viewport_size({"width": WIDTH, "height": DASHBOARD_HEIGHT})
    for name, path in (("overview", "/"), ("shop", f"/shops/{storefronts.TRUSTED.shop}")):
        page.goto(demo.tour.login_link(path))
        yield name, page


def main(folder: Path = IMAGES) -> None:
    chromium = browser.find()
    if chromium is None or browser.is_google_chrome(chromium):
        sys.exit("This needs Chromium, which can be told to load an extension. Install it, and run this again.")
    folder.mkdir(parents=True, exist_ok=True)
    temporary = tempfile.TemporaryDirectory(dir=browser.scratch_parent(chromium), ignore_cleanup_errors=True)
    with temporary as scratch, sync_playwright() as playwright:
        demo = stage.put_up(Path(scratch))
        with playwright.chromium.launch_persistent_context(
            Path(scratch, "profile"),
            executable_path=chromium,
            ignore_default_args=["--disable-extensions"],
            args=demo.browser_arguments,
            viewport={"width": WIDTH, "height": SHOP_HEIGHT},
            locale="en-GB",
        ) as context:
            for name, page in scenes(context, demo):
                page.wait_for_timeout(SETTLING_MILLISECONDS)
                page.screenshot(path=folder / f"{name}.png")


if __name__ == "__main__":
    main(*map(Path, sys.argv[1:2]))
