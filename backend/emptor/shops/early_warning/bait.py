"""The words that impostors put around a shop's name, and the names that are left without them."""

import re
from collections.abc import Iterator
from enum import IntEnum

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
# A brand's own country sites add these too, so alone they are no evidence.
PLACES = """
    us usa uk eu de at ch fr it es nl pl cz ca au nz europe deutschland germany austria osterreich oesterreich schweiz
    france italia espana nederland polska canada australia ireland com
"""


def _any_of(words: str) -> str:
    return "|".join(sorted(words.split(), key=len, reverse=True))


_BAIT = re.compile(_any_of(BAIT))
_DRESS = re.compile(rf"{_any_of(BAIT + FILLER + PLACES)}|-|\d+")
_PLACE = re.compile(f"{_any_of(PLACES)}|-")
_CLUE = re.compile(f"{_any_of(BAIT + FILLER)}|-")

SHORTEST_NAME = 4
SHORTEST_RUN_IN = 7
"""A shorter name that runs into unknown letters is part of another word, as "weis" is in "weisswein"."""


class Dress(IntEnum):
    """What stands around a name, from the most innocent up."""

    ANY_WORD = 1
    FILLER = 2
    BAIT = 3


def dressed_names(label: str) -> Iterator[tuple[str, Dress]]:
    """Each name that `label` may be a dressed-up form of, longest first."""
    if not _CLUE.search(label):
        return
    size = len(label)
    words = [word.span() for word in _DRESS.finditer(label) if _is_word(word)]
    starts, ends = {0, *(end for _, end in words)}, {size, *(start for start, _ in words)}
    spans = {(start, end) for start in starts for end in ends if end - start >= SHORTEST_NAME}
    if _BAIT.search(label):
        spans |= {(0, end) for end in range(SHORTEST_RUN_IN, size)}
        spans |= {(start, size) for start in range(size - SHORTEST_RUN_IN + 1)}
    for start, end in sorted(spans, key=lambda span: (span[0] - span[1], span)):
        if dress := _dress(label[:start], label[end:]):
            yield label[start:end].replace("-", ""), dress


def _is_word(found: re.Match[str]) -> bool:
    """Two letters such as "at" are a place only at the end, or after or before a hyphen."""
    start, end = found.span()
    return end - start != 2 or end == len(found.string) or "-" in found.string[max(start - 1, 0) : end + 1]


def _dress(before: str, after: str) -> Dress | None:
    around = f"{before}-{after}"
    if not _PLACE.sub("", around):
        return None
    if _BAIT.search(around):
        return Dress.BAIT
    if not _DRESS.sub("", around):
        return Dress.FILLER
    return Dress.ANY_WORD if before[-1:] in "-" and after[:1] in "-" else None
