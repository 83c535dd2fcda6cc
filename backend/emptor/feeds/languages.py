"""Detecting the language of a list's notes, so that notes in a foreign language can be folded away."""

from collections.abc import Iterable
from functools import cache
from itertools import islice
from typing import Any

_SAMPLE = 200
_SHORTEST = 12
_LIKELY, _UNLIKELY = 0.5, 0.02
"""The least chance of the foreign language, and the most of English. A few English words seldom pass both."""


def foreign(notes: Iterable[str]) -> str | None:
    """Return the notes' ISO 639 code, or None if they are English or too short to tell."""
    text = " ".join(islice(filter(None, notes), _SAMPLE))
    if len(text) < _SHORTEST:
        return None
    ranked = _identifier().rank(text)
    language, chance = ranked[0]
    return str(language) if chance >= _LIKELY and dict(ranked)["en"] < _UNLIKELY else None


@cache
def _identifier() -> Any:
    from py3langid.langid import MODEL_FILE, LanguageIdentifier  # type: ignore[import-untyped]

    return LanguageIdentifier.from_model_file(MODEL_FILE, norm_probs=True)
