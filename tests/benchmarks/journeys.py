"""Recorded visits to real shop programs, replayed: each order must be logged once and rightly, and no failed one.

python -m tests.benchmarks.journeys [--unknown] [NAME...]
"""

import argparse
import gzip
import json
import re
from collections import Counter
from urllib.parse import urljoin

from tests.benchmarks.data import real_data
from tests.benchmarks.saved_pages import NOTHING_ELSE, paired_browser
from tests.browser.detection.journey import QUESTION, TIP, Shopper, wordless_extension
from tests.support.clock import clocked_extension

# These read just like a success.
INVISIBLE = {"woo-classic-en-cancelled", "woo-blocks-en-pending"}
# The recordings do not say which button was pressed. It is the last of these that is shown.
_PAY_BUTTON = """[id=place_order], [class~=wc-block-components-checkout-place-order-button], [id=place-order],
    [id=button-confirm], [id=payment-confirmation] button, form[name=checkout_confirmation] [type=submit],
    main button:has-text("Place Order")"""

RUNS = {
    clocked_extension: {
        "Recorded visits in which the user presses the pay button (target: all)": {},
        "The same when the press is not seen": {"presses": False},
    }
}
UNKNOWN_RUNS = {
    clocked_extension: {"With no class, id or telling address": {"is_disguised": True}},
    wordless_extension: {"With no word table": {}, "With neither": {"is_disguised": True}},
}


def disguised(page, place):
    """The page as an unknown program might serve it. Only its fields keep their names."""
    html = re.sub(r"(?<=\s)(?=(?:class|id|data-testid)=)", "was-", page["html"])
    html = re.sub(r"<form[^>]*>", lambda tag: re.sub(r"(?<=\s)(?=(?:name|action)=)", "was-", tag[0]), html)
    html = re.sub(r'href="[^"]*"', lambda link: link[0].replace("checkout", "page"), html)
    return {"url": urljoin(page["url"], f"/page-{place}"), "html": html}


def replay(shopper, visit, *, presses=True, is_disguised=False):
    """What came of a visit: the outcome, and whether the product had the card and the checkout its line."""
    shopper.start_afresh()
    product, checkout, confirmation = (
        disguised(page, place) if is_disguised else page for place, page in enumerate(visit["pages"])
    )
    shopper.go(product["url"], product["html"], stay=500, headers=NOTHING_ELSE)
    has_card = bool(shopper.card.text())
    shopper.go(checkout["url"], checkout["html"], stay=500, headers=NOTHING_ELSE)
    has_line = TIP in shopper.card.text()
    if presses:
        shopper.press(re.sub(r"\[(?=id|class|name)", "[was-", _PAY_BUTTON) if is_disguised else _PAY_BUTTON)
    shopper.go(confirmation["url"], confirmation["html"], stay=2000, headers=NOTHING_ELSE)
    asks = QUESTION in shopper.card.text()
    shopper.tab.reload()
    shopper.stay(1000)

    logged, expected = [money for _, *money in shopper.purchases()], visit["expected"]
    if not expected["logged"]:
        outcome = "a failed one logged" if logged else "right"
    elif logged:
        outcome = "right" if logged == [[expected["amount"], expected["currency"]]] else f"logged as {logged}"
    else:
        outcome = "asked" if asks else "missed"
    return outcome, has_card, has_line


def report(title, results):
    wrong = {name: outcome for name, (outcome, *_) in results.items() if outcome != "right" and name not in INVISIBLE}
    _, cards, lines = zip(*results.values(), strict=True)
    counts = Counter(wrong.values())
    print(f"{title}: {len(results) - len(wrong)} of {len(results)} pass; {counts['missed']} missed in silence")
    print(f"  the card on {sum(cards)} product pages, the checkout's line on {sum(lines)}")
    for name, (outcome, has_card, has_line) in results.items():
        faults = [outcome] * (outcome != "right") + ["no card"] * (not has_card) + ["no line"] * (not has_line)
        if faults:
            print(f"  {name}: {', '.join(faults)}{' (its status is invisible)' * (name in INVISIBLE)}")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="replay only the visits whose names start so")
    parser.add_argument("--unknown", action="store_true", help="as if in an unknown language, program, or both")
    arguments = parser.parse_args()
    names = tuple(arguments.names or [""])
    files = [path for path in sorted(real_data("journeys").glob("*.json.gz")) if path.name.startswith(names)]
    visits = {path.name.removesuffix(".json.gz"): json.loads(gzip.decompress(path.read_bytes())) for path in files}
    for extension, ways in (UNKNOWN_RUNS if arguments.unknown else RUNS).items():
        with paired_browser(extension) as (browser, sites, service):
            shopper = Shopper(browser, sites, service)
            for title, options in ways.items():
                report(title, {name: replay(shopper, visit, **options) for name, visit in visits.items()})


if __name__ == "__main__":
    main()
