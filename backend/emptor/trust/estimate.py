"""The estimate: a smoothed share of bad reports about one shop.

    estimate = (Σ weight·bad + 4·prior) / (Σ weight + 4)

`bad` is 1 for a negative rating, and otherwise 0. If the shop clearly treats peer groups differently, only the user's
side is summed, and 1 replaces the 4. A followed source's warning puts a floor under the result. docs/model.md works
through an example.
"""

from collections.abc import Iterable, Sequence
from enum import Enum, auto

from emptor.trust.evidence import FRAUD, FULL, Report, ReportSummary, Tally, WeakRatings
from emptor.trust.network.reputation import PRIOR_WEIGHT
from emptor.trust.network.weighting import Weighting

RECOMMENDED, CAUTION, AVOID = 0.2, 0.3, 0.5
"""The cut points of the estimate. `recommended` lies below the first, and the others begin at theirs."""

PRIOR_WEIGHT_IF_SPLIT = 1.0
"""That a shop treats peer groups differently is evidence itself, so the user's side starts with less of the prior."""

ONE_STRANGER = 1.0
"""The most that one stranger's report can weigh."""


class Side(Enum):
    WARNING = auto()
    VOUCH = auto()
    LISTING = auto()
    UNHEARD = auto()


def summarise_reports(shop: str, reports: Sequence[Report], weighting: Weighting, middling: int = 0) -> ReportSummary:
    """Sort a shop's reports into sides, weigh each voice once, and estimate the share of bad ones.

    `middling` is the number of further ratings in the very middle of the scale, which are on no side.
    """
    undismissed = [report for report in reports if not report.is_dismissed]
    sides = _one_for_each_voice(undismissed)
    warnings, vouches = sides[Side.WARNING], sides[Side.VOUCH]
    heard = warnings + vouches
    prior, praise_kept = weighting.prior, weighting.praise_kept(shop)

    share = overall = _bad_share(heard, prior, PRIOR_WEIGHT, praise_kept)
    groups_like_users = weighting.groups_treated_like_users(heard)
    if groups_like_users is not None:
        # Friends and lists count on either side of the split.
        users_side = [report for report in heard if report.peer_group in groups_like_users or report.is_chosen]
        share = _bad_share(users_side, prior, PRIOR_WEIGHT_IF_SPLIT, praise_kept)

    ratings = _one_for_each_rater(undismissed)
    shoppers = [report for report in ratings if not report.is_new_account]
    dismissed = {report.source.name: report.source for report in reports if report.is_dismissed}
    return ReportSummary(
        estimate=max(share, least_estimate(warnings)),
        bar=min(prior, RECOMMENDED),
        warnings=tuple(warnings),
        vouches=tuple(vouches),
        listings=tuple(sides[Side.LISTING]),
        dismissed=tuple(dismissed[name] for name in sorted(dismissed)),
        everyone=_tally(shoppers, overall),
        peers=_tally([report for report in shoppers if report.peer_group == weighting.peer_group], share),
        is_split=groups_like_users is not None,
        weak=WeakRatings(
            total=len(ratings) + middling,
            new=len(ratings) - len(shoppers),
            old=sum(report.is_faded for report in shoppers),
            middling=middling + sum(abs(report.value) < FULL for report in ratings if report.source.in_table),
            copied=len(ratings) - len({(report.voice, report.value < 0) for report in ratings}),
        ),
    )


def _bad_share(reports: Sequence[Report], prior: float, prior_weight: float, praise_kept: float) -> float:
    """Apply the formula above, with two limits. `praise_kept` is 1 for any ordinary shop."""
    support = sum(report.weight for report in reports if report.value > 0)
    good = (support + prior_weight * (1 - prior)) * praise_kept

    def share_with(against: float) -> float:
        bad = against + prior_weight * prior
        return bad / (bad + good)

    share = share_with(sum(report.weight for report in reports if report.value < 0))

    # Mild warnings never carry the share as far as `avoid`. Only the firm ones can.
    firmly_against = sum(report.weight for report in reports if report.value <= -FULL)
    share = min(share, max(AVOID - 0.01, share_with(firmly_against) if firmly_against else 0))

    # One stranger's praise never brings it under the bar for `recommended`.
    return max(share, min(prior, RECOMMENDED)) if support <= ONE_STRANGER else share


def least_estimate(warnings: Iterable[Report]) -> float:
    """Return the floor that a followed source's warning puts under the estimate, so that praise cannot outvote it."""
    floors = (AVOID if report.value <= FRAUD else CAUTION for report in warnings if report.is_followed)
    return max(floors, default=0)


def side_of(report: Report) -> Side:
    if report.value < 0:
        return Side.WARNING if report.weight > 0 or report.is_followed else Side.UNHEARD
    if report.weight == 0:
        return Side.UNHEARD
    return Side.LISTING if report.source.role in ("list", "directory") else Side.VOUCH


def most_telling_first(reports: Iterable[Report]) -> list[Report]:
    """Sort followed sources first, and among them those that report fraud. Otherwise sort by weight."""
    return sorted(
        reports, key=lambda one: (one.is_followed, one.is_followed and one.value <= FRAUD, one.weight), reverse=True
    )


def _one_for_each_voice(reports: Iterable[Report]) -> dict[Side, list[Report]]:
    """Keep the most telling report of each voice on each side, so that a copy adds nothing."""
    by_voice: dict[Side, dict[int, Report]] = {side: {} for side in Side}
    for report in most_telling_first(reports):
        by_voice[side_of(report)].setdefault(report.voice, report)
    return {side: list(kept.values()) for side, kept in by_voice.items()}


def _one_for_each_rater(reports: Iterable[Report]) -> list[Report]:
    """List what is counted on the screen: the rating of every rater who is heard, even one who copies another."""
    counted = (report for report in reports if report.is_new_account or side_of(report) is not Side.UNHEARD)
    return list(
        {(report.source.name, report.value < 0): report for report in counted if report.source.role == "rater"}.values()
    )


def _tally(reports: Sequence[Report], share: float) -> Tally:
    bad = sum(report.value < 0 for report in reports)
    return Tally(good=len(reports) - bad, bad=bad, share=share)
