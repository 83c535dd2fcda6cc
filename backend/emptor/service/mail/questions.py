"""The orders in watched mail that wait for the user's word. They are answered like those of any import."""

from collections.abc import Iterable

from emptor.imports.reading import Entry, Payee, Reading
from emptor.imports.same_order import MAIL
from emptor.store import mailboxes
from emptor.store.home import Home
from emptor.store.mailboxes import Question
from emptor.store.purchases import Purchase

NAME = "Questions from your mail"


def reading(home: Home) -> Reading:
    """Return the open questions of every mailbox as an import."""
    return Reading(NAME, MAIL, entries=entries_of(mailboxes.questions(home)), unit="mail")


def entries_of(questions: Iterable[Question]) -> list[Entry]:
    return [_entry(number, question) for number, question in enumerate(questions, 1)]


def of_entry(entry: Entry, mailbox_id: str) -> Question:
    payee, order = entry.payee, entry.purchase
    return Question(
        id=order.id,
        mailbox_id=mailbox_id,
        payee_key=payee.key,
        payee_name=payee.name,
        shop=payee.shop,
        lead=payee.lead,
        at=order.at,
        amount=order.amount,
        currency=order.currency,
        reference=order.reference,
        paid_by=order.paid_by,
    )


def _entry(number: int, question: Question) -> Entry:
    payee = Payee(question.payee_key, question.payee_name, question.shop, question.lead, doubtful=True)
    order = Purchase(
        question.id,
        "",
        question.at,
        question.amount,
        question.currency,
        origin=MAIL,
        reference=question.reference,
        paid_by=question.paid_by,
        payee=None if question.shop else question.payee_name,
    )
    return Entry(number, payee, order)
