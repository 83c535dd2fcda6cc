"""Where unfinished work waits in memory between two pages."""

import secrets
import threading
from typing import Generic, TypeVar

_KEPT_SECONDS = 3600

_Item = TypeVar("_Item")


class ExpiringStore(Generic[_Item]):
    """Items under random keys, at most `most` of them. Each goes an hour after its last use, even if nobody looks."""

    def __init__(self, most: int | None) -> None:
        self._most = most
        self._lock = threading.RLock()
        self._items: dict[str, tuple[_Item, threading.Timer]] = {}

    def put(self, item: _Item, key: str | None = None) -> str:
        key = key or secrets.token_hex(8)
        timer = threading.Timer(_KEPT_SECONDS, self.drop, [key])
        timer.daemon = True
        with self._lock:
            self.drop(key)
            self._items[key] = item, timer
            while self._most and len(self._items) > self._most:
                self.drop(next(iter(self._items)))
            timer.start()
        return key

    def get(self, key: str) -> _Item | None:
        with self._lock:
            if key not in self._items:
                return None
            item = self._items[key][0]
            self.put(item, key)
            return item

    def every(self) -> dict[str, _Item]:
        with self._lock:
            return {key: item for key, (item, _) in self._items.items()}

    def drop(self, key: str) -> None:
        with self._lock:
            if key in self._items:
                self._items.pop(key)[1].cancel()

    def clear(self) -> None:
        for key in self.every():
            self.drop(key)
