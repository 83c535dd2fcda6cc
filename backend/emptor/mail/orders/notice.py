"""What one mail says about one order. These facts are all that is kept of a mail."""

from dataclasses import dataclass
from decimal import Decimal
from typing import Literal

from emptor.imports.reading import Payee
from emptor.store.purchases import PaidBy

Status = Literal["shipped", "delivered", "cancelled", "refunded"]
Kind = Literal["order", "receipt"] | Status
"""An order is the shop's confirmation, and a receipt is that of a payment service."""


@dataclass(frozen=True, slots=True)
class Notice:
    kind: Kind
    payee: Payee
    at: float
    number: str | None = None
    """The order's number or, on a receipt, the transaction's."""
    amount: Decimal | None = None
    """The order's total or, for a refund, what came back."""
    currency: str | None = None
    item: str | None = None
    paid_by: PaidBy | None = None
    doubt: str | None = None
    """Why the user is asked before this becomes a purchase."""

    @property
    def shop(self) -> str | None:
        """The shop, whether it is certain or only likely."""
        return self.payee.shop or self.payee.lead
