"""Keeps an IMAP account's password in the system's keyring, which is the only place that it is ever written to."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress

import keyring
from keyring.backends import fail, null
from keyring.errors import PasswordDeleteError

from emptor.errors import EmptorError

_SERVICE = "Emptor mail"
NO_KEYRING = (
    "This computer has no keyring that Emptor can use, and a mail password is kept nowhere else. On Linux, start GNOME "
    "Keyring or KWallet. Or let a mail program such as Thunderbird fetch your mail, and add its folder instead."
)


class KeyringError(EmptorError):
    """The keyring is missing or locked, or has lost the password."""


def has_keyring() -> bool:
    return not isinstance(keyring.get_keyring(), fail.Keyring | null.Keyring)


def require_keyring() -> None:
    if not has_keyring():
        raise KeyringError(NO_KEYRING)


def put(mailbox_id: str, password: str) -> None:
    with _explained():
        keyring.set_password(_SERVICE, mailbox_id, password)


def get(mailbox_id: str) -> str:
    with _explained():
        password = keyring.get_password(_SERVICE, mailbox_id)
    if password is None:
        raise KeyringError("Its password is not in this computer's keyring. Add the account again to enter it.")
    return password


def delete(mailbox_id: str) -> None:
    with _explained(), suppress(PasswordDeleteError):
        keyring.delete_password(_SERVICE, mailbox_id)


@contextmanager
def _explained() -> Iterator[None]:
    require_keyring()
    try:
        yield
    except Exception as error:  # Each system's keyring raises errors of its own library.
        raise KeyringError(f"The keyring could not be used ({error}). Unlock it and try again.") from None
