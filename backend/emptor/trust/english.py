"""Filling in the English text of a reason. The extension words the same parameters in its own languages."""

from collections.abc import Callable, Mapping
from datetime import date
from string import Formatter
from typing import Any

# Not strftime, whose month names follow the locale of the process.
_MONTHS = (
    *("January", "February", "March", "April", "May", "June"),
    *("July", "August", "September", "October", "November", "December"),
)
_NO_AGE = {
    "shared": "it has no domain of its own",
    "no_server": "its ending has no registry that Emptor can ask",
    "offline": "Emptor is set to work offline",
    "unreachable": "the registry gave no usable answer",
    "not_found": "the registry does not know this domain",
    "busy": "the registry is busy, so try again later",
    "no_date": "the registry gives no date",
    "unreadable": "the registry's answer could not be read",
    "setup": "the list of registries that EMPTOR_RDAP names could not be read",
}


def _day(iso_date: str) -> str:
    day = date.fromisoformat(iso_date)
    return f"{day.day} {_MONTHS[day.month - 1]} {day.year}"


def _ago(days: int) -> str:
    if days < 2:
        return ("today", "yesterday")[days]
    if days < 183:
        return f"{days} days ago"
    return f"{int(days / 30.44)} months ago" if days < 731 else f"{int(days / 365.25)} years ago"


_FORMATS: dict[str, Callable[[Any], str]] = {
    "times": lambda count: {1: "once", 2: "twice"}.get(count, f"{count} times"),
    "all": lambda count: {1: "it", 2: "both"}.get(count, "all"),
    "day": _day,
    "ago": _ago,
    "caveat": lambda days: " Old domains can be bought, so that proves nothing." if days >= 365 else "",
    "no_age": _NO_AGE.__getitem__,
}


class _Sentences(Formatter):
    def format_field(self, value: Any, format_spec: str) -> str:
        return _FORMATS[format_spec](value) if format_spec in _FORMATS else format(value, format_spec)


def fields(template: str) -> list[str]:
    """List the parameters that a template uses, in the order of their first use."""
    return list(dict.fromkeys(name for _, name, _, _ in Formatter().parse(template) if name))


def sentence(template: str, params: Mapping[str, str | int]) -> str:
    return _Sentences().vformat(template, (), params)


def statement(template: str, params: Mapping[str, str | int]) -> str:
    """Word one source's report, with how the user knows the source, the date, and the note if it is in English."""
    source = f"{params['source']}, whom you know through {params['via']}" if "via" in params else params["source"]
    text = sentence(template, {**params, "source": source})
    if "date" in params:
        text += f", {_day(str(params['date']))}"
    is_english = str(params.get("language", "en")).lower().partition("-")[0] == "en"
    return f"{text}: “{params['note']}”" if "note" in params and is_english else f"{text}."
