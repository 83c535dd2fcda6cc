"""Which real shop a name imitates: by look-alike characters, by a typo, or by carrying that shop's name.

Honest names resemble each other by chance, the more often the shorter and plainer they are. So the rules are widest
for her own few shops and narrowest for thousands of local brands, and they use the honest names as a dictionary.
Each number was chosen on held-out names from the lists (docs/early-warning.md).
"""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from emptor.shops.early_warning.bait import Dress, dressed_names
from emptor.shops.early_warning.names import Name, latinised, spelled, unaccented, undisguised
from emptor.shops.early_warning.targets import LONGEST_NAME, Targets

SHORTEST_DISGUISE = 4
SHORTEST_WITHOUT_BAIT = 5
LONG = 2
"""With this many letters more than the shortest typo needs, a name gains or loses one by design only."""
USUAL_DICTIONARY = 750_000
"""Uses of a text are counted per this many letters of honest names, which is what the default lists hold."""
CONTEXT = 2
"""A changed letter is judged together with this many on each side."""


@dataclass(frozen=True)
class Reach:
    """How far from a real name an imitation may be."""

    shortest_slip: int
    """For letters swapped, doubled or undoubled, an accent added, or i for l."""
    shortest_typo: int
    """For any other letter added, dropped or changed."""
    natural: int
    """A change that spells what this many honest names spell makes another word, not a typo."""
    common: int
    """A name with this many uses at the start or end of others is a word, and belongs to nobody."""
    dress: Dress
    """The least that must stand around the name."""


HER_SHOPS = Reach(shortest_slip=5, shortest_typo=6, natural=12, common=12, dress=Dress.ANY_WORD)
FAMOUS_BRANDS = Reach(shortest_slip=6, shortest_typo=6, natural=3, common=40, dress=Dress.FILLER)
OTHER_BRANDS = Reach(shortest_slip=7, shortest_typo=10, natural=3, common=12, dress=Dress.BAIT)


@dataclass(frozen=True)
class Lookalikes:
    tiers: Sequence[tuple[Targets, Reach]]
    """In order of precedence."""
    dictionary: NDArray[np.uint8]
    """The honest names, each between spaces."""

    def named(self, label: str) -> list[str]:
        """The shops of this very name, hyphens aside."""
        name = label.replace("-", "")
        return next(filter(None, (targets.named(name) for targets, _ in self.tiers)), [])

    def imitated(self, name: Name, *, throwaway: bool) -> list[str]:
        """The domains of the shop that a name imitates. Under a throwaway ending every shop has the widest reach."""
        written = spelled(name.label)
        label = latinised(written)
        if not label.isascii() or not SHORTEST_DISGUISE <= len(label.replace("-", "")) <= 2 * LONGEST_NAME:
            return []
        dressed = list(dressed_names(label))
        for targets, usual in self.tiers:
            reach = replace(HER_SHOPS, common=usual.common) if throwaway else usual
            for real in _disguised(written, label, reach):
                if shops := targets.named(real):
                    return shops
            if written != label and unaccented(written) == label:
                # An accented name is honest in itself. It must spell a real shop's name, and in that shop's country.
                near = [(label.replace("-", ""), False)] if len(label) >= reach.shortest_typo else []
            else:
                near = [*self._mistyped(label, targets, reach), *_undressed(dressed, reach, hosted=not name.ending)]
            for real, anywhere in near:
                shops = [shop for shop in targets.named(real) if anywhere or name.may_share_customers(Name.of(shop))]
                if shops and self._uses_as_word(real) < reach.common:
                    return shops
        return []

    def _mistyped(self, label: str, targets: Targets, reach: Reach) -> Iterator[tuple[str, bool]]:
        plain = label.replace("-", "")
        if len(plain) >= reach.shortest_slip - 1:
            yield from ((real, False) for real in targets.one_edit_from(plain) if self._is_typo(label, real, reach))

    def _is_typo(self, label: str, real: str, reach: Reach) -> bool:
        plain = label.replace("-", "")
        shorter, longer = sorted((plain, real), key=len)
        at = next((i for i, letter in enumerate(shorter) if letter != longer[i]), len(shorter))
        changed = {longer[at], shorter[at]} if len(plain) == len(real) else {longer[at]}
        if not "".join(changed).isalpha() or len(_word_at(label, at)) < SHORTEST_DISGUISE:
            return False  # shop1 and shop2, or shop-a and shop-b, are a series
        doubled = len(plain) != len(real) and longer[at] == longer[at - 1]
        if doubled or changed == {"i", "l"} or sorted(plain) == sorted(real):
            return len(real) >= reach.shortest_slip and self._uses(plain) < reach.natural
        if len(real) < reach.shortest_typo or self._uses_as_word(_word_at(label, at)) >= HER_SHOPS.common:
            return False
        if len(plain) != len(real) and len(real) >= reach.shortest_typo + LONG:
            return True
        context = f" {plain} "[max(at + 1 - CONTEXT, 0) : at + 2 + CONTEXT]
        return self._uses(context) < reach.natural

    def _uses_as_word(self, name: str) -> float:
        return self._uses(f" {name}") + self._uses(f"{name} ") - 2 * self._uses(f" {name} ")

    def _uses(self, text: str) -> float:
        return self._letters.count(text.encode()) * USUAL_DICTIONARY / len(self._letters)

    @cached_property
    def _letters(self) -> bytes:
        return self.dictionary.tobytes()


def _disguised(written: str, label: str, reach: Reach) -> Iterator[str]:
    plain = label.replace("-", "")
    if unaccented(written) != label:
        yield plain
    if len(plain) >= reach.shortest_slip or not plain.isalpha():
        yield from sorted(undisguised(plain))


def _undressed(dressed: list[tuple[str, Dress]], reach: Reach, *, hosted: bool) -> Iterator[tuple[str, bool]]:
    """On a shared host or a marketplace a shop often is "its-name-shop", so only bait counts there."""
    for inner, dress in dressed:
        if dress is Dress.BAIT or (dress >= reach.dress and len(inner) >= SHORTEST_WITHOUT_BAIT and not hosted):
            yield from ((reading, dress is Dress.BAIT) for reading in (inner, *sorted(undisguised(inner))))


def _word_at(label: str, position: int) -> str:
    """The hyphen-separated word that holds a position of the label without its hyphens."""
    for word in label.split("-"):
        position -= len(word)
        if position < 0:
            break
    return word
