"""Choosing shops to suggest, among those of the directories, the user's own, and those that raters vouch for."""

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import chain, islice

from emptor.discovery import by_category, likeness
from emptor.discovery.likeness import MOST_TRUSTED, SOUND
from emptor.discovery.offers import Ground, Offer
from emptor.shops import goods, starter
from emptor.shops.directory import Directory, ListedShop
from emptor.shops.identity import display_name, shop_of
from emptor.shops.popularity import Popularity
from emptor.trust.advice import Advice
from emptor.trust.advisor import Advisor
from emptor.trust.reasons import KINDS

_NEXT_KIND = 0.35
"""What a kind passes on to those next to it: its own third shop comes about level with their first."""
_PER_BAND = 0.85
"""What is left of a kind's claim to the next place, for each band that its next shop lies below the most visited."""


@dataclass(frozen=True)
class _Wish:
    """How much the user wants a kind of goods, and the user's shop that shows it."""

    weight: float
    ground: Ground
    like: str = ""


@dataclass(frozen=True)
class Suggester:
    """Makes every suggestion that the user sees."""

    advisor: Advisor
    advise: Callable[[str], Advice | None]
    """Gives the advice as the user would see it on the shop's page."""
    directory: Directory
    popularity: Popularity
    country: str | None
    """The code of the user's country."""
    own_shops: Collection[str]
    """Every address where the user has bought, whatever came of it."""

    def suggestions(self, count: int) -> list[Offer]:
        """Give each kind of goods places by its share of trust. Shops vouched for get a third, or what is left."""
        listed = list(islice(self._from_directory(self._wishes(self._favourites)), count))
        vouched = self._vouched(one.shop for one in likeness.suggestions(self.advisor, 2 * count))
        return _distinct(chain(islice(vouched, max(count // 3, count - len(listed))), listed), count)

    def like(self, shops: Iterable[str], count: int, *, near: Iterable[str]) -> list[Offer]:
        """Suggest those of the shops in `near` that raters vouch for, and then others of the kinds of `shops`."""
        wishes = {kind: wish for kind, wish in self._wishes(shops).items() if wish.ground == "like"}
        return _distinct(chain(self._vouched(near), self._from_directory(wishes)), count)

    def alternatives(self, advice: Advice, count: int = 3) -> list[Offer]:
        """Suggest the shop that it imitates, the user's own shops of its kind, and others of its kind.

        For a doubtful shop of no known kind, suggest the user's shops that sell everything, or else may sell the same.
        """
        named = (shop_of(str(reason.params["shop"])) for reason in advice.reasons if reason.kind == "lookalike")
        imitated = list(filter(None, named))
        kinds = {kind for shop in (advice.shop, *imitated) for kind in self._sells(shop)[0]}
        kinds = kinds or set(goods.in_name(advice.shop))
        if kinds:
            own = self._own_that_sell(kinds)
        elif advice.verdict in SOUND:
            own = []
        else:
            own = self._own_that_sell(goods.BROAD) or [shop for shop in self._favourites if not self._sells(shop)[0]]
        near = [] if kinds else likeness.alternatives(self.advisor, advice.shop, count)
        offers = chain(
            (self._offer(shop, "imitated") for shop in imitated),
            self._vouched(one.shop for one in near),
            (self._offer(shop, "own") for shop in own),
            self._from_directory({kind: _Wish(1, "same_kind") for kind in sorted(kinds)}),
        )
        return _distinct((offer for offer in offers if offer and offer.shop != advice.shop), count)

    @cached_property
    def _favourites(self) -> list[str]:
        experiences = self.advisor.experiences
        good = (shop for shop, experience in experiences.items() if experience.served_well)
        return sorted(good, key=lambda shop: (-experiences[shop].trust, shop))[:MOST_TRUSTED]

    @cached_property
    def _own_brands(self) -> frozenset[str]:
        return frozenset(map(by_category.label_of, self.own_shops))

    def _own_that_sell(self, kinds: Iterable[str]) -> list[str]:
        wanted = set(kinds)
        return [shop for shop in self._favourites if not wanted.isdisjoint(self._sells(shop)[0])]

    def _wishes(self, shops: Iterable[str]) -> dict[str, _Wish]:
        weights: defaultdict[str, float] = defaultdict(float)
        shown_by: dict[str, str] = {}
        for shop in shops:
            kinds, name = self._sells(shop)
            for kind in kinds:
                weights[kind] += math.log2(1 + self.advisor.experiences[shop].trust) / len(kinds)
                shown_by.setdefault(kind, name or display_name(shop))
        near = {
            other: _Wish(_NEXT_KIND * weights[kind], "near", shown_by[kind])
            for kind in sorted(weights, key=weights.__getitem__)
            for other in goods.next_to(kind)
        }
        return near | {kind: _Wish(weight, "like", shown_by[kind]) for kind, weight in weights.items()}

    def _from_directory(self, wishes: dict[str, _Wish]) -> Iterator[Offer]:
        """Share the places among the kinds by highest averages, with one address of each brand new to the user."""
        if not wishes:
            return
        stock = by_category.by_category(self.directory, self.popularity, self.country)
        left = {kind: list(stock[kind]) for kind in wishes if kind in stock}
        brands, given = set(self._own_brands), Counter[str]()

        def claim(kind: str) -> float:
            return wishes[kind].weight / (1 + given[kind]) * _PER_BAND ** by_category.popularity_band(left[kind][0])

        while kinds := [kind for kind in left if left[kind]]:
            wish, listed = wishes[kind := max(kinds, key=claim)], left[kind].pop(0)
            marks = {by_category.label_of(listed.shop), listed.name.casefold() or listed.shop}
            if brands.isdisjoint(marks) and (offer := self._offer(listed.shop, wish.ground, wish.like, kind)):
                brands |= marks
                given[kind] += 1
                yield offer

    def _vouched(self, shops: Iterable[str]) -> Iterator[Offer]:
        """Keep the shops that raters recommend. Their recent word shows that a shop is alive, however small."""
        for shop in shops:
            if shop not in self.own_shops and not by_category.abroad(self._listed(shop), self.country):
                advice = self.advise(shop)
                if advice and advice.verdict == "recommended" and advice.reasons[0].kind != "trust_mark":
                    yield self._described(shop, advice, "vouched")

    def _offer(self, shop: str, ground: Ground, like: str = "", kind: str = "") -> Offer | None:
        """Offer a shop if its verdict is sound. One that is merely known must also have no warning."""
        advice = self.advise(shop)
        if not advice or advice.verdict not in SOUND:
            return None
        is_warned_of = any(KINDS[reason.kind].warns for reason in advice.reasons)
        if is_warned_of and advice.verdict == "known" and ground != "imitated":
            return None
        return self._described(shop, advice, ground, like, kind)

    def _described(self, shop: str, advice: Advice, ground: Ground, like: str = "", kind: str = "") -> Offer:
        listed = self._listed(shop)
        category = kind or " and ".join(goods.kinds_of(listed)[:2])
        country, rank = ("", None)
        if kind:
            country, rank = starter.country_name(self.country) if self.country else "", listed.rank
        return Offer(shop, advice.verdict, ground, listed.name, category, like, country, rank)

    def _sells(self, shop: str) -> tuple[tuple[str, ...], str]:
        return _kinds_and_name(self.directory, shop)

    def _listed(self, shop: str) -> ListedShop:
        return self.directory.get(shop) or ListedShop(shop)


@lru_cache(maxsize=2 * MOST_TRUSTED)
def _kinds_and_name(directory: Directory, shop: str) -> tuple[tuple[str, ...], str]:
    """A brand that is listed under another ending sells the same under this one."""
    known = [directory.get(shop) or ListedShop(shop)]
    if not known[0].categories and "/" not in shop:
        known += directory.named(by_category.label_of(shop))
    return next(((kinds, one.name) for one in known if (kinds := goods.kinds_of(one))), ((), ""))


def _distinct(offers: Iterable[Offer], count: int) -> list[Offer]:
    found: dict[str, Offer] = {}
    for offer in offers if count > 0 else ():
        found.setdefault(offer.shop, offer)
        if len(found) == count:
            break
    return list(found.values())
