"""Finding the sources, and giving them ids and names."""

import re
import unicodedata
from contextlib import suppress
from itertools import count

from emptor.errors import InvalidInputError, NotFoundError
from emptor.feeds import addresses, catalogue, limits
from emptor.feeds.entries import tidy
from emptor.service.advice.public_model import STARTER, STARTER_LABEL
from emptor.service.known_sources import every as every
from emptor.service.known_sources import from_catalogue as from_catalogue
from emptor.service.known_sources import is_listed as is_listed
from emptor.store import copies, sources
from emptor.store.home import Home
from emptor.store.sources import Source

_EXTENSIONS = re.compile(r"(?<=.)(?:\.(?:txt|csv|tsv|json|list|conf|zone))?(?:\.(?:gz|xz|zip))?$", re.IGNORECASE)
_ID_LENGTH = 40
# An id names a file, and Windows keeps these names for devices.
_RESERVED = {
    STARTER,
    *catalogue.BY_ID,
    "con",
    "prn",
    "aux",
    "nul",
    *(f"{d}{n}" for d in ("com", "lpt") for n in range(10)),
}


def addresses_of(source: Source) -> tuple[str, ...]:
    """Return a source's address and its mirrors, in the order in which they are tried."""
    mirrors = catalogue.BY_ID[source.id].mirrors if is_listed(source) and not source.own_address else ()
    return (source.address, *mirrors)


def get(home: Home, source_id: str) -> Source | None:
    return next((source for source in every(home) if source.id == source_id), None)


def find(home: Home, text: str) -> Source:
    """The source with this id, address, fingerprint or name."""
    known, address = every(home), text
    with suppress(InvalidInputError):
        address = addresses.normalised(text)
    found = [source for source in known if source.id == text] or [
        source
        for source in known
        if text and (address == source.address or text == source.key or text.casefold() == source.name.casefold())
    ]
    found = found or [
        s for s in known if s.own_address and text == slug(stem(s.upload or addresses.file_name(s.address)))
    ]
    if not found:
        raise NotFoundError(f"There is no source {text[:80]!r}. `emptor feeds list` shows their ids.")
    if len(found) > 1:
        raise InvalidInputError(f"{text!r} could be {' or '.join(source.id for source in found)}. Give the id.")
    return found[0]


def entry_of(source: Source) -> catalogue.Entry | None:
    return catalogue.BY_ID.get(source.catalogue or "")


def has_copy(home: Home, source: Source) -> bool:
    """Whether the copy that its status describes is there. After a restore it may be another, or none."""
    return source.status.stamp is not None and source.status.stamp == copies.stamp(home, source.id)


def stem(file_name: str) -> str:
    return tidy(_EXTENSIONS.sub("", file_name), limits.NAME_LENGTH) or "List"


def slug(text: str) -> str:
    plain = unicodedata.normalize("NFKD", text).encode("ascii", "ignore").decode().lower()
    return re.sub(r"[^a-z0-9]+", "-", plain)[:_ID_LENGTH].strip("-") or "source"


def free_id(home: Home, text: str) -> str:
    taken, start = _RESERVED | {source.id for source in every(home)}, slug(text)
    return next(name for n in count(1) if (name := start if n == 1 else f"{start}-{n}") not in taken)


def feed_name(home: Home, claimed: str, key: str) -> str:
    """Return the name to show for a feed. If it claims another source's name, its fingerprint's start is added."""
    others = [source.name for source in every(home) if source.key != key]
    taken = {name.casefold() for name in (*others, STARTER_LABEL, *(entry.name for entry in catalogue.ENTRIES))}
    return f"{claimed or 'Feed'} ({key[:9]})" if not claimed or claimed.casefold() in taken else claimed


def forget(home: Home, source_id: str) -> None:
    """Delete a source and its copy. The caller holds the sources lock."""
    sources.delete(home, source_id)
    copies.delete(home, source_id)
