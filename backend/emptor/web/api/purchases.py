"""The ledger, and what the extension needs in order to ask about it."""

import time

from flask import Blueprint, request
from pydantic import Field

from emptor.errors import InvalidInputError
from emptor.service import preferences
from emptor.service.ledger import ledger, marking_many, shop_records
from emptor.service.reports.agenda import Agenda, Alert, Order
from emptor.service.validation import Input, parse
from emptor.shops.identity import display_name, require_shop
from emptor.store import purchases
from emptor.web import state

blueprint = Blueprint("purchases", __name__)

_MOST_LISTED = 50


class Page(Input):
    limit: int = Field(100, ge=0, le=100_000)
    offset: int = Field(0, ge=0, le=10**9)
    outcome: purchases.Mark | None = None
    shop: str | None = None


class Settings(Input):
    """Only the settings that are given change."""

    reminder_days: int = Field(0, strict=True)
    keep_items: bool = Field(True, strict=True)


class Selection(Input):
    ids: list[ledger.PurchaseId] = Field(max_length=10_000)


@blueprint.get("/purchases")
def listing() -> dict[str, object]:
    home, page = state.current().home, parse(Page, request.args.to_dict())
    shops = None if page.shop is None else shop_records.addresses(home, require_shop(page.shop, "shop"))
    return ledger.listing(
        home, purchases.Filter(page.outcome, shops), limit=page.limit, offset=page.offset, now=time.time()
    )


@blueprint.post("/purchases")
def record() -> tuple[dict[str, object], int]:
    held, new = state.current(), parse(ledger.NewPurchase, request.get_data())
    now = time.time()
    purchase, created = ledger.record(held.home, new, now=now, advised=held.views.verdict_at_hand(new.url))
    return ledger.as_json(purchase, now=now), 201 if created else 200


@blueprint.patch("/purchases/<id>")
def edit(id: str) -> dict[str, object]:
    changes, now = parse(ledger.Changes, request.get_data()), time.time()
    return ledger.as_json(ledger.edit(state.current().home, id, changes, now=now), now=now)


@blueprint.delete("/purchases/<id>")
def delete(id: str) -> tuple[str, int]:
    ledger.delete(state.current().home, id)
    return "", 204


@blueprint.post("/purchases/mark-good")
def mark_good() -> dict[str, object]:
    ids = parse(Selection, request.get_data()).ids
    result = marking_many.as_good(state.current().views.view(), ids)
    left_out = [{"id": one.id, "name": display_name(one.shop), "why": why} for one, why in result.left_out]
    return {"marked": result.marked, "left_out": left_out}


@blueprint.get("/summary")
def summary() -> dict[str, object]:
    view, now = state.current().views.view(), time.time()
    agenda, chosen = Agenda(view, now=now), preferences.current(view.home)

    def listed(orders: list[Order]) -> list[dict[str, object]]:
        return [_order_json(order, now) for order in orders[:_MOST_LISTED]]

    return {
        "due": listed([order for order in agenda.pending if order.is_due]),
        "due_count": agenda.due_count,
        "waiting": listed([order for order in agenda.pending if not order.is_due]),
        "pending": purchases.count(view.home, purchases.Filter("pending")),
        "cases": listed([agenda.order(purchase) for purchase in agenda.cases[:_MOST_LISTED]]),
        "alerts": [_alert_json(alert, now) for alert in agenda.alerts[:_MOST_LISTED]],
        "cheated": view.cheated(),
        "reminder_days": chosen.reminder_days,
        "keep_items": chosen.keep_items,
    }


@blueprint.patch("/settings")
def settings() -> dict[str, object]:
    if not (given := parse(Settings, request.get_data()).model_dump(exclude_unset=True)):
        raise InvalidInputError("body: give reminder_days or keep_items.")
    return preferences.change(state.current().home, given).model_dump(include=set(given))


def _order_json(order: Order, now: float) -> dict[str, object]:
    return ledger.as_json(order.purchase, now=now) | {
        "verdict": order.verdict,
        "routine": order.is_routine,
        "overdue": order.is_overdue,
        "dispute_by": order.dispute_by and order.dispute_by.isoformat(),
    }


def _alert_json(alert: Alert, now: float) -> dict[str, object]:
    return {
        "kind": alert.kind,
        "key": alert.key,
        "route": alert.deadline and alert.deadline.route.key,
        "until": alert.deadline and alert.deadline.until.isoformat(),
        "purchase": _order_json(alert.order, now),
    }
