"""A first start that fetches every default source from loopback, and the service's memory and start-up after it."""

import statistics
import sys
import tempfile
import time
from contextlib import closing
from dataclasses import replace
from pathlib import Path

import httpx
import psutil

from emptor.feeds import catalogue
from emptor.service.sources import registry
from emptor.store import sources
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.benchmarks.homes import DEFAULT_LISTS, curated_copies
from tests.benchmarks.suggestions import SHOPPERS
from tests.support.lists import ListServer
from tests.support.service import Service

IDS = ("watchlist", "hagezi", "coi", "durablenapkin", "dropshipping-ch", "ut1", "whotracksme", "kagi")
ONLY_IN_THE_OLDER_MONTH = "shoes4dancers.net"
STARTS = 5
PATIENCE_SECONDS = 600


def point_at(server, home):
    """Only the addresses differ from a real first start."""
    copies = zip(IDS, DEFAULT_LISTS, strict=True)
    served = {id: server.put(f"/{name}", real_data(f"lists/{name}").read_bytes()) for id, name in copies}
    for path in (folder := real_data("popular")).rglob("*.*"):
        server.put(f"/crux/{path.relative_to(folder).as_posix()}", path.read_bytes())
    served["crux"] = f"{server.url}/crux/meta.json"
    served["crux-older"] = f"{served['crux']}#{catalogue.BY_ID['crux-older'].month}"
    served["consumer-rights-wiki"] = server.put("/wiki.json", real_data("lists/consumer-rights-wiki.json").read_bytes())
    for location, saved in curated_copies().items():
        server.put(f"/curated/{location}", saved.read_bytes())
    served["curated"] = f"{server.url}/curated/"
    for entry in catalogue.ENTRIES:
        if entry.default:
            source = registry.from_catalogue(entry)
            sources.put(home, replace(source, address=served[entry.id], own_address=True, local=True))


def cpu_seconds(service):
    """With that of its finished workers."""
    return sum(psutil.Process(service.process.pid).cpu_times()[:4])


def first_fetch(service, browser, started):
    waits, progress, warned_at = [], 0, None
    while time.monotonic() - started < PATIENCE_SECONDS:
        asked = time.monotonic()
        fake, popular = (service.advise(shop)["verdict"] for shop in ("b-watches.shop", "frame.work"))
        waits.append((time.monotonic() - asked) / 2)
        if fake == "avoid" and not warned_at:
            warned_at = time.monotonic() - started
        if popular == "known" and service.advise(ONLY_IN_THE_OLDER_MONTH)["verdict"] == "known":
            break
        progress += "<progress" in browser.get("/sources").text
        time.sleep(0.5)
    took, later = time.monotonic() - started, waits[1:]
    print(f"First fetch of everything: {took:.1f} s, {cpu_seconds(service):.1f} s of CPU (target: under 60 s)")
    print(f"  Warnings counted after {warned_at or took:.1f} s. Progress showed in {progress} of {len(waits)} looks")
    print(f"  Advice meanwhile: the first after {2 * waits[0]:.1f} s, while the starter was fitted; ", end="")
    print(f"then {statistics.median(later) * 1000:.0f} ms, at worst {max(later) * 1000:.0f} ms")
    return took < 60 and progress > 0


def use(service, browser):
    """So that the popularity list and the directory are paged in, as after some days."""
    for shop in SHOPPERS["US"].split():
        service.run("record", shop, "--good")
    shops = real_data("lists/ut1-shopping.txt").read_text("utf-8").split()[::20]
    for start in range(0, len(shops), 50):
        service.api.post("/advice", json={"urls": shops[start : start + 50]}).raise_for_status()
    for page in ("/", "/communities", "/sources", "/shops/b-watches.shop"):
        browser.get(page).raise_for_status()


def restart(service):
    service.stop()
    started = time.monotonic()
    service.start()
    service.advise("frame.work")
    return time.monotonic() - started, cpu_seconds(service)


def main():
    with tempfile.TemporaryDirectory() as folder, ListServer() as server:
        with closing(Home(Path(folder))) as home:
            point_at(server, home)
        started = time.monotonic()
        with (
            Service(home.path) as service,
            httpx.Client(base_url=service.url, follow_redirects=True, timeout=120, trust_env=False) as browser,
        ):
            browser.get(service.login_link("/settings"))
            fetched = first_fetch(service, browser, started)
            use(service, browser)
            time.sleep(3)
            memory = psutil.Process(service.process.pid).memory_info().rss / 1e6
            print(f"Idle memory after 1,800 answers and four pages: {memory:.0f} MB (target: 130 at most)")
            wall, cpu = map(statistics.median, zip(*(restart(service) for _ in range(STARTS)), strict=True))
            print(f"Start to first advice: median {wall:.2f} s, {cpu:.2f} s of CPU")
    sys.exit(0 if fetched and memory <= 130 else 1)


if __name__ == "__main__":
    main()
