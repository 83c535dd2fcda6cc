"""One page of a long list."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Generic, TypeVar

from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase

SIZE = 50

_Item = TypeVar("_Item")


@dataclass(frozen=True)
class Page(Generic[_Item]):
    items: Sequence[_Item]
    number: int
    last: int
    offset: int
    total: int


def of(items: Sequence[_Item], number: int, size: int = SIZE) -> Page[_Item]:
    return _page(len(items), number, size, lambda offset: items[offset : offset + size])


def of_purchases(home: Home, only: purchases.Filter, number: int, size: int = SIZE) -> Page[Purchase]:
    total = purchases.count(home, only)
    return _page(total, number, size, lambda offset: purchases.find(home, only, limit=size, offset=offset))


def _page(total: int, number: int, size: int, read: Callable[[int], Sequence[_Item]]) -> Page[_Item]:
    """Read one page. A number beyond either end gives the page at that end, as when the last page was just emptied."""
    last = max(1, -(-total // size))
    number = min(max(number, 1), last)
    offset = (number - 1) * size
    return Page(read(offset), number, last, offset, total)
