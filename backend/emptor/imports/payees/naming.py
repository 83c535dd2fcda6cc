"""How much a name says by itself. "Zalando" is one firm; "Oasis" or "Ann Taylor" could be anybody."""

from collections.abc import Iterator, Sequence
from enum import IntEnum
from typing import NamedTuple

from emptor.imports.payees import payee_words
from emptor.imports.payees.descriptions import is_brand, is_town
from emptor.imports.words import fold, squeeze
from emptor.shops.early_warning import most_imitated
from emptor.shops.starter.names import Sense, senses

_MOST_WORDS = 6
# The list of words comes from subtitles, which also speak of eBay.
_ONLY_A_BRAND, _NOT_ONLY_A_BRAND = (
    {squeeze(shop.partition(".")[0]) for shop in shops} for shops in (most_imitated.COINED, most_imitated.WORDS)
)


class Kind(IntEnum):
    """How distinctive a name is, from the most distinctive to the least."""

    COINED = 0
    UNUSUAL = 1
    """A rare word, three initials, or several words together."""
    SURNAME = 2
    COMMON = 3
    """An everyday word, a town, two letters, a first name or a person's whole name."""


class Tail(IntEnum):
    """What follows a name in the description, from the most harmless."""

    NOTHING = 0
    COMPANY = 1
    """As in "Retail UK"."""
    TOWN = 2
    TRADE = 3
    """As in "Market"."""
    UNKNOWN = 4
    """Letters that are no word we know: cut short, a village, or a surname."""
    OTHER = 5


class Name(NamedTuple):
    words: tuple[str, ...]
    tail: Tail = Tail.NOTHING

    @property
    def key(self) -> str:
        return "".join(self.words)

    @property
    def is_everyday(self) -> bool:
        return all(map(senses, self.words))

    @property
    def is_town_or_trade(self) -> bool:
        """Whether the name says no more than what the payee does and where, as "Taxi Berlin" does."""
        trades = payee_words.LOCAL_TRADES | payee_words.TRADE_WORDS
        return is_town(self.key) or all(is_town(word) or word in trades for word in self.words)

    @property
    def kind(self) -> Kind:
        if len(self.key) < 3 or is_a_persons(self.words):
            return Kind.COMMON
        meanings = senses(self.key)
        if self.key in _ONLY_A_BRAND and len(self.words) == 1:
            meanings -= {Sense.COMMON, Sense.RARE}
        if meanings & {Sense.COMMON, Sense.FIRST_NAME, Sense.PLACE}:
            return Kind.COMMON
        if Sense.SURNAME in meanings:
            return Kind.SURNAME
        phrase = len(self.words) > 1 and self.key.isalpha()
        return (
            Kind.UNUSUAL if meanings or phrase or len(self.key) == 3 or self.key in _NOT_ONLY_A_BRAND else Kind.COINED
        )


def words_of(name: str) -> tuple[str, ...]:
    """Return the folded words of a name, up to its legal form."""
    words = fold(name).split()
    end = next((at for at, word in enumerate(words) if at and word in payee_words.LEGAL_FORMS), len(words))
    return tuple(words[:end])


def names_in(name: str) -> Iterator[Name]:
    """Yield the whole name, then ever shorter beginnings of it."""
    words = words_of(name)
    for count in range(min(len(words), _MOST_WORDS), 0, -1):
        if words[:count] != ("the",):
            yield Name(words[:count], _tail(words[count:]))


def is_a_persons(words: Sequence[str]) -> bool:
    """Whether the words are a first name and a surname, in either order."""
    if not 2 <= len(words) <= 3 or words[-1] in payee_words.COMPANY_WORDS:
        return False
    first, last = senses(words[0]), senses(words[-1])
    if Sense.FIRST_NAME in first:
        return not last or bool(last & {Sense.SURNAME, Sense.FIRST_NAME})
    surname = (Sense.SURNAME in first and Sense.COMMON not in first) or not (first or is_brand(words[0]))
    return surname and Sense.FIRST_NAME in last and last.isdisjoint({Sense.COMMON, Sense.PLACE})


def _tail(words: Sequence[str]) -> Tail:
    words = [word for at, word in enumerate(words) if len(word) > 1 or not at]  # S.C.A.
    return Tail.TOWN if len(words) > 1 and is_town("".join(words)) else max(map(_part, words), default=Tail.NOTHING)


def _part(word: str) -> Tail:
    if word in payee_words.COMPANY_WORDS:
        return Tail.COMPANY
    meanings = senses(word)
    if word in payee_words.TRADE_WORDS:
        return Tail.TRADE
    if not meanings or len(word) < 3:
        return Tail.UNKNOWN
    return Tail.TOWN if Sense.PLACE in meanings and (Sense.COMMON not in meanings or len(word) > 5) else Tail.OTHER
