"""Finding the user's own good shops that lie near another shop, for the note "Like REI and Patagonia"."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from emptor.discovery import likeness, shop_kinds
from emptor.shops.directory import Directory
from emptor.shops.identity import display_name
from emptor.trust.advisor import Advisor
from emptor.trust.arrays import Floats, unit
from emptor.trust.curated.matching import Matching

NEAR = 0.4
"""The cosine from which two shops are alike. Two chains of one kind in different countries lie below it."""

_NAMED = 2
_EXAMINED = 30


@dataclass(frozen=True, eq=False)
class SimilarShops:
    """Compares shops in both projections: that of the directories and raters, and that of the curated lists."""

    advisor: Advisor
    curated: Matching
    directory: Directory

    def names_near(self, shop: str) -> list[str]:
        """Return the names of up to two of the user's good shops that lie near a shop, the nearest first.

        They must also sell the same kind of goods, because a projection puts all the shops of one country together.
        """
        cosines = self._near_in_network(shop) | self._near_in_lists(shop)
        if not cosines or not (sold := set(self._kinds(shop))):
            return []
        nearest = sorted(cosines, key=cosines.__getitem__, reverse=True)[:_EXAMINED]
        alike = (own for own in nearest if own != shop and not sold.isdisjoint(self._kinds(own)[:1]))
        return [name for name in dict.fromkeys(map(self._name, alike)) if name != self._name(shop)][:_NAMED]

    def _near_in_lists(self, shop: str) -> dict[str, float]:
        space, own = self.curated.space, self.curated.good_shops
        if not own or shop not in space:
            return {}
        return _near(own, space.directions(own) @ space.directions([shop])[0])

    def _near_in_network(self, shop: str) -> dict[str, float]:
        fitted, (own, directions) = self.advisor.network.fitted, self._own_in_network
        numbers = fitted.ratings.find([shop])
        if not own or numbers[0] < 0:
            return {}
        return _near(own, directions @ unit(fitted.communities.points(numbers))[0])

    @cached_property
    def _own_in_network(self) -> tuple[list[str], Floats]:
        fitted, (numbers, _) = self.advisor.network.fitted, likeness.favourites(self.advisor)
        return [fitted.ratings.shops[number] for number in numbers], unit(fitted.communities.points(numbers))

    def _kinds(self, shop: str) -> tuple[str, ...]:
        return shop_kinds.kinds(shop, self.directory, self.curated.space.lists)

    def _name(self, shop: str) -> str:
        listed = self.directory.get(shop)
        return listed.name if listed and listed.name else display_name(shop)


def _near(shops: list[str], cosines: Floats) -> dict[str, float]:
    return {shops[place]: round(float(cosines[place]), 3) for place in np.flatnonzero(cosines >= NEAR)}
