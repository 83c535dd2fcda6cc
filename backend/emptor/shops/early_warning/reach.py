"""How far from a real name an imitation may be.

Honest names resemble each other by chance, the more often the shorter and plainer they are. So the reach is widest for
the user's own few shops and for the most imitated brands, and narrowest for thousands of local ones. Each number was
chosen on held-out names from the lists (docs/early-warning.md).
"""

from dataclasses import dataclass, replace
from enum import IntEnum

from emptor.shops.early_warning.bait import Dress
from emptor.shops.early_warning.names import LONGEST_NAME

NEVER = LONGEST_NAME + 1


class Rank(IntEnum):
    """What a real shop is to the user, in order of precedence."""

    OWN = 0
    IMITATED = 1
    IMITATED_WORD = 2
    FAMOUS = 3
    OTHER = 4


@dataclass(frozen=True)
class Reach:
    """Each `shortest_` is the length that a real name needs before that trick counts."""

    shortest_slip: int
    """Letters swapped, doubled or undoubled, or written as others that look the same."""
    shortest_typo: int
    """An accent added, or any other letter but the first added, dropped or changed."""
    shortest_initial: int
    """The first letter added, dropped or changed."""
    shortest_baited: int
    """The name with bait around it. With anything milder it needs one letter more."""
    shortest_run_in: int
    """The name run into any other word, without a hyphen."""
    natural: int
    """A change that spells what this many honest names spell makes another word, not a typo."""
    common: int
    """A name with this many uses at the start or end of others is a word, and belongs to nobody."""
    dress: Dress
    """What counts when it stands around the name."""


_OWN = Reach(
    shortest_slip=4,
    shortest_typo=6,
    shortest_initial=7,
    shortest_baited=3,
    shortest_run_in=8,
    natural=12,
    common=12,
    dress=~Dress.PLACE,
)
_IMITATED = replace(_OWN, shortest_initial=6, shortest_run_in=6, natural=3, common=100, dress=_OWN.dress | Dress.PLACE)
_FAMOUS = Reach(
    shortest_slip=6,
    shortest_typo=6,
    shortest_initial=NEVER,
    shortest_baited=4,
    shortest_run_in=NEVER,
    natural=3,
    common=40,
    dress=Dress.BAIT | Dress.FILLER,
)
USUAL = {
    Rank.OWN: _OWN,
    Rank.IMITATED: _IMITATED,
    Rank.IMITATED_WORD: replace(_IMITATED, shortest_run_in=NEVER, dress=~Dress.ANY_WORD),
    Rank.FAMOUS: _FAMOUS,
    Rank.OTHER: replace(_FAMOUS, shortest_slip=7, shortest_typo=10, common=12, dress=Dress.BAIT),
}
UNDER_THROWAWAY_ENDING = {
    rank: replace(
        reach,
        shortest_slip=min(reach.shortest_slip, 5),
        shortest_typo=_OWN.shortest_typo,
        shortest_run_in=min(reach.shortest_run_in, _OWN.shortest_run_in),
        natural=_OWN.natural,
        dress=_IMITATED.dress,
    )
    for rank, reach in USUAL.items()
}
