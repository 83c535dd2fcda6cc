"""Finds the payments of a statement whose money came back, by the credits that name the same payee."""

from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import replace
from decimal import Decimal
from typing import NamedTuple

from emptor.imports.reading import Entry
from emptor.imports.words import fold

_LATEST = 120 * 86_400
_LONGEST_TEXT = 300
_MOST_COMPARED = 200


class Credit(NamedTuple):
    at: float
    amount: Decimal
    text: str


def flagged(entries: Sequence[Entry], credits: Iterable[Credit]) -> list[Entry]:
    """Return the entries, with `refunded` set on each that a credit pays back."""
    by_first_word = defaultdict(list)
    for entry in sorted(entries, key=lambda entry: -entry.purchase.at):
        by_first_word[fold(entry.payee.name).partition(" ")[0]].append(entry)
    refunded: set[int] = set()
    for credit in credits:
        text = fold(credit.text[:_LONGEST_TEXT])
        named = [entry for word in set(text.split()) for entry in by_first_word.get(word, [])[:_MOST_COMPARED]]
        possible = [entry for entry in named if entry.line not in refunded and _may_refund(credit, text, entry)]
        whole = [entry for entry in possible if entry.purchase.amount == credit.amount]
        if whole or len(possible) == 1:  # A partial refund could belong to any of several payments.
            refunded.add((whole or possible)[0].line)
    return [replace(entry, refunded=True) if entry.line in refunded else entry for entry in entries]


def _may_refund(credit: Credit, text: str, entry: Entry) -> bool:
    paid = entry.purchase
    in_time = 0 <= credit.at - paid.at <= _LATEST
    return in_time and credit.amount <= (paid.amount or 0) and fold(entry.payee.name) in text
