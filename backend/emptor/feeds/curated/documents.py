"""Telling a curated list's format from its content and file name, and reading its links, title and date."""

import json
import re
from contextlib import suppress
from datetime import date
from pathlib import PurePosixPath

import yaml
from markdown_it import MarkdownIt
from selectolax.lexbor import LexborHTMLParser

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.curated import outline, records
from emptor.feeds.curated.links import Document

_TOP = 4_000
_JSON = re.compile(r'\s*(?:\{\s*"|\[\s*["{])')
_HTML = re.compile(r"<(?:!doctype html|html|head|body)\b", re.IGNORECASE)
_RST = re.compile(r"<https?://[^<>\s]+>`_|^\.\. (?:_.+: |[\w-]+::)", re.MULTILINE)
_YAML_FIELD = re.compile(rf"^[ -]+(?:{records.ADDRESS_FIELD}): ", re.IGNORECASE | re.MULTILINE)
_CSV_HEADER = re.compile(rf"[,;\t]\"?(?:{records.ADDRESS_FIELD})\"?(?:[,;\t]|$)", re.IGNORECASE)
_FRONT_MATTER = re.compile(r"\A(---|\+\+\+)\n\w+ ?[:=].*?\n\1[ \t]*\n", re.DOTALL)
_FENCED = re.compile(r"\s*```\w*\n((?:(?!```).)*)```\s*", re.DOTALL)
_HEADING_WITHOUT_SPACE = re.compile(r"^(#{2,6})(?=[^\s#])", re.MULTILINE)
_TITLE = re.compile(r"^title ?[:=] *['\"]?(.+?)['\"]?$", re.IGNORECASE | re.MULTILINE)
_DAY = r"(\d{4}-\d\d-\d\d|(?:\d{1,2}\.? )?[^\W\d]{3,9}\.?(?: \d{1,2},?)? \d{4})"
_CHANGED = re.compile(rf"\b(?:modified|updated?|lastmod|edited|revised)(?: on)?[ :='\"*_]+{_DAY}", re.IGNORECASE)
_PUBLISHED = re.compile(rf"^\W*(?:date|published)[ :='\"]+{_DAY}", re.IGNORECASE | re.MULTILINE)
_MONTH_ONLY = re.compile(r"[^\W\d]+\.? \d{4}")
# Menus and advertisements are not the author's recommendations, and anyone can leave a comment.
_NOT_THE_AUTHORS = (
    "script, style, template, noscript, nav, footer, aside, [hidden], [role=navigation], [role=contentinfo], "
    "[role=complementary], [role=banner], #comments, .comments, .comment-list, a[rel~=ugc][rel~=external]"
)
_DATE_TAGS = (
    ("meta[property='article:modified_time'], meta[itemprop=dateModified]", "content"),
    ("meta[property='article:published_time'], meta[itemprop=datePublished]", "content"),
    ("time[datetime]", "datetime"),
)


def read(data: bytes, file_name: str = "", encoding: str | None = None) -> Document:
    """Read a curated list in any of its formats."""
    if len(data) > limits.CURATED_BYTES:
        raise InvalidInputError(f"It is larger than the limit of {limits.CURATED_BYTES // limits.MEGABYTE} MB.")
    text = "\n".join(textfiles.decoded(data, encoding).text.splitlines()) + "\n"
    if fenced := _FENCED.fullmatch(text):  # As it is when copied from a chat.
        text = fenced[1]
    try:
        document = _in_its_format(text, PurePosixPath(file_name.lower()).suffix)
    except RecursionError:
        raise InvalidInputError("It is nested too deeply to be read.") from None
    if document.format in ("Markdown or text", "reStructuredText"):
        stated = _TITLE.search(text[:_TOP])
        document.title = stated[1] if stated else document.title
        document.written = _stated_date(text[:_TOP]) or document.written
    return document


def _in_its_format(text: str, suffix: str) -> Document:
    if suffix in (".html", ".htm") or (text.lstrip().startswith("<") and _HTML.search(text[:_TOP])):
        return _html(text, "HTML")
    if suffix == ".json" or _JSON.match(text):
        return _json(text)
    if suffix in (".yml", ".yaml"):
        return _yaml(text)
    if _CSV_HEADER.search("," + (header := text.lstrip().partition("\n")[0])) and re.search(r"[,;\t]", header):
        return _csv(text)
    if suffix == ".rst" or _RST.search(text):
        return _html(_from_rst(text), "reStructuredText")
    if suffix != ".md" and _YAML_FIELD.search(text):
        with suppress(InvalidInputError):
            return _yaml(text)
    return _html(_from_markdown(text), "Markdown or text")


def _json(text: str) -> Document:
    try:
        return Document("JSON", list(records.links_in(json.loads(text))))
    except ValueError as error:
        raise InvalidInputError(f"It starts like JSON, but is cut off or damaged ({error}).") from None


def _yaml(text: str) -> Document:
    try:
        # The base loader builds nothing but text, lists and mappings.
        return Document("YAML", list(records.links_in(list(yaml.load_all(text, yaml.BaseLoader)))))
    except yaml.YAMLError as error:
        raise InvalidInputError(f"It is damaged YAML ({' '.join(str(error).split())[:200]}).") from None


def _csv(text: str) -> Document:
    header, *rows = (cells for _, cells in textfiles.rows(text))
    return Document("CSV", list(records.links_in([dict(zip(header, row, strict=False)) for row in rows])))


def _from_markdown(text: str) -> str:
    """Render Markdown. Plain text is Markdown too, once its line breaks are kept and its indents mean nothing."""
    text = _HEADING_WITHOUT_SPACE.sub(r"\1 ", _FRONT_MATTER.sub("", text))
    parser = MarkdownIt("commonmark", {"breaks": True}).enable(["table", "strikethrough"]).disable("code")
    return str(parser.render(text))


def _from_rst(text: str) -> str:
    from docutils.core import publish_parts  # It takes long to import, and few lists need it.

    # A list may not read files from this machine, and the roles of its own site's extensions are no errors.
    settings = {"file_insertion_enabled": False, "raw_enabled": False, "_disable_config": True}
    quiet = {"report_level": 5, "halt_level": 5, "syntax_highlight": "none"}
    return str(publish_parts(text, writer="html5", settings_overrides=settings | quiet)["html_body"])


def _html(html: str, format: str) -> Document:
    page = LexborHTMLParser(html)
    address = _attribute(page, "link[rel=canonical]", "href") or _attribute(page, "meta[property='og:url']", "content")
    tagged = next(filter(None, (_date(_attribute(page, *where)[:10]) for where in _DATE_TAGS)), None)
    for node in reversed(page.css(_NOT_THE_AUTHORS)):
        if node.tag not in ("html", "body"):
            node.decompose()
    if (body := page.body) is None:
        return Document(format)
    title = page.css_first("h1") or page.css_first("title")
    written = _stated_date(body.text(separator=" ")[:_TOP]) or tagged
    return Document(format, list(outline.links_in(body)), title.text() if title else "", written, address)


def _attribute(page: LexborHTMLParser, selector: str, name: str) -> str:
    node = page.css_first(selector)
    return (node.attributes.get(name) or "") if node else ""


def _stated_date(text: str) -> date | None:
    found = _CHANGED.search(text) or _PUBLISHED.search(text)
    return _date(f"1 {found[1]}" if _MONTH_ONLY.fullmatch(found[1]) else found[1]) if found else None


def _date(text: str) -> date | None:
    with suppress(InvalidInputError):
        return textfiles.parse_date(text).date()
    return None
