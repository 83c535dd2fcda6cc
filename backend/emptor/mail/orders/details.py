"""Finds what was bought and how it was paid. Both are left empty rather than guessed."""

import re
from collections.abc import Sequence
from itertools import pairwise

from emptor.mail.orders.prices import prices_in
from emptor.mail.orders.totals import Sum
from emptor.mail.text import lower
from emptor.mail.words import Wording, every_language
from emptor.store.purchases import PaidBy

_LONGEST_ITEM = 120
_MOST_LINES_TO_ITS_PRICE = 5
_ITEM_DETAIL = re.compile(r"(?i)(?:sku|item (?:price|number|no)|art(?:ikel)?[.-]* ?(?:nr|nummer))\b")
_DETAIL = re.compile(r"(?:\S+ )?\S+ ?:|.*:$")
_CHARGE_LABEL = re.compile(r"[^:]{1,30}:")
_COLUMN_HEADING = re.compile(
    r"(?:unit |item )?(?:price|cost|amount|qty|quantity|items?|products?|description|preis|menge|anzahl|artikel|prix"
    r"|qté|quantité|precio|cantidad|prezzo|quantità|prijs|aantal|purchase amount)"
)
_QUANTITY = re.compile(r"^[*•-]? ?(?:\d{1,3} ?[x×] )?|(?: [x×] ?\d{1,3}| - \S+: \d.*| \(#\S+\))$")
_PAYMENT_WORDS: dict[PaidBy, str] = {
    "card": "paidByCard",
    "paypal": "paidByPaypal",
    "klarna": "paidByKlarna",
    "direct-debit": "paidByDebit",
    "transfer": "paidByTransfer",
    "other": "paidByOther",
}
_LONGEST_PAYMENT_LINE = 80


def item_in(lines: Sequence[str], sums: Sequence[Sum], total: Sum | None, wording: Wording) -> str | None:
    """Return the first item's name: the words before a price above the total, an article number or a "sold by"."""
    # Below the subtotal stand only charges.
    end = min([total.line if total else 0, *(each.line for each in sums if each.role == "part")])
    prices = (each.line for each in sums if each.line < end and _is_an_items(each, lines[each.line]))
    sold_by = wording.pattern("soldBy")
    details = (
        index
        for index, line in enumerate(lines)
        if _ITEM_DETAIL.match(line) or (sold_by.match(lower(line)) and not line.lower().startswith("seller"))
    )
    for index in sorted({*prices, *details})[:3]:
        for line in reversed(lines[max(index - _MOST_LINES_TO_ITS_PRICE, 0) : index + 1]):
            name = _QUANTITY.sub("", line[: found[0].start] if (found := prices_in(line)) else line).strip(" -–|")
            if _COLUMN_HEADING.fullmatch(lower(line)):
                break
            if _is_a_name(name, wording):
                return name[:_LONGEST_ITEM]
    return None


def payment_method_in(lines: Sequence[str]) -> PaidBy | None:
    """Return the method after a label such as "Paid by". A text that names two, as a footer does, names none."""
    words = every_language().pattern
    short = [lower(line) if len(line) <= _LONGEST_PAYMENT_LINE else "" for line in lines]
    for line, below in pairwise([*short, ""]):
        if label := words("paymentLabel").search(line):
            for text in (line[label.end() :].strip(" :"), below):
                if named := [method for method, kind in _PAYMENT_WORDS.items() if words(kind).search(text)]:
                    return named[0] if len(named) == 1 else None
    return None


def _is_an_items(price: Sum, line: str) -> bool:
    """An item's price ends its line. One in a sentence would make a greeting or an address pass for the item."""
    ends_line = bool(re.fullmatch(r"(?:/\w+)?", line[price.price.end :]))
    return price.role is None and ends_line and not _CHARGE_LABEL.fullmatch(price.label)


def _is_a_name(text: str, wording: Wording) -> bool:
    words = lower(text)
    if sum(map(str.isalpha, text)) < 3 or text.endswith(",") or _DETAIL.match(text) or _ITEM_DETAIL.match(text):
        return False
    is_a_sentence = wording.pattern("thanks", "soldBy", "paid", "numberLabel", "dateLabel", "grandTotal").search(words)
    return not is_a_sentence and not wording.pattern("quantity").match(words)
