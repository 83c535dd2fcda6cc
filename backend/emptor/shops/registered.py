"""Whether a shop has a domain of its own, and so an entry at a registry."""

from functools import cache

from publicsuffixlist import PublicSuffixList


def is_registered(shop: str) -> bool:
    """Tell whether a shop has its own domain. A marketplace's seller and a shared host's tenant do not."""
    ending = shop.partition(".")[2]
    return "/" not in shop and ("." not in ending or _registries().publicsuffix(shop) == ending)


@cache
def _registries() -> PublicSuffixList:
    return PublicSuffixList(only_icann=True)
