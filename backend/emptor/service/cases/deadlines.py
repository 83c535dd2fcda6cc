"""The last day for each way of getting the money for a purchase back.

Where a period's start is not known, it is counted from the order, so that the date is never too late.
"""

from dataclasses import dataclass
from datetime import date, timedelta

from emptor.service.cases.routes import MARKETPLACE_ROUTES, PAYMENT_ROUTES, Route
from emptor.service.days import day_of
from emptor.shops import marketplaces
from emptor.store.purchases import Purchase

REMINDER_DAYS = (7, 2)
"""The user is reminded this many days before a deadline."""


@dataclass(frozen=True)
class Deadline:
    route: Route
    until: date
    counted_from: date
    may_be_later: bool
    """Whether the route runs from a delivery day that is not known."""


def of(purchase: Purchase) -> list[Deadline]:
    """Return the deadlines of a pending or bad purchase, passed ones included. The marketplace's comes first.

    If it is not known how the purchase was paid, every way of paying has its deadline in the list.
    """
    if purchase.outcome not in ("pending", "bad"):
        return []
    return [_deadline(route, purchase) for route in (*MARKETPLACE_ROUTES, *PAYMENT_ROUTES) if _applies(route, purchase)]


def next_of(purchase: Purchase, today: date) -> Deadline | None:
    """Return the earliest deadline that has not passed."""
    return min((one for one in of(purchase) if one.until >= today), key=lambda one: one.until, default=None)


def marketplace_name(shop: str) -> str | None:
    """Return the name of the marketplace that a shop is, or sells on."""
    marketplace = marketplaces.BY_DOMAIN.get(shop.partition("/")[0])
    return marketplace.name if marketplace else None


def _applies(route: Route, purchase: Purchase) -> bool:
    if route.marketplace:
        return route.marketplace == marketplace_name(purchase.shop)
    if route.only_if_delivered:
        return purchase.paid_by == route.paid_by and _may_have_arrived(purchase)
    return purchase.paid_by in (None, route.paid_by)


def _may_have_arrived(purchase: Purchase) -> bool:
    if purchase.complaint:
        return purchase.complaint in ("not-as-described", "refund-refused")
    return purchase.outcome == "bad" or purchase.mail_status == "delivered"


def _deadline(route: Route, purchase: Purchase) -> Deadline:
    ordered = start = day_of(purchase.at)
    if route.start == "delivery" and purchase.delivery_by is not None:
        start = max(ordered, day_of(purchase.delivery_by))
    until = start + timedelta(route.days)
    if route.longest:
        until = min(until, ordered + timedelta(route.longest))
    return Deadline(route, until, start, may_be_later=route.start == "delivery" and purchase.delivery_by is None)
