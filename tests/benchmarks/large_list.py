"""`emptor feeds add` with a million hosts, timed until they are in the advice, while a running service is asked."""

import argparse
import random
import statistics
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

import psutil

from tests.support.service import EMPTOR, Service

HOSTS = 1_000_000
LINES = {"hosts": "0.0.0.0 {}\n", "domains": "{}\n", "adblock": "||{}^\n", "csv": '"{}";10.04.2025;"Finanzbetrug"\n'}
SYLLABLES = [first + second for first in "bcdfghklmnprstvwz" for second in "aeiou"]
ENDINGS = ["com", "com", "com", "shop", "de", "top", "co.uk", "store", "myshopify.com"]


def write_list(path, line):
    """Returns the last host. One in ten is a subdomain, as in the real warning lists."""
    chance = random.Random(0)
    with path.open("w") as file:
        for number in range(HOSTS):
            name = "".join(chance.choices(SYLLABLES, k=chance.randint(3, 6)))
            host = f"{'' if number % 10 else 'shop.'}{name}{number:x}.{chance.choice(ENDINGS)}"
            file.write(line.format(host))
    return host


def memory(process):
    """Resident bytes of the command and its worker together."""
    with suppress(psutil.Error):
        return sum(one.memory_info().rss for one in (process, *process.children(recursive=True)))
    return 0


def main(syntax):
    with tempfile.TemporaryDirectory() as folder, Service(Path(folder, "home")) as service:
        last = write_list(path := Path(folder, "list.txt"), LINES[syntax])
        service.advise("ikea.com")
        waits, peak, spent, start = [], 0, psutil.Process().cpu_times(), time.perf_counter()
        command = [*EMPTOR, "feeds", "add", str(path), "--as", "fraud"]
        with psutil.Popen(command, env=service.environment, stdout=subprocess.DEVNULL) as adding:
            while adding.poll() is None:
                asked = time.perf_counter()
                assert service.advise("ikea.com")["verdict"] == "known"
                waits.append(time.perf_counter() - asked)
                peak = max(peak, memory(adding))
                time.sleep(0.05)
        assert service.advise(last)["verdict"] == "avoid"
        seconds, now = time.perf_counter() - start, psutil.Process().cpu_times()
        processor = now.children_user + now.children_system - spent.children_user - spent.children_system
        serving = memory(psutil.Process(service.process.pid))

    print(f"{HOSTS:,} hosts ({syntax}) in the advice after {seconds:.1f} s (target 20 s); {processor:.1f} s of CPU")
    print(f"Peak memory of the command and its worker: {peak / 1e6:.0f} MB (target 500 MB)")
    print(f"The service afterwards: {serving / 1e6:.0f} MB")
    print(f"{len(waits)} answers meanwhile: median {statistics.median(waits):.3f} s, worst {max(waits):.3f} s")
    sys.exit(0 if seconds < 20 and peak < 500e6 else 1)


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("syntax", nargs="?", choices=LINES, default="hosts")
    main(parser.parse_args().syntax)
