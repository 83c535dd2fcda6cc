"""The ages that the user has asked for. They tell where the user has been, so they are kept in memory.

Only an age that raises a doubt is also kept on disk, by `advice.lasting_doubts`.
"""

import math
import threading
import time
from collections.abc import Callable, Iterable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field
from datetime import date
from typing import Literal

from emptor.service.age.rdap import Cause, NoAgeError, Registries
from emptor.shops.registered import is_registered

State = Literal["unasked", "asking", "answered", "failed"]

KEPT = 2000
AT_ONCE = 4
FAILURE_LASTS_SECONDS = 3600
"""A failure is shown for this long, and meanwhile only a click tries again."""
LONGEST_WAIT_SECONDS = 20
"""The limits of a fetch do not cover finding a name, or waiting for a turn."""


@dataclass(frozen=True)
class Age:
    """With neither a date nor a cause, the registry is still being asked."""

    registered: date | None = None
    cause: Cause | None = None
    at: float = field(default_factory=lambda: time.monotonic(), compare=False)


class AgeChecks:
    """Safe to share among threads. Shops are named by their keys."""

    def __init__(self) -> None:
        self._registries = Registries()
        self._lock = threading.Lock()
        self._turns = threading.BoundedSemaphore(AT_ONCE)
        self._ages: dict[str, Age] = {}

    def of(self, shop: str) -> Age | None:
        """What is known already. It asks nobody."""
        age = self._ages.get(shop)
        if age is None or age.registered:
            return age
        waited = time.monotonic() - age.at
        if waited > FAILURE_LASTS_SECONDS:
            return None
        if not age.cause and waited > LONGEST_WAIT_SECONDS:
            return Age(cause="unreachable", at=age.at + LONGEST_WAIT_SECONDS)
        return age

    def state(self, shop: str, *, as_of: float = math.inf) -> State:
        """An answer that came after `as_of`, a monotonic time, is still awaited: advice begun by then may lack it."""
        if (age := self.of(shop)) is None:
            return "unasked"
        if age.at > as_of or not (age.registered or age.cause):
            return "asking"
        return "answered" if age.registered else "failed"

    def start(self, shop: str, then: Callable[[], None] | None = None) -> None:
        """Ask in the background, unless the answer is there or on its way. `then` is called when a new one has come."""
        with self._lock:
            if self.state(shop) in ("asking", "answered"):
                return
            self._ages.pop(shop, None)
            self._ages[shop] = waiting = Age()
            while len(self._ages) > KEPT:
                del self._ages[next(iter(self._ages))]
        threading.Thread(target=self._finish, args=(shop, waiting, then), name="age", daemon=True).start()

    def wait_for(self, shops: Iterable[str]) -> None:
        """Ask about them all, and return when every answer is there."""
        wanted = list(dict.fromkeys(shops))
        with ThreadPoolExecutor(AT_ONCE) as pool:
            ages = dict(zip(wanted, pool.map(self._ask, wanted), strict=True))
        with self._lock:
            self._ages |= ages

    def forget(self) -> None:
        with self._lock:
            self._ages.clear()

    def _finish(self, shop: str, waiting: Age, then: Callable[[], None] | None) -> None:
        with self._turns:
            age = self._ask(shop)
        with self._lock:
            if self._ages.get(shop) is not waiting:
                return
            self._ages[shop] = age
        if then:
            then()

    def _ask(self, shop: str) -> Age:
        if not is_registered(shop):
            return Age(cause="shared")
        try:
            return Age(self._registries.registered(shop))
        except NoAgeError as error:
            return Age(cause=error.cause)
