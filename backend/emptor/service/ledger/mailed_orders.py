"""Keeps an order from being logged twice when its mail is read before the extension has reported it."""

from dataclasses import replace

from emptor.imports import same_order
from emptor.store import payees, purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import merges


def take_over(home: Home, reported: Purchase) -> None:
    """Merge the purchase that the order's mail gave into the one that the extension has just stored.

    The extension's id stays, because the extension goes on to use it.
    """
    at_its_site = purchases.Filter(shops=[same_order.site_of(reported.shop, {})])
    mailed = [purchase for purchase in purchases.find(home, at_its_site) if purchase.origin == same_order.MAIL]
    if not (twin := same_order.sure_pairs([reported], mailed, dict(merges.every(home))).get(reported.id)):
        return
    rows = [twin.id, *(row_id for row_id, purchase_id in payees.same_orders(home).items() if purchase_id == twin.id)]
    merged = replace(
        same_order.filled_in(twin, reported),
        id=reported.id,
        shop=reported.shop,
        at=reported.at,
        origin=reported.origin,
        advised=reported.advised,
    )
    purchases.delete(home, twin.id)
    purchases.put(home, [merged])
    payees.put_same_orders(home, [(row_id, reported.id) for row_id in rows])
