"""Adblock filters. Only a rule that blocks every page of a host lists that host."""

import re

from emptor.feeds.entries import Skip
from emptor.feeds.formats.rules import Rule, whole_host

SYNTAX = "Adblock"

_COSMETIC = re.compile(r"[^\s#]+#@?[?$%]{0,2}#|[^\s/]*\$@?\$")
_FILTER = re.compile(r"(?:\|\||\|https?://)([^/^|?]*)(.*)")
_WHOLE_SITE = ("", "^", "^|", "/", "/*", "^*", "/|", "|", "/^")
"""These include a rule for the front page alone, because a shop whose front page is fake is a fake shop."""
_PAGES = {"all", "doc", "document"}
_HARMLESS = {"important", "reason", "match-case"}
_TYPES = {"frame", "subdocument", "object", "popup", "script", "image", "media", "xhr", "xmlhttprequest", "other"}


def rule(line: str) -> Rule | None:
    if line.startswith("@@"):
        inner = _network_rule(line[2:])
        return Rule(SYNTAX, inner.addresses, Skip.EXCEPTION)
    if line.startswith("|"):
        return _network_rule(line)
    if is_cosmetic(line):
        return Rule(SYNTAX, skip=Skip.COSMETIC)
    if line.startswith(("/", "?", "&")) or "^" in line or "$" in line:
        return Rule(SYNTAX, skip=Skip.PATTERN)
    return None


def is_cosmetic(line: str) -> bool:
    return ("#" in line or "$" in line) and bool(_COSMETIC.match(line))


def _network_rule(line: str) -> Rule:
    pattern, _, options = line.partition("$")
    if not (found := _FILTER.fullmatch(pattern)):
        return Rule(SYNTAX, skip=Skip.PATTERN)
    host, rest = found.groups()
    if rest not in _WHOLE_SITE:
        return Rule(SYNTAX, skip=Skip.PAGE)
    if host.endswith((".", "-")):  # `||shop.example.` blocks what starts so, and not the shop itself.
        return Rule(SYNTAX, skip=Skip.PATTERN)
    names = {option.partition("=")[0].strip() for option in re.sub(r'"[^"]*"', "", options).lower().split(",")}
    names -= {"", *_HARMLESS}
    if "badfilter" in names:
        return Rule(SYNTAX, [host] if names - _PAGES == {"badfilter"} else [], Skip.EXCEPTION)
    if names and not (names & _PAGES and names <= _PAGES | _TYPES):
        return Rule(SYNTAX, skip=Skip.CONDITIONAL)
    return whole_host(SYNTAX, host)
