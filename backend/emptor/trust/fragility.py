"""How far the advice rests on each recommender, and what would change if one were bought or gone (§3.3)."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass

from emptor.trust.advice import Verdict
from emptor.trust.advisor import Advisor
from emptor.trust.estimate import summarise_reports
from emptor.trust.evidence import Evidence
from emptor.trust.network import influence
from emptor.trust.network.reports import reports_on
from emptor.trust.network.traders import weighting_for
from emptor.trust.network.weighting import Weighting
from emptor.trust.verdict import decide


@dataclass(frozen=True, slots=True)
class Change:
    shop: str
    before: Verdict
    after: Verdict


@dataclass(frozen=True, slots=True)
class Fragility:
    """The verdicts that change among `examined` shops: the user's own first, then an even sample of the others."""

    examined: int
    if_gone: tuple[Change, ...]
    if_bought: tuple[Change, ...]


def source_trust(advisor: Advisor) -> list[influence.SourceTrust]:
    """Describe every recommender that the user's endorsements reach, the most trusted first."""
    return influence.track_records(advisor.standing)


def reliance(advisor: Advisor) -> list[influence.Reliance]:
    """Give each recommender's share of the evidence. The one that the user relies on most comes first."""
    return influence.reliances(advisor.weighting)


def fragility(advisor: Advisor, recommenders: str | Iterable[str]) -> Fragility:
    """Work out what losing one recommender, or several together, would do to the user's verdicts.

    If they are gone, their ratings and the chains through them vanish. If they are bought, they reverse every rating
    and the user has not noticed yet.
    """
    names = [recommenders] if isinstance(recommenders, str) else list(recommenders)
    without = advisor.standing.without(names)
    shops = influence.shops_at_stake(advisor.standing, without, advisor.network.flags(names))

    def verdict(shop: str, weighting: Weighting, liars: Collection[str] = ()) -> Verdict:
        reports = reports_on([shop], weighting, dismissed=advisor.dismissed_about([shop]), liars=liars)
        summary = summarise_reports(shop, reports, weighting)
        return decide(Evidence(shop, advisor.experiences.get(shop), summary)).verdict

    before = {shop: verdict(shop, advisor.weighting) for shop in shops}

    def changes(weighting: Weighting, liars: Collection[str] = ()) -> tuple[Change, ...]:
        compared = (Change(shop, before[shop], verdict(shop, weighting, liars)) for shop in shops)
        return tuple(change for change in compared if change.before != change.after)

    gone = changes(weighting_for(without, outcomes=()))  # Outcomes move only the risk, which is not compared.
    return Fragility(len(shops), if_gone=gone, if_bought=changes(advisor.weighting, liars=names))
