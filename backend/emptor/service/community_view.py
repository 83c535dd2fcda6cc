"""Her communities, her shops among them, and other shops like hers."""

from dataclasses import dataclass

from emptor.service.advice import View
from emptor.trust import atlas
from emptor.trust.suggestions import Suggestion, suggestions

COMMUNITIES = 6
MAPPED_SHOPS = 80
SUGGESTIONS = 12


@dataclass(frozen=True)
class Surroundings:
    communities: list[atlas.Community]
    points: list[atlas.MapPoint]
    """The most trusted first."""
    tried: int
    suggestions: list[Suggestion]


def gather(view: View) -> Surroundings:
    advisor = view.advisor
    # The model knows nothing of merges, and would suggest another address of one of her shops.
    similar = [one for one in suggestions(advisor, SUGGESTIONS) if one.shop not in view.main_keys]
    return Surroundings(
        atlas.communities(advisor, COMMUNITIES),
        atlas.shop_map(advisor, COMMUNITIES, MAPPED_SHOPS),
        len(advisor.experiences),
        similar,
    )
