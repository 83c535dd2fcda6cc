"""A bank's own words at the start of its descriptions, learned from the file.

Our table cannot hold every bank's "card payment". Left in, such words would be the payee of every purchase, and one
answer would give them all to one shop.
"""

import re
from collections import defaultdict
from collections.abc import Iterable
from itertools import takewhile

from emptor.imports.payees.descriptions import described_payee, is_brand, is_town
from emptor.imports.words import squeeze

_SAMPLE = 1000
_MOST_ROUNDS = 3
# Words are the bank's when this many different names follow them in a fair share of the rows, or _MANY at any share.
_SEVERAL, _SHARE, _MANY = 4, 0.25, 15


class Preambles:
    def __init__(self, descriptions: Iterable[str]) -> None:
        self._learned: list[dict[str, str]] = []
        """For each round, the preambles by their first word."""
        sample = list(dict.fromkeys(descriptions))[:_SAMPLE]
        while len(self._learned) < _MOST_ROUNDS and (found := _preambles(list(map(self.removed, sample)))):
            self._learned.append(found)

    def removed(self, description: str) -> str:
        for preambles in self._learned:
            payee = described_payee(description)
            if payee and not payee.shop and (preamble := preambles.get(payee.name.split()[0].casefold())):
                description = _after(preamble, description) or description
        return description

    def remarks(self) -> list[str]:
        return [
            f"Many different names follow {preamble!r}, so it is taken for the bank's wording and not for a payee."
            for preambles in self._learned
            for preamble in preambles.values()
        ]


def _preambles(descriptions: list[str]) -> dict[str, str]:
    groups = defaultdict(list)
    for description in descriptions:
        if (payee := described_payee(description)) and not payee.shop:
            groups[payee.name.split()[0].casefold()].append((payee.name.casefold().split(), description))
    found = {}
    for first, group in groups.items():
        if len(group) < _SEVERAL:
            continue
        names = [name for name, _ in group]
        shared = [same[0] for same in takewhile(lambda same: len(set(same)) == 1, zip(*names, strict=False))]
        if _begins_with_a_brand(shared):
            continue  # a chain, and the towns of its branches
        preamble = " ".join(shared)
        rests = [_after(preamble, description) for _, description in group]
        if _are_references(rests):
            continue
        following = list(map(described_payee, rests))
        variety = len({payee.name.split()[0].casefold() for payee in following if payee and not is_town(payee.key)})
        swallows = all(name == shared for name in names)
        # One word before many names may be "Hotel", unless a brand follows it too.
        apart = (
            swallows
            or len(shared) > 1
            or any(payee and _begins_with_a_brand(payee.name.split(), 4) for payee in following)
        )
        usual = variety >= _SEVERAL and len(group) >= _SHARE * len(descriptions)
        if (apart and usual) or (swallows and variety >= _MANY):
            found[first] = preamble
    return found


def _are_references(texts: list[str]) -> bool:
    """Whether the texts begin with booking codes. Codes have one length and often a digit, which names do not."""
    firsts = [found[0] for text in texts if (found := re.search(r"\w+", text))]
    return len(set(map(len, firsts))) == 1 and not all(first.isalpha() or first.isdigit() for first in firsts)


def _begins_with_a_brand(words: list[str], shortest: int = 1) -> bool:
    keys = (squeeze("".join(words[:count])) for count in range(1, len(words) + 1))
    return any(len(key) >= shortest and is_brand(key) for key in keys)


def _after(preamble: str, description: str) -> str:
    found = re.search(r"\s+".join(map(re.escape, preamble.split())), description, re.IGNORECASE)
    return description[found.end() :] if found else ""
