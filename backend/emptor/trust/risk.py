"""The two numbers that go with a verdict: `risk` ranks shops, and `confidence` says how much evidence there is."""

import math

from emptor.trust.advice import Verdict
from emptor.trust.estimate import CAUTION
from emptor.trust.evidence import FRAUD, Evidence
from emptor.trust.network.weighting import Weighting
from emptor.trust.paper.private import RECOVERY
from emptor.trust.verdict import Decision

CHEATED_RISK, LISTED_FRAUD_RISK = 0.95, 0.9
"""The share of the remaining chance of a good purchase that each takes away. These are judgements, not fits."""

_FOLLOWED_WARNING, _DOUBT, _HALF_SURE = 4.0, 0.5, 2.0
"""For the confidence, in strangers' reports: what a followed warning and a doubt add, and what gives 0.5."""


def risk(evidence: Evidence, verdict: Verdict, weighting: Weighting) -> float:
    """Return the chance that a purchase goes badly. A hint or a directory moves it as it moves the verdict."""
    own, reports = evidence.experience, evidence.reports
    share, trust = min(reports.estimate, 0.999), own.trust if own else 0
    if verdict == "caution":
        share = max(share, CAUTION)
    elif verdict == "known":
        share = reports.bar + (share - reports.bar) / 4

    odds = math.exp(weighting.log_odds(share)) / (1 + trust) ** 2
    safe = 1 / (1 + odds)
    if own and not own.served_well:
        safe *= 1 - CHEATED_RISK * (1 - trust / RECOVERY)
    if any(report.value <= FRAUD and report.source.role != "rater" for report in reports.followed_warnings):
        safe *= 1 - LISTED_FRAUD_RISK / (1 + trust)
    return 1 - safe


def confidence(evidence: Evidence, decision: Decision) -> float:
    """Return how much evidence is on the verdict's side, from 0 to 1. For `trusted` only own purchases count."""
    own, reports = evidence.experience, evidence.reports
    if own and not own.served_well:
        return 1 - own.trust / RECOVERY
    if own and decision.verdict == "trusted":
        return own.trust / (own.trust + 1)
    against = reports.against + _FOLLOWED_WARNING * len(reports.followed_warnings) + _DOUBT * bool(decision.doubts)
    weight = {"avoid": against, "caution": against, "recommended": reports.support, "known": 1}.get(decision.verdict, 0)
    return weight / (weight + _HALF_SURE)
