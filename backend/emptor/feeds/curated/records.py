"""Finding the shops' addresses in JSON, YAML and CSV, however their records are nested."""

import re
from collections.abc import Iterator
from typing import Any

from emptor.feeds.curated.links import Link
from emptor.shops.hosts import has_real_ending

ADDRESS_FIELD = r"url|web ?site|web|link|site|domain|home ?page|href|(?:shop|store|vendor)[ _-]?(?:url|link|site)"
"""The names of the field that holds a record's address."""

_ADDRESS_FIELD = re.compile(ADDRESS_FIELD, re.IGNORECASE)
_NAME_FIELD = re.compile(r"name|title|shop|store|vendor|brand", re.IGNORECASE)
_SECTION_FIELD = re.compile(r"section|category|group", re.IGNORECASE)
_REMARK_FIELD = re.compile(r"status|state|notes?|comments?|remarks?|description|verdict", re.IGNORECASE)
_OTHER_LINK_FIELD = re.compile(r"image|logo|icon|photo|avatar|source|licen[cs]e|schema|mail|twitter|instagram", re.I)
_YES, _NO = {"true", "yes", "1", "x"}, {"false", "no", "0"}
_OPEN_FLAGS = {"active", "open", "recommended"}


def links_in(document: Any) -> Iterator[Link]:
    """Yield one link for each record, under the keys that lead to it as its headings."""
    return _walk(document, (), set())


def _walk(value: Any, keys: tuple[str, ...], seen: set[int]) -> Iterator[Link]:
    if isinstance(value, str) and _is_address(value):
        yield Link(value.strip(), headings=keys)
    # With YAML's aliases, a few lines can name one list billions of times.
    if not isinstance(value, list | dict) or id(value) in seen:
        return
    seen.add(id(value))
    if isinstance(value, list):
        for item in value:
            yield from _walk(item, keys, seen)
    else:
        yield from _walk_fields({str(key).strip(): inner for key, inner in value.items()}, keys, seen)


def _walk_fields(record: dict[str, Any], keys: tuple[str, ...], seen: set[int]) -> Iterator[Link]:
    fields = {key: str(inner).strip() for key, inner in record.items() if isinstance(inner, str | bool)}
    addresses = {key: text for key, text in fields.items() if _is_address(text) and not _OTHER_LINK_FIELD.search(key)}
    name, section = _field(fields, _NAME_FIELD), _field(fields, _SECTION_FIELD)
    keys = (*keys, section) if section else keys
    own_address = _field(addresses, _ADDRESS_FIELD) or _field(addresses, _NAME_FIELD)
    for key, inner in record.items():
        if _is_address(key):
            yield Link(key, headings=keys, remark=_remark(inner) if isinstance(inner, dict) else fields.get(key, ""))
        elif key in addresses and not own_address:
            yield Link(addresses[key], name or key, keys, f"{key} {_remark(fields)}")
        elif _may_hold_shops(key, inner, is_in_a_shop=bool(own_address)):
            yield from _walk(inner, (*keys, name, key) if name else (*keys, key), seen)
    if own_address:
        yield Link(own_address, name, keys, _remark(fields))


def _may_hold_shops(key: str, value: Any, *, is_in_a_shop: bool) -> bool:
    """Within a shop's own record only further records count, since its other links are its profiles elsewhere."""
    if not isinstance(value, list | dict) or _OTHER_LINK_FIELD.search(key):
        return False
    return not is_in_a_shop or (isinstance(value, list) and any(isinstance(item, dict) for item in value))


def _field(fields: dict[str, str], names: re.Pattern[str]) -> str:
    return next((text for key, text in fields.items() if names.fullmatch(key)), "")


def _remark(fields: dict[Any, Any]) -> str:
    """Return a record's notes, and its flags as words: `closed: true` and `active: false` both give "closed"."""
    words = []
    for key, value in fields.items():
        text = str(value) if isinstance(value, str | bool) else ""
        if text.lower() in _NO and str(key).lower() in _OPEN_FLAGS:
            words.append("closed")
        elif text.lower() in _YES:
            words.append(str(key).replace("_", " "))
        elif _REMARK_FIELD.fullmatch(str(key)):
            words.append(text)
    return " ".join(words)


def _is_address(text: str) -> bool:
    return len(text.split()) == 1 and "@" not in text and has_real_ending(text.strip())
