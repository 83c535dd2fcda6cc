"""The public lists that Emptor knows. They are downloaded on the user's machine and never bundled."""

import re
from dataclasses import dataclass
from functools import partial

from emptor.store.sources import Kind

_RAW = "https://raw.githubusercontent.com"

CURATED = "curated"
"""The id of the source that holds all the lists of `feeds.curated.pinned`."""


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
    """Whether it is an out-of-date directory, whose entries count for less."""
    copies: tuple[str, ...] = ()
    """The lists that it takes entries from while dropping their categories."""
    sign: str | None = None
    """A pattern in the heading or the file name of a copy. A list with a format of its own needs none."""
    mirrors: tuple[str, ...] = ()
    """Further addresses, tried in turn when the first fails."""
    language: str | None = None
    """The language of its notes, unless that is English."""
    country: str | None = None
    """The country in which an opt-in list is of most use."""
    tried: bool = True
    """False if not even a saved copy was at hand to test the reader on."""
    maintained: bool = True
    """False for a list that its author has given up. It is no longer offered, but stays for those who added it."""
    concern: str | None = None
    """What all its warnings are for, as a key of `trust.reasons.CONCERNS`."""
    month: str | None = None
    """The month of a popularity list that does not move on with time."""


_opt_in = partial(Entry, refresh_days=1, default=False, tried=False)

ENTRIES = (
    Entry(
        "watchlist",
        "Watchlist Internet",
        "Fake and problematic shops reported in Austria, each with its category and date.",
        "https://www.watchlist-internet.at/liste-betruegerischer-shops/csv/",
        "fraud",
        licence="none stated",
        refresh_days=1,
        language="de",
        mirrors=(f"{_RAW}/nice42q/watchlist-internet/main/debug/watchlist.csv",),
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
        mirrors=(
            "https://gitlab.com/hagezi/mirror/-/raw/main/dns-blocklists/wildcard/fake-onlydomains.txt",
            "https://codeberg.org/hagezi/mirror2/raw/branch/main/dns-blocklists/wildcard/fake-onlydomains.txt",
        ),
    ),
    Entry(
        "coi",
        "Czech Trade Inspection (ČOI)",
        "Shops that the Czech authority calls risky, each with its reason.",
        "https://www.coi.gov.cz/userdata/files/dokumenty-ke-stazeni/open-data/rizikove-seznam.csv",
        "caution",
        licence="open data, with the source named",
        refresh_days=1,
        language="cs",
        mirrors=("https://coi.gov.cz/userdata/files/dokumenty-ke-stazeni/open-data/rizikove-seznam.csv",),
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
        concern="from_abroad",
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
        country="PL",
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
    Entry(
        "kagi",
        "Kagi's shop directory",
        "The shops among the search shortcuts (bangs) of the Kagi search engine, with their names.",
        f"{_RAW}/kagisearch/bangs/main/data/bangs.json",
        "known",
        licence="MIT",
        refresh_days=30,
    ),
    Entry(
        CURATED,
        "People's lists of shops",
        "Lists in which people recommend shops for a hobby or a cause. Those that match your purchases are heard.",
        f"{_RAW}/",
        "curated",
        licence="each list's own",
        refresh_days=7,
    ),
    Entry(
        "consumer-rights-wiki",
        "Consumer Rights Wiki",
        "Incidents in which companies treated their customers badly. They are notes, and change no verdict.",
        f"{_RAW}/FULU-Foundation/CRW-Extension/refs/heads/export_cargo/all_cargo_combined.json",
        "incidents",
        licence="CC BY-SA 4.0",
        refresh_days=7,
    ),
    Entry(
        "crux",
        "Chrome UX Report",
        "The million sites that Chrome's users visited most, a year ago. It holds every kind of site and reviews none.",
        "https://github.com/crissyfield/crux-dumps/raw/main/meta.json",
        "popular",
        licence="CC BY 4.0",
        refresh_days=30,
        mirrors=(f"{_RAW}/crissyfield/crux-dumps/main/meta.json",),
    ),
    Entry(
        "crux-older",
        "Chrome UX Report of 2024",
        "The million most visited sites of April 2024, which hold many small shops that the newer month lacks.",
        "https://github.com/crissyfield/crux-dumps/raw/main/meta.json#2024-04",
        "popular",
        licence="CC BY 4.0",
        refresh_days=30,
        mirrors=(f"{_RAW}/crissyfield/crux-dumps/main/meta.json#2024-04",),
        month="2024-04",
    ),
    _opt_in(
        "guetezeichen",
        "Austrian E-Commerce Trust Mark",
        "Shops that carry the Österreichisches E-Commerce-Gütezeichen.",
        "https://www.guetezeichen.at/export/",
        "recommended",
        licence="not known",
        refresh_days=7,
        country="AT",
    ),
    _opt_in(
        "zertifizierte-shops",
        "Swiss trust mark (zertifizierte-shops.ch)",
        "Shops that are certified in Switzerland.",
        "https://www.zertifizierte-shops.ch/api/export",
        "recommended",
        licence="not known",
        refresh_days=7,
        country="CH",
    ),
    _opt_in(
        "verbraucherzentrale",
        "Verbraucherzentrale fake shops",
        "A volunteer's mirror of the German consumer centres' warnings. It never takes a shop off.",
        f"{_RAW}/nice42q/verbraucherzentrale-fakeshops/main/blocklist-domains.txt",
        "fraud",
        licence="the Verbraucherzentrale's terms",
        country="DE",
    ),
    _opt_in(
        "politie",
        "Dutch police list of rogue shops",
        "A volunteer's mirror of the shops that the Dutch police warn against.",
        "https://gist.githubusercontent.com/Sjeff/b215b0c5e12c6d5ac725f618e2111c32/raw/politie-malafide-blocklist.txt",
        "fraud",
        licence="“free to use”",
        country="NL",
    ),
    _opt_in(
        "procon",
        "Procon-SP",
        "A volunteer's mirror of the sites that São Paulo's consumer authority advises against.",
        f"{_RAW}/glauberlima/procon-blocklist/main/data/hosts",
        "caution",
        licence="MIT",
        country="BR",
        concern="complaints",
    ),
    _opt_in(
        "fake-webshops-hu",
        "Hungarian fake shops",
        "Fake shops that aim at Hungary, gathered by volunteers.",
        f"{_RAW}/FakesiteListHUN/FakeWebshopListHUN/main/fakewebshoplist",
        "fraud",
        licence="none stated",
        country="HU",
    ),
    _opt_in(
        "jarelllama",
        "Jarelllama's Scam Blocklist",
        "A very large list of scam sites, gathered automatically. It is no longer maintained.",
        f"{_RAW}/jarelllama/Scam-Blocklist/main/lists/adblock/scams.txt",
        "caution",
        licence="GPL-3.0",
        refresh_days=7,
        sign=r"jarelllama's scam blocklist",
        maintained=False,
    ),
)
BY_ID = {entry.id: entry for entry in ENTRIES}


def named(text: str) -> Entry | None:
    """The entry with this id or address."""
    return next((entry for entry in ENTRIES if text in (entry.id, entry.address, *entry.mirrors)), None)


def of_rank_files(month: str) -> Entry:
    """Return the entry that a month of the Chrome UX Report's rank files is a copy of."""
    return next((entry for entry in ENTRIES if entry.month == month), BY_ID["crux"])


def recognised(heading: str) -> Entry | None:
    """The entry that a list with this heading and file name is a copy of."""
    return next((entry for entry in ENTRIES if entry.sign and re.search(entry.sign, heading, re.IGNORECASE)), None)
