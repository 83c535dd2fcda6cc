"""The mail folders and IMAP accounts that the service reads. Neither a password nor a mail is ever stored."""

import json
from collections.abc import Iterable
from dataclasses import asdict, dataclass, field, replace
from decimal import Decimal
from typing import Any

from emptor.store.home import Home
from emptor.store.purchases import PaidBy


@dataclass(frozen=True)
class Mailbox:
    id: str
    address: str
    """An absolute path, or an address such as imaps://user@host."""
    certificate: str | None = None
    """The file with the certificate of a private server."""
    since: float | None = None
    """Mail from before this time is passed over."""
    place: dict[str, Any] = field(default_factory=dict)
    """How far it has been read, in the form that its kind of mailbox keeps."""
    checked_at: float | None = None
    error: str | None = None
    """What went wrong at the last check."""
    mails_read: int = 0
    purchases_added: int = 0


@dataclass(frozen=True)
class Question:
    """An order that was not logged, because its shop is in doubt or the user may have it already."""

    id: str
    mailbox_id: str
    payee_key: str
    payee_name: str
    shop: str | None
    lead: str | None
    at: float
    amount: Decimal | None
    currency: str | None
    reference: str | None
    paid_by: PaidBy | None


_UNANSWERED = """id NOT IN (SELECT id FROM purchases) AND id NOT IN (SELECT row_id FROM same_orders)
    AND id NOT IN (SELECT row_id FROM deleted_rows)
    AND (shop IS NOT NULL OR payee_key NOT IN (SELECT key FROM payees WHERE shop IS NULL))"""


def every(home: Home) -> list[Mailbox]:
    rows = home.db.table("mailboxes").rows_where(order_by="address")
    return [Mailbox(**row | {"place": json.loads(row["place"])}) for row in rows]


def get(home: Home, mailbox_id: str) -> Mailbox | None:
    return next((mailbox for mailbox in every(home) if mailbox.id == mailbox_id), None)


def put(home: Home, mailbox: Mailbox) -> None:
    with home.transaction() as db:
        db.table("mailboxes").upsert(asdict(mailbox) | {"place": json.dumps(mailbox.place)}, pk="id")


def delete(home: Home, mailbox_id: str) -> None:
    """Forget a mailbox and its questions. Its purchases stay."""
    with home.transaction() as db:
        db.table("mailboxes").delete_where("id = ?", [mailbox_id])


def questions(home: Home) -> list[Question]:
    """Return the questions that no import has settled since, oldest first."""
    rows = home.db.table("mail_questions").rows_where(_UNANSWERED, order_by="at, id")
    return [replace(Question(**row), amount=Decimal(row["amount"]) if row["amount"] else None) for row in rows]


def put_questions(home: Home, mailbox_id: str, asked: Iterable[Question]) -> None:
    """Replace a mailbox's questions."""
    rows = (asdict(one) | {"amount": None if one.amount is None else f"{one.amount:f}"} for one in asked)
    with home.transaction() as db:
        db.table("mail_questions").delete_where("mailbox_id = ?", [mailbox_id])
        db.table("mail_questions").insert_all(rows, ignore=True)
