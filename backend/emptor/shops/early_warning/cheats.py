"""Recognising a shop that cheated the user when it comes back under a slightly different name."""

import re
from collections.abc import Iterable
from typing import NamedTuple

from rapidfuzz.distance import OSA

from emptor.shops.early_warning.names import label_of, latinised, spelled
from emptor.shops.identity import marketplace_of

SHORTEST_NAME = 4
"""Shorter names are shared by unrelated shops under different endings."""

SHORTEST_RESPELLED = 8
"""A name must be this long before one changed letter is more likely a variant than another word."""

_PADDING = re.compile(r"^(?:the|my|new|shop)|(?:shop|store|outlet|online|sale|official)?\d*$")


class Resemblance(NamedTuple):
    cheat: str
    is_same_name: bool
    """Whether the two differ only in their endings."""


class Cheats:
    """The names of the shops that cheated the user. Sellers are left out, since their domain is the marketplace's."""

    def __init__(self, shops: Iterable[str]) -> None:
        self._cores = {shop: _core(shop) for shop in sorted(shops) if not marketplace_of(shop)}

    def resembled_by(self, shop: str) -> Resemblance | None:
        """Find the cheat whose name this other shop has, or nearly has."""
        if marketplace_of(shop) or not self._cores or len(core := _core(shop)) < SHORTEST_NAME:
            return None
        alike = [cheat for cheat, its_core in self._cores.items() if cheat != shop and _is_variant(core, its_core)]
        found = [Resemblance(cheat, label_of(cheat) == label_of(shop)) for cheat in alike]
        return max(found, key=lambda one: one.is_same_name, default=None)


def _core(shop: str) -> str:
    """Return a shop's name without ending, accents, hyphens, a closing number, and words such as "store"."""
    name = latinised(spelled(label_of(shop))).replace("-", "")
    core = _PADDING.sub("", name)
    return core if len(core) >= SHORTEST_NAME else name


def _is_variant(first: str, second: str) -> bool:
    is_long = min(len(first), len(second)) >= SHORTEST_RESPELLED
    return first == second or (is_long and OSA.distance(first, second, score_cutoff=1) <= 1)
