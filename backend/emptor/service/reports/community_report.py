"""The groups of the user's shops, a map of them, and other shops like them."""

from dataclasses import dataclass, replace

from emptor.discovery import shop_groups
from emptor.discovery.offers import Offer
from emptor.service.advice.view import View
from emptor.service.country import Country

COMMUNITIES = 6
MAPPED_SHOPS = 80
SUGGESTIONS = 12
OTHERS = 5


@dataclass(frozen=True)
class Surroundings:
    communities: list[shop_groups.ShopGroup]
    others: list[list[Offer]]
    """For each group, further shops in it that the user could buy at."""
    points: list[shop_groups.MapPoint]
    """The most trusted first."""
    tried: int
    suggestions: list[Offer]
    country: Country
    ranked: bool
    """Whether there is a popularity list. Without one, nothing tells a living shop from a closed one."""


def gather(view: View) -> Surroundings:
    advisor, suggester = view.advisor, view.suggester
    communities = [_at_home(one, view.country) for one in shop_groups.communities(advisor, COMMUNITIES)]
    return Surroundings(
        communities,
        [suggester.like(one.own_shops, OTHERS, near=[s.shop for s in one.leading_shops]) for one in communities],
        shop_groups.shop_map(advisor, COMMUNITIES, MAPPED_SHOPS),
        len(advisor.experiences),
        suggester.suggestions(SUGGESTIONS),
        view.country,
        bool(view.model.popularity),
    )


def _at_home(community: shop_groups.ShopGroup, country: Country) -> shop_groups.ShopGroup:
    """Name a group after the user's country alone, even if its shops have branches in others too."""
    if country.name not in community.countries:
        return community
    return replace(community, name=community.name.replace(" and ".join(community.countries), country.name))
