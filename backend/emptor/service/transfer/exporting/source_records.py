"""The records of the JSON export that hold the user's sources and the user's own feed."""

from dataclasses import asdict
from datetime import date
from typing import Annotated, Self, cast

import numpy as np
from pydantic import AfterValidator, Field, model_validator

from emptor.feeds import limits
from emptor.feeds.entries import tidy
from emptor.service.advice.public_model import STARTER
from emptor.service.validation import Input
from emptor.shops.identity import require_shop
from emptor.store.copies import Copy, ListFacts
from emptor.store.publication import Draft, Pick, Stance
from emptor.store.sources import Curation, Kind, Source, Status
from emptor.textfiles import DateOrder

Line = Annotated[str, Field(max_length=limits.LINE_LENGTH), AfterValidator(tidy)]
Address = Annotated[str, Field(max_length=8192, pattern=r"^[^\x00-\x1f]*$")]
Fingerprint = Annotated[str, Field(pattern=r"^[0-9a-f]{4}(-[0-9a-f]{4}){7}$")]
Share = Annotated[float, Field(ge=0, le=1)]
Place = Annotated[int, Field(ge=0, lt=2**31)]
Day = Annotated[str, AfterValidator(lambda text: date.fromisoformat(text).isoformat())]
Page = Annotated[str, Field(max_length=limits.LINE_LENGTH, pattern=r"^$|^(?i:https?)://")]


class LeadRecord(Input):
    name: Line
    address: Page


class ListRecord(Input):
    title: Line
    topic: Annotated[Line, Field(min_length=1)]
    date: Day
    author: Line
    page: Page


class CurationRecord(Input):
    date: Day | None = None
    topic: Line | None = None
    added: Day | None = None
    page: Page = ""
    ticks: dict[Line, bool] = Field(default_factory=dict)
    unticked_sections: list[Line] = Field(default_factory=list)


class CopyRecord(Input):
    """A source's entries, as columns of equal length."""

    format: Line
    licence: Line = ""
    confirmed_at: float | None = None
    shops: list[Annotated[str, Field(min_length=1, max_length=limits.LINE_LENGTH)]]
    values: list[Annotated[float, Field(ge=-1, le=1)]]
    times: list[float]
    rater_ids: list[Place]
    note_ids: list[Place]
    raters: list[Line] = Field(min_length=1)
    notes: list[Line]
    graded: bool = False
    endorsements: dict[Fingerprint, Annotated[float, Field(gt=0, le=1)]] = Field(default_factory=dict)
    leads: dict[Fingerprint, LeadRecord] = Field(default_factory=dict)
    undated_at: float | None = None
    language: Annotated[str, Field(pattern=r"^[a-z]{2,3}$")] | None = None
    names: dict[Line, Line] = Field(default_factory=dict)
    categories: dict[Line, Line] = Field(default_factory=dict)
    lists: dict[Line, ListRecord] = Field(default_factory=dict)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        if {len(self.values), len(self.times), len(self.rater_ids), len(self.note_ids)} != {len(self.shops)}:
            raise ValueError("its columns differ in length")
        if max(self.rater_ids, default=0) >= len(self.raters) or max(self.note_ids, default=-1) >= len(self.notes):
            raise ValueError("an entry names a rater or a note that is missing")
        if len(set(self.raters)) < len(self.raters) or self.endorsements.keys() != self.leads.keys():
            raise ValueError("a rater is named twice, or an endorsement lacks its lead")
        return self

    @classmethod
    def of(cls, copy: Copy, status: Status) -> Self:
        return cls.model_construct(
            format=status.format,
            licence=status.licence,
            confirmed_at=status.confirmed_at,
            shops=copy.shops,
            values=copy.values.tolist(),
            times=copy.times.tolist(),
            rater_ids=copy.rater_ids.tolist(),
            note_ids=copy.note_ids.tolist(),
            raters=copy.raters,
            notes=copy.notes,
            graded=copy.graded,
            endorsements=dict(copy.endorsements),
            leads={key: LeadRecord.model_construct(None, **lead) for key, lead in copy.leads.items()},
            undated_at=copy.undated_at,
            language=copy.language,
            names=copy.names,
            categories=copy.categories,
            lists={name: ListRecord.model_construct(None, **facts) for name, facts in copy.lists.items()},
        )

    def as_copy(self, identity: str) -> Copy:
        return Copy(
            identity=identity,
            shops=self.shops,
            values=np.array(self.values, np.float64),
            times=np.array(self.times, np.float64),
            rater_ids=np.array(self.rater_ids, np.int32),
            note_ids=np.array(self.note_ids, np.int32),
            raters=self.raters,
            notes=self.notes,
            graded=self.graded,
            endorsements=list(self.endorsements.items()),
            leads={key: dict(lead) for key, lead in self.leads.items()},
            undated_at=self.undated_at,
            language=self.language,
            names=self.names,
            categories=self.categories,
            lists={name: cast(ListFacts, dict(facts)) for name, facts in self.lists.items()},
        )

    def as_status(self) -> Status:
        return Status(None, self.format, len(self.shops), licence=self.licence, confirmed_at=self.confirmed_at)


class SourceRecord(Input):
    """A source without its `local` flag, because no file may grant permission to fetch from a private network."""

    id: Annotated[str, Field(pattern=r"^[a-z0-9][a-z0-9-]{0,63}$")]  # It names a file.
    name: Annotated[Line, Field(min_length=1)]
    address: Address
    kind: Kind
    upload: Address | None = None
    enabled: bool = True
    followed: bool = True
    weight: Share | None = None
    catalogue: Line | None = None
    discovered: bool = False
    scale: Line | None = None
    dates: DateOrder | None = None
    key: Fingerprint | None = None
    version: Annotated[int, Field(ge=0, lt=2**53)] = 0
    encoding: Line | None = None
    own_address: bool = False
    known_raters: bool = False
    curation: CurationRecord | None = None
    entries: CopyRecord | None = None

    @model_validator(mode="after")
    def _not_the_starter(self) -> Self:
        if self.id == STARTER:
            raise ValueError(f"the id {STARTER!r} is the bundled directory's")
        return self

    @classmethod
    def of(cls, source: Source, copy: Copy | None) -> Self:
        values = {name: value for name, value in vars(source).items() if name not in ("status", "local")}
        values["curation"] = source.curation and CurationRecord.model_construct(**asdict(source.curation))
        return cls.model_construct(**values, entries=CopyRecord.of(copy, source.status) if copy else None)

    def as_source(self) -> Source:
        values = {name: value for name, value in self if name not in ("entries", "curation")}
        return Source(**values, curation=Curation(**dict(self.curation)) if self.curation else None)


class PickRecord(Input):
    stance: Stance
    note: Line = ""


class PublicationRecord(Input):
    name: Line
    shops: dict[Annotated[Address, AfterValidator(require_shop)], PickRecord] = Field(default_factory=dict)
    endorsements: dict[Fingerprint, Annotated[int, Field(ge=1, le=100)]] = Field(default_factory=dict)

    @classmethod
    def of(cls, draft: Draft) -> Self:
        shops = {
            shop: PickRecord.model_construct(stance=stance, note=note) for shop, (stance, note) in draft.shops.items()
        }
        return cls.model_construct(name=draft.name, shops=shops, endorsements=draft.endorsements)

    def as_draft(self) -> Draft:
        return Draft(
            self.name, {shop: Pick(pick.stance, pick.note) for shop, pick in self.shops.items()}, self.endorsements
        )
