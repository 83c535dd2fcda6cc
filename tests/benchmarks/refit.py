"""How the time and the memory of a refit grow with the data."""

import os
import shutil
import subprocess
import sys
import tempfile
import time
from contextlib import closing
from functools import partial
from pathlib import Path

from emptor.store import models
from emptor.store.home import Home
from tests.benchmarks import homes

SIZES = {"usual (target: ≤ 15 s)": homes.usual} | {
    f"{share:.0%} of large": partial(homes.large, share=share) for share in (0.25, 0.5, 1)
}
# A child's peak starts from its parent's size, so a fresh, small parent runs the worker and reports on it.
MEASURED = """
import pathlib, resource, sys
from emptor.service.advice.refit import refit
from emptor.store.home import Home
refit(Home(pathlib.Path(sys.argv[1])))
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss * (1 if sys.platform == "darwin" else 1024))
"""

if __name__ == "__main__":
    for name, fill in SIZES.items():
        with tempfile.TemporaryDirectory() as scratch, closing(Home(Path(scratch) / "home")) as home:
            fill(home, Path(scratch))
            shutil.rmtree(models.folder(home))
            start, environment = time.perf_counter(), {**os.environ, "OMP_NUM_THREADS": "1"}
            peak = int(subprocess.check_output([sys.executable, "-c", MEASURED, home.path], env=environment))
            print(f"{name:24} {time.perf_counter() - start:5.1f} s {peak / 1e6:5.0f} MB", flush=True)
