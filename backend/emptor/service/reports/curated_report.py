"""The curated lists as the user sees them: how each matches their purchases, and which shops it recommends."""

from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from emptor.service.advice.view import View
from emptor.trust.curated.agreement import STALE_YEARS
from emptor.trust.curated.lists import CuratedList
from emptor.trust.curated.matching import LEAST_TRUST


@dataclass(frozen=True)
class ShownList:
    about: CuratedList
    trust: float
    """σ, from 0 to 1."""
    affinity: float | None
    """The list's cosine with the user's community, or None if it matches none."""
    is_stale: bool
    own_shops: list[str]
    """The shops on the list that have served the user well."""
    cheats: list[str]
    """The shops on the list that have cheated the user."""

    @property
    def is_distrusted(self) -> bool:
        return self.trust < LEAST_TRUST


def shown(view: View, lists: Iterable[CuratedList], today: date) -> list[ShownList]:
    """Describe some lists, those that match the user first, and then by topic and from the newest."""
    matching = view.curated
    affinities = {one: cosine for community in matching.communities for one, cosine in community.affinities.items()}
    cheats = {shop for shop, own in matching.experiences.items() if not own.served_well}
    described = [
        ShownList(
            about=one,
            trust=matching.trust[one.id],
            affinity=affinities.get(one),
            is_stale=one.years_old(today) > STALE_YEARS,
            own_shops=sorted(matching.own_shops_on(one)),
            cheats=sorted(one.shops & cheats),
        )
        for one in lists
    ]
    return sorted(
        described, key=lambda one: (one.affinity is None, one.about.topic.lower(), -one.about.day.toordinal())
    )


def of_source(view: View, source_id: str, today: date) -> list[ShownList]:
    return shown(view, (one for one in view.model.curated.lists if one.source_id == source_id), today)
