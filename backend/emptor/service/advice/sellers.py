"""Evidence on marketplaces: what one states about a seller, and that trust in it is no trust in its sellers."""

from dataclasses import replace
from typing import Annotated

from pydantic import Field

from emptor.service.validation import Input
from emptor.shops import marketplaces
from emptor.shops.identity import marketplace_of
from emptor.trust.advice import Reason
from emptor.trust.evidence import Evidence
from emptor.trust.reasons import reason

# These limits are judgements, not fits. Nearly all ratings on marketplaces are good, so a poor score is still high.
LONG_RECORD = 100
"""A good record counts from this many ratings."""
NEW_BELOW = 10
"""A seller with fewer ratings is new, and one bad rating would decide the score."""
GOOD_PERCENT, POOR_PERCENT = 98.0, 95.0
GOOD_STARS, POOR_STARS = 4.7, 4.0

_Count = Annotated[int, Field(strict=True, ge=0, le=10**10)]


class Offer(Input):
    """A page that is one seller's offer, with the figures that the marketplace states there, if any."""

    positive: float | None = Field(None, strict=True, ge=0, le=100)
    """The percentage of positive ratings."""
    stars: float | None = Field(None, strict=True, ge=1, le=5)
    ratings: _Count | None = None
    sold: _Count | None = None

    @property
    def length(self) -> int | None:
        """How long the record is: its ratings or, where the page gives none, its sales."""
        return self.sold if self.ratings is None else self.ratings

    @property
    def is_good(self) -> bool:
        is_long = (self.length or 0) >= LONG_RECORD and (self.sold is None or self.sold >= LONG_RECORD)
        return is_long and ((self.positive or 0) >= GOOD_PERCENT or (self.stars or 0) >= GOOD_STARS)

    @property
    def is_new(self) -> bool:
        """Whether the seller has hardly been rated, or has hardly sold. On eBay, buying earns ratings too."""
        return any(count is not None and count < NEW_BELOW for count in (self.ratings, self.sold))

    @property
    def is_poor(self) -> bool:
        has_low_share = self.positive is not None and self.positive < POOR_PERCENT
        has_few_stars = self.stars is not None and self.stars < POOR_STARS
        return (self.length or 0) >= NEW_BELOW and (has_low_share or has_few_stars)


def add(evidence: Evidence, shop: str, offer: Offer | None) -> Evidence:
    """Add what follows from `shop` being a marketplace or a seller on one. An offer at any other shop is ignored."""
    if market := marketplaces.BY_DOMAIN.get(shop):
        is_marketplace = reason("marketplace", marketplace=market.title)
        unnamed = None if offer is None else reason("unnamed_seller", marketplace=market.title)
        return replace(evidence, known_for=(*evidence.known_for, is_marketplace), unnamed_seller=unnamed)

    market = marketplaces.BY_DOMAIN.get(marketplace_of(shop) or "")
    if market is None or offer is None or not (figures := _figures(offer)):
        return evidence

    def record(kind: str) -> Reason:
        return reason(kind, marketplace=market.title, record=_in_english(offer), **figures)

    if offer.is_poor:
        return replace(evidence, firm_hints=(*evidence.firm_hints, record("seller_poor")))
    if offer.is_good:
        return replace(evidence, known_for=(*evidence.known_for, record("seller_good")))
    return replace(evidence, notes=(*evidence.notes, record("seller_new" if offer.is_new else "seller_record")))


def _figures(offer: Offer) -> dict[str, str | int]:
    """Return the stated figures as a reason's parameters, from which the extension words the record itself."""
    stated = offer.model_dump(exclude_none=True)
    return {name: f"{value:g}" if isinstance(value, float) else value for name, value in stated.items()}


def _in_english(offer: Offer) -> str:
    parts = [
        offer.positive is not None and f"{offer.positive:g}% positive",
        offer.stars is not None and f"{offer.stars:g} of 5 stars",
        offer.ratings is not None and f"{offer.ratings:,} rating{'' if offer.ratings == 1 else 's'}",
        offer.sold is not None and f"{offer.sold:,} sold",
    ]
    return ", ".join(part for part in parts if part)
