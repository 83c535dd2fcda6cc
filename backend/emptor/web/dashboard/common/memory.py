"""What the dashboard holds between two pages: unfinished imports, an unsigned feed, and work on the sources."""

from typing import Generic, TypeVar

from flask import current_app

from emptor.service.sources.task_queue import TaskQueue
from emptor.web import state
from emptor.web.dashboard.common.expiring_store import ExpiringStore

_Item = TypeVar("_Item")


class PerApp(Generic[_Item]):
    """Gives each running application its own ExpiringStore for one kind of item."""

    def __init__(self, most: int | None = 3) -> None:
        """Few are kept by default, because an item may hold a whole uploaded file."""
        self._most = most

    @property
    def store(self) -> ExpiringStore[_Item]:
        store: ExpiringStore[_Item] = current_app.extensions.setdefault("emptor.stores", {}).setdefault(
            self, ExpiringStore(self._most)
        )
        return store


def forget() -> None:
    """Empty every store."""
    for store in current_app.extensions.pop("emptor.stores", {}).values():
        store.clear()


def tasks() -> TaskQueue:
    running: TaskQueue = current_app.extensions.setdefault("emptor.tasks", TaskQueue(state.current().home))
    return running
