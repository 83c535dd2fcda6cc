"""The facts of the small print on real pages, and the recurring charges among labelled passages.

The extension's own readers run on each page in Chromium, as if no source knew the shop and the user lived in Germany.
That shows every fact that any user could get. Whether a fact is true takes a reader, so all are printed.

python -m tests.benchmarks.small_print [--half development|held-out]
"""

import argparse
import gzip
import hashlib
import json
import lzma
import subprocess
import sys
from contextlib import closing
from html import escape
from urllib.parse import urlsplit

from playwright.sync_api import sync_playwright

from tests.benchmarks.data import real_data
from tests.benchmarks.saved_pages import saved_pages
from tests.support.chromium import EXTENSION, confinement, executable
from tests.support.sites import Sites

NO_SCRIPTS = {"Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-eval'"}
# Row numbers in subscription-terms.tsv, model-labelled.
STATE_A_CHARGE = {5, 7, 9, 11, 13, 15, 16, 23, 24, 25, 28, 29, 30, 32, 33, 35}
IMPLY_A_CHARGE = {1, 3, 14, 17, 26, 31, 34}

_LIST_SCRIPTS = """const lists = await Promise.all(process.argv.slice(1).map((address) => import(address)));
    console.log(JSON.stringify(lists.flatMap(Object.values).flat()))"""
_READ = """const nodes = schemaNodes();
    return {
        facts: factsInTab("DE", false).map(({kind, quote, values}) => [kind, quote ?? values?.join(" of ") ?? ""]),
        isShop: mayBeShop() && looksLikeShop(nodes, looksEditorial(nodes)),
        seller: productSeller()?.url,
        offer: JSON.stringify(sellersOffer(productSeller())),
    }"""


class Reader:
    def __init__(self, browser, sites):
        lists = [(EXTENSION / "content" / job / "scripts.js").as_uri() for job in ("detect", "signals", "small-print")]
        files = json.loads(subprocess.check_output(["node", "--input-type=module", "--eval", _LIST_SCRIPTS, *lists]))
        source = "\n".join((EXTENSION / file).read_text("utf-8") for file in ["content/detect/probe.js", *files])
        self._function, self._sites = f"() => {{ {source}\n{_READ} }}", sites
        self._tab = browser.new_context(ignore_https_errors=True).new_page()

    def read(self, url, body):
        self._sites.clear()
        self._tab.goto(self._sites.add(url, body, headers=NO_SCRIPTS), wait_until="domcontentloaded", timeout=120_000)
        return self._tab.evaluate(self._function)


def half_of(url):
    site = urlsplit(url).hostname.removeprefix("www.")
    return "held-out" if hashlib.sha256(site.encode()).digest()[0] % 2 else "development"


def real_pages():
    """Yield each page's address, kind and markup."""
    with lzma.open(real_data("labelled/real-pages.jsonl.xz"), "rt", encoding="utf-8") as file:
        yield from ((row["url"], row["kind"], row["html"]) for row in map(json.loads, file))
    for page in saved_pages():
        if page.group == "shop":
            yield page.url, page.kind, gzip.decompress(page.path.read_bytes())


def report_charges(reader):
    rows = real_data("labelled/subscription-terms.tsv").read_text("utf-8").splitlines()[1:]
    found = set()
    for number, row in enumerate(rows, 1):
        facts = reader.read("https://terms.example/", f"<p>{escape(row.split(chr(9))[1])}")["facts"]
        found |= {number for kind, _ in facts if kind == "recurring"}
    others = set(range(1, len(rows) + 1)) - STATE_A_CHARGE - IMPLY_A_CHARGE
    groups = {"state one (target: 80%)": STATE_A_CHARGE, "only imply one": IMPLY_A_CHARGE, "do neither": others}
    for label, numbers in groups.items():
        print(f"A recurring charge is found in {len(found & numbers)} of the {len(numbers)} passages that {label}")
    return len(found & STATE_A_CHARGE) >= 0.8 * len(STATE_A_CHARGE)


def report_pages(reader, half):
    read = []
    for url, kind, body in real_pages():
        if half in (None, half_of(url)):
            read.append((kind, found := reader.read(url, body)))
            for fact, words in found["facts"]:
                print(f"  {url[:60]} {fact}: {words}")
            if found["offer"]:
                print(f"  {url[:60]} seller: {found['seller']} {found['offer']}")
            if kind == "front" and not found["isShop"]:
                print(f"  {url[:60]} is a front page without a card")
    fakes = [bool(found["facts"]) for kind, found in read if kind == "excerpt"]
    honest = [bool(found["facts"]) for kind, found in read if kind != "excerpt"]
    print(f"Honest pages with a fact: {sum(honest)} of {len(honest)} (target: a false or misleading one on at most 1%)")
    print(f"Excerpts of fakes with a fact: {sum(fakes)} of {len(fakes)} (target: all)")
    return all(fakes)


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--half", choices=["development", "held-out"], help="read only this half of the sites")
    half = parser.parse_args().half
    with sync_playwright() as playwright, closing(Sites()) as sites:
        reader = Reader(playwright.chromium.launch(executable_path=executable(), args=confinement(sites)), sites)
        return (half == "held-out" or report_charges(reader)) & report_pages(reader, half)


if __name__ == "__main__":
    sys.exit(0 if main() else 1)
