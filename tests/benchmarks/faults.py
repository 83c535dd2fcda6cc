"""Damages, truncates or deletes each kind of file in the data folder, before the service starts and while it runs.

The list's server is down, so that no repair hides a fault. A listed fake must get `avoid`, or the answer must say that
it is incomplete, or there must be no answer at all, in which case the extension warns from its own copy.
"""

import argparse
import os
import shutil
import sys
import tempfile
from collections import Counter
from contextlib import closing
from itertools import product
from pathlib import Path
from random import Random

import httpx

from emptor.service import preferences, sources
from emptor.service.upkeep import backups
from emptor.store.home import Home
from tests.benchmarks.homes import buy, made_up_shops
from tests.support.lists import ListServer, pause_default_lists
from tests.support.service import Service

HOSTS = 80_000
"""Enough for the model's largest arrays to be memory-mapped."""

FILES = {
    "database": ["emptor.db"],
    "log": ["emptor.db-wal"],
    "log-index": ["emptor.db-shm"],
    "copy": ["lists/*.copy"],
    "manifest": ["model/manifest"],
    "mapped-array": ["model/*/network-ratings-shops-data.npy"],
    "small-array": ["model/*/network-voices.npy"],
    "table": ["model/*/*.sqlite"],
    "copy-and-model": ["lists/*.copy", "model/manifest"],
    "others": ["backups/*", "port", "*.lock"],
}


def flip(path, random):
    if size := path.stat().st_size:
        with path.open("rb+") as file:
            file.seek(place := random.randrange(size))
            byte = file.read(1)[0]
            file.seek(place)
            file.write(bytes([byte ^ 1 << random.randrange(8)]))


def truncate(path, random):
    os.truncate(path, int(path.stat().st_size * random.random()))


def delete(path, _random):
    path.unlink()


def prepare(folder, random):
    """Fill a data folder, and return some of its listed fakes."""
    fakes = made_up_shops(HOSTS, random)
    with ListServer() as server, closing(Home(folder)) as home:
        pause_default_lists(home)
        sources.add(home, server.put("/fakes.txt", "\n".join(fakes[50:])), kind="fraud")
        sources.add(home, "uploaded.txt", kind="fraud", upload="\n".join(fakes[:50]).encode())
        sources.settle(home)
        buy(home, 20, ["wool.example"], random)
        backups.back_up(home)
    return fakes[:50] + random.sample(fakes, 150)


def ask(service, fakes):
    try:
        reply = service.api.post("/advice", json={"urls": fakes})
    except httpx.TransportError:
        return "no answer"
    if reply.is_error:
        return "refused with its cause" if reply.json()["error"]["code"] == "storage" else "FAILED"
    unwarned = [advice for advice in reply.json()["advice"] if advice["verdict"] != "avoid"]
    if not unwarned:
        return "avoid"
    return "incomplete" if all(advice["missing_sources"] for advice in unwarned) else "FAILED"


def trial(original, fakes, kind, harm, moment, random):
    folder = original.with_name("trial")
    shutil.rmtree(folder, ignore_errors=True)
    shutil.copytree(original, folder)
    service = Service(folder)
    with closing(Home(folder)) as home:  # The folder becomes what a killed service leaves, with a purchase in the log.
        buy(home, 21, ["wool.example"], random)
        shutil.copytree(folder, killed := original.with_name("killed"))
    shutil.rmtree(folder)
    killed.rename(folder)

    def do_harm():
        for path in [path for pattern in FILES[kind] for path in sorted(folder.glob(pattern))]:
            harm(path, random)

    if moment == "before":
        do_harm()
    try:
        service.start()
    except RuntimeError:
        return "refused with its cause" if "emptor restore" in service.output() else "FAILED"
    try:
        if moment == "while":
            assert ask(service, fakes) == "avoid"
            do_harm()
        outcome = ask(service, fakes)
        if kind == "copy" and outcome != "FAILED":  # A copy is read only by the next fit.
            with closing(Home(folder)) as home:
                preferences.change(home, {"threshold": 0.2})
                sources.settle(home)
            outcome = ask(service, fakes)
        return outcome
    finally:
        service.__exit__()


def main(seed, kinds):
    outcomes = Counter()
    with tempfile.TemporaryDirectory() as scratch:
        fakes = prepare(original := Path(scratch, "original"), Random(0))
        for kind, harm, moment in product(kinds, (flip, truncate, delete), ("before", "while")):
            outcome = trial(original, fakes, kind, harm, moment, Random(f"{seed} {kind} {harm.__name__} {moment}"))
            outcomes[outcome] += 1
            print(f"{kind:15} {harm.__name__:9} {moment:7} {outcome}", flush=True)
    print(f"{outcomes.total()} faults: {dict(outcomes)} (target: none FAILED)")
    sys.exit(1 if outcomes["FAILED"] else 0)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--kinds", nargs="+", choices=FILES, default=list(FILES))
    main(**vars(parser.parse_args()))
