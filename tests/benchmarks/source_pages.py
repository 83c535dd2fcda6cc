"""The Sources, publishing and import pages with 10,000 purchases at 2,000 shops, and a large upload."""

import tempfile
import time
from contextlib import closing
from pathlib import Path

import httpx
import psutil

from emptor.service import sources
from emptor.store.home import Home
from emptor.store.publication import Pick
from tests.benchmarks import dashboard, imports
from tests.benchmarks.data import real_data
from tests.support.friends import Friend
from tests.support.service import Service

FRIENDS = 20


def follow_friends(home, folder, shops):
    """Each recommends 200 shops, and endorses the two before it."""
    friends = []
    for number in range(FRIENDS):
        picks = {shop: Pick("recommend") for shop in shops[50 * number : 50 * number + 200]}
        friends.append(Friend(folder, f"Friend {number}").publish(picks, friends[-2:]))
        sources.add(home, friends[-1].address)
    sources.settle(home)


def upload(browser, path):
    """The address under which the import's steps are."""
    return browser.post("/import", files={"file": path.read_bytes()}).headers["Location"].rpartition("/")[0]


def main():
    with tempfile.TemporaryDirectory() as name, closing(Home(Path(name) / "home")) as home:
        folder = Path(name)
        dashboard.fill(home, folder)
        follow_friends(home, folder, [shop for (shop,) in home.db.execute("SELECT DISTINCT shop FROM purchases")])
        with Service(home.path) as service:
            same_origin = {"Sec-Fetch-Site": "same-origin"}
            with httpx.Client(base_url=service.url, headers=same_origin, timeout=300, trust_env=False) as browser:
                browser.get(service.login_link())
                browser.post("/publish", data={"name": "Mine", "all": "good"})
                steps = upload(browser, real_data("exports/bank/at_raiffeisen_no_header.csv"))
                paths = ["/sources", "/sources/starter", "/sources/ratings", "/sources/friend-9", "/add-source"]
                paths += ["/sources/hagezi", "/publish", "/publish/preview", "/import"]
                paths += [f"{steps}/{step}" for step in ("columns", "payees", "preview")]
                dashboard.measure(service, [(path, None) for path in paths])

                large, process = (
                    imports.write(folder / "large.csv", imports.paypal),
                    psutil.Process(service.process.pid),
                )
                start, used = time.perf_counter(), sum(process.cpu_times()[:2])
                steps = upload(browser, large)
                assert "new purchases" in browser.get(f"{steps}/preview").text
                assert f"Imported {imports.ROWS:,}" in browser.post(f"{steps}/preview", follow_redirects=True).text
                seconds, cpu = time.perf_counter() - start, sum(process.cpu_times()[:2]) - used
        print(
            f"{imports.ROWS:,} PayPal rows, upload to result: {seconds:.1f} s, {cpu:.1f} s of CPU"
            f" (target under {imports.TARGET_SECONDS} s)"
        )


if __name__ == "__main__":
    main()
