"""The extension's copy of 1,000,000 hosts to avoid: its size, its false matches, and the warning in both browsers.

Each browser is paired, the service is stopped and the browser restarted. Then it visits fakes that it has never seen.
"""

import base64
import sys
import tempfile
import time
from contextlib import closing
from pathlib import Path
from random import Random

import numpy as np
from playwright.sync_api import sync_playwright

from emptor.service.advice.warned_hosts import HASH_BYTES, hash_of
from tests.benchmarks.large_list import HOSTS, LINES, write_list
from tests.support.chromium import Chromium
from tests.support.firefox import Firefox
from tests.support.service import Service
from tests.support.shopper import ARTICLE, avoid_list_version
from tests.support.sites import Sites
from tests.support.waiting import eventually

OTHER_NAMES, VISITS = 5_000_000, 10


def false_matches(packed):
    listed = np.frombuffer(packed, np.uint8).reshape(-1, HASH_BYTES) @ (256 ** np.arange(HASH_BYTES)[::-1])
    others = np.fromiter((hash_of(f"honest-{number}.example") for number in range(OTHER_NAMES)), np.int64)
    return int(np.isin(others, listed).sum())


def warnings_without_service(browser, service, sites, fakes, version):
    begun = time.perf_counter()
    browser.connect(service.url, service.token)
    eventually(lambda: avoid_list_version(browser) == version)
    seconds = time.perf_counter() - begun
    service.stop()
    browser.restart()
    for fake in fakes:
        tab = browser.visit(sites.add(f"https://{fake}/", ARTICLE))
        browser.card(tab).wait_for("Emptor advises against buying here")
        tab.close()
    print(f"{type(browser).__name__}: copied {seconds:.1f} s after connecting; all {len(fakes)} fakes warned of")
    service.start()


def main():
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder, "home")) as service:
        write_list(path := Path(folder, "list.txt"), LINES["domains"])
        begun = time.perf_counter()
        service.run("feeds", "add", path, "--as", "fraud")
        fitted = time.perf_counter()
        reply = service.api.get("/avoid-list").json()
        print(f"Adding the list took {fitted - begun:.1f} s, and the first copy {time.perf_counter() - fitted:.2f} s")
        packed = base64.b64decode(reply["hashes"])
        count, wrong = len(packed) // HASH_BYTES, false_matches(packed)
        print(f"{count:,} hosts in {len(packed) / 1e6:.1f} MB")
        print(f"False matches: {wrong} of {OTHER_NAMES:,} other names; expected 1 in {256**HASH_BYTES / count:,.0f}")

        fakes = Random(1).sample(path.read_text().split(), VISITS)
        with sync_playwright() as playwright, closing(Sites()) as sites:
            with closing(Chromium(playwright, Path(folder, "chromium"), sites)) as browser:
                warnings_without_service(browser, service, sites, fakes, reply["version"])
            with closing(Firefox(Path(folder, "firefox"), sites)) as browser:
                warnings_without_service(browser, service, sites, fakes, reply["version"])
    sys.exit(0 if count == HOSTS else 1)


if __name__ == "__main__":
    main()
