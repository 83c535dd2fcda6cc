"""Gathering the evidence about an address.

Each provider adds one kind of evidence, where that kind applies. `trust.verdict` then chooses which of it counts.
"""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date

from emptor.service.advice import incidents, sellers
from emptor.service.advice.snapshot import Snapshot
from emptor.shops.early_warning.page_model import name_facts
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import Address, display_name, marketplace_of
from emptor.trust.evidence import Evidence, Registration
from emptor.trust.reasons import reason


@dataclass(frozen=True)
class Question:
    """What is asked: the address, and what the browser has seen there."""

    address: Address
    today: date
    pages: Sequence[PageSignals] = ()
    """The pages of the user's visit, in the order in which they were seen."""
    offer: sellers.Offer | None = None
    """Given if the page is one seller's offer on a marketplace."""


Provider = Callable[[Evidence, Question, Snapshot], Evidence]
"""Returns the evidence with its own kind added."""


def gather(question: Question, snapshot: Snapshot) -> Evidence:
    """Begin with the user's purchases and the sources' reports, and let each provider add to them."""
    if question.address.only_forwards:  # What is known about the forwarder says nothing about the shop behind it.
        return Evidence(question.address.shop, None, snapshot.advisor.evidence("").reports, only_forwards=True)
    evidence = reported(question.address, snapshot)
    for provider in PROVIDERS:
        evidence = provider(evidence, question, snapshot)
    return evidence


def reported(address: Address, snapshot: Snapshot) -> Evidence:
    """Gather the user's purchases and the sources' reports, under every name that counts for an address."""
    shop = snapshot.main_key(address.shop)
    return snapshot.advisor.evidence(shop, also=[*address.covering_names, *snapshot.aliases.get(shop, ())])


def _open_order(evidence: Evidence, _question: Question, snapshot: Snapshot) -> Evidence:
    return replace(evidence, has_open_order=True) if evidence.shop in snapshot.awaited else evidence


def _own_remarks(evidence: Evidence, _question: Question, snapshot: Snapshot) -> Evidence:
    return replace(evidence, notes=(*evidence.notes, *snapshot.own_remarks.about(snapshot.keys(evidence.shop))))


def _popularity(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add that the site is much visited. Only visits that were counted a year ago show that it has lasted."""
    if not (found := snapshot.model.popularity.find(question.address)):
        return evidence
    if found.has_dropped_out:
        once = reason("popular_once", found.by.source_id, year=found.by.month[:4], source=found.by.name)
        return replace(evidence, once_known_for=(once,))
    kind = "popular" if found.by.seasoned else "popular_now"
    popular = reason(kind, found.by.source_id, source=found.by.name, rank=found.rank)
    return replace(evidence, known_for=(*evidence.known_for, popular))


def _curated_lists(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    return replace(evidence, mentions=snapshot.curated.mentions(snapshot.keys(evidence.shop), question.today))


def _similar_shops(evidence: Evidence, _question: Question, snapshot: Snapshot) -> Evidence:
    """Add which of the user's good shops lie near a shop that they have not tried."""
    return (
        evidence if evidence.experience else replace(evidence, like=tuple(snapshot.similar.names_near(evidence.shop)))
    )


def _incidents(evidence: Evidence, _question: Question, snapshot: Snapshot) -> Evidence:
    recorded = incidents.notes(snapshot.model.incidents, snapshot.keys(evidence.shop))
    return replace(evidence, notes=(*evidence.notes, *recorded))


def _name(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add what the name suggests. An address that the user has merged into a shop is its own, however it looks."""
    if evidence.shop in snapshot.aliases:
        return evidence
    found = snapshot.early_warning.hints(question.address)
    return replace(
        evidence,
        is_known_address=snapshot.early_warning.knows(question.address.shop),
        name_hints=(*evidence.name_hints, *(hint for hint in found if hint.kind == "lookalike")),
        name_guesses=tuple(hint for hint in found if hint.kind == "suspicious_name"),
    )


def _likeness_to_cheat(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add the hint that an untried shop's name is nearly that of a shop that cheated the user.

    At an established shop the verdict will usually drop that hint, so one with the very same name also gets a note.
    """
    if evidence.experience or not (found := snapshot.cheat_names.resembled_by(question.address.shop)):
        return evidence
    cheat = display_name(found.cheat)
    is_namesake = found.is_same_name and (evidence.is_established or evidence.is_known_address)
    notes = (reason("namesake_of_cheat", shop=cheat),) if is_namesake else ()
    hints = (reason("like_cheat", shop=cheat), *evidence.name_hints)
    return replace(evidence, name_hints=hints, notes=(*notes, *evidence.notes))


def _pages(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add what the pages of this visit suggest, or else those of an earlier one that raised a doubt.

    A seller's pages are the marketplace's work, and those of a merged shop need no judging.
    """
    shop = question.address.shop
    if marketplace_of(shop) or evidence.shop in snapshot.aliases:
        return evidence
    hints = snapshot.early_warning.page_hints(shop, question.pages)
    if not hints and (earlier := snapshot.doubts.get(shop, question.today)):
        hints = snapshot.early_warning.page_hints(shop, [*earlier.pages, *question.pages])
    if hints and not (evidence.name_hints or evidence.name_guesses):
        hints += name_facts(snapshot.early_warning.name_signs(shop))
    return replace(evidence, page_hints=tuple(hints))


def _age(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add what the domain's registry has answered, if it was asked. This asks nobody."""
    shop = question.address.shop
    age, earlier = snapshot.ages.of(shop), snapshot.doubts.get(shop, question.today)
    if registered := (age and age.registered) or (earlier and earlier.registered):
        return replace(evidence, registration=Registration(registered, max(0, (question.today - registered).days)))
    if age and age.cause:
        return replace(evidence, notes=(*evidence.notes, reason("age_unavailable", cause=age.cause)))
    return evidence


def _marketplace(evidence: Evidence, question: Question, _snapshot: Snapshot) -> Evidence:
    return sellers.add(evidence, question.address.shop, question.offer)


def _forwarding(evidence: Evidence, question: Question, _snapshot: Snapshot) -> Evidence:
    site = question.address.through
    return replace(evidence, notes=(*evidence.notes, reason("forwarded", site=site))) if site else evidence


PROVIDERS: tuple[Provider, ...] = (
    _open_order,
    _own_remarks,
    _popularity,
    _marketplace,
    _curated_lists,
    _similar_shops,
    _incidents,
    _name,
    _likeness_to_cheat,
    _pages,
    _age,
    _forwarding,
)
"""They run in this order. `_likeness_to_cheat` and `_pages` read what the providers before them have added."""
