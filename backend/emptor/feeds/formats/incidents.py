"""Consumer Rights Wiki's export: companies with their web sites, and the incidents that name those companies."""

import re
from contextlib import suppress
from typing import Any

from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import PLATFORMS, Entries, Row, Skip, tidy
from emptor.feeds.reading import Reading
from emptor.shops.hosts import split_address
from emptor.shops.identity import parse_address
from emptor.textfiles import parse_date

_TABLES = ("Company", "Incident")
_SITE = re.compile(r"[^\s,\[\]]+")


def is_export(document: Any) -> bool:
    return isinstance(document, dict) and all(isinstance(document.get(table), list) for table in _TABLES)


def read(document: dict[str, list[Any]]) -> Reading:
    """Read each incident as a rater of its own, named as its page on the wiki, who lists the companies' sites."""
    companies, incidents = ([row for row in document[table] if isinstance(row, dict)] for table in _TABLES)
    sites = {_text(company, "PageName").casefold(): _own_sites(_text(company, "Website")) for company in companies}
    entries = Entries()
    for incident in incidents:
        named = _text(incident, "Company").casefold()
        # A comma parts companies, unless it is in one company's name, as in "Cisco Systems, Inc.".
        shops = sites.get(named) or [shop for name in named.split(",") for shop in sites.get(name.strip(), ())]
        title, at = tidy(_text(incident, "PageName"), limits.NOTE_LENGTH), _time(_text(incident, "StartDate"))
        if not shops or not title:
            entries.skip(Skip.NO_SITE)
            continue
        for shop in dict.fromkeys(shops):
            entries.add(shop, Row(at=at), title)
    return Reading("Consumer Rights Wiki", entries, ("incidents",), "incidents", catalogue="consumer-rights-wiki")


def _own_sites(text: str) -> list[str]:
    """Return the shops among a company's addresses. Its page on a social site or in an archive is not its site."""
    shops = []
    for site in _SITE.findall(text):
        address, parts = parse_address(site), split_address(site)
        if not address or not parts:
            continue
        is_hosted = address.shop in PLATFORMS or address.shop == "archive.org"
        if not (is_hosted and parts.path.strip("/")):
            shops.append(address.shop)
    return shops


def _text(row: dict[str, Any], name: str) -> str:
    return value.strip() if isinstance(value := row.get(name), str) else ""


def _time(text: str) -> float | None:
    with suppress(InvalidInputError):
        return parse_date(text).timestamp()
    return None
