"""The members of a real trust mark as the user sees them in Chromium, with every default source loaded."""

import random
import sys
from contextlib import closing

from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.benchmarks.homes import with_defaults
from tests.benchmarks.lists_in_browser import shown
from tests.benchmarks.saved_pages import paired_browser
from tests.support.shopper import follow_list

SAMPLE = 10
MARK = "Thuiswinkel Waarborg"


def main():
    path = real_data("lists/thuiswinkel-2024.csv")
    *members, cheat = random.Random(0).sample(path.read_text("utf-8").split()[1:], SAMPLE + 1)
    with paired_browser() as (browser, sites, service):
        with closing(Home(service.home_path)) as home:
            with_defaults(home)
        print(service.run("feeds", "add", path, "--as", "recommended", "--name", MARK), end="")
        follow_list(service, sites, "own-fakes.txt", [cheat])
        page = browser.context.new_page()
        seen = [shown(browser, page, sites, host) for host in members]
        verdict, text = shown(browser, page, sites, cheat)
    recommended = sum(word == "Recommended" and MARK in card for word, card in seen)
    both = verdict == "Avoid" and MARK in text and "own-fakes" in text
    print(f"Members shown as recommended, with the mark named: {recommended} of {SAMPLE} (target: all)")
    print(f"A member that is listed as fake too (target: avoid, with both reasons): {' '.join(text.split())}")
    sys.exit(0 if recommended == SAMPLE and both else 1)


if __name__ == "__main__":
    main()
