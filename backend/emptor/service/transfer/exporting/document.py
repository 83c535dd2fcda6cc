"""The JSON export. It names its fields one by one, so no token or key can slip in with a new table."""

import json
import re
from datetime import UTC, datetime
from typing import Annotated, Any, Literal, Self

from pydantic import AfterValidator, Field, PlainSerializer

from emptor.errors import InvalidInputError
from emptor.imports.reading import Entry, Payee, Reading
from emptor.service.ledger import ledger
from emptor.service.transfer.exporting.source_records import PublicationRecord, SourceRecord
from emptor.service.validation import Input, parse
from emptor.shops.identity import require_shop
from emptor.store.purchases import Blame, CaseState, Complaint, MailStatus, Mark, PaidBy, Purchase

VERSION = 3


def _iso(seconds: float) -> str:
    return datetime.fromtimestamp(seconds, UTC).isoformat().replace("+00:00", "Z")


Shop = Annotated[ledger.Address, AfterValidator(require_shop)]
Moment = Annotated[ledger.Moment, PlainSerializer(_iso)]
Amount = Annotated[ledger.Amount, PlainSerializer(lambda amount: f"{amount:f}")]
Word = Annotated[str, Field(min_length=1, max_length=32)]
Text = Annotated[str, Field(max_length=8192)]


class PurchaseRecord(Input):
    at: Moment
    shop: Shop
    amount: Amount | None = None
    currency: ledger.Currency | None = None
    outcome: Mark = "pending"
    note: ledger.Note = ""
    origin: Word = "manual"
    advised: Word | None = None
    reference: Text | None = None
    remind_at: Moment | None = None
    id: ledger.PurchaseId
    item: Text | None = None
    paid_by: PaidBy | None = None
    payee: Text | None = None
    delivery_by: Moment | None = None
    problem: bool = False
    blame: Blame | None = None
    refunded: Amount | None = None
    case_state: CaseState | None = None
    complaint: Complaint | None = None
    steps_done: Text = ""
    mail_status: MailStatus | None = None
    mail_status_at: Moment | None = None

    @classmethod
    def of(cls, purchase: Purchase) -> Self:
        return cls.model_construct(**{name: getattr(purchase, name) for name in Purchase.__slots__})

    def entry(self, line: int) -> Entry:
        return Entry(line, Payee.at(self.shop), Purchase(**dict(self)))


class PayeeRecord(Input):
    key: Text
    name: Text
    shop: Shop | None


class Export(Input):
    format: Literal["emptor-export"]
    version: Literal[1, 2, 3]
    purchases: list[PurchaseRecord]
    merges: dict[Shop, Shop] = Field(default_factory=dict)
    shop_notes: dict[Shop, Text] = Field(default_factory=dict)
    dismissals: list[tuple[Text, Text]] = Field(default_factory=list)
    seen_warnings: dict[Text, Text] = Field(default_factory=dict)
    payees: list[PayeeRecord] = Field(default_factory=list)
    same_orders: dict[Text, Text] = Field(default_factory=dict)
    deleted_rows: dict[Text, Text] = Field(default_factory=dict)
    settings: dict[str, Any] = Field(default_factory=dict)
    sources: list[SourceRecord] = Field(default_factory=list)
    follow_endorsed: bool | None = None
    publication: PublicationRecord | None = None


def parse_export(text: str) -> Export | None:
    """Parse and validate a JSON export. Return None if the text is not JSON at all."""
    text = re.sub(r"\A```\w*|```\Z", "", text.strip()).strip()
    if not re.match(r'\{|\[\s*[\]\[{"]', text):
        return None
    try:
        data = json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InvalidInputError(f"Line {error.lineno}: the JSON is damaged or cut short ({error.msg}).") from None
    except RecursionError:
        raise InvalidInputError("The JSON is nested too deeply to be an Emptor export.") from None
    except ValueError as error:
        raise InvalidInputError(f"The JSON cannot be read: {error}") from None
    if not isinstance(data, dict) or data.get("format") != "emptor-export":
        raise InvalidInputError("This JSON file is no Emptor export. Other histories can be imported as CSV.")
    if isinstance(version := data.get("version"), int) and version > VERSION:
        raise InvalidInputError("This export was written by a newer version of Emptor. Update Emptor to import it.")
    return parse(Export, data)


def read(export: Export) -> Reading:
    """Read an export's purchases for an import. A purchase's place in the list serves as its line number."""
    reading = Reading("Emptor export")
    for place, record in enumerate(export.purchases, 1):
        reading.add(record.entry(place))
    return reading


def _without_repeats(pairs: list[tuple[str, object]]) -> dict[str, object]:
    values: dict[str, object] = {}
    for name, value in pairs:
        if name in values:
            raise ValueError(f"the name {name[:40]!r} stands twice in one object.")
        values[name] = value
    return values
