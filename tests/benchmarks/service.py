"""Speed and memory of the running service, at the usual and the large size."""

import http.client
import itertools
import json
import statistics
import subprocess
import sys
import tempfile
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path
from random import Random

import psutil

from emptor.store.home import Home
from tests.benchmarks import homes
from tests.support.service import Service

ROUNDS = 2000
IDLE_SECONDS = 20


class Client:
    """One kept-alive connection. A heavier client would add to both sides of the ratio, and flatter it."""

    def __init__(self, service):
        self._connection = http.client.HTTPConnection("127.0.0.1", service.port)
        self._headers = {"Authorization": f"Bearer {service.token}", "Content-Type": "application/json"}
        self.reply = None

    def timed(self, method, path, body=None):
        """Milliseconds for one request."""
        data = None if body is None else json.dumps(body).encode()
        start = time.perf_counter()
        self._connection.request(method, f"/api/v1{path}", data, self._headers)
        response = self._connection.getresponse()
        reply = response.read()
        elapsed = time.perf_counter() - start
        assert response.status < 300, reply
        self.reply = json.loads(reply)
        return 1000 * elapsed

    def advice(self, shops):
        return self.timed("POST", "/advice", {"urls": [f"https://www.{shop}/item/1" for shop in shops]})


def percentile(values, rank):
    return statistics.quantiles(values, n=100, method="inclusive")[rank - 1]


def show(measure, figure, target=""):
    print(f"  {measure:48} {figure:46} {target}", flush=True)


def single_advice(client, kinds):
    pings, times = [], {kind: [] for kind in kinds}
    for kind in itertools.islice(itertools.cycle(kinds), ROUNDS):
        pings.append(client.timed("GET", "/ping"))
        times[kind].append(client.advice([next(kinds[kind])]))
    ping, every = statistics.median(pings), [value for values in times.values() for value in values]
    median = statistics.median(every)
    show("Advice on a new shop, median", f"{median:.2f} ms = {median / ping:.2f} × ping ({ping:.2f} ms)", "≤ 5 ms")
    for kind, values in times.items():
        show(f"  {kind}", f"{statistics.median(values) / ping:.2f} × ping")
    show("Advice on a new shop, p99", f"{percentile(every, 99):.2f} ms", "≤ 10 ms")


def batches(client, shops):
    times = [client.advice(itertools.islice(shops, 50)) for _ in range(20)]
    show("50 search results", f"median {statistics.median(times):.1f} ms, worst {max(times):.1f} ms")


def marks(client, shops):
    times = []
    for number, shop in enumerate(itertools.islice(shops, 30)):
        client.timed("POST", "/purchases", {"id": f"mark-{number}", "url": shop})
        client.advice([shop])
        times.append(client.timed("PATCH", f"/purchases/mark-{number}", {"outcome": "bad"}) + client.advice([shop]))
        assert client.reply["advice"][0]["trust"] == 0
    figure = f"median {statistics.median(times):.1f} ms, worst {max(times):.1f} ms"
    show("A mark, then the changed advice", figure, "≤ 50 ms")


def idle(service, target):
    process = psutil.Process(service.process.pid)
    while process.children():
        time.sleep(0.5)

    def wakings():
        threads = (psutil.Process(thread.id) for thread in process.threads())
        return sum(thread.num_ctx_switches().voluntary for thread in threads)

    before, spent = wakings(), sum(process.cpu_times()[:2])
    time.sleep(IDLE_SECONDS)
    spent = sum(process.cpu_times()[:2]) - spent
    show("Resident memory when idle, after all the above", f"{process.memory_info().rss / 1e6:.0f} MB", target)
    show(f"In {IDLE_SECONDS} idle seconds", f"{wakings() - before} wakings, {spent:.2f} s of CPU", "no busy polling")


