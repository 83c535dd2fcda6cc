"""Reading real shops' pages: false alarms on saved pages and fresh shops, and the processor time that it takes.

The real extension reads each page. The service is made to ask for every page, and the counts are then scored as if no
directory knew the shop: the starter directory would otherwise spare a third of them.
"""

import gzip
import json
import re
import statistics
import sys
import tempfile
from contextlib import closing, suppress
from pathlib import Path

from playwright.sync_api import sync_playwright

from emptor.service.advice.refit import refit
from emptor.service.advice.view import ViewCache
from emptor.shops.early_warning import EarlyWarning
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import shop_of
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.benchmarks.saved_pages import NOTHING_ELSE, saved_pages
from tests.benchmarks.script_time import traced
from tests.benchmarks.unlisted import home_without
from tests.support.chromium import Chromium
from tests.support.service import Service
from tests.support.sites import Sites
from tests.support.waiting import eventually

READS_EVERYTHING = """
from emptor.trust import verdict
verdict._pages_have_a_say = lambda *_: True
from emptor.cli import main
main()
"""
TILE = """<li><img alt=""><h3>Boot</h3><p><b>€{0}.37</b> <s>€{0}9.00</s></p>
    <a href="/products/{0}">See</a><button>Add to cart</button></li>"""
LARGE_PAGES = {count: "".join(map(TILE.format, range(count // 8))) for count in (5_000, 50_000)}
READERS = re.compile(r"/content/(?:signals/|small-print/|idle-reader)")
PATIENCE = 8
OTHER_PAGES = 12


def reading_time(events):
    """Milliseconds in the reader's scripts: loading them, and every callback with the style work that it forces."""
    spans = [event for event in events if event["name"] in ("FunctionCall", "EvaluateScript") and "tdur" in event]
    ours = (span for span in spans if READERS.search(span["args"].get("data", {}).get("url", "")))
    return sum(span["tdur"] for span in ours) / 1e3


class Reader:
    def __init__(self, browser, sites):
        self.browser, self.sites, self.tab = browser, sites, browser.context.new_page()

    def visit(self, url, body, patience=PATIENCE):
        """The counts from the page, if it was read, and the time that took."""
        self.browser.worker.evaluate("chrome.storage.session.remove('visits')")
        self.sites.clear()
        with traced(self.tab) as events, suppress(AssertionError):
            self.tab.goto(self.sites.add(url, body, headers=NOTHING_ELSE))
            eventually(self._pages, timeout=patience)
        return self._pages(), reading_time(events)

    def _pages(self):
        visits = [visit for tab in self.browser.stored("session").get("visits", {}).values() for visit in tab]
        return [PageSignals(**page["signals"]) for visit in visits for page in visit["pages"]]


def early_warning(path):
    with closing(Home(path)) as home:
        refit(home)
        return EarlyWarning(ViewCache(home).view().model.early_warning, ())


def fresh_shops():
    """The product page of each recorded journey. Checkouts and confirmations are not read."""
    for path in sorted(real_data("journeys").glob("*.json.gz")):
        page = json.loads(gzip.decompress(path.read_bytes()))["pages"][0]
        yield page["url"], page["html"]


def false_alarms(label, read, warnings, most):
    met = True
    print(f"{label}: {sum(bool(pages) for _, pages, _ in read)} of {len(read)} read")
    for lists, warning in warnings.items():
        flagged = [url for url, pages, _ in read if warning.page_hints(shop_of(url), pages)]
        print(f"  caution from the page, with {lists}: {len(flagged)} (target: at most {most})", *flagged)
        met &= len(flagged) <= most
    return met


def main():
    saved = [(page.group, page.url, gzip.decompress(page.path.read_bytes())) for page in saved_pages()]
    with tempfile.TemporaryDirectory() as scratch, sync_playwright() as playwright, closing(Sites()) as sites:
        folder = Path(scratch)
        warnings = {
            "no lists": early_warning(folder / "empty"),
            "the warning lists": early_warning(home_without((), folder, directories=False)),
        }
        with (
            Service(folder / "empty", (sys.executable, "-c", READS_EVERYTHING)) as service,
            closing(Chromium(playwright, folder / "profile", sites)) as browser,
        ):
            browser.connect(service.url, service.token)
            reader = Reader(browser, sites)
            real = [(url, *reader.visit(url, body)) for group, url, body in saved if group == "shop"]
            fresh = [(url, *reader.visit(url, body)) for url, body in fresh_shops()]
            others = [
                reader.visit(url, body, 1) for group, url, body in [p for p in saved if p[0] == "notshop"][:OTHER_PAGES]
            ]
            large = {
                count: reader.visit(
                    f"http://large-{count}.example/", f'<meta charset="utf-8"><a href="/cart">Cart</a><ul>{tiles}', 60
                )
                for count, tiles in LARGE_PAGES.items()
            }
    met = false_alarms("Saved shop pages", real, warnings, 1) & false_alarms("Fresh shops", fresh, warnings, 0)
    times = sorted(spent for _, pages, spent in real if pages)
    median = statistics.median(times)
    print(f"Reading a saved shop page: median {median:.1f} ms (target: at most 10), longest {times[-1]:.1f} ms")
    for count, (pages, spent) in large.items():
        print(f"A page of {count:,} elements: {spent:.1f} ms for {sum(page.prices for page in pages)} prices")
    idle = sum(spent for _, spent in others)
    print(f"{len(others)} pages that are no shops: {idle:.1f} ms in all (target: 0)")
    (_, small), (read, big) = large.values()
    return met and median <= 10 and idle == 0 and bool(read) and big < 5 * small


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
