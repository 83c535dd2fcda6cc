"""The feeds that the user's feeds endorse, as far as path completion reaches."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from emptor.errors import InvalidInputError, NotFoundError
from emptor.feeds import addresses, limits
from emptor.feeds.formats import signed
from emptor.service import preferences
from emptor.service.sources import loading, registry
from emptor.service.sources.loading import Outcome
from emptor.store import copies, faults, publication, settings, sources
from emptor.store.copies import Copy
from emptor.store.home import Home
from emptor.store.sources import Source
from emptor.trust.arrays import Rows
from emptor.trust.paper.completion import NETWORK_BUDGET, grow_chains

_ALLOWED = "follow_endorsed"

State = Literal["followed", "paused", "not_allowed", "needs_address", "needs_approval", "over_limit", "waiting"]


@dataclass(frozen=True)
class Lead:
    """An endorsed feed that the user does not follow directly. `via` names the feeds on the strongest chain to it."""

    key: str
    name: str
    address: str
    strength: float
    via: tuple[str, ...]
    source: Source | None
    state: State = "waiting"


def endorsed_allowed(home: Home) -> bool:
    return bool(settings.every(home).get(_ALLOWED))


def allow_endorsed(home: Home, allowed: bool) -> None:
    """Whether endorsed feeds at public addresses are fetched without asking the user about each."""
    settings.put(home, {_ALLOWED: allowed})


def leads(home: Home) -> list[Lead]:
    """Return the endorsed feeds that the user does not follow directly, the strongest first."""
    allowed, room = endorsed_allowed(home), limits.ENDORSED_FEEDS
    found = []
    for lead in _reached(home):
        source, state = lead.source, _obstacle(lead, allowed)
        if state is None:
            room -= 1
            state = "over_limit" if room < 0 else "followed" if source and source.status.stamp else "waiting"
        found.append(replace(lead, state=state))
    return found


def find_lead(home: Home, text: str) -> Lead:
    """The lead with this name, id, or start of a fingerprint."""
    found = [
        lead
        for lead in leads(home)
        if text.casefold() in (lead.name.casefold(), lead.source and lead.source.id)
        or (len(text) >= 4 and lead.key.startswith(text.lower()))
    ]
    if not found:
        raise NotFoundError(f"None of your feeds endorses {text[:80]!r}. `emptor feeds endorsed` shows whom they do.")
    if len(found) > 1:
        raise InvalidInputError(f"{text!r} could be {' or '.join(lead.key for lead in found)}. Give the fingerprint.")
    return found[0]


def source_for(home: Home, lead: Lead) -> Source:
    name = registry.feed_name(home, lead.name, lead.key)
    source_id = registry.free_id(home, name)
    return Source(source_id, name, lead.address, "signed", followed=False, discovered=True, key=lead.key)


def follow(home: Home, *, now: float) -> list[Outcome]:
    """Fetch the feeds that have come within reach, the strongest first, and drop those that have left it."""
    outcomes: list[Outcome] = []
    while source := _next(home, take=len(outcomes) < limits.ENDORSED_FEEDS):
        outcomes.append(loading.renew(home, source, now=now))
    return outcomes


def _next(home: Home, *, take: bool) -> Source | None:
    with faults.explained(home.path), home.lock("sources"):
        wanted = {lead.key: lead for lead in leads(home) if lead.state in ("followed", "waiting")}
        for source in sources.every(home):
            if source.discovered and source.enabled and source.key not in wanted:
                registry.forget(home, source.id)
        for lead in wanted.values() if take else ():
            if lead.source is None:
                source = source_for(home, lead)
            elif lead.source.discovered and lead.source.address != lead.address:
                source = replace(lead.source, address=lead.address).with_status(validators={})
            else:
                continue
            sources.put(home, source)
            return source
    return None


def _obstacle(lead: Lead, allowed: bool) -> State | None:
    """Why a lead takes none of the places for feeds that are fetched unasked."""
    if lead.source and not lead.source.enabled:
        return "paused"
    if lead.source and not lead.source.discovered:
        return "followed"
    if not lead.address:
        return "needs_address"
    if addresses.plainly_private(addresses.host(lead.address)):
        return "needs_approval"
    return None if allowed else "not_allowed"


def _reached(home: Home) -> list[Lead]:
    feeds = {source.key: source for source in sources.every(home) if source.key}
    read = {key: copy for key, source in feeds.items() if source.enabled and (copy := copies.read(home, source.id))}
    direct = {key: source.endorsement for key, source in feeds.items() if source.followed}
    signer = publication.signer(home)
    seen = {*direct, signed.fingerprint(signed.public_key_of(signer.private_key)) if signer else ""}
    found = []
    for strength, (*via, key) in _chains(home, {key: direct[key] for key in direct if key in read}, read):
        if key not in seen:
            seen.add(key)
            told = [read[via[-1]].leads[key], *(copy.leads[key] for copy in read.values() if key in copy.leads)]
            address = next((lead["address"] for lead in told if lead["address"]), "")
            source = feeds.get(key)
            name = source.name if source else told[0]["name"] or key[:9]
            found.append(Lead(key, name, address, strength, tuple(feeds[member].name for member in via), source))
    return found


def _chains(home: Home, direct: dict[str, float], read: dict[str, Copy]) -> list[tuple[float, list[str]]]:
    """Return every chain of fingerprints from the user that still counts, the strongest first."""
    links = [(key, endorsed, value) for key, copy in read.items() for endorsed, value in copy.endorsements]
    if not links or not direct:
        return []
    keys = sorted({*read, *(endorsed for _, endorsed, _ in links)})
    numbers, chosen = {key: number for number, key in enumerate(keys)}, preferences.current(home)
    endorsers, endorsed = np.array([(numbers[a], numbers[b]) for a, b, _ in links], dtype=np.int32).T
    chains = grow_chains(
        Rows.strongest_first(endorsers, endorsed, np.array([value for *_, value in links]), len(keys)),
        np.full(len(direct), -1),
        np.array([numbers[key] for key in direct]),
        np.array(list(direct.values()), dtype=float),
        threshold=chosen.threshold,
        penalty=chosen.penalty,
        budget=NETWORK_BUDGET,
    )
    order = np.argsort(-chains.strengths, kind="stable")
    strongest = order[np.sort(np.unique(chains.ends[order], return_index=True)[1])]
    return [(float(chains.strengths[n]), [keys[m] for m in chains.members[n] if m >= 0]) for n in strongest]