def starts(service, unlisted):
    """With a shop on no list, since its answer needs the most loaded."""
    times = []
    for _ in range(5):
        service.stop()
        start = time.perf_counter()
        service.start()
        service.advise(unlisted)
        times.append(time.perf_counter() - start)
    show("Start to first advice", f"median {statistics.median(times):.2f} s, worst {max(times):.2f} s")


def refresh_while_asking(service, changed, shops, target):
    client, times = Client(service), []
    with changed.open("a") as file:
        file.write("\nnewly-listed.example\n")
    with ThreadPoolExecutor(1) as pool:
        start = time.perf_counter()
        refreshed = pool.submit(service.run, "feeds", "refresh")
        while not refreshed.done():
            times.append(client.advice([next(shops)]))
            time.sleep(0.02)
        refreshed.result()
    assert service.advise("newly-listed.example")["verdict"] == "avoid"
    show("A list changes, until the advice does", f"{time.perf_counter() - start:.1f} s", target)
    figure = f"{len(times)} answers, median {statistics.median(times):.1f} ms, worst {max(times):.0f} ms"
    show("  advice meanwhile", figure, "answers throughout")


def much_rated(service, home, folder):
    """Twenty shops that 1,000 raters have each rated. They cheat the user's peers, who are then heard apart."""
    random, shops, rows = Random(3), [f"much-rated-{n}.example" for n in range(20)], ["recommender,shop,stars,date"]
    for rater in range(1000):
        stars = {f"local-{rater % 4}-{n}.example": 5 for n in random.sample(range(60), 20)}
        stars |= {shop: 1 if random.random() < (0.05 if rater % 4 else 0.9) else 5 for shop in shops}
        rows += (f"r{rater},{shop},{stars[shop]},{int(time.time() - random.uniform(0, 6e7))}" for shop in stars)
    (folder / "much-rated.csv").write_text("\n".join(rows))
    homes.add_source(home, folder / "much-rated.csv", "ratings")
    client = Client(service)
    for number in range(8):
        client.timed("POST", "/purchases", {"id": f"local-{number}", "url": f"local-0-{number}.example"})
        client.timed("PATCH", f"/purchases/local-{number}", {"outcome": "good"})
    client.advice(shops[:1])
    assert client.reply["advice"][0]["reasons"][0]["kind"] == "community_cheated"
    pings, times = zip(*((client.timed("GET", "/ping"), client.advice([shop])) for shop in shops * 5), strict=True)
    figure = f"{statistics.median(times):.2f} ms (ping {statistics.median(pings):.2f} ms)"
    show("Advice on a shop with 1,000 ratings, median", figure, "≤ 5 ms")


def measure(size, folder):
    usual = size is homes.usual
    print(f"{size.__name__}: {size.__doc__}")
    with closing(Home(folder / "home")) as home:
        filled = size(home, folder)
    kinds = {kind: iter(Random(0).sample(shops, len(shops))) for kind, shops in filled.unvisited.items()}
    mixed = (next(shops) for shops in itertools.cycle(kinds.values()))
    with Service(home.path) as service:
        starts(service, next(kinds["on no list"]))
        client = Client(service)
        single_advice(client, kinds)
        batches(client, mixed)
        marks(client, mixed)
        refresh_while_asking(service, filled.fraud_list, mixed, "≤ 15 s" if usual else "")
        idle(service, "≤ 130 MB" if usual else "≤ 300 MB")
        if usual:
            much_rated(service, home, folder)


def help_text():
    times = []
    for _ in range(9):
        start = time.perf_counter()
        subprocess.run([Path(sys.executable).with_name("emptor"), "--help"], check=True, capture_output=True)
        times.append(time.perf_counter() - start)
    show("emptor --help", f"median {statistics.median(times):.2f} s", "≤ 0.3 s")


if __name__ == "__main__":
    help_text()
    for name in sys.argv[1:] or ["usual", "large"]:
        with tempfile.TemporaryDirectory() as scratch:
            measure(getattr(homes, name), Path(scratch))
