"""Fills in the texts of a case: to the shop, to whoever handled the payment, to the authorities, and to friends.

The sentences are in `wording/`, one file for each language. The facts stand in a list and not inside sentences, so a
fact that is not known is simply left out, and no letter has a gap to fill.
"""

import tomllib
from dataclasses import dataclass
from datetime import date
from decimal import Decimal
from functools import cache
from pathlib import Path
from typing import Any

from babel.dates import format_date
from babel.languages import get_official_languages
from babel.numbers import format_currency, format_decimal

from emptor.service.days import day_of
from emptor.shops.identity import display_name
from emptor.store.purchases import Complaint, PaidBy, Purchase

LANGUAGES = {
    "en": "English",
    "de": "Deutsch",
    "es": "Español",
    "fr": "Français",
    "it": "Italiano",
    "nl": "Nederlands",
    "pl": "Polski",
    "pt": "Português",
}


@dataclass(frozen=True)
class Letter:
    language: str
    subject: str
    """Empty for a text that is no letter."""
    body: str


def language_for(country: str | None, preferred: str) -> str:
    """Choose a language that is official in the country, the preferred one if it can be. Otherwise use that one."""
    official = [code for code in get_official_languages(country or "ZZ", de_facto=True) if code in LANGUAGES]
    return official[0] if official and preferred not in official else preferred


def complaint_of(purchase: Purchase) -> Complaint:
    """Return what went wrong, or the likeliest thing while the user has not said."""
    return purchase.complaint or ("not-as-described" if purchase.mail_status == "delivered" else "not-delivered")


def to_shop(purchase: Purchase, language: str, *, answer_by: date) -> Letter:
    words = wording(language)["write"]
    request = [words["request"].format(answer_by=_day(answer_by, language))]
    if complaint_of(purchase) == "unwanted-charge":
        request.insert(0, words["stop"])
    return _letter(purchase, language, "write", request)


def dispute(purchase: Purchase, language: str, *, paid_by: PaidBy | None, shop_was_asked: bool) -> Letter:
    """Write the claim to a bank or payment service. Without `paid_by` it fits any of them, and a marketplace."""
    words = wording(language)["dispute"]
    request = [words.get(paid_by, words["other"])]
    if shop_was_asked:
        request.insert(0, words["contacted"])
    return _letter(purchase, language, "dispute", request)


def report(purchase: Purchase, language: str) -> Letter:
    return _letter(purchase, language, "report", [wording(language)["report"]["request"]])


def warning(purchase: Purchase, language: str) -> Letter:
    """Write a few lines for family and friends. They hold no amount, item or order number.

    The address has its dots in brackets, so that a messenger does not turn it into a link to the shop.
    """
    words, shop = wording(language), display_name(purchase.shop).replace(".", "[.]")
    opening = words["warning"]["opening"].format(shop=shop, ordered_on=_day(day_of(purchase.at), language))
    return Letter(language, "", f"{opening} {words['complaint'][complaint_of(purchase)]} {words['warning']['advice']}")


@cache
def wording(language: str) -> dict[str, Any]:
    return tomllib.loads((Path(__file__).with_name("wording") / f"{language}.toml").read_text(encoding="utf-8"))


def _letter(purchase: Purchase, language: str, kind: str, request: list[str]) -> Letter:
    words, facts = wording(language), _facts(purchase, language)
    paragraphs = [
        words["greeting"],
        words[kind]["opening"],
        "\n".join(words["facts"][name].format(value=value) for name, value in facts.items()),
        " ".join([words["complaint"][complaint_of(purchase)], *request]),
        words["closing"],
    ]
    return Letter(language, words[kind]["subject"].format_map(facts), "\n\n".join(paragraphs))


def _facts(purchase: Purchase, language: str) -> dict[str, str]:
    """Return the facts that are known, each on one line."""
    facts = {
        "shop": display_name(purchase.shop),
        "order_number": purchase.reference,
        "ordered_on": _day(day_of(purchase.at), language),
        "item": purchase.item,
        "amount": _money(purchase.amount, purchase.currency, language),
        "paid_by": wording(language)["paid_by"].get(purchase.paid_by),
        "payee": purchase.payee,
        "delivery_by": None if purchase.delivery_by is None else _day(day_of(purchase.delivery_by), language),
        "refunded": _money(purchase.refunded, purchase.currency, language),
    }
    return {name: " ".join(value.splitlines()) for name, value in facts.items() if value}


def _day(day: date, language: str) -> str:
    return format_date(day, "long", language)


def _money(amount: Decimal | None, currency: str | None, language: str) -> str | None:
    """Write an amount with the currency's code, since a sign such as $ stands for several currencies."""
    if not amount:
        return None
    if currency is None:
        return format_decimal(amount, "#,##0.00", language, decimal_quantization=False)
    return format_currency(amount, currency, "#,##0.00 ¤¤", language, decimal_quantization=False)
