"""Lists kept as tables: those of Watchlist Internet, ČOI and WhoTracks.me, and any other with a column of shops."""

import re
from functools import lru_cache

from emptor import textfiles
from emptor.errors import InvalidInputError
from emptor.feeds import limits
from emptor.feeds.entries import CAUTION, FRAUD, Entries, Row, Skip, tidy
from emptor.feeds.formats import ratings
from emptor.feeds.formats.columns import Table, table_of
from emptor.feeds.reading import Reading
from emptor.textfiles import DateOrder

_COMMENT = re.compile(r"[#!](?:\s|$)")
_WATCHLIST_MILD = {"problematische shops", "automatisierte warnungen", ""}
_WATCHLIST = re.compile(
    r"Betr\S{1,3}gerische .*|Problematische Shops|Automatisierte Warnungen|Finanzbetrug|Abo-Fallen|Anwaltskanzleien"
    r"|Handwerker|Immobilienagenturen|Speditionen|Urlaubsbuchung",
    re.IGNORECASE,
)
_COI = re.compile(r"'.*|.*(?:spotřebitel|provozovatel|stránk).*", re.IGNORECASE | re.DOTALL)
_WHOTRACKSME_SHOPS = "e-commerce"
_WHOTRACKSME = re.compile(
    r"E-Commerce|Adult|Banking|Business|Entertainment|Government|Health|News and Portals"
    r"|Political|Recreation|Reference",
    re.IGNORECASE,
)

_tidy = lru_cache(maxsize=1024)(tidy)
_row = lru_cache(maxsize=4096)(Row)


def read(text: str, scale: str | None, dates: DateOrder | None) -> Reading:
    if max(map(text.count, ",;|\t")) > limits.CELLS:
        raise InvalidInputError(f"It has more than the limit of {limits.CELLS:,} cells.")
    rows = [cells for _, cells in textfiles.rows(text) if not _COMMENT.match(cells[0])]
    return read_table(table_of(rows), scale, dates)


def read_table(table: Table, scale: str | None, dates: DateOrder | None) -> Reading:
    if "rating" in table.columns:
        return ratings.read(table, scale, dates)
    words = "category" if "category" in table.columns else "note"
    if table.mostly(words, _WATCHLIST.fullmatch):
        return _watchlist(table, words, dates)
    if table.mostly(words, _WHOTRACKSME.fullmatch):
        return _whotracksme(table, words)
    if len(table.columns) == 2 and table.mostly("note", _COI.fullmatch):
        return _coi(table)
    entries = Entries()
    notes = table.cells("note" if "note" in table.columns else "category")
    columns = (table.cells(role) for role in ("shop", "name", "category"))
    for at, note, shop, name, category in zip(table.times(dates), notes, *columns, strict=True):
        entries.add(shop.removeprefix("*."), _row(None, at, _tidy(note)), name=name, category=category)
    return Reading("table", entries)


def _watchlist(table: Table, words: str, dates: DateOrder | None) -> Reading:
    entries = Entries()
    for shop, at, category in zip(table.cells("shop"), table.times(dates), table.cells(words), strict=True):
        category = _tidy(category)
        entries.add(shop, _row(CAUTION if category.lower() in _WATCHLIST_MILD else FRAUD, at, category))
    return Reading("Watchlist CSV", entries, ("fraud", "caution"), "fraud", graded=True, catalogue="watchlist")


def _whotracksme(table: Table, words: str) -> Reading:
    entries = Entries()
    for shop, category in zip(table.cells("shop"), table.cells(words), strict=True):
        if category.lower() == _WHOTRACKSME_SHOPS:
            entries.add(shop)
        else:
            entries.skip(Skip.NOT_A_SHOP)
    return Reading("WhoTracks.me CSV", entries, ("known",), "known", catalogue="whotracksme")


def _coi(table: Table) -> Reading:
    """Read ČOI's list, whose reasons stand in single quotes that do not protect a semicolon from the CSV reader."""
    entries = Entries()
    for shop, row in zip(table.cells("shop"), table.rows, strict=True):
        reason = "; ".join(filter(None, row[table.columns["note"] :]))
        entries.add(shop, Row(note=_tidy(reason.removeprefix("'").removesuffix("'"))))
    return Reading("ČOI CSV", entries, ("caution", "fraud"), "caution", catalogue="coi")
