"""Following a curated list: the preview of its shops, and the user's choices about them."""

import re
from collections.abc import Collection
from dataclasses import dataclass, replace
from datetime import UTC, date, datetime

from emptor.errors import InvalidInputError
from emptor.feeds import addresses
from emptor.feeds.curated.preview import Preview
from emptor.feeds.entries import tidy
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch, unpacked
from emptor.feeds.request import Request
from emptor.service.jobs import Limits
from emptor.service.sources import registry
from emptor.store.home import Home
from emptor.store.sources import Curation

LIMITS = Limits(memory_bytes=1_000_000_000, processor_seconds=60)
"""What the worker that reads a page may use."""

_TOPIC_LENGTH = 30
_FIRST_YEAR = 1995


@dataclass(frozen=True)
class Draft:
    """A curated list that has been read, and waits for the user's choices."""

    given: str
    """Its address, or the name of its file."""
    upload: bytes | None
    found: Preview
    earlier: Curation
    """The user's choices when the list was last added, if it was."""
    name: str
    replaces: str | None
    """The id of the source that was taken from the same page before."""


def draft(home: Home, given: str, upload: bytes | None = None, page: str = "") -> Draft:
    """Read a list without adding it. `page` is the address of the page that an upload was taken from."""
    from emptor.feeds.curated import reading  # Its parsers stay out of the service, which runs this in a worker.

    address = addresses.normalised(given) if upload is None else ""
    try:
        request = Request(address, local=True)
        data = (fetch(request).data or b"") if upload is None else unpacked(upload, request)
        found = reading.preview(data, page or address or given)
    except (FetchError, InvalidInputError) as error:
        raise type(error)(f"{tidy(addresses.shown(given), 80)} was not loaded. {error}") from None
    if not found.candidates:
        raise InvalidInputError(f"{tidy(addresses.shown(given), 80)} links to no shop.")
    before = next((one for one in registry.every(home) if _is_same(one.address, one.curation, address, page)), None)
    earlier = before.curation if before and before.curation else Curation(page=page)
    name = before.name if before else found.title or registry.stem(addresses.file_name(page or address or given))
    return Draft(address or given, upload, found, earlier, name, before.id if before and page else None)


def _is_same(address: str, curation: Curation | None, wanted_address: str, wanted_page: str) -> bool:
    return curation is not None and (address == wanted_address != "" or curation.page == wanted_page != "")


def chosen(waiting: Draft, ticked: Collection[str]) -> Curation:
    """Return the curation in which exactly the ticked shops count. A section with none of them ticked stays off."""
    candidates = waiting.found.candidates
    ticked_sections = {one.section for one in candidates if one.shop in ticked}
    unticked = sorted({one.section for one in candidates if one.objection is None} - ticked_sections)
    by_section = replace(waiting.earlier, ticks={}, unticked_sections=unticked)
    ticks = {one.shop: one.shop in ticked for one in candidates if one.is_ticked(by_section) != (one.shop in ticked)}
    return replace(by_section, ticks=ticks)


def described(curation: Curation, day: str | None, topic: str | None) -> Curation:
    """Return a curation with the date and the topic that the user has typed, if any, and the day of its adding."""
    today = datetime.now(UTC).date()
    # The topic stands in "a list of … shops".
    topic = re.sub(r"\s*\b(?:shops?|stores?)$", "", tidy(topic or "", _TOPIC_LENGTH), flags=re.IGNORECASE)
    return replace(
        curation,
        date=_past_day(day, today) if day else curation.date,
        topic=topic or curation.topic,
        added=curation.added or today.isoformat(),
    )


def _past_day(text: str, today: date) -> str:
    try:
        day = date.fromisoformat(text.strip())
    except ValueError:
        raise InvalidInputError(f"date: write it as YYYY-MM-DD, such as {today}, not {text[:40]!r}.") from None
    # East of Greenwich it may be tomorrow already.
    if day.year < _FIRST_YEAR or (day - today).days > 1:
        raise InvalidInputError(f"date: give the day on which the list was last changed. {day} cannot be that day.")
    return day.isoformat()
