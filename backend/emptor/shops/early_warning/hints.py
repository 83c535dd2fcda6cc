"""Hints about a shop that is on no list, from its address and its pages."""

from bisect import bisect_left
from collections.abc import Collection, Mapping, Sequence
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from emptor.shops.early_warning import bait, name_model, page_model, targets
from emptor.shops.early_warning.dictionary import Dictionary
from emptor.shops.early_warning.lookalikes import Lookalikes
from emptor.shops.early_warning.names import Name, fingerprint, label_of, latinised, spelled
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.early_warning.reach import Rank
from emptor.shops.identity import Address, display_name
from emptor.trust.advice import Reason
from emptor.trust.reasons import reason

SHORTEST_REHYPHENATED = 7


class EarlyWarning:
    """Applies what `fit` learned, and guards the names of the user's own shops."""

    def __init__(self, arrays: Mapping[str, NDArray[Any]], own_shops: Collection[str]) -> None:
        # Plain views: numpy's memmap class is several times slower to index.
        plain = {key: np.asarray(array) for key, array in arrays.items()}
        self._known, self._weights = plain["known"].data, plain["weights"]
        self._thresholds: dict[str, float] = dict(
            zip(plain["threshold_names"].tolist(), plain["thresholds"].tolist(), strict=True)
        )
        self._throwaway = frozenset(plain["throwaway"].tolist())
        self._own_shops = frozenset(own_shops)
        self._brands, self._dictionary = targets.unpack(plain["brands"]), Dictionary(plain["dictionary"])

    @cached_property
    def _lookalikes(self) -> Lookalikes:
        """The index of the names that could be imitated: the user's own shops, and the brands."""
        own = targets.Targets(
            (latinised(spelled(label_of(shop))).replace("-", ""), Rank.OWN, shop) for shop in sorted(self._own_shops)
        )
        return Lookalikes([own, self._brands], self._dictionary)

    def hints(self, address: Address) -> list[Reason]:
        """Return at most one doubt about the name. The user's own shops get none.

        A shop that `knows` holds may get one. `trust.verdict` says whether it counts.
        """
        shop = address.shop
        if shop in self._own_shops:
            return []
        name = Name.of(shop)
        throwaway = name.ending in self._throwaway
        if real := self._in_subdomain(address.host, shop):
            return [_lookalike(real, name)]
        rank, namesakes = self._lookalikes.named(name.label)
        if shop in namesakes:
            return []
        if real := [other for other in namesakes if throwaway or self._moves_hyphens(name, other, rank)]:
            return [_lookalike(real, name)]
        if namesakes or (self._is_known(name.label) and not throwaway and not self._is_known(shop)):
            return []  # most likely that shop's own site for another country
        if real := self._lookalikes.imitated(name, throwaway=throwaway):
            return [_lookalike(real, name)]
        return [reason("suspicious_name")] if self._is_suspicious(name) else []

    def knows(self, shop: str) -> bool:
        """Whether a directory, or the bundled list of other organisations, holds it."""
        return self._is_known(shop)

    def page_hints(self, shop: str, pages: Sequence[PageSignals]) -> list[Reason]:
        """Return the doubts that the pages of one visit raise, together with the name's score."""
        return page_model.shipped().doubts(pages, self.name_signs(shop)) if pages else []

    def name_signs(self, shop: str) -> page_model.NameSigns:
        """Return the name's score on a scale that means the same whichever lists it was learned from."""
        name, score = Name.of(shop), None
        if self._can_score(name):
            low, high = (
                self._thresholds["throwaway"],
                self._thresholds.get(f".{name.ending}", self._thresholds["ordinary"]),
            )
            score = (name_model.score(self._weights, name.label) - low) / (high - low) if high > low else None
        return page_model.NameSigns(score, name.ending if name.ending in self._throwaway else "")

    def _in_subdomain(self, host: str, shop: str) -> Sequence[str]:
        """Find the shop whose whole domain stands before this one, as in amazon.com.x.example or amazon.com-x.example.

        Before a domain with bait in it, as in amazon.secure-pay.example, the name of a much imitated shop is enough.
        """
        labels = host.split(".")
        if label_of(shop) in ("co", "com") and Name.of(shop).country:
            return []  # a country's second level that the Public Suffix List lacks
        for place in range(len(labels) - shop.count(".") - 1):
            rest = ".".join(labels[place:]).replace("-", ".")
            rank, namesakes = self._lookalikes.named(labels[place])
            ending = labels[place + 1].partition("-")[0]
            if namesakes and self._is_known(f"{labels[place]}.{ending}"):
                namesakes = (*namesakes, f"{labels[place]}.{ending}")
            for real in namesakes:
                if rest.startswith(real.replace("-", ".") + "."):
                    return [real]
            if rank <= Rank.IMITATED_WORD and len(labels[place]) > bait.SHORTEST_NAME and bait.has_bait(label_of(shop)):
                return namesakes
        return []

    def _moves_hyphens(self, name: Name, namesake: str, rank: Rank) -> bool:
        """Whether this is the address of an own shop but for a hyphen, or of a much imitated one with a hyphen more."""
        real = Name.of(namesake)
        if not name.ending or name.ending != real.ending:
            return False
        if rank is Rank.OWN:
            return len(name.label) >= SHORTEST_REHYPHENATED
        return rank <= Rank.IMITATED_WORD and len(name.label) > len(real.label) and not self._is_known(name.label)

    def _can_score(self, name: Name) -> bool:
        return bool(self._thresholds and name.ending) and not name.label.startswith("xn--")

    def _is_suspicious(self, name: Name) -> bool:
        if not self._can_score(name):
            return False
        usual = self._thresholds["throwaway" if name.ending in self._throwaway else "ordinary"]
        return name_model.score(self._weights, name.label) > self._thresholds.get(f".{name.ending}", usual)

    def _is_known(self, text: str) -> bool:
        wanted = fingerprint(text)
        place = bisect_left(self._known, wanted)
        return place < len(self._known) and self._known[place] == wanted


def _lookalike(shops: Sequence[str], name: Name) -> Reason:
    """Of one brand's several domains, name the one in the same country, or else the .com."""
    real = display_name(min(shops, key=lambda shop: (Name.of(shop).ending != name.ending, not shop.endswith(".com"))))
    return reason("lookalike", shop=real)
