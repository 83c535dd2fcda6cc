"""Everything that Emptor knows about one shop."""

from dataclasses import dataclass

from emptor.discovery.offers import Offer
from emptor.errors import InvalidInputError
from emptor.service.advice.public_model import STARTER
from emptor.service.advice.view import View
from emptor.service.ledger import shop_records
from emptor.shops.identity import marketplace_of, require_address, require_shop
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.shop_records import dismissals, notes
from emptor.trust.advice import Advice
from emptor.trust.evidence import ReportSummary
from emptor.trust.paper.private import trust_over_time
from emptor.trust.reasons import KINDS
from emptor.trust.records import Outcome
from emptor.trust.statements import Statement, statements

SHOWN_STATEMENTS = 25


@dataclass(frozen=True)
class Finding:
    address: str
    """What the advice is about: the shop's key, or the host if that is a subdomain."""
    advice: Advice
    marketplace: Advice | None
    alternatives: list[Offer]
    missing_sources: list[str]
    only_forwards: bool
    """The address is a link that hides its target, so there is no shop to say more about."""

    @property
    def folded_sources(self) -> list[str]:
        """The sources that the reasons do not name."""
        return [str(reason.params["source"]) for reason in self.advice.reasons if KINDS[reason.kind].hides_source]


@dataclass(frozen=True)
class Profile:
    finding: Finding
    history: list[tuple[float, int]]
    """τ after each purchase that counts."""
    statements: list[Statement]
    more_statements: int
    dismissed_elsewhere: list[tuple[str, str]]
    """The name and label of each source whose dismissed warning is not among the statements, as a subdomain's."""
    source_ids: dict[str, str]
    muted: set[str]
    """The names of the speakers whose source the user listens to "not at all"."""
    aliases: list[str]
    notes: dict[str, str]
    """The user's note on the shop, and any that was written on an address before it was merged."""
    reports: ReportSummary
    has_peers: bool


def look_up(view: View, address: str) -> Finding:
    """Give the advice on an address. Nothing records that the user asked."""
    if not address:
        raise InvalidInputError("address: give a web address, such as shop.example.")
    parsed = require_address(address)
    key, advice = parsed.shop, view.judge(parsed).advice
    hosts = [host for host in parsed.covering_names if host != f"www.{key}"]
    marketplace = marketplace_of(advice.shop)
    return Finding(
        address=hosts[0] if hosts else key,
        advice=advice,
        marketplace=view.advise(marketplace) if marketplace else None,
        alternatives=[] if parsed.only_forwards else view.suggester.alternatives(advice),
        only_forwards=parsed.only_forwards,
        missing_sources=view.missing_sources(),
    )


def gather(home: Home, view: View, address: str) -> Profile:
    """Collect the profile. `address` may name a subdomain, and then the warnings about that count too."""
    finding = look_up(view, address)
    shop = finding.advice.shop
    keys = view.keys(shop)
    also = [*require_address(address).covering_names, *keys]
    said = statements(view.advisor, shop, also=also)
    shown = [statement for place, statement in enumerate(said) if place < SHOWN_STATEMENTS or statement.dismissed]
    speakers, network = {statement.recommender.name for statement in shown}, view.advisor.network
    dismissed = {name for name, about in dismissals.every(home) if about in keys} - speakers
    outcomes = [Outcome(shop, mark == "good", at) for about, mark, at in purchases.counted(home) if about in keys]
    return Profile(
        finding=finding,
        history=trust_over_time(outcomes),
        statements=shown,
        more_statements=len(said) - len(shown),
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
        reports=view.advisor.evidence(shop, also).reports,
        has_peers=view.advisor.standing.peer_group is not None,
        muted={name for name, weight in view.model.endorsed(home).items() if weight == 0} & speakers,
        aliases=keys[1:],
        notes={shop: ""} | {key: note for key in keys if (note := notes.get(home, key))},
    )


def merge(home: Home, address: str, *, into: str) -> list[str]:
    """Merge one shop into another. Return the addresses that moved, their former main one first, for `unmerge`."""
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
