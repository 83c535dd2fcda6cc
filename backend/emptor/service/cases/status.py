"""Whether a purchase has a case, and how that case stands."""

from decimal import Decimal

from emptor.store.purchases import CaseState, Purchase
from emptor.trust.records import DAY

# Every usual deadline is long over after a year. Without this, a bad purchase from years ago would ask for attention.
_LAPSES_AFTER = 365 * DAY


def state_of(purchase: Purchase, *, now: float) -> CaseState | None:
    """Return how the purchase's case stands, or None if it has none.

    A bad purchase has a case without further ado, however it was marked. A pending one has a case once the user has
    opened it. A case without a refund goes away when the purchase turns out good or cancelled.
    """
    if purchase.case_state in ("open", "lost") and purchase.outcome in ("good", "void"):
        return None
    if purchase.case_state or purchase.outcome != "bad":
        return purchase.case_state
    if purchase.refunded:
        return ending_for(purchase.refunded, purchase.amount)
    return "open" if now - purchase.at < _LAPSES_AFTER else "lost"


def ending_for(refunded: Decimal, paid: Decimal | None) -> CaseState:
    """Return how a case ends in which `refunded` came back."""
    if not refunded:
        return "lost"
    return "partly-refunded" if paid is not None and refunded < paid else "refunded"
