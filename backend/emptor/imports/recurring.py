"""Finds charges that repeat every month. The user may not know of them, as with a subscription trap."""

from collections import defaultdict
from collections.abc import Iterable
from itertools import pairwise

from emptor.store.purchases import Purchase

_DAY = 86_400
_SHORTEST_MONTH, _LONGEST_MONTH = 25 * _DAY, 36 * _DAY  # Four weeks count too, and a bank books some days late.
_LEAST_CHARGES = 3


def monthly(purchases: Iterable[Purchase]) -> set[str]:
    """Return the ids of the purchases that repeat one shop and amount in three or more months running."""
    alike = defaultdict(list)
    for purchase in sorted(purchases, key=lambda purchase: purchase.at):
        if purchase.amount:
            alike[purchase.shop, purchase.amount].append(purchase)
    runs = []
    for charges in alike.values():
        runs.append([charges[0]])
        for before, charge in pairwise(charges):
            if _SHORTEST_MONTH <= charge.at - before.at <= _LONGEST_MONTH:
                runs[-1].append(charge)
            else:
                runs.append([charge])
    return {charge.id for run in runs if len(run) >= _LEAST_CHARGES for charge in run}
