"""Reads what is new in the watched mailboxes, logs the certain orders, and keeps the others as questions."""

import copy
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from emptor.errors import EmptorError, NotFoundError
from emptor.mail.boxes import accounts, imap, watched
from emptor.mail.orders.collecting import Collector
from emptor.service.days import day_of
from emptor.service.mail import connecting, passwords, questions
from emptor.service.transfer.importing import applying
from emptor.service.transfer.importing.planning import Decisions, Plan
from emptor.store import mailboxes
from emptor.store.home import Home
from emptor.store.mailboxes import Mailbox
from emptor.store.purchases import Purchase


@dataclass(frozen=True)
class Checked:
    mailbox: Mailbox
    """As it is after the check, with the error if there was one."""
    mails: int
    added: list[Purchase]
    completed: int


def check(home: Home, only: Collection[str] | None = None, *, now: float) -> list[Checked]:
    """Check every mailbox, or those with these ids. One that fails does not stop the others."""
    with home.lock("mail"):
        chosen = (mailbox for mailbox in mailboxes.every(home) if only is None or mailbox.id in only)
        return [_check(home, mailbox, now) for mailbox in chosen]


def _check(home: Home, mailbox: Mailbox, now: float) -> Checked:
    collector = Collector(now, since=mailbox.since or 0)
    place, error = copy.deepcopy(mailbox.place), None
    try:
        for mail in _new_mails(mailbox, place):
            collector.add(mail)
    except EmptorError as failure:
        error = str(failure)
    except OSError as failure:
        error = f"{failure.filename or mailbox.address} could not be read: {failure.strerror}."
    # What was read before a failure counts. The place moves in the same transaction, so no mail is lost or read twice.
    with home.transaction():
        if not (current := mailboxes.get(home, mailbox.id)):
            return Checked(replace(mailbox, error="It was removed meanwhile."), 0, [], 0)
        plan = _log_orders(home, mailbox, collector, now)
        added, completed = (plan.new, len(plan.completed)) if plan else ([], 0)
        current = replace(
            current,
            place=place if current.since == mailbox.since else current.place,
            checked_at=now,
            error=error,
            mails_read=current.mails_read + collector.count,
            purchases_added=current.purchases_added + len(added),
        )
        mailboxes.put(home, current)
    return Checked(current, collector.count, added, completed)


def _new_mails(mailbox: Mailbox, place: dict[str, Any]) -> Iterator[bytes]:
    if accounts.is_address(mailbox.address):
        account = accounts.parse(mailbox.address)
        with connecting.logged_in(account, passwords.get(mailbox.id), mailbox.certificate) as client:
            yield from imap.new_mails(client, account, place, day_of(mailbox.since) if mailbox.since else None)
    elif (path := Path(mailbox.address)).exists():
        yield from watched.new_mails(path, place)
    else:
        raise NotFoundError("The folder is not there. If it has moved, add it again.")


def _log_orders(home: Home, mailbox: Mailbox, collector: Collector, now: float) -> Plan | None:
    """Import the new orders together with the open questions, which a new mail or answer may have settled."""
    reading = collector.reading()
    if not reading.entries and not reading.updates:
        return None
    waiting = (question for question in mailboxes.questions(home) if question.mailbox_id == mailbox.id)
    for entry in questions.entries_of(waiting):
        reading.add(entry)
    plan = applying.apply(home, reading, Decisions(skip_bad_rows=True), export=None, now=now).plan
    open_ids = {entry.purchase.id for match in plan.unknown_payees for entry in match.entries}
    open_ids |= {pair.row.id for pair in plan.open_duplicates}
    asked = (questions.of_entry(entry, mailbox.id) for entry in reading.entries if entry.purchase.id in open_ids)
    mailboxes.put_questions(home, mailbox.id, asked)
    return plan
