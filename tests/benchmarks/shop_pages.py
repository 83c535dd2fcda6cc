"""The real extension on saved web pages: where the card shows, how soon, and whether it moves the page.

python -m tests.benchmarks.shop_pages [--development]
"""

import argparse
from contextlib import suppress
from dataclasses import dataclass
from statistics import median, quantiles

from playwright.sync_api import Error as BrowserError

from tests.benchmarks.saved_pages import SavedPage, paired_browser, saved_pages, take_orders

STAY_MS = 2000
# After the card has come: long enough for a page that thanks the user to be reported as an order.
SETTLE_MS = 800

_WATCH = """
    new MutationObserver(() => {
        if (document.body?.lastElementChild?.localName === "emptor-card") globalThis.cardAt ??= performance.now();
    }).observe(document, {childList: true, subtree: true});
    globalThis.cardShifts = 0;
    // A node in a closed shadow root is reported as none.
    new PerformanceObserver((list) => list.getEntries().forEach(({sources}) => {
        cardShifts += Boolean(globalThis.cardAt) && sources.some(({node}) => !node || node.localName === "emptor-card");
    })).observe({type: "layout-shift"});
"""
# Pages shift by themselves, so ours is found by taking the card out and seeing whether anything else moves.
_CARD = """() => {
    const card = document.querySelector("emptor-card");
    if (!card) return null;
    const others = [...document.querySelectorAll("*")].filter((each) => each !== card);
    const places = () => others.map((each) => JSON.stringify(each.getBoundingClientRect()));
    const before = places();
    card.remove();
    return {
        delay: cardAt - performance.getEntriesByType("navigation")[0].domContentLoadedEventStart,
        shifts: cardShifts > 0 || places().some((place, index) => place !== before[index]),
    };
}"""


@dataclass(frozen=True)
class Visit:
    page: SavedPage
    card: dict | None
    orders: int


def visit(browser, sites, page):
    tab = browser.context.new_page()
    if page.group == "shop":
        tab.add_init_script(_WATCH)
    tab.goto(page.serve(sites), wait_until="domcontentloaded", timeout=120_000)
    with suppress(BrowserError):  # No card came.
        tab.wait_for_selector("emptor-card", state="attached", timeout=STAY_MS)
        tab.wait_for_timeout(SETTLE_MS)
    sites.clear()  # One page reloads itself for ever, and its tab would not close.
    try:
        card = tab.evaluate(_CARD if page.group == "shop" else "document.querySelector('emptor-card') && {}")
    except BrowserError:  # The page's own script is taking the tab elsewhere.
        card = None
    tab.close()
    return Visit(page, card, take_orders(browser))


def _share(visits):
    shown = sum(each.card is not None for each in visits)
    return f"{shown}/{len(visits)} ({shown / len(visits):.1%})" if visits else "-"


def report_cards(visits):
    rows = {
        "shop pages (target: at least 92%)": lambda page: page.group == "shop",
        "other pages (target: at most 3%)": lambda page: page.group == "notshop",
        '  without the "hard" ones': lambda page: page.group == "notshop" and page.kind != "hard",
        '  the "hard" ones': lambda page: page.kind == "hard",
    }
    print(f"{'The card shows on':36}{'development':18}{'held-out':18}all")
    for name, belongs in rows.items():
        row = [each for each in visits if belongs(each.page)]
        halves = [[each for each in row if each.page.half == half] for half in ("development", "held-out")]
        print(f"{name:36}" + "".join(f"{_share(part):18}" for part in [*halves, row]))
    print(f"Orders logged or asked about (target: 0): {sum(each.orders for each in visits)}")
    for each in visits:
        if each.page.half == "development" and (each.card is not None) != (each.page.group == "shop"):
            print(f"  wrong on {each.page.url}")


def _spread(values):
    return f"median {median(values):.1f} ms, 90th percentile {quantiles(values, n=10)[-1]:.1f} ms"


def report_delay(visits, known):
    cards = [each.card for each in visits if each.card]
    for label, is_known in {"a source knows (target: 80 ms)": True, "no source knows": False}.items():
        delays = [each.card["delay"] for each in visits if each.card and (each.page in known) == is_known]
        print(f"The card after DOMContentLoaded, at shops that {label}: {_spread(delays)}")
        print(f"  within 80 ms on {sum(delay <= 80 for delay in delays)} of {len(delays)} pages")
    print(f"Pages with a layout shift from the card (target: 0): {sum(card['shifts'] for card in cards)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--development", action="store_true", help="leave out the held-out half; use this for tuning")
    only_development = parser.parse_args().development
    pages = [page for page in saved_pages() if page.group != "old-order"]
    with paired_browser() as (browser, sites, service):
        known = {page for page in pages if service.advise(page.url)["verdict"] == "known"}
        visits = [visit(browser, sites, page) for page in pages if page.half == "development" or not only_development]
    report_cards(visits)
    report_delay(visits, known)


if __name__ == "__main__":
    main()
