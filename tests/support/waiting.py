"""Waiting for something that another process does."""

import time

PATIENCE = 90
"""Seconds. Only a failing test waits this long, and a busy machine must not make one."""


def eventually(probe, *, until=bool, timeout=PATIENCE):
    """Call `probe` until its result passes `until`, and return that result."""
    deadline = time.monotonic() + timeout
    while not until(result := probe()):
        if time.monotonic() > deadline:
            raise AssertionError(f"still {result!r} after {timeout} s")
        time.sleep(0.05)
    return result
