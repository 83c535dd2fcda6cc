"""Everything that Emptor knows about one shop."""

from dataclasses import dataclass

from emptor.errors import InvalidInputError
from emptor.service import paging, shop_records, shop_verdicts
from emptor.service.advice import View
from emptor.service.public_model import STARTER
from emptor.shops.identity import covering_names, marketplace_of, require_shop
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import dismissals, notes
from emptor.trust.advice import Advice
from emptor.trust.private import trust_over_time
from emptor.trust.records import Outcome
from emptor.trust.sources import Statement, statements
from emptor.trust.suggestions import Suggestion

PURCHASES_A_PAGE = 20
SHOWN_VOICES = 25


@dataclass(frozen=True)
class Finding:
    address: str
    """What the advice is about: the shop's key, or the host if that is a subdomain."""
    advice: Advice
    marketplace: Advice | None
    alternatives: list[Suggestion]


@dataclass(frozen=True)
class Profile:
    finding: Finding
    history: list[tuple[float, int]]
    """τ after each purchase that counts."""
    purchases: paging.Page[Purchase]
    voices: list[Statement]
    more_voices: int
    dismissed_elsewhere: list[tuple[str, str]]
    """Name and label of those whose dismissed warning is not among the voices, as when it names a subdomain."""
    source_ids: dict[str, str]
    aliases: list[str]
    notes: dict[str, str]
    """Her note on the shop, and any that she wrote on an address before merging it."""

    def weight_of(self, *kinds: str) -> float:
        return sum(voice.strength for voice in self.voices if voice.kind in kinds)


def look_up(view: View, address: str) -> Finding:
    """Reads only: nothing records that she asked."""
    if not address:
        raise InvalidInputError("address: give a web address, such as shop.example.")
    key, advice = require_shop(address), shop_verdicts.advice_on(view, address)
    hosts = [host for host in covering_names(address, key) if host != f"www.{key}"]
    marketplace = marketplace_of(advice.shop)
    return Finding(
        address=hosts[0] if hosts else key,
        advice=advice,
        marketplace=view.advise(marketplace) if marketplace else None,
        alternatives=view.alternatives(advice),
    )


def gather(home: Home, view: View, address: str, *, page: int = 1) -> Profile:
    """`address` may name a subdomain, and then the warnings about that count too."""
    finding, key = look_up(view, address), require_shop(address)
    shop = finding.advice.shop
    keys = view.keys(shop)
    voices = statements(view.advisor, shop, also=[*covering_names(address, key), *keys])
    shown = [voice for place, voice in enumerate(voices) if place < SHOWN_VOICES or voice.dismissed]
    speakers, network = {voice.recommender.name for voice in shown}, view.advisor.network
    dismissed = {name for name, about in dismissals.every(home) if about in keys} - speakers
    outcomes = [Outcome(shop, mark == "good", at) for about, mark, at in purchases.counted(home) if about in keys]
    return Profile(
        finding=finding,
        history=trust_over_time(outcomes),
        purchases=paging.of_purchases(home, purchases.Filter(shops=keys), page, PURCHASES_A_PAGE),
        voices=shown,
        more_voices=len(voices) - len(shown),
        dismissed_elsewhere=[
            (name, network.recommender(network.numbers[name]).label)
            for name in sorted(dismissed & network.numbers.keys())
        ],
        source_ids={
            name: source
            for source, names in view.model.recommenders.items()
            if source != STARTER
            for name in speakers.intersection(names)
        },
        aliases=keys[1:],
        notes={shop: ""} | {key: note for key in keys if (note := notes.get(home, key))},
    )


def merge(home: Home, address: str, *, into: str) -> list[str]:
    """Returns the addresses that moved, their former main one first, for `unmerge`."""
    with home.transaction():
        moved = shop_records.addresses(home, require_shop(address))
        shop_records.merge(home, address, into=into)
    return moved


def unmerge(home: Home, moved: list[str]) -> None:
    with home.transaction():
        for address in moved:
            shop_records.split(home, address)
        for alias in moved[1:]:
            shop_records.merge(home, alias, into=moved[0])
