"""Every rule of the verdict, including which doubts count. docs/model.md has the same rules as tables."""

from typing import NamedTuple

from emptor.trust.advice import Reason, Verdict
from emptor.trust.curated import agreement
from emptor.trust.estimate import AVOID, CAUTION, ONE_STRANGER
from emptor.trust.evidence import Evidence
from emptor.trust.reasons import reason

YOUNG_DAYS = 183
"""A domain under six months old is a doubt by itself: 74% of labelled frauds and 0.6% of honest shops were so young."""

RECENT_DAYS = 365
"""At a domain under a year old, other doubts count even if the shop is established: a lapsed domain can be bought."""


class Decision(NamedTuple):
    verdict: Verdict
    doubts: tuple[Reason, ...]
    """The hints that count."""
    wants_page: bool
    """Whether the shop's pages have a say, so that it is worth reading them."""
    has_only_own_warning: bool = False
    """The shop is established, and nothing speaks against it but the user's own bad purchase."""


def decide(evidence: Evidence) -> Decision:
    """Give the verdict, in four steps."""
    own, reports = evidence.experience, evidence.reports
    is_credibly_warned = reports.followed_warnings or (reports.estimate >= CAUTION and reports.against > ONE_STRANGER)

    # 1. The user's own purchases decide. Without any, the sources' reports do.
    verdict: Verdict
    if own and own.trust == 0:  # The user's latest purchase there was bad.
        verdict = "avoid"
    elif own and (not own.served_well or is_credibly_warned):  # After a cheat, `served_well` takes three good ones.
        verdict = "caution"
    elif own:
        verdict = "trusted"
    elif reports.estimate >= AVOID:  # A followed source's report of fraud is enough for this.
        verdict = "avoid"
    elif reports.estimate >= CAUTION:  # Any warning of a followed source is enough for this.
        verdict = "caution"
    elif reports.estimate < reports.bar:
        verdict = "recommended"
    elif evidence.is_established:
        verdict = "known"
    else:
        verdict = "unknown"

    # 2. A doubt that counts gives `caution`.
    wants_page = _pages_have_a_say(evidence, verdict)
    doubts = _doubts_that_count(evidence, verdict, wants_page)
    if doubts and verdict != "avoid":
        verdict = "caution"

    # 3. Curated lists and past popularity come after the doubts, so that they silence none.
    if verdict in ("known", "unknown") and not reports.warnings and agreement.recommending(evidence.mentions):
        verdict = "recommended"
    elif verdict == "unknown" and (agreement.current(evidence.mentions) or evidence.once_known_for):
        verdict = "known"

    # 4. Trust in a marketplace is no trust in a seller on it.
    if evidence.unnamed_seller and verdict not in ("caution", "avoid"):
        verdict = "unknown"

    was_cheated = own is not None and own.trust == 0
    has_only_own_warning = was_cheated and evidence.is_established and not (is_credibly_warned or doubts)
    return Decision(verdict, doubts, wants_page, has_only_own_warning)


def _doubts_that_count(evidence: Evidence, verdict: Verdict, pages_have_a_say: bool) -> tuple[Reason, ...]:
    """Choose among the hints. `verdict` is what the purchases and the reports alone give."""
    if _has_served_well(evidence):
        return ()

    hints = evidence.name_hints
    if verdict != "avoid":  # A guess adds nothing to a shop that is condemned already.
        hints += evidence.name_guesses
    if pages_have_a_say:
        hints += evidence.page_hints or ()

    # Being established clears all but the firm hints, unless the domain is known to be under a year old.
    if evidence.registration and _is_recently_registered(evidence):
        day, days = evidence.registration
        if hints or days < YOUNG_DAYS:
            hints = (reason("young_domain", days=days, date=day.isoformat()), *hints)
    elif evidence.is_established or evidence.is_known_address:
        hints = ()
    return evidence.firm_hints + hints


def _pages_have_a_say(evidence: Evidence, verdict: Verdict) -> bool:
    """Pages are the weakest evidence, so they count only where there is none better, or the domain is recent."""
    if evidence.page_hints is None or _has_served_well(evidence):
        return False
    if _is_recently_registered(evidence):
        return verdict != "avoid"
    return verdict == "unknown" and not evidence.is_known_address


def _has_served_well(evidence: Evidence) -> bool:
    return evidence.experience is not None and evidence.experience.served_well


def _is_recently_registered(evidence: Evidence) -> bool:
    return evidence.registration is not None and evidence.registration.days_ago < RECENT_DAYS
