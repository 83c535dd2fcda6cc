"""The Communities page: the groups of the user's shops, the lists that match each, and other shops like them."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime

from emptor.discovery import shop_groups
from emptor.discovery.offers import Offer
from emptor.discovery.own_groups import OwnGroup, own_groups
from emptor.service.advice.view import View
from emptor.service.country import Country
from emptor.service.reports import curated_report
from emptor.service.reports.curated_report import ShownList
from emptor.trust.curated import agreement

COLOURS = 6
"""The groups that have a colour of their own on the map."""
MAPPED_SHOPS = 80
SUGGESTIONS = 12
OTHERS = 5


@dataclass(frozen=True)
class Community:
    group: OwnGroup
    percent: int
    """The group's share of the user's trust. The shares of all groups add up to 100."""
    lists: list[ShownList]
    recommended: list[str]
    """The untried shops that the matching lists make `recommended`, those on the most lists first."""
    others: list[Offer]
    """Further shops of the same kind."""


@dataclass(frozen=True)
class Surroundings:
    communities: list[Community]
    total_trust: int
    points: list[shop_groups.MapPoint]
    """The most trusted first, each with the place of its group among `communities`."""
    tried: int
    suggestions: list[Offer]
    country: Country
    ranked: bool
    """Whether there is a popularity list. Without one, nothing tells a living shop from a closed one."""


def gather(view: View) -> Surroundings:
    today = datetime.now(UTC).date()
    groups = own_groups(view.advisor, view.curated, view.model.directory)
    communities = []
    for group, percent in zip(groups, whole_percentages([group.trust for group in groups]), strict=True):
        recommended = _recommended(view, group, today)
        others = [offer for offer in view.suggester.like(group.shops, OTHERS, near=()) if offer.shop not in recommended]
        communities.append(
            Community(group, percent, curated_report.shown(view, group.lists, today), recommended, others)
        )
    places = {shop: place for place, group in enumerate(groups[:COLOURS]) for shop in group.shops}
    points = shop_groups.shop_map(view.advisor, COLOURS, MAPPED_SHOPS)
    return Surroundings(
        communities,
        sum(group.trust for group in groups),
        [replace(point, community=places.get(point.shop)) for point in points],
        len(view.advisor.experiences),
        view.suggester.suggestions(SUGGESTIONS),
        view.country,
        bool(view.model.popularity),
    )


def _recommended(view: View, group: OwnGroup, today: date) -> list[str]:
    """Return the shops that two of the group's lists recommend, if their card says so too."""
    counts = Counter(shop for one in group.lists for shop in one.shops)
    shared = sorted((shop for shop, count in counts.items() if count > 1), key=lambda shop: (-counts[shop], shop))
    agreed = (shop for shop in shared if agreement.recommending(view.curated.mentions([shop], today)))
    return [shop for shop in agreed if view.judge_own(shop).decision.verdict == "recommended"]


def whole_percentages(parts: Sequence[int]) -> list[int]:
    """Round shares so that they add up to 100, by giving what is left over to the largest remainders."""
    divided = [divmod(100 * part, sum(parts)) for part in parts]
    left_over = 100 - sum(whole for whole, _ in divided)
    raised = sorted(range(len(parts)), key=lambda place: -divided[place][1])[:left_over]
    return [whole + (place in raised) for place, (whole, _) in enumerate(divided)]
