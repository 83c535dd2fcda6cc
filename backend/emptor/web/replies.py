"""Writes the API's JSON. The extension shows its texts in pages, so they lose control and direction characters."""

from typing import Any

from flask.json.provider import DefaultJSONProvider

from emptor.textfiles import without_controls


class PrintableJSON(DefaultJSONProvider):
    def dumps(self, obj: Any, **kwargs: Any) -> str:
        return super().dumps(_printable(obj), **kwargs)


def _printable(value: object) -> object:
    if isinstance(value, dict):
        return {name: _printable(inner) for name, inner in value.items()}
    if isinstance(value, list | tuple):
        return list(map(_printable, value))
    return without_controls(value) if isinstance(value, str) else value
