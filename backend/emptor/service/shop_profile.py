"""Everything that Emptor knows about one shop."""

from dataclasses import dataclass

from emptor.errors import InvalidInputError
from emptor.service import paging, shop_list
from emptor.service.advice import View
from emptor.shops.identity import covering_names, marketplace_of, require_shop
from emptor.store import purchases, shop_records
from emptor.store.home import Home
from emptor.store.purchases import Purchase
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
    note: str


def look_up(view: View, address: str) -> Finding:
    """Reads only: nothing records that she asked."""
    if not address:
        raise InvalidInputError("address: give a web address, such as shop.example.")
    key, advice = require_shop(address), shop_list.advice_on(view, address)
    hosts = [host for host in covering_names(address, key) if host != f"www.{key}"]
    marketplace = marketplace_of(advice.shop)
    return Finding(
        address=hosts[0] if hosts else key,
        advice=advice,
        marketplace=view.advise(marketplace) if marketplace else None,
        alternatives=view.alternatives(advice) if advice.verdict in ("avoid", "caution") else [],
    )


def gather(home: Home, view: View, address: str, *, page: int = 1) -> Profile:
    """`address` may name a subdomain, and then the warnings about that count too."""
    finding, key = look_up(view, address), require_shop(address)
    shop = finding.advice.shop
    keys = view.keys(shop)
    voices = statements(view.advisor, shop, also=[*covering_names(address, key), *keys])
    shown = [voice for place, voice in enumerate(voices) if place < SHOWN_VOICES or voice.dismissed]
    speakers, network = {voice.recommender.name for voice in shown}, view.advisor.network
    dismissed = {name for name, about in shop_records.dismissals.every(home) if about in keys} - speakers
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
        source_ids={name: source for source, names in view.model.recommenders.items() for name in speakers & {*names}},
        aliases=keys[1:],
        note=note_on(home, keys),
    )


def note_on(home: Home, keys: list[str]) -> str:
    """Her notes on a shop's addresses, as one text."""
    return "\n\n".join(note for key in keys if (note := shop_records.notes.get(home, key)))
