"""What one line of a list says."""

from collections.abc import Sequence
from typing import NamedTuple

from emptor.feeds.entries import Skip


class Rule(NamedTuple):
    """The addresses that it lists, or why it is skipped. An exception's addresses are taken off the list."""

    syntax: str
    addresses: Sequence[str] = ()
    skip: Skip | None = None


def whole_host(syntax: str, host: str) -> Rule:
    """A host with its subdomains, as `shop.example`, `.shop.example` or `*.shop.example`."""
    host = host.removeprefix("*").removeprefix(".") if host.startswith(("*.", ".")) else host
    return Rule(syntax, skip=Skip.PATTERN) if "*" in host else Rule(syntax, [host])
