"""The payees of earlier imports, and the repair of one that was given the wrong shop.

A purchase keeps its payee's name, so that a corrected answer takes the purchases along.
"""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from emptor.imports.formats import paypal, statement
from emptor.imports.payees.descriptions import name_key
from emptor.store import deleted_rows, payees, purchases
from emptor.store.home import Home
from emptor.store.payees import Answer
from emptor.store.purchases import Purchase

_LOGGED_BY_THE_USER = ("manual", "extension")


@dataclass(frozen=True)
class KnownPayee:
    """A name and the shop that it was given, by the user's answer or by Emptor's matching."""

    name: str
    shop: str | None
    """None for a payee that is no shop."""
    answer_keys: list[str] = field(default_factory=list)
    """The keys of the user's answers. There are none if Emptor matched the payee."""
    purchases: list[Purchase] = field(default_factory=list)

    @property
    def key(self) -> str:
        return self.answer_keys[0] if self.answer_keys else f"{name_key(self.name)} {self.shop}"


@dataclass(frozen=True)
class Before:
    """What a change of answers has replaced, for `revert`."""

    answers: Mapping[str, Answer | None]
    shops: Mapping[str, str]
    """Maps the id of each moved purchase to the shop that it had."""
    removed: Sequence[Purchase]
    same_orders: Mapping[str, str]
    """The pairs of rows and purchases that went with the removed purchases."""


def every(home: Home) -> list[KnownPayee]:
    """Return the payees, those with the most purchases first."""
    found: dict[tuple[str, str | None], KnownPayee] = {}
    for answer in payees.every(home):
        payee = found.setdefault((name_key(answer.name), answer.shop), KnownPayee(answer.name, answer.shop))
        payee.answer_keys.append(answer.key)
    for purchase in purchases.find(home):
        if purchase.payee and is_placed_by_payee(purchase):
            identity = name_key(purchase.payee), purchase.shop
            if identity in found or purchase.origin in (statement.ORIGIN, paypal.ORIGIN):
                found.setdefault(identity, KnownPayee(purchase.payee, purchase.shop)).purchases.append(purchase)
    return sorted(found.values(), key=lambda payee: (-len(payee.purchases), payee.name.casefold()))


def is_placed_by_payee(purchase: Purchase) -> bool:
    """Whether a purchase owes its shop to its payee. One that the user logged only learns its payee afterwards."""
    return bool(purchase.payee) and purchase.origin not in _LOGGED_BY_THE_USER


def correct(home: Home, payee: KnownPayee, shop: str | None) -> Before:
    """Give a payee another shop and move its purchases there. With None it is no shop, and they are removed."""
    keys = payee.answer_keys or [name_key(payee.name)]
    if not payee.answer_keys and any(purchase.origin == paypal.ORIGIN for purchase in payee.purchases):
        keys.append(f"{name_key(payee.name)}@{payee.shop}")  # its key if it was matched by its e-mail address
    answers = {key: Answer(key, payee.name, shop) for key in keys}
    return change(home, answers, dict.fromkeys((purchase.id for purchase in payee.purchases), shop))


def forget(home: Home, payee: KnownPayee) -> Before:
    """Forget a payee's answer and remove its purchases, so that the next import of their file asks again."""
    return change(home, dict.fromkeys(payee.answer_keys), dict.fromkeys(purchase.id for purchase in payee.purchases))


def change(home: Home, answers: Mapping[str, Answer | None], shops: Mapping[str, str | None]) -> Before:
    """Replace answers by their keys, and give purchases other shops by their ids. None removes either."""
    with home.transaction():
        remembered = {answer.key: answer for answer in payees.every(home)}
        affected = list(_existing(home, shops))
        before = Before(
            answers={key: remembered.get(key) for key in answers},
            shops={purchase.id: purchase.shop for purchase in affected if shops[purchase.id]},
            removed=[purchase for purchase in affected if not shops[purchase.id]],
            same_orders={row: twin for row, twin in payees.same_orders(home).items() if shops.get(twin, "") is None},
        )
        _put_answers(home, answers)
        _move(home, {purchase_id: shop for purchase_id, shop in shops.items() if shop})
        for purchase in before.removed:
            purchases.delete(home, purchase.id)
        deleted_rows.forget(home, (purchase.id for purchase in before.removed))
    return before


def revert(home: Home, before: Before) -> None:
    with home.transaction():
        _put_answers(home, before.answers)
        _move(home, before.shops)
        purchases.add(home, before.removed)
        payees.put_same_orders(home, before.same_orders.items())


def _put_answers(home: Home, answers: Mapping[str, Answer | None]) -> None:
    for key in answers:
        payees.forget(home, key)
    payees.put(home, filter(None, answers.values()))


def _move(home: Home, shops: Mapping[str, str]) -> None:
    purchases.put(home, [replace(purchase, shop=shops[purchase.id]) for purchase in _existing(home, shops)])


def _existing(home: Home, purchase_ids: Iterable[str]) -> Iterable[Purchase]:
    return filter(None, (purchases.get(home, purchase_id) for purchase_id in purchase_ids))
