"""Recognises payments made in person, at a restaurant, a filling station or a till. They say nothing about a website.

A wrong "in person" hides an online order, so signs that online payments share are not used. "POS" is one: many banks
write it before every payment by debit card.
"""

import re
from collections.abc import Sequence
from functools import cache

from emptor.imports.payees import payee_words
from emptor.imports.payees.descriptions import is_brand
from emptor.imports.payees.naming import Tail, names_in, words_of
from emptor.imports.reading import Payee
from emptor.imports.words import plain, zeroed
from emptor.shops import marketplaces, starter
from emptor.shops.starter import names

_LONGEST_TEXT = 300
# What banks write only for a card at a terminal, and the prefixes of services for tills.
_TERMINAL = re.compile(
    r"\b(contactless|kontaktlos|sans contact|girocard|betaalautomaat|^bea (nr|betaalpas|apple|google)|eftpos|with pin"
    r"|interac purchase)\b|^(tst|i?zettle|ztl|iz|sumup|ccv|sq(?!.* gosq com)) "
)
# Shopify's prefix, and services that hardly serve a till.
_ONLINE = re.compile(r"^sp |\b(paypal|klarna)\b")
_STORE_NUMBER = re.compile(r"# ?\d{2,5}\b")
# The categories that cards and budgeting apps give, and the merchant category codes for the same trades.
_CATEGORY = re.compile(
    r"\b(restaurants?|dining|eating out|(food|eat) (and )?drinks?|fast food|bars?|cafes?|groceries|grocery"
    r"|supermarkets?|gas(?! (and )?electric)|gasoline|fuel|parking|taxis?|gastronomie|lebensmittel|tanken)\b"
    r"|^(4121|5411|5462|5541|5542|581[234]|7230|7523)$"
)
# The starter directory's kinds of shop that people walk into.
_PREMISES = frozenset(
    {"bakery", "butcher", "convenience", "dry_cleaning", "hairdresser", "kiosk", "newsagent", "pastry", "supermarket"}
)


def row_says_so(payee: Payee, texts: Sequence[str], category: str) -> bool | None:
    """Return True if a row's texts or category show a payment in person, False if one online, and else None."""
    if payee.shop:
        return False
    wordings = [plain(zeroed(text[:_LONGEST_TEXT])) for text in texts if text]
    if any(map(_ONLINE.search, wordings)):
        return False
    is_a_store = payee.numbered and is_brand(payee.key) and any(map(_STORE_NUMBER.search, texts))
    if is_a_store or any(map(_TERMINAL.search, wordings)) or _CATEGORY.search(plain(category[:_LONGEST_TEXT])):
        return True
    return None


def name_says_so(payee: Payee, shop: str | None) -> bool:
    """Whether the payee's name shows a payment in person. `shop` is the site that the name was matched to, if any."""
    possible = (name for name in names_in(payee.name) if shop or name.tail <= Tail.TOWN)
    sites = {chain.shop for name in possible for chain in names.chains(name.key)}
    if not sites:
        return shop is None and not payee_words.LOCAL_TRADES.isdisjoint(words_of(payee.name))
    if (shop and shop not in sites) or not sites.isdisjoint(marketplaces.BY_DOMAIN):
        return False
    is_a_branch = payee.numbered and bool(payee.country)
    return is_a_branch or sites.isdisjoint(_chains_that_ship())


@cache
def _chains_that_ship() -> frozenset[str]:
    """Return the chains whose goods are also ordered online. The directory has no restaurants or filling stations."""
    return frozenset(brand.shop for brand in starter.each() if not _PREMISES.issuperset(brand.categories))
