"""Finds the prices in a line of text, in any language's spelling."""

import re
from dataclasses import dataclass
from decimal import Decimal

from emptor.imports.columns.money import is_currency, parse_currency
from emptor.shops import countries

_FIGURE = re.compile(r"(?<![\d.,])\d{1,9}(?:[.,']\d{1,3}(?!\d)| \d{3}(?!\d)){0,4}(?:[.,][-–—]+)?(?![\d%])")
_SYMBOL = r"[$£¥€₠-₿฿৳円元원]"
_WORD = r"(?<![^\W\d_])[^\W\d_]{1,5}(?![^\W\d_])\.?"
_UNIT_BEFORE = re.compile(rf"(?P<unit>\b(?:[A-Z]{{1,3}}|[A-Z]{{2,3}} )[$¥]|{_SYMBOL}|{_WORD}) ?[-−]?$")
# In "2 $30" the sign belongs to the next figure.
_UNIT_AFTER = re.compile(rf" ?(?:{_SYMBOL} (?=(?:EUR|USD|CAD|AUD|GBP)\b))?(?P<unit>{_SYMBOL}|{_WORD})(?!\d)")
_CODE = re.compile(r"\b[A-Z]{3}\b")
_WORDS = {"lei": "RON", "tl": "TRY", "руб": "RUB", "грн": "UAH", "лв": "BGN", "rs": "INR", "rp": "IDR", "rm": "MYR"}
_WORDS |= {"euro": "EUR", "euros": "EUR"}
_SHARED_SIGNS = {
    "$": {"US": "USD", "CA": "CAD", "AU": "AUD", "NZ": "NZD", "SG": "SGD", "HK": "HKD", "MX": "MXN", "CL": "CLP"},
    "kr": {"SE": "SEK", "NO": "NOK", "DK": "DKK", "IS": "ISK"},
    "¥": {"JP": "JPY", "CN": "CNY"},
    "fr": {"CH": "CHF"},
}
_US_ADDRESS = re.compile(r"(?m)(?:^|, )(?:United States(?: of America| \(US\))?|USA)$|, [A-Z]{2} \d{5}\b")
_CANADIAN_POSTCODE = re.compile(r"\b[A-Z]\d[A-Z] \d[A-Z]\d\b")
_KANA = re.compile("[ぁ-ヿ]")


@dataclass(frozen=True, slots=True)
class Price:
    value: Decimal
    unit: str
    """An ISO code, a sign that several currencies share such as "$", or "" for a bare figure."""
    start: int
    end: int


def prices_in(line: str) -> list[Price]:
    """Return each figure that has a currency beside it."""
    prices, taken = [], 0
    for figure in _FIGURE.finditer(line):
        before = _UNIT_BEFORE.search(line, max(taken, figure.start() - 8), figure.start())
        after = _UNIT_AFTER.match(line, figure.end())
        unit_before, unit_after = (_unit(side["unit"]) if side else None for side in (before, after))
        if unit_before and unit_after and not _CODE.fullmatch(after["unit"].rstrip(".") if after else ""):
            unit_after = None
        if unit := unit_after or unit_before:
            start = before.start() if before and unit_before else figure.start()
            taken = after.end() if after and unit_after else figure.end()
            is_negative = bool(re.search(r"[-−]", line[max(start - 1, 0) : figure.start()]))
            prices.append(Price(-_value(figure[0]) if is_negative else _value(figure[0]), unit, start, taken))
    return prices


def bare_price(line: str) -> Price | None:
    """Return the figure with cents that ends a line. Some shops print their totals without a currency."""
    found = re.search(r"(?<![\w.,/-])\d{1,3}(?:[., ']?\d{3}){0,2}[.,]\d\d$", line)
    return Price(_value(found[0]), "", *found.span()) if found else None


def currency_of(price: Price, shop: str, text: str) -> str | None:
    """Return a price's ISO code. The mail's text or the shop's ending tells what a shared sign means."""
    if price.unit.isupper():
        return price.unit
    meanings = _SHARED_SIGNS.get(price.unit, {})
    codes: list[str] = _CODE.findall(text)
    named = {code for code in codes if code in meanings.values() or (not price.unit and is_currency(code))}
    if len(named) == 1:
        return named.pop()
    # An American shop may charge a Canadian in either currency.
    is_american = shop == "amazon.com" or (_US_ADDRESS.search(text) and not _CANADIAN_POSTCODE.search(text))
    places = [countries.of_ending(shop) or "", "US" if is_american else "", "JP" if _KANA.search(text) else ""]
    return next((meanings[place] for place in places if place in meanings), None)


def _unit(written: str) -> str | None:
    """Return what `Price.unit` holds for a word or sign beside a figure, or None if it is no currency."""
    word = written.rstrip(".").replace(" ", "")
    if word.lower() in _SHARED_SIGNS:
        return word.lower()
    if word.lower() in _WORDS:
        return _WORDS[word.lower()]
    if is_currency(word):
        # "Try", "pen" and "ft" are also words.
        return (
            None if word.isascii() and word.isalpha() and not word.isupper() and word != "Ft" else parse_currency(word)
        )
    if re.search(_SYMBOL, word):
        return (_unit(word[:-1]) or _unit(word[-1])) if len(word) > 1 else word
    return None


def _value(figure: str) -> Decimal:
    """The last mark sets off the cents, unless three digits follow it."""
    cents = re.search(r"[.,](\d{1,2})$", figure)
    whole = re.sub(r"\D", "", figure[: cents.start()] if cents else figure)
    return Decimal(f"{whole}.{cents[1]:0<2}" if cents else whole)
