"""Logs in to an IMAP account with the certificates that Emptor trusts."""

import ssl
from contextlib import AbstractContextManager

from imapclient import IMAPClient

from emptor.errors import InvalidInputError
from emptor.feeds import addresses
from emptor.feeds.fetching import tls
from emptor.mail.boxes import imap
from emptor.mail.boxes.accounts import Account


def logged_in(account: Account, password: str, certificate: str | None) -> AbstractContextManager[IMAPClient]:
    """Connect to an account. With a `certificate` file, that alone is trusted, and the host's name is still checked."""
    if addresses.barred_offline(f"https://{account.address.rpartition('@')[2]}"):
        raise imap.ImapError(f"EMPTOR_OFFLINE is set, so {account.host} was not contacted.")
    return imap.logged_in(account, password, _trusting(certificate) if certificate else tls.context())


def _trusting(certificate: str) -> ssl.SSLContext:
    try:
        return ssl.create_default_context(cafile=certificate)
    except OSError:
        raise InvalidInputError(f"certificate: {certificate} is missing, or is no certificate in PEM form.") from None
