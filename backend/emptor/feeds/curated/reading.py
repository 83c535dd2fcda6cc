"""Turning one curated list, and the user's choices about it, into a source's entries."""

import re
from datetime import UTC, date, datetime

from emptor.errors import InvalidInputError
from emptor.feeds import addresses, limits
from emptor.feeds.curated import documents, topics
from emptor.feeds.curated.candidates import candidates_in
from emptor.feeds.curated.preview import Preview
from emptor.feeds.entries import Entries, Row, Skip, tidy
from emptor.feeds.reading import Reading
from emptor.shops.identity import shop_of
from emptor.store.copies import ListFacts
from emptor.store.sources import Curation

_UNDATED = "It states no date, so it is dated by the day on which you added it. Give its real date if you know it."
_OBJECTIONS = {"warned": Skip.WARNED, "other_subject": Skip.OTHER_SUBJECT, None: Skip.UNTICKED}
# On these sites the author is an account or a forum, and not the site.
_ACCOUNTS = {
    "github": r"//(?:gist\.|raw\.|www\.)?github(?:usercontent)?\.com/([\w-]+)|//([\w-]+)\.github\.io\b",
    "gitlab": r"//gitlab\.com/([\w.-]+)|//([\w-]+)\.gitlab\.io\b",
    "codeberg": r"//codeberg\.org/([\w.-]+)|//([\w-]+)\.codeberg\.page\b",
    "reddit": r"//(?:\w+\.)?reddit\.com/r/(\w+)",
}


def preview(data: bytes, origin: str, encoding: str | None = None) -> Preview:
    """Read a curated list. `origin` is its web address, or the name or path of its file."""
    file_name, page = addresses.file_name(origin), addresses.shown(origin) if addresses.is_web(origin) else ""
    document = documents.read(data, file_name, encoding)
    candidates, skipped = candidates_in(document, page)
    if len(candidates) > limits.CURATED_SHOPS:
        raise InvalidInputError(
            f"It links to more than {limits.CURATED_SHOPS:,} sites, too many for one person's recommendations. "
            "Add it as a directory of established shops instead."
        )
    title = tidy(document.title, limits.NAME_LENGTH)
    topic = topics.guess(title, file_name, page)
    written = document.written if document.written and document.written <= today() else None
    return Preview(document.format, title, topic, written, page, candidates, skipped)


def read(data: bytes, origin: str, curation: Curation, encoding: str | None = None) -> Reading:
    """Read a curated list as a source of its own."""
    found, entries = preview(data, curation.page or origin, encoding), Entries()
    entries.skipped.update(found.skipped)
    day = curation.date or (found.written.isoformat() if found.written else curation.added or today().isoformat())
    for candidate in found.candidates:
        if candidate.is_ticked(curation):
            entries.add(candidate.shop, Row(at=timestamp(day)))
        else:
            entries.skip(_OBJECTIONS[candidate.objection])
    if not entries:
        why = "; ".join(f"{count:,}: {reason}" for reason, count in entries.skipped.most_common())
        raise InvalidInputError("It recommends no shop." + (f" Links skipped, {why}." if why else " It has no links."))
    facts = ListFacts(
        title="", topic=curation.topic or found.topic, date=day, author=author(found.page), page=found.page
    )
    remark = "" if curation.date or found.written else _UNDATED
    return Reading(found.format, entries, ("curated",), "curated", title=found.title, remark=remark, lists={"": facts})


def author(page: str) -> str:
    """Return who publishes a page, as far as its address tells. Two lists of one author are not independent."""
    for site, pattern in _ACCOUNTS.items():
        if found := re.match(rf"https?:(?:{pattern})", page, re.IGNORECASE):
            return f"{site}/{found[found.lastindex or 0].lower()}"
    return shop_of(page) or ""


def timestamp(day: str) -> float:
    return datetime.fromisoformat(day).replace(tzinfo=UTC).timestamp()


def today() -> date:
    return datetime.now(UTC).date()
