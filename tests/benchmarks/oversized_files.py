"""Oversized files under a 2 GB cap on memory: is each refused with its cause within 5 s, while the service answers?"""

import html
import os
import re
import subprocess
import sys
import tempfile
import threading
import time
from contextlib import closing
from pathlib import Path

import httpx
import psutil

from emptor.service.access import tokens
from emptor.store.home import Home
from tests.benchmarks.data import real_data
from tests.imports import oversized
from tests.support.service import EMPTOR, Service

CAPPED = ("prlimit", f"--as={2 * 2**30}", *EMPTOR)
MOST_SECONDS = 5


def files():
    """Yield each file's name, its content, and whether it is given as a list of shops or as a history."""
    for path in sorted(real_data("../cases/limits").iterdir()):
        yield path.name, path.read_bytes(), path.suffix == ".xz"
    yield "far-row.xlsx", oversized.xlsx_with_a_far_row(), False
    yield "shared-text.xlsx", oversized.xlsx_with_a_shared_text(), False
    yield "lines.qif", oversized.qif_of_short_lines(), False
    yield "empty.ofx", oversized.ofx_of_empty_transactions(), False
    for is_list in (False, True):
        yield "zeros.json", oversized.json_of_zeros(), is_list
        yield "shop-and-zeros.json", oversized.json_of_zeros(first=b'"a.example"'), is_list


def processor_seconds(process):
    return sum(process.cpu_times()[:4])


def by_command(folder, name, data, is_list):
    (folder / name).write_bytes(data)
    arguments = ["feeds", "add", str(folder / name), "--as", "fraud"] if is_list else ["import", str(folder / name)]
    before = processor_seconds(psutil.Process())
    environment = os.environ | {"EMPTOR_HOME": str(folder / "command")}
    done = subprocess.run([*CAPPED, *arguments], env=environment, capture_output=True, text=True, check=False)
    is_refused = done.returncode == 1 and done.stderr.startswith("Error: ")
    return is_refused, processor_seconds(psutil.Process()) - before, done.stderr.strip()


def by_upload(service, browser, name, data, is_list):
    process, waits, finished = psutil.Process(service.process.pid), [], threading.Event()

    def keep_asking():
        while not finished.wait(0.2):
            started = time.monotonic()
            service.api.get("/ping").raise_for_status()
            waits.append(time.monotonic() - started)

    before, asker = processor_seconds(process), threading.Thread(target=keep_asking)
    asker.start()
    path, form = ("/add-source", {"kind": "fraud"}) if is_list else ("/import", {})
    reply = browser.post(path, data=form, files={"file": (name, data)})
    finished.set()
    asker.join()
    service.api.get("/ping").raise_for_status()
    cause = re.search(r'(?:class="name error"|role="alert")>(.*?)</(?:p|div)>', reply.text, re.DOTALL)
    text = " ".join(html.unescape(re.sub("<.*?>", "", cause[1])).split()) if cause else f"status {reply.status_code}"
    return (
        reply.status_code == 400,
        processor_seconds(process) - before,
        f"ping ≤ {max(waits, default=0):.1f} s; {text}",
    )


def main(folder):
    missed = 0
    with Service(folder / "service", CAPPED) as service, closing(Home(service.home_path)) as home:
        browser = httpx.Client(base_url=service.url, headers={"Origin": service.url}, timeout=120, trust_env=False)
        browser.get(tokens.login_link(home, "", now=time.time()))
        browser.get("/shops")  # waits for the first fit, whose time would count against the first file
        for name, data, is_list in files():
            results = {
                "command": by_command(folder, name, data, is_list),
                "upload": by_upload(service, browser, name, data, is_list),
            }
            for way, (is_refused, seconds, text) in results.items():
                missed += not is_refused or seconds > MOST_SECONDS
                print(f"{name:20} {'list' if is_list else 'history':8} {way:8} {seconds:4.1f} s  {text[:150]}")
    print(f"{missed} not refused within {MOST_SECONDS} s of processor time")
    return missed


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as scratch:
        sys.exit(bool(main(Path(scratch))))
