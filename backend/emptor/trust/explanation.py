"""Choosing the reasons for a verdict, and their order. `reasons` has the wording."""

from collections.abc import Sequence
from dataclasses import replace
from datetime import date

from emptor.trust.advice import Reason
from emptor.trust.concerns import concern_of
from emptor.trust.curated import agreement
from emptor.trust.curated import explanation as curated
from emptor.trust.estimate import AVOID, CAUTION, ONE_STRANGER
from emptor.trust.evidence import FRAUD, Evidence, Report, ReportSummary, WeakRatings
from emptor.trust.paper.private import Experience
from emptor.trust.reasons import KINDS, reason
from emptor.trust.records import DAY
from emptor.trust.verdict import Decision

NAMED = 3
"""The most reports that are named on each side. The rest are counted."""

_NO_OUTCOME_YET = (
    "None of your purchases here has gone well or badly yet, and your sources say too little to judge this shop."
)
_COUNTS_THAT_EXPLAIN_UNKNOWN = ("mixed", "community_served", "community_cheated")
_EPOCH, _LAST_DAY = date(1970, 1, 1).toordinal(), date.max.toordinal()


def explain(evidence: Evidence, decision: Decision) -> tuple[Reason, ...]:
    """List the user's own experience, then what decided, then the other side, and last what changes nothing."""
    if evidence.unnamed_seller and decision.verdict == "unknown":  # All else that is known is about the marketplace.
        return (evidence.unnamed_seller,)
    own, remarks = [], _remarks(evidence, decision)
    if evidence.experience:
        own = [_own_purchases(evidence.experience), *(remark for remark in remarks if KINDS[remark.kind].is_own)]
    return (*own, *_what_others_say(evidence, decision), *(remark for remark in remarks if remark not in own))


def _what_others_say(evidence: Evidence, decision: Decision) -> list[Reason]:
    reports, is_alarming = evidence.reports, decision.verdict in ("avoid", "caution")
    weak = _weak_ratings(reports.weak, is_unknown=decision.verdict == "unknown")
    counts = [*_counts(reports), *weak]
    # Where a crowd is counted, one stranger's name is enough on each side, and none for the praise beside a warning.
    is_crowd = reports.everyone.total > NAMED + 1
    strangers = 1 if is_crowd else NAMED
    warnings = _named(reports.warnings, strangers, rest="more_warnings")
    in_favour = [
        *_named(reports.vouches, 0 if is_crowd and is_alarming else strangers, rest="more_vouches"),
        *curated.explain(evidence.mentions, is_recommended=decision.verdict == "recommended"),
        *([] if is_alarming else _like(evidence.like)),
        *map(_statement, reports.listings[:1]),  # Further directories would say the very same.
        *evidence.known_for,
        *([] if evidence.is_established or agreement.current(evidence.mentions) else evidence.once_known_for),
    ]

    if not is_alarming:
        is_explained = weak or any(count.kind in _COUNTS_THAT_EXPLAIN_UNKNOWN for count in counts)
        too_little = [_too_little(evidence)] if decision.verdict == "unknown" and not is_explained else []
        return [*too_little, *counts, *in_favour, *warnings]
    if reports.estimate < CAUTION:  # The reports did not cause the alarm.
        return [*decision.doubts, *counts, *warnings, *in_favour]
    conduct = [] if reports.warnings else [reason("conduct")]
    followed = min(len(reports.followed_warnings), NAMED)
    return [*conduct, *warnings[:followed], *counts, *warnings[followed:], *decision.doubts, *in_favour]


def _remarks(evidence: Evidence, decision: Decision) -> list[Reason]:
    remarks = [reason("dismissed", source.name, source=source.label) for source in evidence.reports.dismissed]
    if evidence.registration and not any(doubt.kind == "young_domain" for doubt in decision.doubts):
        day, days = evidence.registration
        remarks.append(reason("domain_age", days=days, date=day.isoformat()))
    return [*remarks, *evidence.notes]


