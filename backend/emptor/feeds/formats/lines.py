"""Lists with a rule on each line. Every line is read by its own syntax, so a list may mix them."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator
from itertools import chain

from emptor.feeds import limits
from emptor.feeds.entries import Entries, Skip
from emptor.feeds.formats import adblock, resolvers
from emptor.feeds.formats.rules import Rule, whole_host
from emptor.feeds.reading import Reading
from emptor.shops.identity import listed_name

_DOMAINS = "domains"
_URLS = "URLs"
_MATCH_PATTERNS = "match patterns"
_BLOCK = 1 << 16

# Nearly every line of a large list is a plain host in one of these frames, which need no parsing.
_FRAMES = {
    ("", ""): _DOMAINS,
    ("0.0.0.0 ", ""): "hosts",
    ("127.0.0.1 ", ""): "hosts",
    ("||", "^"): adblock.SYNTAX,
    ("||", "^$all"): adblock.SYNTAX,
    ("*.", ""): "wildcard",
    ("*://*.", "/*"): _MATCH_PATTERNS,
    ("local=/", "/"): "dnsmasq",
    ("address=/", "/0.0.0.0"): "dnsmasq",
    ("", " CNAME ."): "RPZ",
    ("*.", " CNAME ."): "RPZ",
}
_STARTS = "|".join(map(re.escape, sorted({start for start, _ in _FRAMES}, reverse=True)))
_LINE = re.compile(rf"(?:({_STARTS})([a-z0-9][a-z0-9.-]{{0,240}}\.(?!localdomain)[a-z]{{2,24}}))?(.*)\n?")
_COMMENT = re.compile(r"[#!;]|//(?:\s|/|$)|\[adblock|```|sep=", re.IGNORECASE)
_REMARK = re.compile(r"\s(?:[#!;]|//)")
_BULLET = re.compile(r"(?:[-*•]|\d{1,6}[.)])\s+")
_MATCH_PATTERN = re.compile(r"(\*|https?)://([^/]+)(/.*)?", re.IGNORECASE)
_SEPARATOR = re.compile(r"[,;\t|]")
_NOTHING = Rule("")


def read(text: str) -> Reading:
    entries = Entries()
    syntaxes: defaultdict[str, int] = defaultdict(int)
    excepted: list[str] = []
    origin = ""
    for start, host, end in chain.from_iterable(map(_LINE.findall, _blocks(text))):
        if host and (frame := _FRAMES.get((start, end))):
            entries.add(host)
            syntaxes[frame] += 1
            continue
        line = start + host + end
        if line.startswith("$ORIGIN"):
            origin = "".join(line.lower().split()[1:2])
        syntax, addresses, skip = _rule(line, origin) or Rule("", skip=Skip.UNREADABLE)
        if skip:
            entries.skip(skip)
            excepted += addresses
        else:
            for address in addresses:
                entries.add(address)
            syntaxes[syntax] += sum("." in address for address in addresses)
    for address in excepted:
        entries.remove(listed_name(address) or "", Skip.EXCEPTION)
    used = [syntax for syntax, count in Counter(syntaxes).most_common() if count] or [_DOMAINS]
    return Reading(", ".join(used), entries, blocks=used[0] not in (_DOMAINS, _URLS))


def look_like_a_table(text: str) -> bool:
    """Whether more of the first lines hold several cells than hold a rule."""
    rows = rules = 0
    for line in text[:_BLOCK].split("\n"):
        rule = _rule(line, "", cells=True)
        if rule is None:
            rows += bool(_SEPARATOR.search(line))
        elif rule.skip or any("." in address for address in rule.addresses):
            rules += 1
    return rows > rules


def _blocks(text: str) -> Iterator[str]:
    """Yield whole lines in batches. A million lines at once would take three times the memory of the text."""
    start = 0
    while start < len(text):
        end = text.find("\n", start + _BLOCK) + 1 or len(text)
        yield text[start:end]
        start = end


def _rule(line: str, origin: str, *, cells: bool = False) -> Rule | None:
    """Return the line's rule, or None if its syntax is unknown or, with `cells`, it could be a table's row."""
    line = line.strip().rstrip(",;\t ")
    if len(line) > 1 and line[0] == line[-1] and line[0] in "\"'" and line.count(line[0]) == 2:
        line = line[1:-1].strip()
    if not line or _COMMENT.match(line):
        return _NOTHING
    if len(line) > limits.LINE_LENGTH:
        return None
    if (remark := _REMARK.search(line)) and not (cells and remark[0][1] == ";" and line.count(";") > 1):
        line = line[: remark.start()].rstrip()
    if rule := resolvers.rule(line, origin):
        return rule
    if _is_row(line):
        return None
    if bullet := _BULLET.match(line):
        line = line[bullet.end() :]
    return adblock.rule(line) or _pattern(line) or _address(line)


def _is_row(line: str) -> bool:
    """Tell whether a line has a separator outside the places where filters and addresses have theirs."""
    separator = _SEPARATOR.search(line)
    if separator is None or line.startswith(("|", "@@", "/")) or adblock.is_cosmetic(line):
        return False
    return not re.search(r"[$^?]", line[: separator.start()])


def _pattern(line: str) -> Rule | None:
    if line.startswith("@"):
        return Rule(_MATCH_PATTERNS, skip=Skip.EXCEPTION)
    if "*" in line and (found := _MATCH_PATTERN.fullmatch(line)):
        whole = found[3] in (None, "/", "/*")  # A shop whose front page is fake is a fake shop.
        return whole_host(_MATCH_PATTERNS, found[2]) if whole else Rule(_MATCH_PATTERNS, skip=Skip.PAGE)
    if "*" in line or line.startswith("."):
        host, _, path = line.partition("/")
        return whole_host("wildcard", host) if path in ("", "*") else Rule("wildcard", skip=Skip.PAGE)
    return None


def _address(line: str) -> Rule | None:
    if line.isdigit():  # The numbers of a zone's SOA record.
        return _NOTHING
    if len(line.split()) != 1 or "@" in line.partition("/")[0]:
        return None
    return Rule(_URLS if "/" in line else _DOMAINS, [line])
