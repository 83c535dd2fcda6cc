"""Lists in JSON: an array of addresses or of records, wherever it lies in the document, or one record on each line."""

import json
from collections.abc import Iterator
from typing import Any

from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import Entries, Skip, tidy
from emptor.feeds.formats import columns, tables
from emptor.feeds.reading import Reading
from emptor.textfiles import DateOrder

_DEPTH = 3
_SAMPLE = 200
_KAGI_FIELDS = {"s", "d", "t", "u"}
_KAGI_SHOPS = "Shopping"


def parse(text: str) -> Any:
    decoder, documents, at = json.JSONDecoder(), [], 0
    text = text.strip()
    if text.count(",") > limits.JSON_VALUES:
        raise InvalidInputError(f"It has more than the limit of {limits.JSON_VALUES:,} JSON values.")
    try:
        while at < len(text):
            document, at = decoder.raw_decode(text, at)
            documents.append(document)
            while at < len(text) and text[at].isspace():
                at += 1
    except (ValueError, RecursionError) as error:
        raise InvalidInputError(f"It starts like JSON, but is cut off or damaged ({error}).") from None
    return documents[0] if len(documents) == 1 else documents


def read(document: Any, scale: str | None, dates: DateOrder | None) -> Reading:
    found = {path: records for path, items in _arrays(document, "", 0) if (records := _with_addresses(items))}
    if not found and document in ([], {}):
        return Reading("JSON", Entries())
    if not found:
        raise InvalidInputError("It is JSON, but not an Emptor feed, and no array in it holds addresses.")
    if len(found) > 1:
        # One may be the shops to block and another those to allow.
        names = ", ".join(f"“{tidy(path, limits.NAME_LENGTH)}”" for path in list(found)[:5])
        raise InvalidInputError(f"It is JSON with several lists of addresses: {names}. Save one as a file of its own.")
    [records] = found.values()
    if all(record.keys() >= _KAGI_FIELDS for record in records[:_SAMPLE]):
        return _kagi(records)
    header = list(dict.fromkeys(name for record in records for name in record))[: columns.WIDEST]
    table = columns.named_table(header, [[record.get(name, "") for name in header] for record in records])
    reading = tables.read_table(table, scale, dates)
    reading.format = "JSON" if reading.format == "table" else reading.format
    return reading


def _arrays(value: Any, path: str, depth: int) -> Iterator[tuple[str, list[Any]]]:
    """Yield each array with its path. An object of records, or one whose keys are addresses, counts as an array."""
    if isinstance(value, list):
        yield path, value
    elif isinstance(value, dict) and value:
        if 2 * sum(map(columns.is_address, value)) > len(value):
            yield path, [{"shop": key, **(v if isinstance(v, dict) else {"note": v})} for key, v in value.items()]
        elif len(value) > 2 and all(isinstance(v, dict) and not _holds_array(v) for v in value.values()):
            yield path, list(value.values())
        elif depth < _DEPTH:
            for key, inner in value.items():
                yield from _arrays(inner, f"{path}.{key}".lstrip("."), depth + 1)


def _holds_array(record: dict[str, Any]) -> bool:
    return any(isinstance(value, list) and _with_addresses(value) for value in record.values())


def _with_addresses(items: list[Any]) -> list[dict[str, str]]:
    """Return the items as flat records, or nothing if the first of them hold no address."""
    if any(columns.is_address(cell) for item in items[:_SAMPLE] for _, cell in _fields(item, "", 0)):
        if len(items) > limits.LINES:
            raise InvalidInputError(f"It has more than the limit of {limits.LINES:,} entries.")
        return [dict(_fields(item, "", 0)) for item in items]
    return []


def _fields(value: Any, name: str, depth: int) -> Iterator[tuple[str, str]]:
    if isinstance(value, dict | list) and depth > _DEPTH:
        return
    if isinstance(value, dict):
        for key, inner in value.items():
            yield from _fields(inner, f"{name} {key}".strip(), depth + 1)
    elif isinstance(value, list):
        # Of a record's array the first item stands for all. An item that is itself an array is a row.
        for place, inner in enumerate(value[:1] if name else value):
            yield from _fields(inner, name or str(place), depth + 1)
    elif value is not None and not isinstance(value, bool):
        yield name or "shop", str(value).strip()


def _kagi(records: list[dict[str, str]]) -> Reading:
    """Read Kagi's search shortcuts. A site may have many, and the shortest name is the site's own."""
    entries = Entries()
    for record in sorted(records, key=lambda record: len(record.get("s", ""))):
        if record.get("c") == _KAGI_SHOPS:
            entries.add(record.get("d", ""), name=record.get("s", ""), category=record.get("sc", ""))
        else:
            entries.skip(Skip.NOT_A_SHOP)
    return Reading("Kagi bangs", entries, ("known",), "known", catalogue="kagi")
