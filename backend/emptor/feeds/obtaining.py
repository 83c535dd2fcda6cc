"""Fetching a source from its addresses, with mirrors tried in turn, and reading it as the user has asked."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Self, TypeVar

from emptor.errors import InvalidInputError
from emptor.feeds import catalogue, formats
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch, rank_files
from emptor.feeds.reading import Reading
from emptor.feeds.request import Fetched, Request
from emptor.store.sources import Curation, Kind, Source
from emptor.textfiles import DateOrder

_T = TypeVar("_T")


@dataclass(frozen=True)
class Options:
    """The user's instructions on how to read a source."""

    kind: Kind | None = None
    scale: str | None = None
    dates: DateOrder | None = None
    encoding: str | None = None
    curation: Curation | None = None
    origin: str = ""
    """The source's address, or the name of the uploaded file."""
    is_bundle: bool = False
    """Whether the source is the catalogue's curated lists. No other source may claim to hold several authors' lists."""

    @classmethod
    def of(cls, source: Source) -> Self:
        origin, is_bundle = source.address or source.upload or "", source.catalogue == catalogue.CURATED
        return cls(source.kind, source.scale, source.dates, source.encoding, source.curation, origin, is_bundle)

    def read(self, data: bytes) -> Reading:
        if self.kind == "curated":
            from emptor.feeds.curated import bundle, reading  # Their parsers are too large to load for other lists.

            if self.is_bundle:
                return bundle.read(data)
            return reading.read(data, self.origin, self.curation or Curation(), self.encoding)
        popular = self.kind == "popular"
        return formats.read(data, scale=self.scale, dates=self.dates, encoding=self.encoding, popular=popular)


def obtain(request: Request, options: Options, *, now: float) -> Fetched:
    if options.is_bundle:
        from emptor.feeds.curated import bundle

        return bundle.fetch_all(request)
    if options.kind == "popular" and rank_files.holds_them(request.address):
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
