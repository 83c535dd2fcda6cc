"""Turns what the user types into the search box into an SQL condition on purchases. Every word has to match."""

import json
import re
from collections import defaultdict
from contextlib import suppress

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.shops.identity import display_name, shop_of
from emptor.store.home import Home
from emptor.store.shop_records import merges

_MOST_WORDS = 10
_TEXT = """casefold(printf('%s %s %s %s %s %s %s %s',
    display_name(shop), shop, note, item, payee, reference, amount, currency))"""
_AMONG = "IN (SELECT value FROM json_each(?))"
_WORD_MATCHES = f"(instr({_TEXT}, ?) OR shop {_AMONG} OR CAST(amount AS REAL) {_AMONG})"
# An amount with its thousands set off by spaces, such as "1 299,90", is one word.
_WORD = re.compile(r"\d{1,3}(?:\s\d{3})+[.,]\d\d\S*|\S+")
_CURRENCY_SIGN = re.compile(r"[a-z]{0,2}\$|[€£¥₹₩₺]|zł|kč|kr\.?")
_AMOUNT = re.compile(
    rf"(?:{_CURRENCY_SIGN.pattern}|[a-z]{{3}})?(\d[\d.,'’\s]*)(?:-|{_CURRENCY_SIGN.pattern}|[a-z]{{3}})?"
)


def conditions(home: Home, search: str) -> tuple[list[str], list[str]]:
    """Return a condition for each word, and the values for their placeholders.

    A word matches the text of a purchase, another address of its shop, or its amount in any usual spelling.
    """
    words = _WORD.findall(search.casefold())[:_MOST_WORDS]
    if any(map(_amounts, words)):
        words = [word for word in words if not _CURRENCY_SIGN.fullmatch(word)]
    groups = _merged_groups(home) if words else []
    values = []
    for word in map(_shop_if_link, words):
        shops = [key for keys in groups if any(word in f"{key} {display_name(key)}" for key in keys) for key in keys]
        values += [word, json.dumps(shops), json.dumps(_amounts(word))]
    return [_WORD_MATCHES] * len(words), values


def _shop_if_link(word: str) -> str:
    return (shop_of(word) or word) if word.startswith(("http:", "https:", "www.")) else word


def _merged_groups(home: Home) -> list[list[str]]:
    """Return the addresses of each shop that has several."""
    aliases = defaultdict(list)
    for alias, shop in merges.every(home):
        aliases[shop].append(alias)
    return [[shop, *others] for shop, others in aliases.items()]


def _amounts(word: str) -> list[float]:
    """Return what a word could mean as an amount. "1.299" has two meanings, and "shirt" has none."""
    amounts = []
    if found := _AMOUNT.fullmatch(word):
        for mark in (".", ","):
            with suppress(InvalidInputError):
                amounts.append(float(textfiles.parse_number(found[1], mark)))
    return amounts
