"""Reads the browser extension's word tables, so that pages and mails are understood by the same words.

A table is a JavaScript file of the form `WORDS.en = {kind: /pattern/, kind: anyPattern(/one/, /other/)}`. Its patterns
mean the same in Python once `\\b` and `\\w` are limited to ASCII. The extension's wording.js explains each kind.
"""

import re

from emptor.bundled import extension_path

_LANGUAGE = re.compile(r"^WORDS\.(\w+) = \{", re.MULTILINE)
_COMMENT = re.compile(r"^\s*//.*$", re.MULTILINE)
_KIND = re.compile(r"^  (\w+):", re.MULTILINE)
_LITERAL = re.compile(r"/((?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\\[\n])+)/")
_LOOKBEHIND = re.compile(r"\(\?<!([^()]*)\)")


def read() -> dict[str, dict[str, str]]:
    """Return the source of each pattern, by language and kind."""
    tables = {}
    for path in sorted((extension_path() / "content" / "detect" / "words").glob("*.js")):
        _, language, entries = _LANGUAGE.split(_COMMENT.sub("", path.read_text(encoding="utf-8")))
        _, *parts = _KIND.split(entries)
        kinds = zip(parts[::2], parts[1::2], strict=True)
        tables[language] = {kind: "|".join(_LITERAL.findall(literals)) for kind, literals in kinds}
    return tables


def for_python(source: str) -> str:
    """Return a pattern that Python accepts. It wants one lookbehind for each alternative of another length."""
    return _LOOKBEHIND.sub(lambda found: "".join(f"(?<!{word})" for word in found[1].split("|")), source)
