"""The user's settings, with their defaults and ranges."""

from collections.abc import Mapping
from typing import Literal

from pydantic import Field, field_validator

from emptor.service.validation import Input, parse
from emptor.shops import countries
from emptor.store import purchases, settings
from emptor.store.home import Home
from emptor.trust.paper.completion import PENALTY, THRESHOLD


class Preferences(Input):
    reminder_days: int = Field(10, ge=0, le=365)
    """How long after a purchase to ask how it went."""
    keep_items: bool = True
    """Whether to store what was bought. Switching it off erases what is stored."""
    threshold: float = Field(THRESHOLD, ge=0.01, le=1)
    """η: the weakest chain of endorsements that still counts."""
    penalty: float = Field(PENALTY, ge=0, le=1)
    """ε: what each further link in a chain is multiplied by."""
    age_check: Literal["click", "checkout", "always"] = "click"
    """When a domain's registry is asked for its age: on a click, also at checkouts, or for every unknown shop."""
    country: str | None = None
    """An ISO code. None leaves it to the purchases and the locale."""

    @field_validator("country")
    @classmethod
    def _known_country(cls, code: str | None) -> str | None:
        if code and code.upper() not in countries.names():
            raise ValueError(f"{code[:20]!r} is no country's code. Give one such as DE or US")
        return code.upper() if code else None


def current(home: Home) -> Preferences:
    stored = settings.every(home)
    return parse(Preferences, {name: stored[name] for name in Preferences.model_fields if name in stored})


def change(home: Home, values: Mapping[str, object] | bytes) -> Preferences:
    """Store the given settings and leave the rest. A new η or ε takes effect at the next refit."""
    changed = parse(Preferences, values)
    settings.put(home, changed.model_dump(exclude_unset=True))
    if not changed.keep_items:
        purchases.erase_items(home)
    return current(home)
