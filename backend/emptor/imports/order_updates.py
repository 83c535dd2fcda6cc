"""Joins a shop's later mails to their order. They bring the question forward, and never answer it."""

from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import replace

from emptor.imports.reading import Update
from emptor.imports.same_order import comparable, order_number, site_of
from emptor.store.purchases import MailStatus, Purchase

_DAY = 86_400
# How long after an order a mail without its number is still taken to be about it.
_FOLLOWS_WITHIN = 45 * _DAY


def joined(
    purchases: Iterable[Purchase], updates: Sequence[Update], merges: Mapping[str, str]
) -> tuple[dict[str, Purchase], list[Update]]:
    """Return the purchases that the updates are about as they become, by id, and the updates that found no order."""
    by_site = defaultdict(list)
    by_number = {}
    for purchase in purchases if updates else ():
        by_site[site_of(purchase.shop, merges)].append(purchase)
        by_number[site_of(purchase.shop, merges), order_number(purchase) or ""] = purchase
    changed: dict[str, Purchase] = {}
    strays = []
    for update in updates:
        site = site_of(update.shop, merges)
        numbered = by_number.get((site, number)) if (number := comparable(update.number)) else None
        if order := numbered or _only_candidate(update, by_site[site]):
            changed[order.id] = _updated(changed.get(order.id, order), update)
        else:
            strays.append(update)
    return changed, strays


def _only_candidate(update: Update, at_its_site: Sequence[Purchase]) -> Purchase | None:
    """Return the one recent order that the mail can be about, where one of the two has no number."""
    recent = [
        purchase
        for purchase in at_its_site
        if 0 <= update.at - purchase.at <= _FOLLOWS_WITHIN and not (update.number and order_number(purchase))
    ]
    candidates = [purchase for purchase in recent if update.amount and purchase.amount == update.amount] or recent
    return candidates[0] if len(candidates) == 1 else None


def _updated(order: Purchase, update: Update) -> Purchase:
    if order.mail_status and _rank(order.mail_status, order.mail_status_at or 0) >= _rank(update.status, update.at):
        return order
    order = replace(order, mail_status=_status(order, update), mail_status_at=update.at)
    if update.status == "delivered":
        order = replace(order, delivery_by=update.at)
    return replace(order, remind_at=update.at) if update.status != "shipped" and order.outcome == "pending" else order


def _rank(status: MailStatus, at: float) -> tuple[bool, float]:
    """The latest mail counts, except that a late "on its way" does not undo a delivery or a refund."""
    return status != "shipped", at


def _status(order: Purchase, update: Update) -> MailStatus:
    is_comparable = not update.currency or not order.currency or update.currency == order.currency
    is_less = update.amount is not None and order.amount is not None and update.amount < order.amount
    return "partly-refunded" if update.status == "refunded" and is_comparable and is_less else update.status
