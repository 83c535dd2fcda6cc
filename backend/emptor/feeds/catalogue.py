"""The public lists that Emptor knows. They are downloaded on her machine and never bundled."""

import re
from dataclasses import dataclass

from emptor.store.sources import Kind

_RAW = "https://raw.githubusercontent.com"


@dataclass(frozen=True)
class Entry:
    id: str
    name: str
    about: str
    address: str
    kind: Kind
    licence: str
    refresh_days: int
    default: bool = True
    weak: bool = False
    """A directory that is out of date, so that its word counts for less."""
    copies: tuple[str, ...] = ()
    """The lists that it takes entries from while dropping their categories."""
    sign: str | None = None
    """A pattern in the heading or the file name of a copy. A list with a format of its own needs none."""


ENTRIES = (
    Entry(
        "watchlist",
        "Watchlist Internet",
        "Fake and problematic shops reported in Austria, each with its category and date.",
        "https://www.watchlist-internet.at/liste-betruegerischer-shops/csv/",
        "fraud",
        licence="none stated",
        refresh_days=1,
    ),
    Entry(
        "hagezi",
        "HaGeZi Fake",
        "Fake shops, cost traps and other scams, gathered from many countries.",
        "https://cdn.jsdelivr.net/gh/hagezi/dns-blocklists@latest/wildcard/fake-onlydomains.txt",
        "fraud",
        licence="GPL-3.0",
        refresh_days=1,
        copies=("watchlist",),
        sign=r"hagezi.{0,3}fake",
    ),
    Entry(
        "coi",
        "Czech Trade Inspection (ČOI)",
        "Shops that the Czech authority calls risky, each with its reason.",
        "https://www.coi.gov.cz/userdata/files/dokumenty-ke-stazeni/open-data/rizikove-seznam.csv",
        "caution",
        licence="open data, with the source named",
        refresh_days=1,
    ),
    Entry(
        "durablenapkin",
        "DurableNapkin Scam Blocklist",
        "Scam sites, mostly in English.",
        f"{_RAW}/durablenapkin/scamblocklist/master/hosts.txt",
        "fraud",
        licence="MIT",
        refresh_days=1,
        sign=r"scam blocklist by durablenapkin",
    ),
    Entry(
        "dropshipping-ch",
        "Swiss dropshipping list",
        "Shops that look Swiss but send goods straight from abroad.",
        f"{_RAW}/AnAnalogGuy/dropshipping_dns_blocklist/refs/heads/main/dropshipping_dns_blocklist_ch",
        "caution",
        licence="MIT",
        refresh_days=1,
        sign=r"dropshipping.dns.blocklist.ch\b",
    ),
    Entry(
        "kad",
        "KAD (Poland)",
        "Fake shops and other scams on the Polish web.",
        f"{_RAW}/FiltersHeroes/KAD/master/KAD.txt",
        "fraud",
        licence="CC BY-SA 4.0",
        refresh_days=2,
        default=False,
        sign=r"\bKAD - ",
    ),
    Entry(
        "ut1",
        "UT1 shopping directory",
        "A large but ageing directory of shops, from Université Toulouse Capitole.",
        f"{_RAW}/olbat/ut1-blacklists/master/blacklists/shopping/domains",
        "known",
        licence="CC BY-SA 4.0",
        refresh_days=30,
        weak=True,
        sign=r"\but1.shopping",
    ),
    Entry(
        "whotracksme",
        "WhoTracks.me",
        "The shops among the most visited sites.",
        f"{_RAW}/whotracksme/whotracks.me/master/whotracksme/data/assets/site_categories.csv",
        "known",
        licence="CC BY 4.0",
        refresh_days=30,
    ),
)
BY_ID = {entry.id: entry for entry in ENTRIES}


def named(text: str) -> Entry | None:
    """The entry with this id or address."""
    return next((entry for entry in ENTRIES if text in (entry.id, entry.address)), None)


def recognised(heading: str) -> Entry | None:
    """The entry that a list with this heading and file name is a copy of."""
    return next((entry for entry in ENTRIES if entry.sign and re.search(entry.sign, heading, re.IGNORECASE)), None)
