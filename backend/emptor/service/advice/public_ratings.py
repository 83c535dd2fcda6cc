"""The starter directory and every enabled source, gathered into the columns that a network is fitted on."""

from calendar import timegm
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Self, cast

import numpy as np

from emptor.feeds import catalogue
from emptor.service.advice import public_lists
from emptor.service.advice.public_model import STARTER, STARTER_LABEL
from emptor.shops import countries, goods, starter
from emptor.shops.directory import ListedShop
from emptor.shops.early_warning.fitting import MOST_NAMES
from emptor.store.copies import Copy
from emptor.store.home import Home
from emptor.store.sources import Kind, Source
from emptor.trust.evidence import FRAUD
from emptor.trust.network.fitted import Network
from emptor.trust.records import Endorsement, Recommender, Role

_ROLES: dict[Kind, Role] = {
    "fraud": "list",
    "caution": "list",
    "known": "directory",
    "recommended": "mark",
    "ratings": "rater",
    "signed": "rater",
}
_STARTER_VALUE = 0.5
# A brand in more countries belongs to none: their rows would outweigh its category when shops are compared.
_WORLDWIDE = 25
# Independent lists of fake shops share a few percent of their entries; one that copies another shares most.
_COPIED_SHARE = 0.25
_COPIED_ENTRIES = 100


