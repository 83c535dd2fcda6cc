"""What an import adds to purchases that are stored already: missing facts, a corrected total, and later mails."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, fields, replace

from emptor.imports import order_updates, same_order
from emptor.imports.reading import Update
from emptor.service import preferences
from emptor.service.transfer.importing import other_computer
from emptor.store.home import Home
from emptor.store.purchases import Purchase
from emptor.store.shop_records import merges


@dataclass(frozen=True)
class Completion:
    before: Purchase
    after: Purchase

    @property
    def changed_fields(self) -> list[str]:
        names = (field.name for field in fields(Purchase))
        return [name for name in names if getattr(self.before, name) != getattr(self.after, name)]

    def undone(self, current: Purchase) -> Purchase:
        """Return the purchase without this completion. What the user has changed since then stays."""
        untouched = (name for name in self.changed_fields if getattr(current, name) == getattr(self.after, name))
        return replace(current, **{name: getattr(self.before, name) for name in untouched})


@dataclass(frozen=True)
class Changes:
    new: list[Purchase]
    completed: list[Completion]
    stray_updates: list[Update]
    """The later mails whose order is neither stored nor new."""


def changes(
    home: Home,
    *,
    stored: Mapping[str, Purchase],
    new: Sequence[Purchase],
    known: Sequence[tuple[Purchase, str]],
    same: Sequence[tuple[Purchase, str]],
    updates: Sequence[Update],
    is_export: bool,
) -> Changes:
    """Work out the changes. `known` and `same` pair a row with the id of its stored purchase.

    A row that was imported before only fills gaps, since the user may have corrected the rest.
    """
    after = dict(stored)
    keeps_items = preferences.current(home).keep_items
    for pairs, complete in ((known, same_order.filled_in), (same, same_order.completed)):
        for row, purchase_id in pairs:
            if purchase_id in after:
                after[purchase_id] = complete(after[purchase_id], row if keeps_items else replace(row, item=None))
                if is_export:
                    after[purchase_id] = other_computer.caught_up(after[purchase_id], row)
    updated, strays = order_updates.joined([*after.values(), *new], updates, dict(merges.every(home)))
    after |= updated
    completed = [Completion(before, after[before.id]) for before in stored.values() if after[before.id] != before]
    return Changes([updated.get(row.id, row) for row in new], completed, strays)
