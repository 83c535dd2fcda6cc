"""The honest names as a dictionary, which tells a word from a typo in any language that the directories cover."""

from collections.abc import Iterable
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

USUAL_SIZE = 750_000
"""Uses of a text are counted per this many letters of honest names, which is what the default lists hold."""
_SPACE = ord(" ")


def letters_of(labels: Iterable[str]) -> NDArray[np.uint8]:
    """The names without hyphens, each between spaces."""
    return np.frombuffer(f" {' '.join(labels)} ".replace("-", "").encode(), np.uint8)


class Dictionary:
    def __init__(self, letters: NDArray[np.uint8]) -> None:
        self._stored, self._scale = letters, USUAL_SIZE / len(letters)

    def uses(self, text: str) -> float:
        """A space stands for the start or the end of a name."""
        return self._letters.count(text.encode()) * self._scale

    def uses_as_word(self, name: str) -> float:
        """At the start or the end of longer names."""
        letters, wanted, count = self._letters, name.encode(), 0
        place = letters.find(wanted)
        while place >= 0:
            count += (letters[place - 1] == _SPACE) != (letters[place + len(wanted)] == _SPACE)
            place = letters.find(wanted, place + 1)
        return count * self._scale

    @cached_property
    def _letters(self) -> bytes:
        return self._stored.tobytes()
