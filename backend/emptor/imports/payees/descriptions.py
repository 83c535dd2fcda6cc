"""The payee in a bank's description: "POS 9,10 01.02. 10:00 Gartenwelt Nord GmbH Musterdorf" is Gartenwelt Nord.

Only the name is taken. Card numbers, references and street addresses stand around it, and are dropped here.
"""

import re
from dataclasses import replace
from functools import lru_cache

from emptor.imports.payees import addresses
from emptor.imports.payees import payee_words as words
from emptor.imports.reading import Payee
from emptor.imports.words import fold, printable, squeeze, zeroed
from emptor.shops.early_warning import most_imitated
from emptor.shops.starter import names
from emptor.shops.starter.names import Sense

_LONGEST_TEXT = 300
_MOST_WORDS = 4
_LONGEST_RUN = 9  # a name, a town and a state
_TOKEN = re.compile(r"\s{2,}|[\t\n,;*@/|(]|[^\s,;*@/|(]+")
_ADDRESS_LIKE = re.compile(r"\w\.\w\w|^https?", re.IGNORECASE)
_DAY = re.compile(r"\d(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)", re.IGNORECASE)
_LEADING = re.compile(rf"[\s:*/-]*(?:{words.LEADING})(?![^\W\d])", re.IGNORECASE)
_BRANCH_NUMBER = re.compile(
    r"[ /]*(#|[A-Z]-? ?|(?i:fil(iale|\.)) ?)?\d{2,8}\b(?![./,:-]\d)| *#| +(?i:dankt|sagt danke)\b"
)
_REGION_AT_THE_END = re.compile(r" ([A-Z]{2,3})(?: +[A-Z]?\d{6,}.*| +CARD \d+)?$")
_NUMBERS = re.compile(r"(?<!\S)#?\d[\d.,:/ -]*(?!\S)")
_LEGAL_FORMS_TOO = ("CO", "NV", "SE")
_REMARK_AT_THE_END = re.compile(r"(?<=.)\([^()]*\)$")
HOUSEHOLD_NAMES = {
    squeeze(shop.partition(".")[0]): shop
    for shop in (*most_imitated.COINED, *most_imitated.WORDS, *words.HOUSEHOLD_SERVICES)
}


def is_balance(description: str) -> bool:
    return bool(words.BALANCE.match(fold(zeroed(description[:_LONGEST_TEXT]))))


def why_no_shop(description: str) -> str | None:
    """Return the reason why a description is the bank's own business, or None if it may be a payment to a shop."""
    return _why_no_shop(fold(zeroed(description[:_LONGEST_TEXT])))


@lru_cache(maxsize=4096)
def _why_no_shop(text: str) -> str | None:
    return next((reason for reason, pattern in words.NOT_SHOPPING.items() if pattern.search(text)), None)


def described_payee(description: str, *details: str) -> Payee | None:
    """The payee in a statement's row. `details` are read when the description names nobody, or only a service."""
    payee = _payee_in(_NUMBERS.sub(lambda numbers: zeroed(numbers[0]), description[:_LONGEST_TEXT]))
    if payee and not is_payment_service(payee):
        return payee
    if payee or words.PURCHASE_AT.search(" ".join(details)):
        behind = (_behind_payment_service(text) or _addressed(text) for text in map(_tidied, details))
        return next(filter(None, behind), payee)
    return next(filter(None, map(_payee_in, details)), None)


def is_brand(key: str) -> bool:
    return key in HOUSEHOLD_NAMES or key in words.BILLED_AS or bool(names.chains(key))


def is_town(key: str) -> bool:
    return Sense.PLACE in names.senses(key)


def is_payment_service(payee: Payee) -> bool:
    """Whether the payee is a payment service. It stands for many shops, so it must never be remembered as one."""
    return bool(words.PAYMENT_SERVICES.match(fold(payee.name)))


@lru_cache(maxsize=4096)
def named_payee(name: str) -> Payee | None:
    """The payee in a cell that holds a name or an address and nothing else."""
    name = " ".join(printable(name[:_LONGEST_TEXT]).split())
    if addressed := _addressed(name):
        return addressed
    key = name_key(name)
    return Payee(key, name[:80]) if key else None


def name_key(name: str) -> str:
    """Return a key that is the same for "Müller & Co. GmbH", "MULLER" and "muller"."""
    first, *others = fold(name).split() or [""]
    end = next((at for at, word in enumerate(others) if word in words.LEGAL_FORMS), len(others))
    return "".join([first, *others[:end]])


def _tidied(text: str) -> str:
    return printable(text[:_LONGEST_TEXT]).strip()


def _addressed(text: str) -> Payee | None:
    return next(map(Payee.at, addresses.shops_in(text)), None)


