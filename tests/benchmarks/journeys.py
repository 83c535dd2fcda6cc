"""Replay recorded visits to real shop programs. Each order must be logged once and rightly, and no failed one.

python -m tests.benchmarks.journeys [--unknown] [--pressed-only] [NAME...]
"""

import argparse
import gzip
import json
import re
from collections import Counter
from dataclasses import dataclass
from fnmatch import fnmatch
from urllib.parse import urljoin

from tests.benchmarks.data import real_data
from tests.benchmarks.saved_pages import NOTHING_ELSE, paired_browser
from tests.browser.detection.journey import QUESTION, TIP, Shopper, wordless_extension
from tests.support.clock import clocked_extension

# No page of these shows the failure, the shipping that was added in the end, or which dollar is meant.
INVISIBLE = {"woo-classic-en-cancelled", "woo-blocks-en-pending", "cartridge-fr-onepage", "swaglabs-en-spa"}

# What the visits' pages show, by the first pattern that fits a visit's name. Model-labelled.
ITEMS = {
    "cartridge-*": "Django Pony",
    "evershop-*": "Ceramic Coffee Cup - White",
    "opencart*": "iPhone",
    "oscar-pypi-*": "A book",
    "oscar-*": "The C Programming Language",
    "phoenix-*": "Oranges",
    "polymer-*": "Men's Tech Shell Full-Zip",
    "prestashop-*": "Mug The best is yet to come",
    "pretix-*": "Ticket",
    "swaglabs-*": "Sauce Labs Backpack",
    "woo-*": "Green tea",
    "zencart-*": "Die Hard With A Vengeance Linked",
}
PAYMENTS = {
    "oscar-*": None,
    "*-bacs": "transfer",
    "*-wirepayment": "transfer",
    "*-banktransfer": "transfer",
    **dict.fromkeys(("cartridge-*", "polymer-*", "swaglabs-*", "pretix-*"), "card"),
    "*": "other",  # Cash on delivery, or a cheque.
}

# The recordings do not say which button was pressed. It is the last of these that is shown.
BUTTONS = {
    "cartridge-*": "[class~=checkout-form] [type=submit]:not([name=back])",
    "polymer-*": "[id=submitBox] input",
    "pretix-*": "[class~=checkout-button-row] button, body > form button",
    "swaglabs-en-abandoned": "[id=cancel]",
    "swaglabs-*": "[id=continue], [id=finish]",
    "*": """[id=place_order], [class~=wc-block-components-checkout-place-order-button], [id=place-order],
        [id=button-confirm], [id=payment-confirmation] button, form[name=checkout_confirmation] [type=submit],
        main button:has-text("Place Order")""",
}

PRESSED = {"Recorded visits in which the user presses the pay button (target: all)": {}}
RUNS = {clocked_extension: PRESSED | {"The same when the press is not seen": {"presses": False}}}
UNKNOWN_RUNS = {
    clocked_extension: {"With no class, id or telling address": {"is_disguised": True}},
    wordless_extension: {"With no word table": {}, "With neither": {"is_disguised": True}},
}


@dataclass(frozen=True)
class Replayed:
    outcome: str
    has_card: bool
    has_line: bool
    purchase: dict | None


def label(table, name):
    return next(value for pattern, value in table.items() if fnmatch(name, pattern))


def disguised(page, place):
    """Return the page as an unknown program might serve it. Only its fields keep their names."""
    html = re.sub(r"(?<=\s)(?=(?:class|id|data-testid)=)", "was-", page["html"])
    html = re.sub(r"<form[^>]*>", lambda tag: re.sub(r"(?<=\s)(?=(?:name|action)=)", "was-", tag[0]), html)
    html = re.sub(r'href="[^"]*"', lambda link: link[0].replace("checkout", "page"), html)
    return {"url": urljoin(page["url"], f"/page-{place}"), "html": html}


def outcome_of(purchases, expected, asks):
    logged = [[each["amount"], each["currency"]] for each in purchases]
    if not expected["logged"]:
        return "a failed one logged" if logged else "right"
    if logged:
        return "right" if logged == [[expected["amount"], expected["currency"]]] else f"logged as {logged}"
    return "asked" if asks else "missed"


