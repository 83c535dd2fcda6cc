"""The words that impostors put around a shop's name, and the names that are left without them."""

import re
from collections.abc import Iterable, Iterator
from enum import Flag, auto
from itertools import groupby

# Each of these sells a bargain or claims to be the real thing.
BAIT = """
    outlet outlets sale sales clearance discount discounts cheap offer offers deal deals promo factory official
    officiel officielle oficial offiziell ufficiale rabatt angebot angebote ausverkauf schlussverkauf lagerverkauf
    werksverkauf gunstig guenstig soldes pascher destockage saldi sconti offerte ofertas rebajas liquidacion
    wyprzedaz promocje vyprodej sleva slevy korting uitverkoop udsalg tilbud blackfriday
    login signin secure verify account payment checkout refund
"""
# These are as common in honest names, so they count for less.
FILLER = "shop shops shopping store stores online onlineshop webshop mall buy vip www"
# What the most imitated brands sell, and what their customers look for.
TRADE = """
    shoe shoes sneakers trainers boots sandals running jacket jackets clothing bags sunglasses watches jewelry jewellery
    charms headphones tools furniture toys schuhe laufschuhe jacken taschen schmuck moebel chaussures scarpe zapatillas
    support service help helpdesk hilfe kundenservice customer returns retoure orders delivery tracking konto billing
    prime rewards gift giftcard voucher gutschein 24
"""
# Most brands' own country sites add these too.
PLACES = """
    us usa uk eu de at ch fr it es nl pl cz ca au nz europe deutschland germany austria osterreich oesterreich schweiz
    france italia espana portugal nederland belgie polska romania greece norge sverige danmark suomi canada australia
    ireland southafrica com
"""
SHORTEST_NAME = 3
SHORTEST_BESIDE_BAIT = 7
"""A shorter name that runs into unknown letters is part of another word, as "weis" is in "weisswein"."""


def _any_of(words: Iterable[str]) -> str:
    """A pattern for the longest of the words. Grouped by initial, it is several times faster than a plain list."""
    groups = groupby(sorted(words, key=lambda word: (word[0], -len(word))), key=lambda word: word[0])
    return "|".join(f"{initial}(?:{'|'.join(word[1:] for word in group)})" for initial, group in groups)


def _made_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"(?:{_any_of(words.split())}|[-\d])*")


_BAIT = re.compile(_any_of(BAIT.split()))
_ALL = (BAIT + FILLER + TRADE + PLACES).split()
_SHORT, _LONG = _any_of(word for word in _ALL if len(word) == 2), _any_of(word for word in _ALL if len(word) > 2)
# Two letters such as "at" are a word only at the end, or after or before a hyphen.
_WORD = re.compile(rf"{_LONG}|-|\d+|(?<=-)(?:{_SHORT})|(?:{_SHORT})(?=-|$)")


class Dress(Flag):
    """What stands around a name."""

    BAIT = auto()
    PLACE = auto()
    FILLER = auto()
    TRADE = auto()
    ANY_WORD = auto()


_WHOLLY = {
    Dress.PLACE: re.compile(rf"(?:{_any_of(PLACES.split())}|-)*"),
    Dress.FILLER: _made_of(FILLER + PLACES),
    Dress.TRADE: _made_of(TRADE + FILLER + PLACES),
}


def has_bait(label: str) -> bool:
    return bool(_BAIT.search(label))


def splits(label: str) -> Iterator[tuple[str, str, str]]:
    """Each way to cut `label` at these words or at hyphens into (before, name, after), the longest name first."""
    size = len(label)
    words = [word.span() for word in _WORD.finditer(label)]
    starts, ends = {0, *(end for _, end in words)}, {size, *(start for start, _ in words)}
    spans = {(start, end) for start in starts for end in ends if SHORTEST_NAME <= end - start < size}
    if words and has_bait(label):
        spans |= {(0, end) for end in range(SHORTEST_BESIDE_BAIT, size)}
        spans |= {(start, size) for start in range(1, size - SHORTEST_BESIDE_BAIT + 1)}
    for start, end in sorted(spans, key=lambda span: (span[0] - span[1], span)):
        yield label[:start], label[start:end].replace("-", ""), label[end:]


def dress_of(before: str, after: str) -> Dress:
    """Empty if the name only runs into other letters."""
    around = f"{before}-{after}"
    if has_bait(around):
        return Dress.BAIT
    other = Dress.ANY_WORD if before[-1:] in "-" and after[:1] in "-" else Dress(0)
    return next((dress for dress, words in _WHOLLY.items() if words.fullmatch(around)), other)
