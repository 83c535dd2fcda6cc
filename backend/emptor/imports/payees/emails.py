"""Derives a likely shop from a payee's e-mail address. The address itself is not kept."""

from dataclasses import replace
from functools import lru_cache

from emptor.imports.payees.addresses import shop_at
from emptor.imports.payees.descriptions import named_payee
from emptor.imports.reading import Payee
from emptor.imports.words import fold, squeeze


@lru_cache(maxsize=4096)
def payee_with_email(name: str, email: str, *, doubtful: bool) -> Payee:
    mailbox, _, host = email.rpartition("@")
    lead = shop_at(host) if mailbox else None
    payee = named_payee(name) or Payee("", lead or "A payee without a name")
    if payee.shop or not lead:
        return payee if payee.shop else replace(payee, doubtful=doubtful and bool(mailbox))
    # jo.bloggs@ for "Jo Bloggs" is a person, at an employer or a mail provider that our table lacks.
    own_mailbox = " " in fold(name) and squeeze(mailbox) == squeeze(name)
    named_after_it = squeeze(lead.partition(".")[0]) == payee.key
    return Payee(
        f"{payee.key}@{lead}", payee.name, lead=lead, doubtful=(doubtful or own_mailbox) and not named_after_it
    )
