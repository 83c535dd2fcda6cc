"""Real lists, served from loopback and fetched by the product, as a shopper then sees them in Chromium."""

import random
import sys
from collections import Counter

from emptor.shops.identity import listed_name
from tests.benchmarks.data import real_data
from tests.benchmarks.saved_pages import paired_browser
from tests.support.shopper import follow_list, shop_page
from tests.support.waiting import eventually

SAMPLE = 40
# File, how it is followed, and the verdict that its shops should show.
LISTS = (("hagezi-fake.onlydomains.txt", "fraud", "Avoid"), ("ut1-shopping.txt", "known", "Known"))


def shown(browser, page, sites, host):
    """The verdict on the host's page, and the card's whole text."""
    page.goto(sites.add(f"https://{host}/", shop_page()))
    card = browser.card(page)
    verdict = eventually(card.text).split()[0]
    if verdict != "Avoid":
        card.click(verdict)
        card.wait_for("More in Emptor")
    return verdict, card.text()


def main():
    lines = {name: (real_data("lists") / name).read_text("utf-8").splitlines() for name, _, _ in LISTS}
    with paired_browser() as (browser, sites, service):
        for name, kind, _ in LISTS:
            follow_list(service, sites, name, lines[name], kind)
        page = browser.context.new_page()
        missed = 0
        for name, _, expected in LISTS:
            hosts = [line for line in lines[name] if not line.startswith("#") and listed_name(line)]
            seen = {host: shown(browser, page, sites, host) for host in random.Random(0).sample(hosts, SAMPLE)}
            wrong = {host: text for host, (verdict, text) in seen.items() if verdict != expected}
            naming = sum(name.partition("-")[0] in text.lower() for _, text in seen.values())
            verdicts = dict(Counter(verdict for verdict, _ in seen.values()))
            print(f"{name}: {verdicts}, {naming} name the list (target: {expected} on all {SAMPLE})")
            for host, text in wrong.items():
                print(f"  {host}: {' '.join(text.split())}")
            missed += len(wrong)
    sys.exit(1 if missed else 0)


if __name__ == "__main__":
    main()
