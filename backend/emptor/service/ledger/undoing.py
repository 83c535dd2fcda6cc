"""Records what a change does to some purchases, so that it can be taken back later without harming later changes."""

from collections.abc import Collection, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, fields, replace

from emptor.store import payees, purchases
from emptor.store.home import Home
from emptor.store.purchases import Purchase

_FIELDS = [one.name for one in fields(Purchase)]


@dataclass
class Change:
    home: Home
    before: dict[str, Purchase]
    same_orders: list[tuple[str, str]]
    """The rows of imported files that stand for these purchases. Deleting a purchase removes them."""
    after: dict[str, Purchase] = field(default_factory=dict)

    def undo(self) -> None:
        """Bring back the deleted purchases, and in the others each changed field that has not changed again."""
        with self.home.transaction():
            current, restored = _by_id(self.home, self.before), []
            for purchase_id, before in self.before.items():
                after, now = self.after.get(purchase_id), current.get(purchase_id)
                if after and now:
                    restored.append(_reverted(before, after, now))
                elif not after and not now:
                    restored.append(before)
            purchases.put(self.home, restored)
            payees.put_same_orders(self.home, [pair for pair in self.same_orders if pair[1] not in current])


@contextmanager
def recorded(home: Home, purchase_ids: Collection[str]) -> Iterator[Change]:
    """Run the block in one transaction, and record what it does to these purchases."""
    with home.transaction():
        before = _by_id(home, purchase_ids)
        change = Change(home, before, [pair for pair in payees.same_orders(home).items() if pair[1] in before])
        yield change
        change.after = _by_id(home, purchase_ids)


def _by_id(home: Home, purchase_ids: Collection[str]) -> dict[str, Purchase]:
    return {purchase.id: purchase for purchase in purchases.find(home, purchases.Filter(ids=purchase_ids))}


def _reverted(before: Purchase, after: Purchase, now: Purchase) -> Purchase:
    untouched_since = [name for name in _FIELDS if getattr(now, name) == getattr(after, name)]
    return replace(now, **{name: getattr(before, name) for name in untouched_since})
