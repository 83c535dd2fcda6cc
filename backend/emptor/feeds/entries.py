"""The shops that a source names, gathered line by line, with a count of what was left out and why."""

from collections import Counter, defaultdict
from enum import StrEnum
from functools import cache
from typing import NamedTuple

from emptor.feeds import limits
from emptor.shops import marketplaces, starter
from emptor.shops.hosts import split_address
from emptor.shops.identity import host_of, listed_name, marketplace_of, shop_of

FRAUD = -1.0
CAUTION = -0.4
"""Milder than `trust.evidence.FULL`, so that no number of cautions adds up to `avoid`."""

# Sites where a page belongs to whoever made it, so that it says nothing about the site.
PLATFORMS = {
    *("about.me", "allegro.pl", "bit.ly", "depop.com", "dropbox.com", "facebook.com", "github.com", "google.com"),
    *("instagram.com", "kleinanzeigen.de", "linkedin.com", "linktr.ee", "medium.com", "olx.pl", "paypal.com"),
    *("pinterest.com", "reddit.com", "t.co", "t.me", "tiktok.com", "tinyurl.com", "trustpilot.com", "twitter.com"),
    *("vinted.com", "vk.com", "wa.me", "whatsapp.com", "willhaben.at", "x.com", "youtube.com"),
    *marketplaces.BY_DOMAIN,
}


class Skip(StrEnum):
    """Why a line was left out. Each value completes the sentence "Skipped 12: …" that the user sees."""

    UNREADABLE = "no shop address"
    SHARED = "a shared host or a public suffix"
    REPEATED = "already listed"
    PAGE = "only part of a site"
    PATTERN = "a pattern, not one host"
    COSMETIC = "a cosmetic rule"
    EXCEPTION = "an exception"
    CONDITIONAL = "a rule for only some requests"
    NOT_A_SHOP = "not in a shopping category"
    UNPOPULAR = "beyond the first million"
    RECOMMENDER = "no recommender"
    RATING = "no rating on the scale"
    DATE = "an unreadable date"
    NO_SHOP = "a link to a social site, a code host, an article or the like"
    OWN_SITE = "a link within the list's own site"
    WARNED = "a shop that the list warns of, or that has closed"
    OTHER_SUBJECT = "in a section that is not about shops"
    UNTICKED = "unticked by you"
    NO_SITE = "an incident of a company with no known site"


class Row(NamedTuple):
    """One entry. A missing value is taken from the source's kind, and a missing time from the source's date."""

    value: float | None = None
    at: float | None = None
    note: str = ""


_BARE = Row()


class Entries:
    def __init__(self) -> None:
        self.by_rater: defaultdict[str, dict[str, Row]] = defaultdict(dict)
        self.skipped: Counter[str] = Counter()
        self.names: dict[str, str] = {}
        self.categories: dict[str, str] = {}
        self.packed, self.packed_count = b"", 0
        """The much-visited sites of a popularity list, which are too many for rows."""
        self._pages: set[str] = set()

    def __len__(self) -> int:
        return sum(map(len, self.by_rater.values())) + self.packed_count

    def skip(self, why: Skip) -> None:
        self.skipped[why.value] += 1

    def add(self, address: str, row: Row = _BARE, rater: str = "", *, name: str = "", category: str = "") -> None:
        """Add the shop at an address. Of two rows on one shop the later is kept, and on a tie the lower."""
        if (shop := listed_name(address)) is None:
            return self.skip(Skip.SHARED if host_of(address) else Skip.UNREADABLE)
        site = _site_of_page(address) if "/" in address and not marketplace_of(shop) else None
        if site in PLATFORMS:
            return self.skip(Skip.PAGE)
        rows = self.by_rater[rater]
        if site is None:
            self._pages.discard(shop)
        elif shop not in rows and site in established():
            self._pages.add(shop)
        if (earlier := rows.get(shop)) is not None:
            self.skip(Skip.REPEATED)
            row = max(earlier, row, key=lambda one: (one.at or 0, -(one.value or 0)))
        rows[shop] = row
        if name:
            self.names.setdefault(shop, tidy(name, limits.NAME_LENGTH))
        if category:
            self.categories.setdefault(shop, tidy(category, limits.NAME_LENGTH))
        return None

    def unreadable(self) -> int:
        """How many lines made no sense, as against those that were understood and left out."""
        return sum(self.skipped[why.value] for why in (Skip.UNREADABLE, Skip.RECOMMENDER, Skip.RATING, Skip.DATE))

    def remove(self, name: str, why: Skip) -> None:
        if self.by_rater[""].pop(name, None) is not None:
            self.skip(why)

    def drop_pages(self) -> None:
        """Remove the established shops of which only a single page was listed, since that does not condemn them."""
        for name in self._pages:
            self.remove(name, Skip.PAGE)


@cache
def established() -> frozenset[str]:
    return frozenset(brand.shop for brand in starter.read())


def tidy(text: str, length: int = limits.NOTE_LENGTH) -> str:
    """Make other people's text one line of bounded length, without characters that steer a terminal or flip text."""
    text = text[: 4 * length]
    if not text.isprintable():
        text = "".join(character if character.isprintable() else " " for character in text)
    text = " ".join(text.split())
    return text if len(text) <= length else text[: length - 1].rstrip() + "…"


def _site_of_page(address: str) -> str | None:
    parts = split_address(address)
    return shop_of(address) if parts and (parts.path.strip("/") or parts.query) else None