@dataclass
class PublicRatings:
    names_by_source: dict[str, list[str]] = field(default_factory=dict)
    _recommenders: list[Recommender] = field(default_factory=list)
    _copies: list[Copy] = field(default_factory=list)
    warned: list[str] = field(default_factory=list)
    """Examples of what lists call fraud."""
    established: list[str] = field(default_factory=list)
    """What directories know."""

    @classmethod
    def gather(cls, home: Home) -> Self:
        gathered = cls()
        gathered._add(STARTER, *_starter())
        read = list(public_lists.copies_of(home, _ROLES))
        originals = [(source.catalogue, copy) for source, copy in read if copy.graded]
        for source, copy in read:
            if source.kind == "fraud" and not copy.graded:
                entry = catalogue.BY_ID.get(source.catalogue or "")
                for listed_as, original in originals:
                    copy = _with_categories_of(original, copy, known_copy=bool(entry and listed_as in entry.copies))
            rows = _by_kind(source, copy) if copy.categories else (_recommenders(source, copy), copy)
            gathered._add(source.id, *rows)
        return gathered

    def network(self, *, now: float, threshold: float, penalty: float) -> Network:
        """All that was gathered is given up to it, because a million shops should be in memory only once."""
        parts, self._copies, self.warned, self.established = self._copies, [], [], []
        first_raters = np.cumsum([0, *(len(copy.raters) for copy in parts)], dtype=np.int32)
        first_notes = np.cumsum([0, *(len(copy.notes) for copy in parts)], dtype=np.int32)
        rater_ids = np.concatenate([copy.rater_ids + first for copy, first in zip(parts, first_raters, strict=False)])
        note_ids = np.concatenate([copy.note_ids + first for copy, first in zip(parts, first_notes, strict=False)])
        values = np.concatenate([copy.values for copy in parts])
        times = np.concatenate([copy.times for copy in parts])
        dated = np.concatenate([copy.dated() for copy in parts])
        packed = np.array([shop for copy in parts for shop in copy.shops], np.dtypes.StringDType())
        notes = [note for copy in parts for note in copy.notes]
        links = [Endorsement(copy.identity, *endorsement) for copy in parts for endorsement in copy.endorsements]
        del parts
        return Network.from_columns(
            [recommender.name for recommender in self._recommenders],
            rater_ids,
            cast(Sequence[str], packed),
            values,
            times,
            links,
            now=now,
            notes=notes,
            note_ids=note_ids,
            dated=dated,
            recommenders=self._recommenders,
            threshold=threshold,
            penalty=penalty,
        )

    def _add(self, source_id: str, recommenders: list[Recommender], copy: Copy) -> None:
        self.names_by_source[source_id] = [recommender.name for recommender in recommenders]
        self._recommenders += recommenders
        self._copies.append(copy)
        roles = {recommender.role for recommender in recommenders}
        if "list" in roles:
            # No more of one list than early warning can use, so that a huge one does not drown the others.
            frauds = np.flatnonzero(copy.values <= FRAUD)
            self.warned += (copy.shops[row] for row in frauds[:: 1 + len(frauds) // MOST_NAMES].tolist())
        if roles & {"directory", "mark"}:
            self.established += dict.fromkeys(copy.shops)


def _recommenders(source: Source, copy: Copy) -> list[Recommender]:
    """A rater in a file is named with that file, so that none can pose as a list or as a friend."""
    role, entry = _ROLES[source.kind], catalogue.BY_ID.get(source.catalogue or "")
    language = entry.language if entry else copy.language
    whole = Recommender(
        copy.identity,
        source.name,
        role,
        language=language,
        settled=source.kind == "signed",
        concern=entry.concern if entry else None,
    )
    return [_member(source, whole, rater) if rater else whole for rater in copy.raters]


def _member(source: Source, table: Recommender, rater: str) -> Recommender:
    """Describe one rater of a table. One whom the user knows is no new account, and has a voice of their own."""
    name = f"{source.id}/{rater}"
    member = replace(table, name=name, label=f"{rater} (in {source.name})", in_table=True)
    return replace(member, settled=True, voice=name) if source.known_raters else member


def _by_kind(source: Source, copy: Copy) -> tuple[list[Recommender], Copy]:
    """A further row for each kind of goods that a directory names, to find communities by. They are one voice."""
    kinds = [goods.of_label(copy.categories.get(shop, "")) or "" for shop in copy.shops]
    numbers = {kind: number for number, kind in enumerate(dict.fromkeys(["", *kinds]))}
    whole = replace(_recommenders(source, copy)[0], voice=source.id)
    rows = [replace(whole, name=f"{source.id}/{kind}", category=kind) if kind else whole for kind in numbers]
    return rows, replace(copy, raters=list(numbers), rater_ids=np.array([numbers[kind] for kind in kinds], np.int32))


def _with_categories_of(original: Copy, copy: Copy, *, known_copy: bool) -> Copy:
    """A list that copies another calls all of it fraud. Where both list a shop, the original's category stands."""
    categories = dict(zip(original.shops, original.values.tolist(), strict=True))
    values = np.fromiter((categories.get(shop, np.nan) for shop in copy.shops), float, len(copy.shops))
    shared = ~np.isnan(values)
    if known_copy or shared.sum() >= max(_COPIED_ENTRIES, _COPIED_SHARE * len(values)):
        return replace(copy, values=np.where(shared, values, copy.values))
    return copy


def _starter() -> tuple[list[Recommender], Copy]:
    """A row for each category and each country, to find communities by. As evidence they are one voice."""
    numbers: dict[Recommender, int] = {}
    shops, rows = [], []
    for brand in starter.read():
        traits: list[tuple[str, str | None, str | None]]
        kinds = goods.kinds_of(ListedShop(brand.shop, categories=brand.categories))
        traits = [(kind, kind, None) for kind in kinds or map(starter.category_name, brand.categories)]
        places = [ending] if (ending := countries.of_ending(brand.shop)) else brand.countries
        if len(places) <= _WORLDWIDE:
            traits += [(code, None, starter.country_name(code)) for code in places]
        for trait, category, country in traits:
            row = Recommender(f"{STARTER}/{trait}", STARTER_LABEL, "directory", STARTER, category, country)
            shops.append(brand.shop)
            rows.append(numbers.setdefault(row, len(numbers)))
    published = float(timegm(starter.DATE.timetuple()))
    return list(numbers), Copy(
        identity=STARTER,
        shops=shops,
        values=np.full(len(shops), _STARTER_VALUE),
        times=np.full(len(shops), published),
        rater_ids=np.array(rows, np.int32),
        note_ids=np.zeros(len(shops), np.int32),
        raters=[row.name for row in numbers],
        notes=[""],
        undated_at=published,
    )
