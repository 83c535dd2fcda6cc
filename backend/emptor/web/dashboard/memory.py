"""What the dashboard holds between two pages: unfinished imports, an unsigned feed, and work on her sources."""

from typing import Generic, TypeVar

from flask import current_app

from emptor.service.shelf import Shelf
from emptor.service.source_errands import Errands
from emptor.web import state

_Item = TypeVar("_Item")


class Held(Generic[_Item]):
    """Names a shelf that each running service has of its own."""

    @property
    def shelf(self) -> Shelf[_Item]:
        shelf: Shelf[_Item] = current_app.extensions.setdefault("emptor.shelves", {}).setdefault(self, Shelf())
        return shelf


def forget() -> None:
    """Empty every shelf."""
    for shelf in current_app.extensions.pop("emptor.shelves", {}).values():
        shelf.clear()


def errands() -> Errands:
    running: Errands = current_app.extensions.setdefault("emptor.errands", Errands(state.current().home))
    return running
