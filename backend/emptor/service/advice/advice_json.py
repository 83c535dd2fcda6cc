"""Advice as the API and `emptor advise --json` give it."""

import math
import time
import zlib
from collections.abc import Iterable, Sequence

from emptor.service.advice.view import View, ViewCache
from emptor.service.age.checks import AgeChecks
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import display_name, marketplace_of, parse_address
from emptor.shops.registered import is_registered
from emptor.store import purchases
from emptor.store.home import Home
from emptor.trust.advice import Advice
from emptor.trust.reasons import KINDS


def answer(
    views: ViewCache, addresses: Iterable[str], *, details: bool = False, pages: Sequence[PageSignals] = ()
) -> dict[str, object]:
    view = views.view()
    return {"advice": [_item(views.home, view, address, details, pages) for address in addresses]}


def _item(
    home: Home, view: View, address: str, details: bool, pages: Sequence[PageSignals] = ()
) -> dict[str, object] | None:
    if (parsed := parse_address(address)) is None:
        return None
    begun = time.monotonic()
    _, decision, advice = view.judge(parsed, pages)
    bought = advice.trust is not None or advice.shop in view.awaited
    tally = purchases.tally(home, view.keys(advice.shop)) if bought else {}
    marketplace = marketplace_of(advice.shop)
    if marketplace in view.main_keys and marketplace_of(view.main_keys[marketplace]):
        marketplace = None  # The user has merged the marketplace into a seller, so it has no standing of its own.
    item: dict[str, object] = {
        "shop": advice.shop,
        "name": display_name(advice.shop),
        "verdict": advice.verdict,
        "risk": round(advice.risk, 6),
        "confidence": round(advice.confidence, 6),
        "trust": advice.trust,
        "reasons": [{"kind": r.kind, "text": r.text, "params": dict(r.params)} for r in advice.reasons],
        "evidence": evidence_mark(advice),
        "history": {outcome: tally.get(outcome, 0) for outcome in ("good", "bad", "pending")},
        "marketplace": _item(home, view, marketplace, details=False) if marketplace else None,
        "missing_sources": view.missing_sources(),
    }
    if details:
        item["wants_page"], item["age"] = decision.wants_page, age_of(view.ages, parsed.shop, as_of=begun)
        others = view.suggester.alternatives(advice) if advice.verdict in ("avoid", "caution") else []
        item["alternatives"] = [offer.as_json() for offer in others]
    return item


def age_of(ages: AgeChecks, shop: str, *, as_of: float = math.inf) -> dict[str, object] | None:
    """Say how far the check of a shop's age has got, or return None if it has no domain of its own."""
    return {"domain": display_name(shop), "state": ages.state(shop, as_of=as_of)} if is_registered(shop) else None


def evidence_mark(advice: Advice) -> str:
    """Return a mark that changes when the evidence does, so that a card which the user has hidden can come back.

    Dates are left out, since a list's move with every refresh.
    """
    lasting = (reason for reason in advice.reasons if not KINDS[reason.kind].is_passing)
    reasons = sorted((one.kind, one.recommender or "", str(one.params.get("count", ""))) for one in lasting)
    return f"{zlib.crc32(repr((advice.verdict, reasons)).encode()):08x}"
