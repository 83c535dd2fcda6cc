"""Early warning on shops that no list names: what it catches, its false alarms, its speed, and how a fit scales.

The default lists are loaded without the labelled shops, which `emptor advise` then judges by their names alone.
With `--speed` the labelled shops are not judged.
"""

import csv
import json
import os
import random
import subprocess
import sys
import tempfile
import time
from collections import Counter
from contextlib import closing
from pathlib import Path

from emptor.service.advice.view import ViewCache
from emptor.shops.early_warning import EarlyWarning, fit
from emptor.shops.identity import require_address, shop_of
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.benchmarks.unlisted import HINTS, HOST, home_without, is_hinted
from tests.support.service import EMPTOR


def emptor(home, *arguments, text=None):
    environment = {**os.environ, "EMPTOR_HOME": str(home), "EMPTOR_OFFLINE": "1"}
    return subprocess.check_output([*EMPTOR, *map(str, arguments)], env=environment, input=text, encoding="utf-8")


def lines_of(name):
    return real_data(f"lists/{name}").read_text("utf-8", "surrogateescape").splitlines(keepends=True)


def listed_shop(line):
    return shop_of(host[0]) if (host := HOST.search(line)) else None


def flagged_share(home, addresses, label):
    advice = json.loads(emptor(home, "advise", "--json", "-", text="\n".join(addresses)))["advice"]
    kinds = Counter(reason["kind"] for one in advice for reason in one["reasons"] if reason["kind"] in HINTS)
    flagged = sum(map(is_hinted, advice))
    print(f"{label}: {flagged} of {len(addresses)} flagged; hints {dict(kinds)}")
    print(f"  verdicts {dict(Counter(one['verdict'] for one in advice))}")
    return flagged / len(addresses)


def microseconds_per_hint(home):
    """On addresses that no directory knows, which take the longest, for a shopper with 2,000 own shops."""
    own = list(filter(None, map(listed_shop, lines_of("ut1-shopping.txt"))))[::10][:2000]
    with closing(Home(home)) as opened:
        warning = EarlyWarning(ViewCache(opened).view().model.early_warning, own)
    shops = filter(None, map(listed_shop, lines_of("watchlist-internet.csv")[::7]))
    addresses = [f"https://www.{shop}/products/1" for shop in shops]
    start = time.process_time()
    for address in addresses:
        warning.hints(require_address(address))
    return (time.process_time() - start) / len(addresses) * 1e6


def seconds_to_fit(count):
    chance = random.Random(0)
    warned = [f"{chance.randbytes(6).hex()}.{chance.choice(['com', 'shop', 'de'])}" for _ in range(count)]
    known = list(filter(None, map(listed_shop, lines_of("ut1-shopping.txt"))))
    start = time.process_time()
    fit(warned, known)
    return time.process_time() - start


def main(*, judge):
    with real_data("labelled/shops.csv").open(encoding="utf-8", newline="") as file:
        labelled = [(row["Online shop URL"], row["Label"]) for row in csv.DictReader(file)]
    met = True
    with tempfile.TemporaryDirectory() as scratch:
        home = home_without({shop_of(address) for address, _ in labelled}, Path(scratch))
        if judge:
            caught, alarms = (
                flagged_share(home, [address for address, label in labelled if label == wanted], wanted)
                for wanted in ("fraudulent", "legitimate")
            )
            print(f"Frauds flagged: {caught:.1%} (target: at least 20%)")
            print(f"Legitimate shops flagged: {alarms:.1%} (target: at most 2%)")
            met = caught >= 0.2 and alarms <= 0.02
        print(f"One hint: {microseconds_per_hint(home):.0f} µs of processor time (target: under 200 µs)")
    print(f"Fitting on 1,000,000 listed hosts: {seconds_to_fit(1_000_000):.1f} s of processor time (target: seconds)")
    return met


if __name__ == "__main__":
    sys.exit(0 if main(judge="--speed" not in sys.argv) else 1)