def replay(shopper, name, visit, *, presses=True, is_disguised=False):
    shopper.start_afresh()
    first, *steps, last = (
        disguised(page, place) if is_disguised else page for place, page in enumerate(visit["pages"])
    )
    button = re.sub(r"\[(?=id|class|name)", "[was-", label(BUTTONS, name)) if is_disguised else label(BUTTONS, name)
    shopper.go(first["url"], first["html"], stay=500, headers=NOTHING_ELSE)
    has_card, has_line = bool(shopper.card.text()), False
    for page in steps:
        shopper.go(page["url"], page["html"], stay=700, headers=NOTHING_ELSE)
        has_line |= TIP in shopper.card.text()
        if presses and shopper.tab.locator(button).locator("visible=true").count():
            shopper.press(button)
    shopper.go(last["url"], last["html"], stay=2000, headers=NOTHING_ELSE)
    asks = QUESTION in shopper.card.text()
    shopper.tab.reload()
    shopper.stay(1000)
    purchases = shopper.logged()
    return Replayed(outcome_of(purchases, visit["expected"], asks), has_card, has_line, next(iter(purchases), None))


def report_orders(title, results):
    wrong = [each.outcome for name, each in results.items() if each.outcome != "right" and name not in INVISIBLE]
    right = sum(each.outcome == "right" for each in results.values())
    print(f"{title}: {right} of {len(results)} right; {Counter(wrong)['missed']} missed in silence")
    cards, lines = (sum(getattr(each, part) for each in results.values()) for part in ("has_card", "has_line"))
    print(f"  the card on {cards} first pages, the checkout's line in {lines} visits")
    for name, each in results.items():
        faults = {each.outcome: each.outcome != "right", "no card": not each.has_card, "no line": not each.has_line}
        if found := [fault for fault, is_there in faults.items() if is_there]:
            print(f"  {name}: {', '.join(found)}{' (no page shows it)' * (name in INVISIBLE)}")


def report_detail(field, labels, target, purchases):
    """An item is right if it is the product's name, with or without the chosen size and colour after it."""
    read = {name: (purchase[field], label(labels, name)) for name, purchase in purchases.items()}
    right = {name for name, (found, shown) in read.items() if found and shown and found.startswith(shown)}
    shown = [name for name, (_, shown) in read.items() if shown]
    wrong = {name: found for name, (found, _) in read.items() if found and name not in right}
    print(f"  {field}: right in {len(right)} of {len(shown)} that show it (target: {target}), wrong in {len(wrong)}")
    for name in sorted({*shown, *wrong} - right):
        print(f"    {name}: {wrong.get(name, 'not read')}")


def report(title, results):
    report_orders(title, results)
    purchases = {name: each.purchase for name, each in results.items() if each.purchase}
    report_detail("item", ITEMS, "85%", purchases)
    report_detail("paid_by", PAYMENTS, "70%", purchases)
    numbers = {name: purchase["order_number"] for name, purchase in purchases.items() if purchase["order_number"]}
    print(f"  order_number: read in {len(numbers)} of {len(purchases)}:", *numbers.values())


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("names", nargs="*", help="replay only the visits whose names start so")
    parser.add_argument("--unknown", action="store_true", help="as if in an unknown language, program, or both")
    parser.add_argument("--pressed-only", action="store_true", help="leave out the run in which no press is seen")
    arguments = parser.parse_args()
    names = tuple(arguments.names or [""])
    files = [path for path in sorted(real_data("journeys").rglob("*.json.gz")) if path.name.startswith(names)]
    visits = {path.name.removesuffix(".json.gz"): json.loads(gzip.decompress(path.read_bytes())) for path in files}
    runs = UNKNOWN_RUNS if arguments.unknown else {clocked_extension: PRESSED} if arguments.pressed_only else RUNS
    for extension, ways in runs.items():
        with paired_browser(extension) as (browser, sites, service):
            shopper = Shopper(browser, sites, service)
            for title, options in ways.items():
                report(title, {name: replay(shopper, name, visit, **options) for name, visit in visits.items()})


if __name__ == "__main__":
    main()
