"""Working out whether a list warns or recommends, when the user has not said."""

import re

from emptor.errors import InvalidInputError
from emptor.feeds import catalogue
from emptor.feeds.entries import established
from emptor.feeds.reading import Reading
from emptor.store.sources import Kind

# Directories of shops share from one to ten percent of their entries with the starter directory, warning lists none.
_DIRECTORY_SHARE = 0.005
_DIRECTORY_ENTRIES = 20
_WARNS = re.compile(r"fake|scam|fraud|phish|betr[uü]g|arnaque|estafa|truffa|oszust", re.IGNORECASE)
_REASSURES = re.compile(r"allow|white|trust|legit|safe|good|(?<![a-z])(?:not?|non)(?![a-z])", re.IGNORECASE)


def decide(reading: Reading, wanted: Kind | None, entry: catalogue.Entry | None, file_name: str) -> Kind:
    """Return the kind that the user wants if the content allows it, else the one from the content or catalogue."""
    if reading.kind == "signed" and wanted == "ratings":
        return "signed"
    if wanted and wanted not in reading.kinds:
        raise InvalidInputError(
            f"Its format is “{reading.format}”, which can be followed as {' or '.join(reading.kinds)}, not as {wanted}."
        )
    if not reading.entries and reading.kind != "signed" and not wanted:
        raise InvalidInputError("It names no shop.")
    if kind := wanted or reading.kind or (entry.kind if entry else _from_content(reading, file_name)):
        return kind
    raise InvalidInputError(
        "The list does not say whether it warns against its shops or recommends them. "
        "Say which with --as fraud, --as caution, --as known or --as recommended."
    )


def _from_content(reading: Reading, file_name: str) -> Kind | None:
    shops = reading.entries.by_rater[""]
    known = len(shops.keys() & established())
    warns = reading.blocks or bool(_WARNS.search(f"{reading.heading} {file_name}"))
    if 2 * known > len(shops) or known >= max(_DIRECTORY_ENTRIES, _DIRECTORY_SHARE * len(shops)):
        return None if warns else "known"
    return "fraud" if warns and not _REASSURES.search(f"{reading.title} {file_name}") else None
