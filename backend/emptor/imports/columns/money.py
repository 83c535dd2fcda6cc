"""Amounts as statements write them: £1,183.23, (12.00), 12,00-, 5.00 CR."""

import re
import unicodedata
from dataclasses import dataclass
from decimal import Decimal
from functools import lru_cache

from emptor.errors import InvalidInputError
from emptor.textfiles import DecimalMark, parse_number

# The currencies that are recognised inside an amount or a heading.
_CODES = re.findall(
    r"\w+",
    "AED ARS AUD BGN BRL CAD CHF CLP CNY COP CZK DKK EGP EUR GBP HKD HUF IDR ILS INR ISK JPY KRW KWD MXN MYR NGN NOK "
    "NZD PEN PHP PLN RON RSD RUB SAR SEK SGD THB TRY TWD UAH USD VND ZAR",
)
# None where several currencies share the sign.
_SIGNS = (
    {"US$": "USD", "CA$": "CAD", "C$": "CAD", "AU$": "AUD", "A$": "AUD", "NZ$": "NZD", "HK$": "HKD", "S$": "SGD"}
    | {"MX$": "MXN", "NT$": "TWD", "SG$": "SGD", "CDN$": "CAD"}
    | {"R$": "BRL", "€": "EUR", "£": "GBP", "₹": "INR", "₩": "KRW", "₺": "TRY", "₽": "RUB", "₴": "UAH", "₪": "ILS"}
    | {
        "ZŁ": "PLN",
        "KČ": "CZK",
        "FT": "HUF",
        "円": "JPY",
        "元": "CNY",
        "원": "KRW",
        "$": None,
        "¥": None,
        "KR.": None,
        "KR": None,
        "FR.": None,
    }
)
_UNIT = re.compile("|".join(map(re.escape, [*_CODES, *_SIGNS])), re.IGNORECASE)
_LOOSE_DOLLAR = re.compile(r"\b([A-Z]{1,2}|CDN) \$")  # as in eBay's "US $8.10"
_FLAG = re.compile(r" ?(?:(?P<credit>CR|H)|DR|DB|S)\.?$", re.IGNORECASE)
_BARE = re.compile(r"-?[\d.,]*\d")
_LARGEST = Decimal(10) ** 12


@dataclass(frozen=True, slots=True)
class Money:
    value: Decimal
    currency: str | None = None
    incoming: bool | None = None
    """Whether the cell itself says that the money came in (+, CR) or went out (DR)."""


@lru_cache(maxsize=4096)
def parse_money(text: str, mark: DecimalMark) -> Money:
    number, currency, incoming = _take_apart(text)
    try:
        value = parse_number(number, mark)
    except InvalidInputError:
        hint = f" with a decimal {'point' if mark == '.' else 'comma'}" if _BARE.fullmatch(number) else ""
        raise InvalidInputError(f"{text[:40]!r} is not an amount{hint}.") from None
    if abs(value) >= _LARGEST:
        raise InvalidInputError(f"{text[:40]!r} is too large to be an amount.")
    return Money(_without_noise(value), currency, incoming)


@lru_cache(maxsize=4096)
def is_money(text: str) -> bool:
    for mark in (".", ","):
        try:
            parse_money(text, mark)
        except InvalidInputError:
            continue
        return True
    return False


def number_in(text: str) -> str:
    """Return the cell without its currency and its debit or credit mark."""
    return _take_apart(text)[0]


def parse_currency(text: str) -> str | None:
    """Return the code in a currency cell, or None for an empty cell or a sign that several currencies share."""
    code = unicodedata.normalize("NFKC", text).strip().upper()
    if code in _SIGNS or not code:
        return _SIGNS.get(code)
    if not re.fullmatch(r"[A-Z]{3}\.?", code):
        raise InvalidInputError(f"{text[:40]!r} is not a currency code such as EUR.")
    return code[:3]


def is_currency(text: str) -> bool:
    return text.upper() in _CODES or text.upper() in _SIGNS


def currency_in(heading: str) -> str | None:
    """The currency of a heading such as "Withdrawals (SGD)" or "Betrag (€)"."""
    words = re.split(r"[\s()\[\]_,/:]+", unicodedata.normalize("NFKC", heading).upper())
    words = [word.removesuffix("$") if len(word) == 4 else word for word in words]  # CAD$
    return next((parse_currency(word) for word in words if is_currency(word)), None)


def _take_apart(text: str) -> tuple[str, str | None, bool | None]:
    if _BARE.fullmatch(text):
        return text, None, None
    text = unicodedata.normalize("NFKC", text[:80]).strip(" '")
    text = re.sub(r"\bEUROS?\b", "EUR", text, flags=re.IGNORECASE)
    text = _LOOSE_DOLLAR.sub(r"\1$", text)
    currencies = set(filter(None, map(parse_currency, _UNIT.findall(text))))
    if len(currencies) <= 1:  # A sign and a code may name the same one: "$8.10 USD".
        text = "".join(piece.strip() for piece in _UNIT.split(text, maxsplit=2))
    incoming = None
    if flag := _FLAG.search(text):
        text, incoming = text[: flag.start()], bool(flag["credit"])
    text = re.sub(r"(?<=[.,])[-–]$", "00", text)  # 12,- is twelve
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1].strip()
    elif text.endswith(("-", "+")):
        text = text[-1] + text[:-1].strip()
    return text, min(currencies, default=None), True if text.startswith("+") else incoming


def _without_noise(value: Decimal) -> Decimal:
    """Round to two decimals, or three where they matter. Spreadsheets write 21.60 as 21.6 or 21.599999999."""
    cents, mills = value.quantize(Decimal("0.01")), value.quantize(Decimal("0.001"))
    return cents if cents == mills else mills