def _like(names: Sequence[str]) -> list[Reason]:
    if len(names) > 1:
        return [reason("like_two_own", first=names[0], second=names[1])]
    return [reason("like_own", first=name) for name in names]


def _own_purchases(own: Experience) -> Reason:
    if own.cheated_at is None:
        return reason("own_good", count=own.trust)
    if own.trust == 0:
        return reason("own_bad", date=_iso_date(own.cheated_at))
    return reason("own_recovering", date=_iso_date(own.cheated_at), count=own.trust)


def _too_little(evidence: Evidence) -> Reason:
    if evidence.only_forwards:
        return reason("only_forwards", shop=evidence.shop)
    too_little = reason("no_evidence")
    return replace(too_little, text=_NO_OUTCOME_YET) if evidence.has_open_order else too_little


def _counts(reports: ReportSummary) -> list[Reason]:
    """Say how the user's peers fared if that changes the picture, and how everyone fared."""
    everyone, peers, counts = reports.everyone, reports.peers, []
    if reports.is_split and _band(peers.share, reports.bar) != _band(everyone.share, reports.bar):
        if peers.share > everyone.share:
            counts.append(reason("community_cheated", part=peers.bad, total=peers.total))
        else:
            counts.append(reason("community_served", part=peers.good, total=peers.total))
    if everyone.total >= NAMED:
        if everyone.bad > everyone.good or (everyone.bad and everyone.share >= CAUTION):
            counts.append(reason("served_badly", part=everyone.bad, total=everyone.total))
        else:
            is_disputed = everyone.bad and reports.against >= ONE_STRANGER and everyone.share >= reports.bar
            kind = "mixed" if is_disputed and not counts else "served_well"
            counts.append(reason(kind, part=everyone.good, total=everyone.total))
    return counts


def _weak_ratings(weak: WeakRatings, *, is_unknown: bool) -> list[Reason]:
    """Say why ratings count for little. A few old, middling or copied ones are worth a line only without a verdict."""
    reasons = [reason("new_accounts", part=weak.new, total=weak.total)] if weak.new else []
    parts = {"old_ratings": weak.old, "middling_ratings": weak.middling, "copied_ratings": weak.copied}
    for kind, part in parts.items():
        if part and (is_unknown or 2 * part >= weak.total):
            reasons.append(reason(kind, part=part, total=weak.total))
    return reasons


def _band(share: float, bar: float) -> int:
    """Count the cut points that a share of bad reports has reached."""
    return sum(share >= cut for cut in (bar, CAUTION, AVOID))


def _named(reports: Sequence[Report], strangers: int, *, rest: str) -> list[Reason]:
    """Name the first reports of one side, and count the others in a reason of the kind `rest`.

    Lists and friends are named up to `NAMED`. Strangers only fill the side up to `strangers` names.
    """
    named = max(strangers, sum(not (report.is_stranger or report.source.in_table) for report in reports[:NAMED]))
    if named == 0:
        return []
    if len(reports) <= named + 1:  # "One other" would take as much room as the name.
        return [_statement(report) for report in reports]
    return [*map(_statement, reports[:named]), reason(rest, count=len(reports) - named)]


def kind_of(report: Report) -> str:
    """Return the kind of reason that a report gives."""
    role = report.source.role
    if report.value > 0:
        return {"rater": "vouched", "mark": "trust_mark"}.get(role, "directory")
    if role == "rater":
        return "warned"
    return "listed_fraud" if report.value <= FRAUD else "listed_caution"


def _statement(report: Report) -> Reason:
    source, kind = report.source, kind_of(report)
    params = {"source": source.label}
    if report.at is not None:
        params["date"] = _iso_date(report.at)
    if report.via:
        params["via"] = " → ".join(member.label for member in report.via)
    if kind.startswith("listed_") and (concern := concern_of(report)):
        params["concern"] = concern
    if report.note and kind != "directory":
        params["note"] = report.note
        if source.language:
            params["language"] = source.language
    return reason(kind, source.name, **params)


def _iso_date(at: float) -> str:
    return date.fromordinal(min(max(_EPOCH + int(at // DAY), 1), _LAST_DAY)).isoformat()
