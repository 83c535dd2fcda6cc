"""How `emptor publish` learns what to put in the user's feed, and shows it."""

import re
from collections.abc import Iterable, Mapping

import click

from emptor.cli._sources import say
from emptor.errors import InvalidInputError, NotFoundError
from emptor.service import sources
from emptor.service.sources import publishing
from emptor.service.sources.publishing import Preview
from emptor.shops.identity import display_name, require_shop, shop_of
from emptor.store.home import Home
from emptor.store.publication import Draft, Pick, Stance

_VERBS: dict[Stance, str] = {"recommend": "recommend", "caution": "advise caution with", "warn": "warn against"}


def from_options(
    home: Home,
    draft: Draft,
    stances: Mapping[Stance, Iterable[str]],
    notes: Iterable[tuple[str, str]],
    endorse: Iterable[str],
    withdraw: Iterable[str],
) -> None:
    for text in withdraw:
        _withdraw(home, draft, text)
    given: dict[str, Stance] = {}
    for stance, addresses in stances.items():
        for shop in (require_shop(address, f"--{stance}") for address in addresses):
            if given.setdefault(shop, stance) != stance:
                raise InvalidInputError(f"{shop} is given with both --{given[shop]} and --{stance}.")
            draft.shops[shop] = _pick(draft, shop, stance)
    for address, note in notes:
        if (shop := require_shop(address, "--note")) not in draft.shops:
            raise InvalidInputError(
                f"--note: {shop} is not in the feed. Pick it with --recommend, --caution or --warn."
            )
        draft.shops[shop] = Pick(draft.shops[shop].stance, note)
    for text in endorse:
        weighted = re.fullmatch(r"([^?]+)=(\d{1,9})", text)
        key = _key(home, weighted[1] if weighted else text)
        draft.endorsements[key] = int(weighted[2]) if weighted else draft.endorsements.get(key, publishing.ENDORSEMENT)


def ask(home: Home, draft: Draft) -> None:
    """Offer the earlier picks, the shops that the user has tried and their feeds. Nothing new is preselected."""
    shops: list[tuple[str, Stance]] = [(shop, pick.stance) for shop, pick in draft.shops.items()]
    shops += [offer for offer in publishing.candidates(home).items() if offer not in shops]
    feeds = [(source.key, source.name) for source in publishing.endorsable(home) if source.key]
    labels = [f"{_VERBS[stance]} {display_name(shop)}" for shop, stance in shops] + [f"endorse {n}" for _, n in feeds]
    if not labels:
        raise InvalidInputError(
            "You have marked no purchase yet. Mark some, or name a shop with --recommend or --warn."
        )
    kept = {*range(len(draft.shops)), *(n for n, (key, _) in enumerate(feeds, len(shops)) if key in draft.endorsements)}
    for number, label in enumerate(labels):
        say(f"{number + 1:4}  {label}{'  (in your feed now)' if number in kept else ''}")
    chosen = click.prompt(
        "Which go into the feed? Give numbers (1 3 5-8), all or none",
        default=" ".join(str(number + 1) for number in sorted(kept)) or "none",
        value_proc=lambda answer: _numbers(answer, len(labels)),
    )
    draft.shops = {shop: _pick(draft, shop, stance) for n, (shop, stance) in enumerate(shops) if n in chosen}
    draft.endorsements = {
        key: draft.endorsements.get(key, publishing.ENDORSEMENT)
        for number, (key, _) in enumerate(feeds, len(shops))
        if number in chosen
    }


def show(preview: Preview) -> None:
    say(f"Anyone who gets the file will see this, under the name {preview.draft.name}:")
    for shop, (stance, note) in preview.draft.shops.items():
        say(f"    You {_VERBS[stance]} {display_name(shop)}" + (f": “{note}”" if note else ""))
    for one in preview.content.endorsements:
        where = f"at {one.address}" if one.address else "without an address"
        say(f"    You endorse {one.name} ({one.strength} of 100), {where}")
    if not preview.draft.shops and not preview.draft.endorsements:
        say("    Nothing: the feed is empty. Pick shops with --recommend or --warn.")
    for sentence in preview.left_out:
        say(sentence)
    if preview.withdrawn:
        say(f"Withdrawn since your last version: {', '.join(preview.withdrawn)}.")


def _pick(draft: Draft, shop: str, stance: Stance) -> Pick:
    """A note was written for one stance, and does not outlive it."""
    earlier = draft.shops.get(shop)
    return earlier if earlier and earlier.stance == stance else Pick(stance)


def _withdraw(home: Home, draft: Draft, text: str) -> None:
    try:
        found = draft.shops.pop(shop_of(text) or "", None) or draft.endorsements.pop(_key(home, text), None)
    except NotFoundError:
        found = None
    if not found:
        raise NotFoundError(f"--withdraw: {text[:80]} is not in your feed.")


def _key(home: Home, text: str) -> str:
    source = sources.find(home, text)
    if not source.key or source not in publishing.endorsable(home):
        raise InvalidInputError(f"{source.name} cannot be endorsed: only somebody else's signed feed can.")
    return source.key


def _numbers(answer: str, count: int) -> set[int]:
    chosen: set[int] = set()
    for word in answer.lower().replace(",", " ").split():
        found = re.fullmatch(r"(\d{1,9})(?:-(\d{1,9}))?", f"1-{count}" if word == "all" else word)
        if found and 1 <= int(found[1]) <= int(found[2] or found[1]) <= count:
            chosen.update(range(int(found[1]) - 1, int(found[2] or found[1])))
        elif word != "none":
            raise click.UsageError(f"{word[:20]!r} is not a number from 1 to {count}.")
    return chosen
