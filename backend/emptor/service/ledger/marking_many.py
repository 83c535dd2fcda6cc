"""Marks many purchases as good at once, except those that deserve a look of their own.

Three good purchases make a shop `trusted` again after it has cheated the user. A sweep must not do that by accident,
for instance with the monthly charges of a subscription that the user never wanted.
"""

from collections import Counter
from collections.abc import Collection
from dataclasses import dataclass
from functools import cache, partial
from typing import Literal

from emptor.service.advice.view import View
from emptor.service.ledger import ledger
from emptor.shops.identity import display_name
from emptor.store import purchases
from emptor.store.purchases import Purchase

Why = Literal["cheated", "warned", "case", "refunded"]

_WORDS: dict[Why, str] = {
    "cheated": "which has cheated you",
    "warned": "which has a warning",
    "case": "with an open case",
    "refunded": "cancelled or refunded by the shop",
}
_MOST_NAMED = 4


@dataclass(frozen=True)
class Result:
    marked: list[str]
    left_out: list[tuple[Purchase, Why]]

    def explanation(self) -> str:
        """Say what was left out and why, or return "" if nothing was."""
        if not self.left_out:
            return ""
        counts = Counter((purchase.shop, why) for purchase, why in self.left_out).most_common()
        parts = [f"{count} at {display_name(shop)}, {_WORDS[why]}" for (shop, why), count in counts[:_MOST_NAMED]]
        if others := sum(count for _, count in counts[_MOST_NAMED:]):
            parts.append(f"{others} more")
        return f"Left out: {'; '.join(parts)}. Mark those one by one."


def as_good(view: View, purchase_ids: Collection[str], *, only_pending: bool = True) -> Result:
    """Mark the purchases that exist and give no cause for doubt."""
    against_shop = cache(partial(_against_shop, view))
    only = purchases.Filter("pending" if only_pending else None, ids=purchase_ids)
    with view.home.transaction():
        found = [purchase for purchase in purchases.find(view.home, only) if purchase.outcome != "good"]
        judged = [(purchase, against_shop(purchase.shop) or against_order(purchase)) for purchase in found]
        marked = [purchase.id for purchase, why in judged if why is None]
        ledger.mark(view.home, marked, "good")
    return Result(marked, [(purchase, why) for purchase, why in judged if why])


def against_order(purchase: Purchase) -> Why | None:
    """Return what speaks against this very order having gone well."""
    if purchase.case_state == "open":
        return "case"
    if purchase.refunded or purchase.mail_status in ("cancelled", "refunded", "partly-refunded"):
        return "refunded"
    return None


def _against_shop(view: View, shop: str) -> Why | None:
    judgement = view.judge_own(shop)
    own = judgement.evidence.experience
    if own and not own.served_well:
        return "cheated"
    return "warned" if judgement.advice.verdict in ("caution", "avoid") else None
