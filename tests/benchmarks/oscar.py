"""Buying from a real django-oscar shop in every language that it ships.

python -m tests.benchmarks.oscar [--without-words] [LANGUAGE...]
"""

import argparse
import tempfile
from collections import defaultdict

from tests.benchmarks.saved_pages import paired_browser
from tests.browser.detection.journey import QUESTION, TIP, Shopper, wordless_extension
from tests.browser.detection.oscar_shop.visit import (
    TOTAL,
    book_address,
    checkout_steps,
    languages,
    oscar_shop,
    shop_host,
)
from tests.support.clock import clocked_extension

LOGGED = "logged with the right amount and currency"
DETAILS = "with its item and an order number"


def buy(shopper, address, language):
    """Buy the book, and list what the user saw on the way and what came of it."""
    shopper.start_afresh()
    shopper.tab.goto(address)
    shopper.stay(500)
    found = ["the card on the product page"] if shopper.card.text() else []
    for page in checkout_steps(shopper.tab):
        shopper.tab.wait_for_load_state()
        shopper.stay(2000)
        shown, logged = shopper.card.text(), shopper.purchases()
        if page == "preview" and TIP in shown:
            found.append("the line on the checkout")
        if page != "confirmation" and (logged or QUESTION in shown):
            found.append("logged or asked too early")
    if logged:
        found += [DETAILS] * all(each["item"] == "A book" and each["order_number"] for each in shopper.logged())
        return [*found, LOGGED if logged == [(shop_host(language), *TOTAL)] else "logged wrongly"]
    return [*found, "asked" if QUESTION in shown else "missed"]


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("languages", nargs="*", default=languages())
    parser.add_argument("--without-words", action="store_true", help="switch every word table off")
    arguments = parser.parse_args()
    extension = wordless_extension if arguments.without_words else clocked_extension
    seen = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder, oscar_shop(folder) as port, paired_browser(extension) as parts:
        shopper = Shopper(*parts)
        for language in arguments.languages:
            for finding in buy(shopper, book_address(shopper.sites, port, language), language):
                seen[finding].append(language)

    count = len(arguments.languages)
    print(f"django-oscar in {count} languages and regional variants (target: 90% logged, the rest asked)")
    for finding in (LOGGED, DETAILS, "the card on the product page", "the line on the checkout"):
        rest = " ".join(language for language in arguments.languages if language not in seen[finding])
        print(f"  {finding}: {len(seen[finding])} ({len(seen[finding]) / count:.0%}){rest and f'; not in {rest}'}")
    for finding in ("asked", "missed", "logged wrongly", "logged or asked too early"):
        print(f"  {finding}: {len(seen[finding])}", *seen[finding])


if __name__ == "__main__":
    main()
