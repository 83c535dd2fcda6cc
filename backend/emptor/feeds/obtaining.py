"""Fetching a source from its addresses, with mirrors tried in turn, and reading it as the user has asked."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self, TypeVar

from emptor.errors import InvalidInputError
from emptor.feeds import formats
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch, rank_files
from emptor.feeds.reading import Reading
from emptor.feeds.request import Fetched, Request
from emptor.store.sources import Kind, Source
from emptor.textfiles import DateOrder

_T = TypeVar("_T")


@dataclass(frozen=True)
class Options:
    """The user's instructions on how to read a source."""

    kind: Kind | None = None
    scale: str | None = None
    dates: DateOrder | None = None
    encoding: str | None = None

    @classmethod
    def of(cls, source: Source) -> Self:
        return cls(source.kind, source.scale, source.dates, source.encoding)

    def read(self, data: bytes) -> Reading:
        popular = self.kind == "popular"
        return formats.read(data, scale=self.scale, dates=self.dates, encoding=self.encoding, popular=popular)


def obtain(request: Request, kind: Kind | None, *, now: float) -> Fetched:
    if kind == "popular" and rank_files.holds_them(request.address):
        return rank_files.fetch_month(request, now=now)
    return fetch(request)


def in_turn(addresses: Sequence[str], load: Callable[[str], _T]) -> _T:
    """Return the result of the first address that works. If none does, raise the first one's error."""
    errors = []
    for address in addresses:
        try:
            return load(address)
        except (FetchError, InvalidInputError) as error:
            errors.append(error)
    if len(errors) > 1:
        errors[0].args = (f"{errors[0]} {'Its mirror' if len(errors) == 2 else 'Its mirrors'} failed too.",)
    raise errors[0]
