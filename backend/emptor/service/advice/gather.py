"""Gathering the evidence about an address. Each provider adds one kind, and none decides whether it counts."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from datetime import date

from emptor.service.advice import incidents
from emptor.service.advice.snapshot import Snapshot
from emptor.shops.early_warning.page_model import name_facts
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import Address, marketplace_of
from emptor.trust.evidence import Evidence, Registration
from emptor.trust.reasons import reason


@dataclass(frozen=True)
class Question:
    """What is asked: the address, and what the browser has seen there."""

    address: Address
    today: date
    pages: Sequence[PageSignals] = ()
    """The pages of the user's visit, in the order in which they were seen."""


Provider = Callable[[Evidence, Question, Snapshot], Evidence]
"""Returns the evidence with its own kind added."""


def gather(question: Question, snapshot: Snapshot) -> Evidence:
    """Begin with the user's purchases and the sources' reports, and let each provider add to them."""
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
        is_name_listed=snapshot.early_warning.knows(question.address.shop),
        name_hints=tuple(hint for hint in found if hint.kind == "lookalike"),
        name_guesses=tuple(hint for hint in found if hint.kind == "suspicious_name"),
    )


def _pages(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add what the pages suggest, unless they are a marketplace's work or the user has merged this shop."""
    shop = question.address.shop
    if marketplace_of(shop) or evidence.shop in snapshot.aliases:
        return evidence
    hints = snapshot.early_warning.page_hints(shop, question.pages)
    if hints and not (evidence.name_hints or evidence.name_guesses):
        hints += name_facts(snapshot.early_warning.name_signs(shop))
    return replace(evidence, page_hints=tuple(hints))


def _age(evidence: Evidence, question: Question, snapshot: Snapshot) -> Evidence:
    """Add what the domain's registry has answered, if it was asked. This asks nobody."""
    age = snapshot.ages.of(question.address.shop)
    if age and age.cause:
        return replace(evidence, notes=(*evidence.notes, reason("age_unavailable", cause=age.cause)))
    if age and age.registered:
        days = max(0, (question.today - age.registered).days)
        return replace(evidence, registration=Registration(age.registered, days))
    return evidence


PROVIDERS: tuple[Provider, ...] = (
    _open_order,
    _own_remarks,
    _popularity,
    _curated_lists,
    _similar_shops,
    _incidents,
    _name,
    _pages,
    _age,
)
