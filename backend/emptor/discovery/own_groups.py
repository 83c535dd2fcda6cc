"""The user's shops in groups that a person would recognise, each with its share of τ."""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

from emptor.discovery import by_category, shop_groups, shop_kinds
from emptor.shops import goods, starter
from emptor.shops.directory import Directory
from emptor.shops.identity import display_name
from emptor.trust.advisor import Advisor
from emptor.trust.curated.lists import CuratedList
from emptor.trust.curated.matching import Matching

OTHER = "other shops"

_CLUSTERS = 6


@dataclass(frozen=True)
class OwnGroup:
    kind: str
    """The kind of goods, or a description of shops that sell no known kind."""
    shops: Mapping[str, int]
    """τ for each of the user's shops in the group, the most trusted first."""
    lists: tuple[CuratedList, ...]
    """The curated lists that match these shops."""

    @property
    def name(self) -> str:
        return self.kind[0].upper() + self.kind[1:]

    @property
    def trust(self) -> int:
        return sum(self.shops.values())


def own_groups(advisor: Advisor, curated: Matching, directory: Directory) -> list[OwnGroup]:
    """Put each shop that has some of the user's trust in exactly one group. The most trusted group comes first.

    A shop goes by what it sells. If nothing tells that, it goes with the user's other shops that the same lists or
    raters speak for.
    """
    trust = {shop: own.trust for shop, own in advisor.experiences.items() if own.trust}
    ranked = sorted(trust, key=lambda shop: (-trust[shop], shop))
    by_kind: defaultdict[str | None, list[str]] = defaultdict(list)
    for shop in ranked:
        by_kind[_kind(shop, curated, directory)].append(shop)
    for kind, shops in _by_company(by_kind.pop(None, []), advisor, curated).items():
        by_kind[kind] += shops
    groups = [
        OwnGroup(kind, {shop: trust[shop] for shop in shops}, _lists_for(kind, shops, curated))
        for kind, shops in by_kind.items()
        if kind and shops
    ]
    return sorted(groups, key=lambda group: (group.kind == OTHER, -group.trust, group.kind))


def _kind(shop: str, curated: Matching, directory: Directory) -> str | None:
    if kinds := shop_kinds.kinds(shop, directory, curated.space.lists):
        return kinds[0]
    if (listed := directory.get(shop)) and listed.categories:
        return starter.category_name(listed.categories[0])
    # A chain that is listed under another ending sells the same under this one.
    chains = (one for one in directory.named(by_category.label_of(shop)) if one.categories)
    guesses = {kind for chain in chains for kind in goods.kinds_of(chain)[:1]} or set(goods.in_name(shop))
    return guesses.pop() if len(guesses) == 1 else None


def _by_company(shops: list[str], advisor: Advisor, curated: Matching) -> dict[str, list[str]]:
    """Group shops of no known kind by the projections. A directory is no company, since it lists shops of all kinds."""
    keys: dict[str, tuple[str, int]] = {}
    for point in shop_groups.shop_map(advisor, _CLUSTERS) if shops else ():
        if point.community is not None and point.shop in shops and advisor.evidence(point.shop).reports.vouches:
            keys[point.shop] = ("raters", point.community)
    for number, community in enumerate(curated.communities):
        keys |= dict.fromkeys(community.own_shops, ("lists", number))
    together = defaultdict(list)
    for shop in shops:
        together[keys.get(shop)].append(shop)
    groups = {
        f"shops like {display_name(some[0])} and {display_name(some[1])}": some
        for key, some in together.items()
        if key and len(some) > 1
    }
    grouped = {shop for some in groups.values() for shop in some}
    return groups | {OTHER: [shop for shop in shops if shop not in grouped]}


def _lists_for(kind: str, shops: list[str], curated: Matching) -> tuple[CuratedList, ...]:
    return tuple(
        one
        for community in curated.communities
        if not set(shops).isdisjoint(community.own_shops)
        for one in community.affinities
        if shop_kinds.of_topic(one.topic) == kind or not one.shops.isdisjoint(shops)
    )
