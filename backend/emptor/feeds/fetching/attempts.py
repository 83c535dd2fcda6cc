"""The order in which a host's IP addresses are tried, so that a broken IPv6 or IPv4 route costs only seconds."""

from collections.abc import Sequence
from itertools import chain, zip_longest
from typing import NamedTuple

from emptor.feeds import limits
from emptor.feeds.addresses import Address

_QUICK_ATTEMPTS = 4


class Attempt(NamedTuple):
    address: Address
    connect_seconds: float


def planned(found: Sequence[Address], *, patience: float) -> list[Attempt]:
    """Alternate the address families, starting with the one that the system prefers, as RFC 8305 does.

    Each address gets a short time to connect. For slow connections, the first of each family then gets `patience`.
    """
    versions = dict.fromkeys(address.version for address in found)
    families = [[address for address in found if address.version == version] for version in versions]
    alternating = [address for address in chain.from_iterable(zip_longest(*families)) if address is not None]
    quick = alternating[:_QUICK_ATTEMPTS] if len(found) > 1 else []
    return [
        *(Attempt(address, min(limits.CONNECT_SECONDS, patience)) for address in quick),
        *(Attempt(family[0], patience) for family in families),
    ]
