"""The orders that need the user: those that wait for an outcome, the open cases, and what is urgent among them."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass
from datetime import date
from functools import cached_property
from typing import Literal

from emptor.service.advice.view import View
from emptor.service.cases import deadlines, status, steps
from emptor.service.cases.deadlines import Deadline
from emptor.service.days import day_of
from emptor.service.ledger import marking_many, reminders
from emptor.store import purchases
from emptor.store.purchases import Filter, Purchase
from emptor.trust.advice import Advice, Verdict

WELL_TRUSTED = 3
"""Orders at a `trusted` shop are routine from this τ. One or two good orders are too few to stop asking."""

# Judging every shop of an import with thousands of pending purchases would take seconds.
_MOST_RANKED = 100
# No route allows longer from the order, so a warning about an older order comes too late to be urgent.
_URGENT_FOR = 180 * reminders.DAY
_RANKS: dict[Verdict, int] = {"avoid": 0, "caution": 1, "unknown": 2, "known": 3, "recommended": 3, "trusted": 4}


@dataclass(frozen=True)
class Order:
    """A purchase with what decides how to ask about it."""

    purchase: Purchase
    verdict: Verdict
    is_due: bool
    """It is time to ask how it went."""
    is_overdue: bool
    is_routine: bool
    """It may be asked about together with others, as "All fine?"."""
    dispute_by: date | None


@dataclass(frozen=True)
class Alert:
    kind: Literal["warned", "deadline"]
    key: str
    """It stays the same until there is cause to notify the user anew."""
    order: Order
    deadline: Deadline | None


class Agenda:
    def __init__(self, view: View, *, now: float) -> None:
        self._view, self._home, self._now, self._today = view, view.home, now, day_of(now)
        self._delay = reminders.delay(view.home)
        self._advice: dict[str, Advice] = {}

    @cached_property
    def pending(self) -> list[Order]:
        """The pending orders, with those at warned and unknown shops first. Of very many, only the newest count."""
        found = {purchase.id: purchase for purchase in self._at_warned_shops}
        for only in (Filter("pending"), self._due_filter):
            found |= {purchase.id: purchase for purchase in purchases.find(self._home, only, limit=_MOST_RANKED)}
        return sorted(map(self.order, found.values()), key=_importance)

    @property
    def due_count(self) -> int:
        return purchases.count(self._home, self._due_filter)

    @cached_property
    def cases(self) -> list[Purchase]:
        """The open cases, with the nearest deadline first."""
        found = [one for one in purchases.with_cases(self._home) if status.state_of(one, now=self._now) == "open"]
        return sorted(found, key=self._next_day)

    @cached_property
    def alerts(self) -> list[Alert]:
        """The open orders at shops that a source now warns of, and the cases with a deadline close ahead."""
        alerts = [
            Alert("warned", f"warned:{purchase.id}", self.order(purchase), deadlines.next_of(purchase, self._today))
            for purchase in self._at_warned_shops
            if self._now - purchase.at < _URGENT_FOR
        ]
        return alerts + [alert for purchase in self.cases if (alert := self._reminder(purchase))]

    @cached_property
    def warned_shops(self) -> Collection[str]:
        """Every address of the shops that have a pending order and that a source warns of."""
        return {key for shop in self._view.warned_of(self._view.awaited) for key in self._view.keys(shop)}

    @cached_property
    def _at_warned_shops(self) -> list[Purchase]:
        return purchases.find(self._home, Filter("pending", self.warned_shops), limit=_MOST_RANKED)

    @property
    def _due_filter(self) -> Filter:
        return Filter("pending", due=purchases.Due(now=self._now, delay=self._delay))

    def order(self, purchase: Purchase) -> Order:
        if purchase.shop not in self._advice:
            self._advice[purchase.shop] = self._view.judge_own(purchase.shop).advice
        advice, is_pending = self._advice[purchase.shop], purchase.outcome == "pending"
        is_well_trusted = advice.verdict == "trusted" and (advice.trust or 0) >= WELL_TRUSTED
        return Order(
            purchase,
            advice.verdict,
            is_due=is_pending and reminders.is_due(purchase, delay=self._delay, now=self._now),
            is_overdue=reminders.is_overdue(purchase, now=self._now),
            is_routine=is_pending and is_well_trusted and not marking_many.against_order(purchase),
            dispute_by=reminders.dispute_by(purchase, now=self._now),
        )

    def pending_among(self, shown: Iterable[Purchase]) -> dict[str, Order]:
        return {purchase.id: self.order(purchase) for purchase in shown if purchase.outcome == "pending"}

    def _next_day(self, purchase: Purchase) -> date:
        deadline = deadlines.next_of(purchase, self._today)
        return deadline.until if deadline else date.max

    def _reminder(self, purchase: Purchase) -> Alert | None:
        """Remind of the nearest deadline whose step the user has not ticked off."""
        for deadline in sorted(deadlines.of(purchase), key=lambda one: one.until):
            left = (deadline.until - self._today).days
            stages = [days for days in deadlines.REMINDER_DAYS if 0 <= left <= days]
            if stages and not steps.is_done(purchase, steps.name_for(deadline)):
                key = f"deadline:{purchase.id}:{deadline.until}:{min(stages)}"
                return Alert("deadline", key, self.order(purchase), deadline)
        return None


def _importance(order: Order) -> tuple[bool, bool, bool, int, float]:
    """Sort warned shops first and routine orders last. Between them, what is due comes first, least known on top."""
    is_warned = order.verdict in ("avoid", "caution")
    return not is_warned, order.is_routine, not order.is_due, _RANKS[order.verdict], -order.purchase.at
