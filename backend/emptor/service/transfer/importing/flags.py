"""What deserves a second look before an import: a listed fake, a refunded payment, a charge that repeats monthly."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from enum import StrEnum

from emptor.imports import recurring
from emptor.imports.reading import Entry
from emptor.service.transfer.importing import lists
from emptor.shops.identity import display_name
from emptor.store.home import Home
from emptor.store.purchases import Purchase


class Flag(StrEnum):
    FAKE = "listed as a fake shop"
    REFUNDED = "refunded, in whole or in part"
    MONTHLY = "charged every month"


@dataclass(frozen=True)
class Flagged:
    """The payments to one shop or payee that have one flag."""

    flag: Flag
    name: str
    entries: list[Entry]


def find(home: Home, payments: Sequence[tuple[Entry, str | None]], stored: Iterable[Purchase]) -> list[Flagged]:
    """Flag a file's new payments, the gravest first. Each comes with its shop, or with None if that is not known."""
    fakes = lists.fakes_among(home, {shop for _, shop in payments if shop})
    # Earlier imports count too, so that a subscription shows in statements that each cover one month.
    rows = (replace(entry.purchase, shop=shop or entry.payee.key) for entry, shop in payments)
    monthly = recurring.monthly([*rows, *stored])
    groups = defaultdict(list)
    for entry, shop in payments:
        applies = {Flag.FAKE: shop in fakes, Flag.REFUNDED: entry.refunded, Flag.MONTHLY: entry.purchase.id in monthly}
        for flag in Flag:
            if applies[flag]:
                groups[flag, display_name(shop) if shop else entry.payee.name].append(entry)
    found = (Flagged(flag, name, entries) for (flag, name), entries in groups.items())
    return sorted(found, key=lambda flagged: list(Flag).index(flagged.flag))
