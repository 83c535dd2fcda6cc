"""Which real shop a name imitates: by look-alike characters, by a typo, or by carrying that shop's name."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

from emptor.shops.early_warning import bait
from emptor.shops.early_warning.bait import Dress
from emptor.shops.early_warning.dictionary import Dictionary
from emptor.shops.early_warning.names import LONGEST_NAME, Name, latinised, spelled, unaccented
from emptor.shops.early_warning.reach import UNDER_THROWAWAY_ENDING, USUAL, Rank, Reach
from emptor.shops.early_warning.targets import Targets

SHORTEST_WORD = 4
LONG = 2
"""With this many letters more than the shortest typo needs, a name gains or loses one by design only."""
CONTEXT = 2
"""A changed letter is judged together with this many on each side."""
_SHORTEST_RUN_IN = min(reach.shortest_run_in for reach in USUAL.values())


@dataclass(frozen=True)
class Lookalikes:
    targets: Sequence[Targets]
    """In order of precedence."""
    dictionary: Dictionary

    def named(self, label: str) -> tuple[Rank, Sequence[str]]:
        """The shops of this very name, hyphens aside."""
        name = label.replace("-", "")
        return next((targets.by_name[name] for targets in self.targets if name in targets.by_name), (Rank.OTHER, ()))

    def imitated(self, name: Name, *, throwaway: bool) -> Sequence[str]:
        """The domains of the shop that a name imitates."""
        label = latinised(spelled(name.label))
        if not label.isascii() or not bait.SHORTEST_NAME <= len(label.replace("-", "")) <= 2 * LONGEST_NAME:
            return []
        suspect = _Suspect(name, label, self.dictionary, UNDER_THROWAWAY_ENDING if throwaway else USUAL)
        return next(filter(None, suspect.imitations(self.targets)), [])


@dataclass(frozen=True)
class _Suspect:
    name: Name
    label: str
    """In plain Latin letters."""
    dictionary: Dictionary
    reaches: Mapping[Rank, Reach]

    def imitations(self, every: Sequence[Targets]) -> Iterator[Sequence[str]]:
        written, plain = spelled(self.name.label), self.label.replace("-", "")
        if written != self.label and unaccented(written) == self.label:
            # An accented name is honest in itself. It must spell a real shop's name, and in that shop's country.
            for targets in every:
                if plain in targets.by_name and len(plain) >= self._reach(targets, plain).shortest_typo:
                    yield self._shops(targets, plain)
            return
        splits = list(bait.splits(self.label))
        for targets in every:
            for real in targets.of_same_outline(plain):
                if self._is_disguise(plain, real, self._reach(targets, real), foreign=written != self.label):
                    yield targets.by_name[real][1]
            for real in targets.one_edit_from(plain):
                if self._is_typo(plain, real, self._reach(targets, real)):
                    yield self._shops(targets, real)
            yield from self._dressed(targets, splits)
            yield from self._run_in(targets, plain)

    def _reach(self, targets: Targets, real: str) -> Reach:
        return self.reaches[targets.by_name[real][0]]

    def _shops(self, targets: Targets, real: str, *, anywhere: bool = False) -> list[str]:
        """The shops of a name, unless it is a plain word or they are another country's."""
        rank, shops = targets.by_name[real]
        near = [shop for shop in shops if anywhere or self.name.may_share_customers(Name.of(shop))]
        return near if near and self.dictionary.uses_as_word(real) < self.reaches[rank].common else []

    def _is_disguise(self, text: str, real: str, reach: Reach, *, foreign: bool = False) -> bool:
        """Nobody writes a letter as a digit or in another script by chance; "l" for "i" can spell an honest word."""
        if foreign:
            return len(real) >= min(reach.shortest_slip, SHORTEST_WORD)
        if real.isalpha() and not text.isalpha():
            return len(real) >= reach.shortest_baited and sum(map(str.isalpha, text)) * 2 >= len(text)
        return self._is_slip(text, real, reach)

    def _is_slip(self, text: str, real: str, reach: Reach) -> bool:
        if text == real or len(real) < reach.shortest_slip:
            return False
        return self.dictionary.uses(text) - (text in real) * self.dictionary.uses(real) < reach.natural

    def _is_typo(self, plain: str, real: str, reach: Reach) -> bool:
        shorter, longer = sorted((plain, real), key=len)
        at = next((i for i, letter in enumerate(shorter) if letter != longer[i]), len(shorter))
        changed = {longer[at], shorter[at]} if len(plain) == len(real) else {longer[at]}
        doubled = len(plain) != len(real) and at > 0 and longer[at] == longer[at - 1]
        word = _word_at(self.label, at - doubled)
        if not "".join(changed).isalpha() or len(word) < SHORTEST_WORD:
            return False  # shop1 and shop2, or shop-a and shop-b, are a series
        if doubled or sorted(plain) == sorted(real):
            return self._is_slip(plain, real, reach)
        if len(real) < (reach.shortest_typo if at else reach.shortest_initial):
            return False
        if self.dictionary.uses_as_word(word) - (word in real) * self.dictionary.uses(real) >= USUAL[Rank.OWN].common:
            return False
        if not at:
            return self.dictionary.uses(f" {plain[:SHORTEST_WORD]}") < USUAL[Rank.OTHER].natural
        if len(plain) != len(real) and len(real) >= reach.shortest_typo + LONG:
            return True
        return self.dictionary.uses(f" {plain} "[max(at + 1 - CONTEXT, 0) : at + 2 + CONTEXT]) < reach.natural

    def _dressed(self, targets: Targets, splits: list[tuple[str, str, str]]) -> Iterator[Sequence[str]]:
        for before, inner, after in splits:
            for real in targets.of_same_outline(inner):
                reach, dress = self._reach(targets, real), bait.dress_of(before, after)
                baited = dress is Dress.BAIT
                if len(real) < SHORTEST_WORD and (inner != real or inner not in self.label.split("-")):
                    continue
                # On a shared host or a marketplace a shop often is "its-name-shop", so only bait counts there.
                counts = dress & reach.dress and (baited or self.name.ending)
                long_enough = len(real) >= reach.shortest_baited + (not baited)
                if counts and long_enough and (inner == real or self._is_disguise(inner, real, reach)):
                    yield self._shops(targets, real, anywhere=baited)

    def _run_in(self, targets: Targets, plain: str) -> Iterator[Sequence[str]]:
        """A long name with any word after or before it. A single letter is a typo's matter."""
        sizes = range(len(plain) - 2, _SHORTEST_RUN_IN - 1, -1) if self.name.ending else ()
        for real in [end for size in sizes for end in (plain[:size], plain[-size:]) if end in targets.by_name]:
            before, _, after = plain.partition(real)
            if len(real) >= self._reach(targets, real).shortest_run_in and bait.dress_of(before, after) != Dress.PLACE:
                yield self._shops(targets, real)


def _word_at(label: str, position: int) -> str:
    """The hyphen-separated word that holds a position of the label without its hyphens."""
    for word in label.split("-"):
        position -= len(word)
        if position < 0:
            break
    return word
