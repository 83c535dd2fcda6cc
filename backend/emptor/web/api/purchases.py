"""The ledger, and what the extension needs in order to ask about it."""

import time

from flask import Blueprint, request
from pydantic import Field

from emptor.service import preferences
from emptor.service.ledger import ledger, reminders, shop_records
from emptor.service.validation import Input, parse
from emptor.shops.identity import require_shop
from emptor.store import purchases
from emptor.web import state

blueprint = Blueprint("purchases", __name__)


class Page(Input):
    limit: int = Field(100, ge=0, le=100_000)
    offset: int = Field(0, ge=0, le=10**9)
    outcome: purchases.Mark | None = None
    shop: str | None = None


class Settings(Input):
    reminder_days: int = Field(strict=True)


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


@blueprint.get("/summary")
def summary() -> dict[str, object]:
    held, now = state.current(), time.time()
    due = []
    for purchase in reminders.due(held.home, now=now):
        last_day = reminders.dispute_by(purchase, now=now)
        due.append(ledger.as_json(purchase, now=now) | {"dispute_by": last_day and last_day.isoformat()})
    return {
        "due": due,
        "pending": purchases.count(held.home, purchases.Filter("pending")),
        "cheated": held.views.view().cheated(),
        "reminder_days": preferences.current(held.home).reminder_days,
        "keep_items": preferences.current(held.home).keep_items,
    }


@blueprint.patch("/settings")
def settings() -> dict[str, object]:
    changed = preferences.change(state.current().home, parse(Settings, request.get_data()).model_dump())
    return {"reminder_days": changed.reminder_days}
