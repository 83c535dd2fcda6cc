"""Advice as the API and `emptor advise --json` give it."""

import math
import time
import zlib
from collections.abc import Iterable, Sequence
from datetime import UTC, datetime

from emptor.service.advice import lasting_doubts
from emptor.service.advice.sellers import Offer
from emptor.service.advice.view import View, ViewCache
from emptor.shops.early_warning.page_signals import PageSignals
from emptor.shops.identity import display_name, marketplace_of, parse_address
from emptor.shops.registered import is_registered
from emptor.store import purchases
from emptor.trust.advice import Advice
from emptor.trust.reasons import KINDS


def answer(
    views: ViewCache,
    addresses: Iterable[str],
    *,
    details: bool = False,
    pages: Sequence[PageSignals] = (),
    offer: Offer | None = None,
    is_visit: bool = False,
) -> dict[str, object]:
    """Advise on each address. With `is_visit`, which a private window never sets, a doubt is remembered."""
    view = views.view()
    return {"advice": [_item(view, address, details, pages, offer, is_visit) for address in addresses]}


def _item(
    view: View,
    address: str,
    details: bool = False,
    pages: Sequence[PageSignals] = (),
    offer: Offer | None = None,
    is_visit: bool = False,
) -> dict[str, object] | None:
    if (parsed := parse_address(address)) is None:
        return None
    begun = time.monotonic()
    evidence, decision, advice = judgement = view.judge(parsed, pages, offer)
    if is_visit:
        lasting_doubts.remember(view, parsed, pages, judgement)
    bought = evidence.experience or evidence.has_open_order
    tally = purchases.tally(view.home, view.keys(advice.shop)) if bought else {}
    marketplace = marketplace_of(advice.shop)
    if marketplace in view.main_keys and marketplace_of(view.main_keys[marketplace]):
        marketplace = None  # The user has merged the marketplace into a seller, so it has no standing of its own.
    if evidence.unnamed_seller and advice.verdict == "unknown":
        marketplace = parsed.shop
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
        "marketplace": _item(view, marketplace) if marketplace else None,
        "missing_sources": view.missing_sources(),
    }
    if details:
        item["wants_page"] = decision.wants_page
        item["country"] = view.country.code
        # A seller has no checkout of its own at which a warning could come.
        item["warn_at_checkout"] = decision.has_only_own_warning and not marketplace_of(parsed.shop)
        item["age"] = None if parsed.only_forwards or marketplace else age_of(view, parsed.shop, as_of=begun)
        others = view.suggester.alternatives(advice) if advice.verdict in ("avoid", "caution") else []
        item["alternatives"] = [offer.as_json() for offer in others]
    return item


def age_of(view: View, shop: str, *, as_of: float = math.inf) -> dict[str, object] | None:
    """Say how far the check of a shop's age has got, or return None if it has no domain of its own."""
    if not is_registered(shop):
        return None
    state, earlier = view.ages.state(shop, as_of=as_of), view.doubts.get(shop, datetime.now(UTC).date())
    is_remembered = state == "unasked" and earlier and earlier.registered
    return {"domain": display_name(shop), "state": "answered" if is_remembered else state}


def evidence_mark(advice: Advice) -> str:
    """Return a mark that changes when the evidence does, so that a card which the user has hidden can come back.

    Dates are left out, since a list's move with every refresh.
    """
    lasting = (reason for reason in advice.reasons if not KINDS[reason.kind].is_passing)
    reasons = sorted((one.kind, one.recommender or "", str(one.params.get("count", ""))) for one in lasting)
    return f"{zlib.crc32(repr((advice.verdict, reasons)).encode()):08x}"
