"""The words by which a mail is understood: the extension's tables, and those that only mails need."""

import re
from collections.abc import Iterable
from functools import cache

from emptor.mail.words import extension_tables, mail_tables

_SENTENCE_END = re.compile(r"(?<=[.!?]) |(?<=。)")
_NEGATION = re.compile(r"\b(?:not|never|nicht|pas|non|niet|nie|inte|ikke)\b|n't\b|não")


class Wording:
    """The words of some languages. Patterns apply to text that `text.tidy` and `text.lower` have prepared."""

    def __init__(self, languages: Iterable[str]) -> None:
        self.languages = tuple(languages)

    @classmethod
    def of(cls, text: str) -> "Wording":
        """Return the words of the languages in which the text speaks of an order. All of them would be too slow."""
        return cls(language for language, stems in _topics().items() if any(stem in text for stem in stems))

    def pattern(self, *kinds: str) -> re.Pattern[str]:
        """Return one pattern for these kinds of words in all the languages."""
        return _pattern(self.languages, kinds)

    def states(self, line: str, *kinds: str) -> bool:
        """Return whether the line states one of these as a fact, and not as a condition, a question or a denial."""
        if not self.pattern(*kinds).search(line):
            return False
        sentences = [sentence for sentence in _SENTENCE_END.split(line) if not sentence.endswith("?")]
        return any(_states(language, sentence, kinds) for sentence in sentences for language in self.languages)


@cache
def every_language() -> Wording:
    return Wording(_topics())


def _states(language: str, sentence: str, kinds: tuple[str, ...]) -> bool:
    """Each language is asked alone, since Italian's "if" is Spanish's "itself"."""
    if not (found := _pattern((language,), kinds).search(sentence)):
        return False
    before, onward = sentence[: found.end()], sentence[found.start() :]
    if "failure" not in kinds and _NEGATION.search(before):
        return False
    is_conditional = _pattern((language,), ("condition",)).search(before)
    return not is_conditional and not _pattern((language,), ("proviso",)).search(onward)


@cache
def _topics() -> dict[str, list[str]]:
    """Return the stems by language. A language that only the extension has gets the empty stem, and always applies."""
    return {language: mail_tables.TABLES.get(language, {}).get("topic", "").split("|") for language in _shared()}


@cache
def _shared() -> dict[str, dict[str, str]]:
    return extension_tables.read()


@cache
def _pattern(languages: tuple[str, ...], kinds: tuple[str, ...]) -> re.Pattern[str]:
    tables = [each.get(language, {}) for language in languages for each in (_shared(), mail_tables.TABLES)]
    sources = [table[kind] for table in tables for kind in kinds if kind in table]
    return re.compile(extension_tables.for_python("|".join(sources)) or "(?!)", re.ASCII)