@lru_cache(maxsize=4096)
def _payee_in(text: str) -> Payee | None:
    text = _tidied(text)
    if behind := _behind_payment_service(text):
        return behind
    if label := words.PARTY_LABEL.search(text):
        party = words.NEXT_LABEL.split(text[label.end() :], maxsplit=1)[0].strip()
        if payee := _addressed(party) or _named(party):
            return payee
    return _addressed(text) or _named(text)


def _behind_payment_service(text: str) -> Payee | None:
    """Find the shop that is named after a payment service.

    An address in such a text is the service's own, unless it bears the shop's name.
    """
    marks = [words.PURCHASE_AT.search(text), words.PAYPAL_NUMBER.search(text), words.AFTER_PAYMENT_SERVICE.search(text)]
    if "*" in text and (star := words.SHORT_STAR.search(text)):
        prefix = star[1].lower()
        if prefix not in words.BILLING_NAMES and star[1] not in words.REGIONS and not _is_short_brand(prefix):
            marks.append(star)
    for mark in filter(None, marks):
        rest = text[mark.end() :].strip()
        if not rest.startswith(",") and (payee := _named(rest)):
            shop = next(iter(addresses.shops_in(rest)), "")
            label, first_word = squeeze(shop.partition(".")[0]), fold(payee.name).split()[0]
            if shop and (label in payee.key or first_word in label):
                return Payee.at(shop)
            worded = words.COUNTRY_BY_WORDING.get(squeeze(mark[0]))
            return replace(payee, country=worded) if worded else payee
    return None


def _is_short_brand(prefix: str) -> bool:
    return any(chain.shop == f"{prefix}.com" for chain in names.chains(prefix))


def _named(text: str) -> Payee | None:
    if len(text) <= 8 and re.fullmatch(r"[^\W\d]+\d{1,2}|\d[^\W\d]+|\d&\d", text):  # O2, 3M, 1&1
        return named_payee(text)
    run, rest = _run_of_words(_REMARK_AT_THE_END.sub("", text))
    name, longer = (" ".join(some[:_MOST_WORDS]).strip(" &+-:.") for some in (_without_place(run), run))
    name = words.BILLING_NAMES.get(fold(name).partition(" ")[0], name)
    if not (key := name_key(name)):
        return None
    numbered = bool(_BRANCH_NUMBER.match(rest))
    return Payee(
        key, name[:80], country=_country(text), numbered=numbered, longer_name="" if longer == name else longer
    )


def _country(text: str) -> str | None:
    if region := words.COUNTRY_AFTER_TOWN.search(text):
        return region[1]
    region = _REGION_AT_THE_END.search(text)
    if region and region[1] not in _LEGAL_FORMS_TOO and " " in text[: region.start()]:
        return words.REGIONS.get(region[1])
    return None


def _run_of_words(text: str) -> tuple[list[str], str]:
    """The first run of words after the bank's own preliminaries, and the text after it."""
    run: list[str] = []
    position = end = 0
    while len(run) < _LONGEST_RUN:
        if not run and (leading := _LEADING.match(text, position)):
            position = leading.end()
            continue
        token = _TOKEN.search(text, position)
        if not token:
            break
        position = token.end()
        if _is_word(token[0], first=not run) or (run and token[0] in ("&", "+")):
            word = squeeze(token[0])
            if run and (_ends_a_name(word) or token[0].endswith((":", "-")) or _ADDRESS_LIKE.search(token[0])):
                break
            if run or not (token.start() and word in words.PREPOSITIONS):
                run.append(token[0])
                end = position
        elif run:
            break
    return run, text[end:]


def _ends_a_name(word: str) -> bool:
    return word in words.LEGAL_FORMS or word in words.AFTER_A_NAME or bool(words.STREET.search(word))


def _without_place(run: list[str]) -> list[str]:
    """Drop the town and region with which cards end a description, as in "Tea House Sydney AU"."""
    if len(run) < 3 or run[-1] not in words.REGIONS or not (len(run) > 3 or is_town(squeeze(run[-2]))):
        return run
    *name, _ = run
    for count in (3, 2, 1):
        if len(name) > count and is_town(squeeze("".join(name[-count:]))):
            return name[:-count]
    return name if Sense.COMMON in names.senses(squeeze(name[-1])) else name[:-1]


def _is_word(token: str, *, first: bool) -> bool:
    """Whether a token is a word of a name.

    The first may hold a few digits, as 7-Eleven does. Digits in a later token make it a reference.
    """
    if token.isalpha():
        return True
    letters, digits = sum(map(str.isalpha, token)), sum(map(str.isdigit, token))
    return letters > 0 and (not digits or (first and letters >= 3 and digits <= 3 and not _DAY.search(token)))
