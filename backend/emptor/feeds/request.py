"""What is asked of the fetcher, and what it gives back."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from emptor.feeds import limits
from emptor.feeds.errors import FetchError

Progress = Callable[[int, int | None], None]
"""A callback that gets the bytes fetched so far, and the total if it is known."""


@dataclass(frozen=True)
class Request:
    address: str
    from_user: bool = True
    """Whether the user or the catalogue gave the address. One that came from a feed is held to a feed's limits."""
    local: bool = False
    """Whether the user allows this very address to be on their own machine or network."""
    validators: Mapping[str, str] = field(default_factory=dict)
    progress: Progress = lambda done, total: None
    probe: bool = False
    """Whether to stop after the first bytes."""
    accept: str = "*/*"
    seconds: float | None = None
    size: int | None = None
    """`seconds` and `size` replace the usual limits for a list or a feed."""

    @property
    def most_seconds(self) -> float:
        return self.seconds or (limits.DOWNLOAD_SECONDS if self.from_user else limits.ENDORSED_SECONDS)

    @property
    def most_bytes(self) -> int:
        return self.size or (limits.LIST_BYTES if self.from_user else limits.FEED_BYTES)

    def check_size(self, size: int) -> None:
        if size > self.most_bytes:
            raise FetchError(f"It is larger than the limit of {self.most_bytes / limits.MEGABYTE:g} MB.")


@dataclass(frozen=True)
class Fetched:
    data: bytes | None
    """None if the server says that nothing has changed."""
    validators: dict[str, str] = field(default_factory=dict)
    local: bool = False
    """Whether the address turned out to be on the user's machine or network."""
