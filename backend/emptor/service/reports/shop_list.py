"""The user's shops: those with a purchase, a note, a merge or a dismissed warning."""

from collections.abc import Callable
from dataclasses import dataclass

from emptor.service.advice.view import View
from emptor.shops.identity import display_name, shop_of
from emptor.store import purchase_totals, shop_records
from emptor.store.home import Home


@dataclass(slots=True)
class OwnShop:
    """`trust` is τ, or None while no purchase there counts."""

    shop: str
    trust: int | None
    purchases: int = 0
    pending: int = 0
    last_at: float | None = None


_ORDERS: dict[str, Callable[[OwnShop], tuple[float | str, ...]]] = {
    "trust": lambda own: (-(0.5 if own.trust is None else own.trust), -(own.last_at or 0), own.shop),
    "least": lambda own: (0.5 if own.trust is None else own.trust, -(own.last_at or 0), own.shop),
    "recent": lambda own: (-(own.last_at or 0), own.shop),
    "purchases": lambda own: (-own.purchases, own.shop),
    "name": lambda own: (display_name(own.shop),),
}


def own_shops(home: Home, view: View) -> list[OwnShop]:
    """List the user's shops, with merged addresses counted as one."""
    experiences, found = view.advisor.experiences, dict[str, OwnShop]()

    def entry(key: str) -> OwnShop:
        if (shop := view.main_key(key)) not in found:
            found[shop] = OwnShop(shop, experiences[shop].trust if shop in experiences else None)
        return found[shop]

    for key, outcome, number, at in purchase_totals.by_shop(home):
        own = entry(key)
        own.purchases += number
        own.pending += number * (outcome == "pending")
        own.last_at = max(at, own.last_at or 0)
    for key in _spoken_of(home, view):
        entry(key)
    return list(found.values())


def count(home: Home, view: View) -> int:
    """Count the `own_shops`."""
    return len(set(map(view.main_key, [*purchase_totals.shops(home), *_spoken_of(home, view)])))


def _spoken_of(home: Home, view: View) -> list[str]:
    dismissed = (key for _, key in shop_records.dismissals.every(home))
    # A marketplace that the user blames counts as their shop, even if the purchase is logged under a seller.
    return [*view.aliases, *view.advisor.experiences, *dict(shop_records.notes.every(home)), *dismissed]


def listing(home: Home, view: View, *, search: str = "", verdict: str = "", order: str = "") -> list[OwnShop]:
    """Every word of `search` must occur in one of the shop's addresses or in the user's note on it."""
    shops = own_shops(home, view)
    if words := [_shop_if_link(word) for word in search.casefold().split()]:
        notes = dict(shop_records.notes.every(home))
        shops = [own for own in shops if _matches(words, view.keys(own.shop), notes)]
    if verdict:
        shops = [own for own in shops if view.judge_own(own.shop).advice.verdict == verdict]
    return sorted(shops, key=_ORDERS.get(order, _ORDERS["trust"]))


def _shop_if_link(word: str) -> str:
    return (shop_of(word) or word) if word.startswith(("http:", "https:", "www.")) else word


def _matches(words: list[str], keys: list[str], notes: dict[str, str]) -> bool:
    text = " ".join(f"{key} {display_name(key)} {notes.get(key, '')}" for key in keys).casefold()
    return all(word in text for word in words)
