"""Where the benchmarks find other people's real files, which are no part of the project."""

import os
import sys
from pathlib import Path

_DEFAULT = Path(__file__).resolve().parents[3] / "shared" / "data"


def real_data(name):
    path = Path(os.environ.get("EMPTOR_BENCH_DATA", _DEFAULT)) / name
    if not path.exists():
        sys.exit(f"This benchmark needs {path}. Set EMPTOR_BENCH_DATA to the folder that docs/figures.md describes.")
    return path
