"""The ways of getting money back, with the usual deadline of each.

The rules were gathered in December 2026, from stored copies of the providers' pages and from guides. Where two sources
differed, the shorter period stands here. docs/shoppers/money-back.md says which rules were seen only at second hand.
"""

from dataclasses import dataclass
from typing import Literal

from emptor.service.cases.authorities import US_RIGHTS
from emptor.store.purchases import PaidBy


@dataclass(frozen=True, kw_only=True)
class Route:
    key: str
    name: str
    days: int
    start: Literal["payment", "delivery"]
    """What the days are counted from. A payment is taken to be made on the day of the order."""
    runs_from: str
    """The start in the provider's own terms, to follow "120 days from"."""
    longest: int | None = None
    """The most days from the payment, however late the delivery."""
    first_step: str
    link: str | None = None
    """The page of the provider or of an authority about it, if one is known."""
    paid_by: PaidBy | None = None
    marketplace: str | None = None
    """The marketplace's name as it stands first in its domains."""
    only_if_delivered: bool = False
    """Whether the route is only for goods that arrived and were wrong."""


_PAYPAL_HELP = "https://www.paypal.com/ch/cshelp/article/dispute-filing-timeframes-help1173"

PAYMENT_ROUTES = (
    Route(
        key="card",
        name="Card chargeback",
        paid_by="card",
        days=120,
        longest=540,
        start="delivery",
        runs_from="the promised delivery day, or from the charge if none was promised",
        first_step="Ask the bank that issued your card for a chargeback. It may set an earlier limit, so ask soon.",
        link="https://www.visa.co.uk/how-you-pay-matters/chargeback-purchase-disputes.html",
    ),
    Route(
        key="paypal",
        name="PayPal dispute",
        paid_by="paypal",
        days=180,
        start="payment",
        runs_from="the payment",
        first_step="Open a dispute in PayPal's Resolution Center. Escalate it within 20 days, or it closes for good.",
        link=_PAYPAL_HELP,
    ),
    Route(
        key="paypal-not-as-described",
        name="PayPal dispute, if it arrived but was not as described",
        paid_by="paypal",
        days=30,
        longest=180,
        start="delivery",
        runs_from="the delivery, and never later than 180 days from the payment",
        first_step="Open a dispute in PayPal's Resolution Center. Escalate it within 20 days, or it closes for good.",
        link=_PAYPAL_HELP,
        only_if_delivered=True,
    ),
    Route(
        key="direct-debit",
        name="Return of a SEPA direct debit",
        paid_by="direct-debit",
        days=56,
        start="payment",
        runs_from="the debit",
        first_step="Have your bank return the debit. You need not give a reason. A debt that is valid remains.",
        link="https://europa.eu/youreurope/citizens/consumers/financial-products-and-services/payments-transfers-cheques/index_en.htm",
    ),
    Route(
        key="klarna",
        name="Klarna buyer protection",
        paid_by="klarna",
        days=90,
        start="payment",
        runs_from="the order",
        first_step="Choose “Report a problem” in Klarna's app, before the bill is due. That pauses the bill.",
        link="https://www.klarna.com/us/buyer-protection/",
    ),
)

MARKETPLACE_ROUTES = (
    Route(
        key="amazon",
        name="Amazon's A-to-z Guarantee",
        marketplace="amazon",
        days=90,
        start="delivery",
        runs_from="the last estimated delivery day",
        first_step="Write to the seller, wait 48 hours, then claim on the order. It covers other sellers on Amazon, "
        "and a chargeback ends the right to it.",
        link="https://www.amazon.com/gp/help/customer/display.html?nodeId=200783670",
    ),
    Route(
        key="ebay",
        name="eBay's Money Back Guarantee",
        marketplace="ebay",
        days=30,
        start="delivery",
        runs_from="the actual or estimated delivery day",
        first_step="Report the problem on the order. You can ask eBay to step in after 3 working days.",
        link="https://www.ebay.com/help/policies/ebay-money-back-guarantee-policy/ebay-money-back-guarantee-policy?id=4210",
    ),
    Route(
        key="etsy",
        name="A case with Etsy",
        marketplace="etsy",
        days=30,
        start="delivery",
        runs_from="the estimated delivery day",
        first_step="Choose “Help with order”, wait 48 hours for the seller, then open a case.",
        link="https://www.etsy.com/legal/policy/cases-policy/243306189901",
    ),
    Route(
        key="aliexpress",
        name="A dispute on AliExpress",
        marketplace="aliexpress",
        days=15,
        start="delivery",
        runs_from="the day you confirmed receipt, or the end of the delivery time",
        first_step="Open a dispute on the order's page.",
    ),
    Route(
        key="temu",
        name="Temu's Purchase Protection",
        marketplace="temu",
        days=90,
        start="payment",
        runs_from="the order; some electronics have only 45",
        first_step="Ask Temu's customer service, or start a return on the order.",
        link="https://www.temu.com/temu-purchase-protection.html",
    ),
    Route(
        key="vinted",
        name="Vinted's Buyer Protection",
        marketplace="vinted",
        days=2,
        start="delivery",
        runs_from="the day the parcel is marked as delivered, even if nothing came",
        first_step="Press “I have an issue” on the order. Never press “Everything is OK”, which pays the seller.",
        link="https://www.vinted.com/help/465-the-vinted-refund-policy",
    ),
)

NO_ROUTE: dict[PaidBy, str] = {
    "transfer": "A bank transfer carries no right to a refund. Ask your bank today to recall it: that can work only "
    "while the money is still in the other account.",
    "other": "Emptor knows no deadline for this way of paying. Ask whoever handled the payment today.",
}
"""What to do where the payment has no route with a deadline."""


@dataclass(frozen=True, kw_only=True)
class NationalRight:
    """A further right that depends on the user's country, and often on a kind of card that Emptor cannot tell."""

    name: str
    country: str
    paid_by: PaidBy
    text: str
    link: str | None = None
    days: int | None = None
    """The period counted from the order, if it is short enough to matter."""


NATIONAL_RIGHTS = (
    NationalRight(
        name=US_RIGHTS.name,
        country="US",
        paid_by="card",
        days=60,
        text="With a US credit card, the law also lets you dispute the charge in writing, within 60 days of the first "
        "bill that showed it. Write to the issuer's billing address. Debit cards lack this right.",
        link=US_RIGHTS.address,
    ),
    NationalRight(
        name="Financial Ombudsman Service",
        country="GB",
        paid_by="card",
        text="With a UK credit card and an item of over £100, up to £30,000, Section 75 makes the issuer liable too. "
        "You have 6 years, or 5 in Scotland. Claim from the issuer, then go to the Financial Ombudsman.",
        link="https://www.financial-ombudsman.org.uk",
    ),
    NationalRight(
        name="The Direct Debit Guarantee",
        country="GB",
        paid_by="direct-debit",
        text="The 8 weeks are for debits in euros. For a debit in pounds, the Direct Debit Guarantee covers payments "
        "that were taken in error, but not goods that never came.",
    ),
    NationalRight(
        name="The central bank on the MED",
        country="BR",
        paid_by="transfer",
        days=80,
        text="If you paid by Pix, contest it at your bank at once. The MED covers fraud, which includes goods that "
        "were never sent, for 80 days from the transfer.",
        link="https://www.bcb.gov.br/meubc/faqs/p/o-que-e-e-como-funciona-o-mecanismo-especial-de-devolucao-med",
    ),
)
