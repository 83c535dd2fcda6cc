"""What needs the user's attention: purchases that wait for an outcome, and new warnings about their shops."""

import zlib
from collections.abc import Collection, Iterable
from dataclasses import dataclass

from emptor.service.advice.view import View
from emptor.service.reports import shop_list
from emptor.service.reports.agenda import Agenda, Order
from emptor.service.reports.shop_list import OwnShop
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import seen_warnings
from emptor.trust.advice import Reason, Verdict
from emptor.trust.evidence import Report
from emptor.trust.explanation import kind_of
from emptor.trust.reasons import KINDS

SHOWN_PURCHASES = 8
SHOWN_WARNINGS = 4


@dataclass(frozen=True)
class NewWarning:
    own: OwnShop
    verdict: Verdict
    reasons: list[Reason]


@dataclass(frozen=True)
class Overview:
    shops: int
    purchases: int
    pending: int
    cheated: int
    asked: list[Order]
    """The pending orders that matter most, to be asked about one by one."""
    routine: list[Order]
    """The routine orders that it is time to ask about, all together."""
    cases: list[Purchase]
    warnings: list[NewWarning]
    more_warnings: int

    @property
    def orders(self) -> dict[str, Order]:
        return {order.purchase.id: order for order in (*self.asked, *self.routine)}


def gather(home: Home, view: View, *, now: float) -> Overview:
    shops, agenda = shop_list.own_shops(home, view), Agenda(view, now=now)
    unseen = _unseen(home, view, shops)
    # An order with an open case is shown as that, until it is time to ask again whether it has come.
    pending = [order for order in agenda.pending if order.is_due or order.purchase.case_state != "open"]
    return Overview(
        shops=len(shops),
        purchases=sum(own.purchases for own in shops),
        pending=sum(own.pending for own in shops),
        cheated=sum(own.trust == 0 for own in shops),
        asked=[order for order in pending if not order.is_routine][:SHOWN_PURCHASES],
        routine=[order for order in pending if order.is_routine and order.is_due],
        cases=agenda.cases,
        warnings=[_worded(view, own, fresh.values()) for own, fresh in unseen[:SHOWN_WARNINGS]],
        more_warnings=max(0, len(unseen) - SHOWN_WARNINGS),
    )


def _unseen(home: Home, view: View, shops: Iterable[OwnShop]) -> list[tuple[OwnShop, dict[str, str]]]:
    """List the shops with warnings not yet acknowledged. Open orders come first, since the user can still act there."""
    # A shop that has cheated the user is no news, unless another order is open there.
    bought = {own.shop: own for own in shops if own.trust or own.pending}
    seen, found = dict(seen_warnings.every(home)), []
    for shop, warnings in view.warned_of(bought).items():
        known = seen.get(shop, "").split()
        if fresh := {mark: name for mark, name in _marks(warnings).items() if mark not in known}:
            found.append((bought[shop], fresh))
    return sorted(found, key=lambda pair: (not pair[0].pending, -(pair[0].last_at or 0), pair[0].shop))


def _marks(warnings: Iterable[Report]) -> dict[str, str]:
    """Name who warns, by marks that change from caution to fraud, but not with a refresh or the user's purchases."""
    said = [(kind_of(report), report.source.name) for report in warnings]
    return {f"{zlib.crc32(ascii((kind, name)).encode()):08x}": name for kind, name in said}


def _worded(view: View, own: OwnShop, names: Collection[str]) -> NewWarning:
    advice = view.judge_own(own.shop).advice
    warnings = [reason for reason in advice.reasons if KINDS[reason.kind].warns and not KINDS[reason.kind].is_own]
    # A newcomer among many is only counted in the reasons, and not named.
    return NewWarning(own, advice.verdict, [reason for reason in warnings if reason.recommender in names] or warnings)


def acknowledge(home: Home, view: View, shop: str | None = None) -> dict[str, str | None]:
    """Take note of today's warnings about one shop, or about all. Returns what was noted before, for `reinstate`."""
    shops = [own for own in shop_list.own_shops(home, view) if shop in (None, own.shop)]
    before = {}
    with home.transaction():
        for own, fresh in _unseen(home, view, shops):
            earlier = before[own.shop] = seen_warnings.get(home, own.shop)
            seen_warnings.put(home, own.shop, " ".join(sorted([*fresh, *(earlier or "").split()])))
    return before


def reinstate(home: Home, before: dict[str, str | None]) -> None:
    with home.transaction():
        for shop, marks in before.items():
            if marks is None:
                seen_warnings.remove(home, shop)
            else:
                seen_warnings.put(home, shop, marks)
