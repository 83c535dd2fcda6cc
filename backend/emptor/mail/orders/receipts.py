"""Reads a receipt from PayPal or Klarna, which names the shop in its text."""

import re
from collections.abc import Sequence
from dataclasses import replace

from emptor.imports.payees.addresses import shop_at, shops_in
from emptor.imports.payees.descriptions import named_payee
from emptor.imports.payees.emails import payee_with_email
from emptor.imports.reading import Payee
from emptor.mail.message import Mail
from emptor.mail.orders import details, senders, totals
from emptor.mail.orders.notice import Notice
from emptor.mail.orders.prices import Price, currency_of, prices_in
from emptor.mail.text import lower
from emptor.mail.words import Wording, every_language, mail_tables
from emptor.shops import marketplaces

_OPENING_LINES = 12
_NO_PURCHASE = re.compile(mail_tables.NO_PURCHASE_PAYMENT)
_TRANSACTION = re.compile(r"\b(?=[A-Z]*\d)(?=\d*[A-Z])[A-Z\d]{17}\b")
_EMAIL = re.compile(r"(?<![\w.+-])[\w.+-]{1,64}@(?:[\w-]{1,63}\.){1,5}[a-zA-Z]{2,20}\b(?!\.\.)")
_NAME_AFTER = re.compile(
    r" (?:to|at|from|with|an|bei|von|à|a|aan) (?!PayPal|Klarna)([^(]{2,80}?)"
    r"(?: ?\(| (?:is|ist|est|[a-zé]{3,})\b|[.!]?$)"
)


def read(mail: Mail, service: str, at: float) -> list[Notice]:
    """Return the purchase or the refund that the mail is about. `service` is "paypal" or "klarna"."""
    lines = mail.body.lines
    wording = every_language()
    opening = [mail.subject, *lines[:_OPENING_LINES]]
    is_refund = any(wording.states(lower(line), "refunded") for line in opening)
    statements = [line for line in opening if wording.states(lower(line), "paid", "thanks")]
    if not is_refund and (not statements or _NO_PURCHASE.search(lower("\n".join(opening)))):
        return []
    sums = totals.sums_in(lines)
    total = found.sum if (found := totals.total_of(sums)) else None
    # Klarna's first figure may be an instalment, and PayPal's table may cover only one of several sellers.
    stated = _first_price(opening if is_refund else statements) if service == "paypal" else None
    price = stated or (total.price if total else None)
    payee = _payee(mail, opening if is_refund else statements, wording)
    if not price or not payee:
        return []
    transaction = _TRANSACTION.search("\n".join(lines))
    notice = Notice(
        "refunded" if is_refund else "receipt",
        payee,
        at,
        transaction[0] if transaction and not is_refund else None,
        abs(price.value),
        currency_of(price, mail.sender.host, "\n".join(lines)),
        item=details.item_in(lines, sums, total, wording),
        paid_by="paypal" if service == "paypal" else "klarna",
    )
    return [notice]


def _first_price(lines: Sequence[str]) -> Price | None:
    return next((price for line in lines for price in prices_in(line)), None)


def _payee(mail: Mail, statements: Sequence[str], wording: Wording) -> Payee | None:
    """Return whoever was paid: eBay for a purchase there, else the shop behind the merchant's address or name."""
    lines = mail.body.lines
    label = wording.pattern("merchant")
    below = next(
        (lines[at + 1 : at + 3] for at, line in enumerate(lines) if label.fullmatch(lower(line).strip(":"))), []
    )
    named = (found[1] for line in statements if (found := _NAME_AFTER.search(line)))
    name = _EMAIL.sub("", next(iter(below), "") or next(named, "")).strip(" ()")
    if ebay := _ebay_site(mail):
        return Payee.at(ebay)
    own = " ".join(mail.headers("to")).lower()
    emails = (email for line in (*statements, *below) for email in _EMAIL.findall(line) if email.lower() not in own)
    if email := next(emails, None):
        payee = payee_with_email(name, email, doubtful=not below)
        if payee.shop or (payee.lead and not payee.doubtful):
            return Payee.at(payee.shop or payee.lead or "")
        return replace(payee, doubtful=True)
    if shop := next((shop for line in below[1:] for shop in shops_in(line)), None):
        return Payee.at(shop)
    # Without a merchant's label, the money may have gone to a person.
    return named_payee(name) if below or not name else senders.asked_about(name, None)


def _ebay_site(mail: Mail) -> str | None:
    """Return the eBay site on which the purchase was made. Old receipts have it only in the link to the item."""
    sites = (shop_at(link.partition("?")[0]) or "" for link in mail.body.links if "ebay." in link)
    if linked := next((site for site in sites if site in marketplaces.BY_DOMAIN), None):
        return linked
    if not any(line.startswith("eBay") for line in mail.body.lines):
        return None
    site = "ebay." + mail.sender.host.rpartition("paypal.")[2]
    return site if site in marketplaces.BY_DOMAIN else "ebay.com"
