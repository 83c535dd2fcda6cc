"""Adds and removes the mail folders and IMAP accounts that the service reads by itself."""

import secrets
from contextlib import suppress
from dataclasses import replace
from pathlib import Path

from emptor.errors import InvalidInputError, NotFoundError
from emptor.mail.boxes import accounts
from emptor.mail.boxes.accounts import Account
from emptor.mail.boxes.folder_names import is_left_out
from emptor.store import mailboxes
from emptor.store.home import Home
from emptor.store.mailboxes import Mailbox

PASSWORD_STAYS = "The keyring could not be opened, so delete the entry “Emptor mail” there yourself."


def name_of(mailbox: Mailbox) -> str:
    return accounts.parse(mailbox.address).name if accounts.is_address(mailbox.address) else mailbox.address


def add_folder(home: Home, path: Path, *, since: float | None = None) -> Mailbox:
    """Start reading a folder of mail, or one mbox file."""
    try:
        path = path.expanduser().resolve(strict=True)
    except (OSError, RuntimeError, ValueError):
        raise InvalidInputError(f"folder: there is no folder or file {path}.") from None
    if is_left_out(path.name):
        raise InvalidInputError(f"folder: Emptor reads no junk, deleted or sent mail, which {path.name} seems to hold.")
    if path in (Path(path.anchor), Path.home()):
        raise InvalidInputError("folder: choose the folder that holds your mail, and not everything that you have.")
    mailbox = _mailbox_at(home, str(path), since)
    mailboxes.put(home, mailbox)
    return mailbox


def add_account(
    home: Home, account: Account, password: str, *, since: float | None = None, certificate: Path | None = None
) -> Mailbox:
    """Start reading an IMAP account, once logging in has worked. Adding it again replaces its password."""
    # These libraries are loaded only for users who have an account.
    from emptor.mail.boxes import imap
    from emptor.service.mail import connecting, passwords

    passwords.require_keyring()
    if not password or not password.isprintable():
        raise InvalidInputError("password: enter the account's password, or an app password.")
    trusted = str(certificate.resolve()) if certificate else None
    mailbox = replace(_mailbox_at(home, account.address, since), certificate=trusted)
    with connecting.logged_in(account, password, mailbox.certificate) as client:
        imap.folders_of(client, account)
    passwords.put(mailbox.id, password)
    mailboxes.put(home, mailbox)
    return mailbox


def find(home: Home, wanted: str) -> Mailbox:
    """Return the mailbox with this id, or the only one whose name or address holds this text."""
    every = mailboxes.every(home)
    exact = [one for one in every if wanted in (one.id, one.address) or str(Path(wanted).absolute()) == one.address]
    found = exact or [
        one for one in every if wanted and wanted.casefold() in f"{name_of(one)} {one.address}".casefold()
    ]
    if len(found) > 1:
        raise InvalidInputError(f"{wanted!r} fits several mailboxes. Give its id, which `emptor mail list` shows.")
    if not found:
        raise NotFoundError(f"There is no mailbox {wanted[:200]!r}. `emptor mail list` shows them.")
    return found[0]


def remove(home: Home, mailbox: Mailbox) -> bool:
    """Stop reading a mailbox. Its purchases stay. Return False if its password could not be taken from the keyring."""
    mailboxes.delete(home, mailbox.id)
    if not accounts.is_address(mailbox.address):
        return True
    from emptor.service.mail import passwords

    with suppress(passwords.KeyringError):
        passwords.delete(mailbox.id)
        return True
    return False


def _mailbox_at(home: Home, address: str, since: float | None) -> Mailbox:
    """Return a new mailbox, or the one at this address. With an earlier `since`, that one is read from its start."""
    known = next((mailbox for mailbox in mailboxes.every(home) if mailbox.address == address), None)
    if not known:
        return Mailbox(secrets.token_hex(4), address, since=since)
    reaches_further = (since or 0) < (known.since or 0)
    return replace(known, since=since, place={} if reaches_further else known.place, checked_at=None, error=None)
