"""The verdict on the card, in Chromium with the real extension and service, for front pages left out of the fit.

The default sources are loaded without these shops, and the popularity list is that of a year before the pages were
saved.
"""

import sys
import tempfile
from collections import Counter
from contextlib import closing, suppress
from pathlib import Path

from playwright.sync_api import sync_playwright

from scripts import front_pages
from tests.benchmarks.data import real_data
from tests.benchmarks.saved_pages import NOTHING_ELSE
from tests.benchmarks.storefront import storefront
from tests.benchmarks.unlisted import home_without, interval, rate
from tests.support.chromium import Chromium
from tests.support.service import Service
from tests.support.sites import Sites
from tests.support.waiting import eventually

SHOWN = "root => root.querySelector('[data-verdict]')?.dataset.verdict"
# A visit is dated anew whenever advice is on its way to the tab.
NOTE_ADVICE_ON_PAGES = """() => {
    globalThis.advised = {};
    chrome.storage.session.onChanged.addListener(({ visits }) => {
        for (const [tab, [now]] of Object.entries(visits?.newValue ?? {})) {
            const before = visits.oldValue?.[tab]?.[0];
            const wasRead = before?.shop === now.shop && before.pages.length > 0;
            if (wasRead && before.at !== now.at) advised[now.shop] = now.verdict;
        }
    });
}"""
PATIENCE = 15


def verdict_shown(browser, tab, card, service, url):
    """None if no card came."""
    advice = service.api.post("/advice", json={"urls": [url], "details": True}).json()["advice"][0]
    tab.goto(url)
    verdict = advice["verdict"]
    with suppress(AssertionError):
        eventually(lambda: card.evaluate(SHOWN), timeout=PATIENCE)
        if advice["wants_page"]:
            verdict = eventually(
                lambda: browser.worker.evaluate("shop => advised[shop]", advice["shop"]), timeout=PATIENCE
            )
        eventually(lambda: card.evaluate(SHOWN) == verdict, timeout=PATIENCE)
    return card.evaluate(SHOWN)


def main():
    used, pages = front_pages.load(real_data("labelled/front-pages.jsonl.xz"))
    verdicts = {True: [], False: []}
    with tempfile.TemporaryDirectory() as folder, sync_playwright() as playwright, closing(Sites()) as sites:
        home = home_without({page.address.shop for page in [*used, *pages]}, Path(folder), popular="2024/04")
        with Service(home) as service, closing(Chromium(playwright, Path(folder, "profile"), sites)) as browser:
            browser.connect(service.url, service.token)
            browser.worker.evaluate(NOTE_ADVICE_ON_PAGES)
            tab = browser.context.new_page()
            card = browser.card(tab)
            for page in pages:
                url = sites.add(f"http://{page.address.host}/", storefront(page.row), headers=NOTHING_ELSE)
                verdicts[page.fake].append(verdict_shown(browser, tab, card, service, url))
    caught, alarms = ([verdict == "caution" for verdict in verdicts[fake]] for fake in (True, False))
    print(f"The card in Chromium, on {len(pages)} rebuilt front pages left out of the fit (None: no card)")
    print(f"Fakes with caution: {rate(caught)} (target: 70%, within sampling error); {dict(Counter(verdicts[True]))}")
    print(f"Honest with caution: {rate(alarms)} (target: 2%, within sampling error); {dict(Counter(verdicts[False]))}")
    return interval(sum(caught), len(caught))[1] >= 0.7 and interval(sum(alarms), len(alarms))[0] <= 0.02


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
