"""What needs her attention: purchases that wait for an outcome, and new warnings about her shops."""

import zlib
from collections.abc import Iterable
from dataclasses import dataclass
from datetime import date

from emptor.service import reminders, shop_list
from emptor.service.advice import View
from emptor.service.shop_list import OwnShop
from emptor.shops.identity import require_shop
from emptor.store import purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import seen_warnings
from emptor.trust.advice import Advice, Reason, Verdict

SHOWN_PURCHASES = 8
SHOWN_WARNINGS = 4
WARNING_KINDS = ("listed_fraud", "listed_caution", "warned")


@dataclass(frozen=True)
class NewWarning:
    own: OwnShop
    verdict: Verdict
    reasons: list[Reason]


@dataclass(frozen=True)
class Waiting:
    """The first of the pending purchases, those that it is time to ask about first."""

    purchases: list[Purchase]
    due: dict[str, date | None]
    """For the ids of those, the last day for a dispute if it is time to mention one."""
    verdicts: dict[str, Verdict]


@dataclass(frozen=True)
class Overview:
    shops: int
    purchases: int
    pending: int
    cheated: int
    waiting: Waiting
    warnings: list[NewWarning]
    more_warnings: bool


def gather(home: Home, view: View, *, now: float) -> Overview:
    shops = shop_list.own_shops(home, view)
    warnings = new_warnings(home, view, shops, limit=SHOWN_WARNINGS + 1)
    return Overview(
        shops=len(shops),
        purchases=sum(own.purchases for own in shops),
        pending=sum(own.pending for own in shops),
        cheated=sum(own.trust == 0 for own in shops),
        waiting=_waiting(home, view, now),
        warnings=warnings[:SHOWN_WARNINGS],
        more_warnings=len(warnings) > SHOWN_WARNINGS,
    )


def _waiting(home: Home, view: View, now: float) -> Waiting:
    due = reminders.due(home, now=now)[:SHOWN_PURCHASES]
    newest = purchases.find(home, purchases.Filter("pending"), limit=SHOWN_PURCHASES)
    shown = list(dict.fromkeys([*due, *newest]))[:SHOWN_PURCHASES]
    return Waiting(
        shown,
        {purchase.id: reminders.dispute_by(purchase, now=now) for purchase in due},
        {purchase.shop: shop_list.advice_on(view, purchase.shop).verdict for purchase in shown},
    )


def new_warnings(home: Home, view: View, shops: Iterable[OwnShop], *, limit: int | None = None) -> list[NewWarning]:
    """Warnings that she has not acknowledged. Shops with an open order come first, since she can still act there."""
    bought = {own.shop: own for own in shops if own.purchases > own.void}
    warned = [bought[shop] for shop in shop_list.warned_of(view, bought)]
    seen, found = dict(seen_warnings.every(home)), list[NewWarning]()
    for own in sorted(warned, key=lambda own: (not own.pending, -(own.last_at or 0), own.shop)):
        advice = shop_list.advice_on(view, own.shop)
        known = seen.get(own.shop, "").split()
        if reasons := [reason for mark, reason in _warnings(advice).items() if mark not in known]:
            found.append(NewWarning(own, advice.verdict, reasons))
        if len(found) == limit:
            break
    return found


def acknowledge(home: Home, view: View, shop: str | None = None) -> dict[str, str | None]:
    """Take note of today's warnings about one shop, or about all. Returns what was noted before, for `reinstate`."""
    shops = (
        [require_shop(shop, "shop")]
        if shop
        else [new.own.shop for new in new_warnings(home, view, shop_list.own_shops(home, view))]
    )
    with home.transaction():
        before = {one: seen_warnings.get(home, one) for one in shops}
        for one, earlier in before.items():
            marks = {*_warnings(shop_list.advice_on(view, one)), *(earlier or "").split()}
            seen_warnings.put(home, one, " ".join(sorted(marks)))
    return before


def reinstate(home: Home, before: dict[str, str | None]) -> None:
    with home.transaction():
        for shop, marks in before.items():
            if marks is None:
                seen_warnings.remove(home, shop)
            else:
                seen_warnings.put(home, shop, marks)


def _warnings(advice: Advice) -> dict[str, Reason]:
    """The warnings that count, by a mark of who gives them. Neither a refresh nor her own purchases change a mark."""
    if advice.verdict not in ("avoid", "caution"):
        return {}
    reasons = [reason for reason in advice.reasons if reason.kind in WARNING_KINDS]
    return {f"{zlib.crc32(ascii((r.kind, r.recommender)).encode()):08x}": r for r in reasons}
