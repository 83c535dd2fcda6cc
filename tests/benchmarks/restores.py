"""2,000 purchases are posted from four threads while `emptor restore` runs 20 times. None may be lost."""

import sqlite3
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing
from pathlib import Path

from tests.support.service import Service

WRITES, RESTORES, THREADS = 2000, 20, 4


def ids_in(path):
    with closing(sqlite3.connect(path)) as connection:
        return {found for (found,) in connection.execute("SELECT id FROM purchases")}


def race(service, backup):
    """Return the ids that were answered with 201. Each restore gets its share of the writes while it is at work."""
    acknowledged, share = set(), WRITES // RESTORES

    def write(number, restoring):
        restoring.wait()
        if service.api.post("/purchases", json={"id": f"p{number}", "url": "wool.example"}).status_code == 201:
            acknowledged.add(f"p{number}")

    for first in range(0, WRITES, share):
        with ThreadPoolExecutor(1) as command, ThreadPoolExecutor(THREADS) as writers:
            restoring = threading.Event()
            restored = command.submit(service.run, "restore", backup)
            written = [writers.submit(write, number, restoring) for number in range(first, first + share)]
            # A restore begins by copying the backup into a temporary folder.
            while not restored.done() and not any(service.home_path.glob("tmp*/emptor.db")):
                time.sleep(0.002)
            restoring.set()
            for future in (restored, *written):
                future.result()
    return acknowledged


def main():
    with tempfile.TemporaryDirectory() as scratch, Service(Path(scratch, "home")) as service:
        service.advise("ikea.com")
        acknowledged = race(service, service.run("backup").strip())
        replaced = [ids_in(path) for path in sorted(service.home_path.glob("backups/*-restore.db"))]
        lost = acknowledged - ids_in(service.home_path / "emptor.db").union(*replaced)
    share = WRITES // RESTORES
    batches = [{f"p{number}" for number in range(first, first + share)} for first in range(0, WRITES, share)]
    split = sum(0 < len(batch & kept) < share for batch, kept in zip(batches, replaced, strict=False))
    print(f"{len(acknowledged):,} of {WRITES:,} writes acknowledged; {split} of {RESTORES} restores fell among writes")
    print(f"In neither the database nor a backup: {len(lost)} (target 0)")
    sys.exit(1 if lost or len(acknowledged) < WRITES else 0)


if __name__ == "__main__":
    main()
