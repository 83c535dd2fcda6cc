"""What a list's warning is for, where the list tells. Its own words are often in a foreign language."""

import re

from emptor.trust.evidence import Report

# The categories of Watchlist Internet, in German, and the standard reasons of the Czech Trade Inspection.
_IN_NOTES = {
    "poor_service": r"^Problematische Shops$",
    "automatic": r"^Automatisierte Warnungen$",
    "subscription": r"^Abo-Fallen$",
    "finance": r"^Finanzbetrug$|zázračném zbohatnutí",
    "fake_business": (
        r"^(Betrügerische Jobangebote|Speditionen|Handwerker|Immobilienagenturen|Anwaltskanzleien|Urlaubsbuchung)$"
    ),
    "from_abroad": r"(nákupní|virtuální) galeri",
    "complaints": r"počet stížností",
    "anonymous": r"provozovatel webu není uveden|zcela anonymní",
}


def concern_of(report: Report) -> str | None:
    """Return a key of `reasons.CONCERNS`: from the entry's note, or else the one of the whole list."""
    named = (concern for concern, pattern in _IN_NOTES.items() if re.search(pattern, report.note, re.IGNORECASE))
    return next(named, report.source.concern)
