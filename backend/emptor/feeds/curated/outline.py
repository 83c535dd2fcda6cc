"""Finding the links in HTML, each with the headings that it stands under.

Markdown, reStructuredText and plain text are turned into HTML first, so that one set of rules serves them all.
"""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from itertools import zip_longest

from selectolax.lexbor import LexborNode

from emptor.feeds.curated.links import Link
from emptor.shops.hosts import has_real_ending

_HEADINGS = {f"h{level}": level for level in range(1, 7)}
_LISTS = {"ul", "ol", "dl"}
_BLOCKS = {
    *_HEADINGS,
    *_LISTS,
    *("article", "blockquote", "caption", "details", "div", "figcaption", "hr", "li", "p", "pre", "section"),
    *("summary", "table", "tr", "dt", "dd"),
}
_CELLS = {"td", "th"}
_STRUCK_OUT = {"s", "del", "strike"}
_BOLD = {"b", "strong", "summary", "caption"}
_LABEL_LEVEL = len(_HEADINGS) + 1
_LONGEST_LABEL = 300
_WORDS_IN_A_SHORT_LABEL = 5
_WORDS_BESIDE_A_BARE_DOMAIN = 12
_ADDRESS = re.compile(r"(?:https?://|\bwww\.)[^\s<>\"'|,;()\[\]]+", re.IGNORECASE)
_BARE_DOMAIN = re.compile(r"(?<![\w@./-])(?:[\w-]{1,63}\.){1,4}(?:[a-z]{2,24}|[A-Z]{2,24})(?![\w@-])(?:/[^\s,;|)]*)?")


@dataclass(frozen=True)
class _Place:
    """What the elements around a piece of text make of it."""

    heading_level: int = 0
    list_depth: int = 0
    is_bold: bool = False
    is_struck_out: bool = False
    is_in_row: bool = False
    keeps_breaks: bool = False


@dataclass
class _Line:
    place: _Place
    starts_block: bool = True
    text: str = ""
    is_bold: bool = True
    anchors: list[Link] = field(default_factory=list)
    pieces: list[tuple[str, bool]] = field(default_factory=list)
    """The text outside the anchors, piece by piece, and whether each piece is struck out."""

    def links(self) -> list[Link]:
        """Return the anchors and the written-out addresses. A bare domain counts only where it is the line's entry."""
        found = [*self.anchors, *self._written(_ADDRESS)]
        if found or not (self.place.list_depth or len(self.text.split()) <= _WORDS_BESIDE_A_BARE_DOMAIN):
            return found
        return [link for link in self._written(_BARE_DOMAIN) if has_real_ending(link.address)]

    def _written(self, pattern: re.Pattern[str]) -> Iterator[Link]:
        for piece, is_struck_out in self.pieces:
            for address in pattern.findall(piece):
                yield Link(address.rstrip(".:!?*_"), is_struck_out=is_struck_out)


def links_in(body: LexborNode) -> Iterator[Link]:
    """Yield the links below an element, in the order in which they are read."""
    lines = [_Line(_Place())]
    _gather(body, _Place(), lines)
    lines = [line for line in lines if line.text.strip() or line.anchors]
    open_headings: dict[int, str] = {}
    for line, following in zip_longest(lines, lines[1:]):
        text, links = " ".join(line.text.split()), line.links()
        level = line.place.heading_level
        if not level and not links and _is_label(line, text, following):
            level = _LABEL_LEVEL + line.place.list_depth
        # A label that is an item of a list ends with the items that are nested below it.
        ends_from = level or _LABEL_LEVEL + max(line.place.list_depth, 1)
        open_headings = {other: heading for other, heading in open_headings.items() if other < ends_from}
        remark = " ".join(piece for piece, _ in line.pieces)
        for link in links:
            yield replace(link, headings=tuple(open_headings.values()), remark=remark)
        if level:
            open_headings[level] = text.rstrip(": ")


def _is_label(line: _Line, text: str, following: _Line | None) -> bool:
    """Tell whether a line without links introduces what follows, as "Shops to avoid:" does, though it is no heading."""
    if following is None or len(text) > _LONGEST_LABEL:
        return False
    if following.place.list_depth > line.place.list_depth:
        return True
    is_short = line.starts_block and not line.place.is_in_row and len(text.split()) <= _WORDS_IN_A_SHORT_LABEL
    stands_above_its_lines = is_short and not following.starts_block
    return not line.place.list_depth and (text.endswith(":") or line.is_bold or stands_above_its_lines)


def _gather(parent: LexborNode, place: _Place, lines: list[_Line]) -> None:
    """Append the text below an element to `lines`. A table's row is one line, and so is a list's item."""
    for node in parent.iter(include_text=True):
        tag = node.tag or ""
        if tag == "-text":
            _append_text(node.text(), place, lines)
        elif tag == "a" and (address := node.attributes.get("href")):
            _append_anchor(node, address, place, lines[-1])
        elif tag == "br" and not (place.list_depth or place.is_in_row):
            lines.append(_Line(place, starts_block=False))
        elif tag in _BLOCKS and not place.is_in_row:
            lines.append(_Line(_inside(tag, place)))
            _gather(node, _inside(tag, place), lines)
            lines.append(_Line(place))
        else:
            lines[-1].text += " " if tag in _CELLS or tag == "br" else ""
            _gather(node, _inside(tag, place), lines)


def _append_text(text: str, place: _Place, lines: list[_Line]) -> None:
    for number, piece in enumerate(text.split("\n") if place.keeps_breaks else [text]):
        if number:
            lines.append(_Line(place, starts_block=False))
        lines[-1].text += piece
        lines[-1].pieces.append((piece, place.is_struck_out))
        lines[-1].is_bold &= place.is_bold or not piece.strip()


def _append_anchor(node: LexborNode, address: str, place: _Place, line: _Line) -> None:
    text = node.text()
    line.text += text
    if not address.startswith("#"):  # Wikis put a link to itself in every heading.
        is_struck_out = place.is_struck_out or node.css_first(", ".join(_STRUCK_OUT)) is not None
        line.anchors.append(Link(address.strip(), " ".join(text.split()), is_struck_out=is_struck_out))


def _inside(tag: str, place: _Place) -> _Place:
    return _Place(
        heading_level=_HEADINGS.get(tag, place.heading_level),
        list_depth=place.list_depth + (tag in _LISTS),
        is_bold=place.is_bold or tag in _BOLD,
        is_struck_out=place.is_struck_out or tag in _STRUCK_OUT,
        is_in_row=place.is_in_row or tag == "tr",
        keeps_breaks=place.keeps_breaks or tag == "pre",
    )
