"""The country that the user shops in: as set, or else as the purchases and the computer's locale suggest."""

import locale
import os
import re
import sys
from collections import Counter, defaultdict
from contextlib import suppress
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple

from emptor.shops import countries, marketplaces, starter
from emptor.store import purchase_totals, settings
from emptor.store.home import Home

SETTING = "country"

# Each of the user's shops has one vote. The locale outweighs one shop abroad, but not two.
_LOCALE_VOTES = 1.5
_DOT_COM_VOTE, _DOT_COM_VOTES = 0.2, 1.0
_LEAST_VOTES = 0.5
_REGION = re.compile(r"(?:[a-z]{2,3}(?:[-_][A-Z][a-z]{3})?[-_]|.*@rg=)([A-Za-z]{2})(?:zzzz)?(?:[.@](?!rg=).*)?")


class Country(NamedTuple):
    code: str | None
    """ISO 3166, in capitals; None if nothing tells."""
    basis: Literal["settings", "purchases", "locale", "nothing"]

    @property
    def name(self) -> str:
        """As it reads after "in"."""
        return starter.country_name(self.code) if self.code else ""


def user_country(home: Home) -> Country:
    chosen = settings.every(home).get(SETTING)
    return Country(chosen, "settings") if chosen in countries.names() else guessed(home)


def guessed(home: Home) -> Country:
    """What it would be without the setting."""
    votes, here = _votes(tuple(purchase_totals.currencies(home))), locale_country()
    both = votes | ({here: votes.get(here, 0) + _LOCALE_VOTES} if here else {})
    code = max(sorted(both), key=lambda code: (both[code], code == here), default=None)
    if code is None or both[code] < _LEAST_VOTES:
        return Country(None, "nothing")
    return Country(code, "purchases" if code != here or votes.get(code, 0) >= _LOCALE_VOTES else "locale")


def locale_country() -> str | None:
    """Return the region in the computer's settings. Money comes first, because many elsewhere read US English."""
    names = [os.environ.get(name, "") for name in ("LC_ALL", "LC_MONETARY", "LANG")]
    regions = (found[1].upper() for name in (*names, _system_locale()) if (found := _REGION.fullmatch(name)))
    return next((region for region in regions if region in countries.names()), None)


@lru_cache(maxsize=1)
def _votes(payments: tuple[tuple[str, str | None], ...]) -> dict[str, float]:
    """Let each shop vote for the country of its ending, else of the currency paid there, else of its branches."""
    currencies: defaultdict[str, list[str]] = defaultdict(list)
    for shop, currency in payments:
        currencies[shop] += countries.paying_in(currency or "")
    votes: defaultdict[str, float] = defaultdict(float)
    branches, sizes = _branches()
    dot_coms = 0
    for shop, paying in currencies.items():
        places = [code] if (code := countries.of_ending(shop)) else paying or branches.get(shop, "").split()
        total = sum(sizes[place] + 1 for place in places)
        for place in places:
            votes[place] += (sizes[place] + 1) / total
        dot_coms += not places and shop.partition("/")[0].endswith(".com")
    if dot_coms:
        votes["US"] += min(_DOT_COM_VOTE * dot_coms, _DOT_COM_VOTES)
    return dict(votes)


@cache
def _branches() -> tuple[dict[str, str], Counter[str]]:
    """Where brands with a neutral ending are, and how many brands each country has, which splits a shared vote."""
    neutral, sizes = {}, Counter[str]()
    for brand in starter.each():
        sizes.update(brand.countries)
        # People everywhere buy at amazon.com and ebay.com.
        is_global = "US" in brand.countries and brand.shop in marketplaces.WORLDWIDE
        if brand.countries and not countries.of_ending(brand.shop) and not is_global:
            neutral[brand.shop] = sys.intern(" ".join(brand.countries))
    return neutral, sizes


@cache
def _system_locale() -> str:
    """Windows and macOS keep it outside the environment."""
    with suppress(OSError, ValueError, AttributeError):
        if sys.platform == "win32":
            import ctypes

            return locale.windows_locale.get(ctypes.windll.kernel32.GetUserDefaultLCID(), "")
        if sys.platform == "darwin":
            import plistlib

            preferences = Path.home() / "Library/Preferences/.GlobalPreferences.plist"
            return str(plistlib.loads(preferences.read_bytes()).get("AppleLocale", ""))
    return ""
