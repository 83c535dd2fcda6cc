"""Reads new mail from an IMAP account.

Folders are opened with EXAMINE and mails are fetched with BODY.PEEK, so the server changes nothing and marks nothing as
read. The password is sent only over TLS, after the server's certificate has been verified.
"""

import ssl
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import date
from typing import Any

from imapclient import IMAPClient
from imapclient.exceptions import IMAPClientAbortError, IMAPClientError, LoginError

from emptor.errors import EmptorError
from emptor.mail import limits
from emptor.mail.boxes.accounts import Account
from emptor.mail.boxes.folder_names import is_left_out

_TIMEOUT_SECONDS = 60
_MAILS_PER_FETCH = 20
# The marks by which a server says what a folder is for (RFC 6154), whatever it is called.
_LEFT_OUT = {b"\\junk", b"\\trash", b"\\sent", b"\\drafts", b"\\noselect", b"\\nonexistent"}
# Gmail shows one mail in the folder of each of its labels, and in this one.
_EVERY_MAIL = b"\\all"


class ImapError(EmptorError):
    """The account cannot be reached or read."""


@contextmanager
def logged_in(account: Account, password: str, trusted: ssl.SSLContext) -> Iterator[IMAPClient]:
    """Connect to an account. Any failure, in the block too, becomes an ImapError that names its cause."""
    with _explained(account):
        client = IMAPClient(
            account.host, account.port, ssl=not account.starts_in_plain, ssl_context=trusted, timeout=_TIMEOUT_SECONDS
        )
        with client:
            if account.starts_in_plain:
                if not client.has_capability("STARTTLS"):
                    raise ImapError(f"{account.host} offers no encryption, so your password was not sent.")
                client.starttls(trusted)
            _log_in(client, account.user, password)
            yield client


def folders_of(client: IMAPClient, account: Account) -> list[str]:
    """Return the folders to read."""
    marks = {str(name): {mark.lower() for mark in flags} for flags, _, name in client.list_folders()}
    wanted = [name for name in marks if not marks[name] & _LEFT_OUT and not is_left_out(name)]
    if not account.folder:
        is_gmail = client.has_capability("X-GM-EXT-1")
        whole = [name for name in wanted if _EVERY_MAIL in marks[name]]
        # Other servers' folder of all mail may hold the junk too.
        return whole if is_gmail and whole else [name for name in wanted if name not in whole]
    if chosen := [name for name in wanted if name.casefold() == account.folder.casefold()]:
        return chosen
    raise ImapError(f"{account.host} has no folder {account.folder!r} that Emptor reads. It has: {', '.join(wanted)}.")


def new_mails(client: IMAPClient, account: Account, place: dict[str, Any], since: date | None) -> Iterator[bytes]:
    """Yield the mails that came after `place`, and move `place` on as they are taken.

    `place` maps a folder to its UIDVALIDITY and the last UID read. If the former has changed, the server has numbered
    the folder anew and it is read again. An order's id comes from its content, so nothing is doubled.
    """
    for folder in folders_of(client, account):
        validity = client.select_folder(folder, readonly=True).get(b"UIDVALIDITY")
        known_validity, last = place.get(folder, (None, 0))
        last = last if known_validity == validity else 0
        criteria = ["UID", f"{last + 1}:*", "UNDELETED", *(["SINCE", since] if since else [])]
        # "n:*" always includes the newest mail, even if its number is below n.
        uids = sorted(uid for uid in client.search(criteria) if uid > last)
        for start in range(0, len(uids), _MAILS_PER_FETCH):
            batch = uids[start : start + _MAILS_PER_FETCH]
            fetched = client.fetch(batch, [f"BODY.PEEK[]<0.{limits.MAIL_BYTES}>", "FLAGS"])
            for uid in batch:
                if mail := _mail_in(fetched.get(uid, {})):
                    yield mail
                place[folder] = [validity, uid]


def _mail_in(reply: dict[bytes, Any]) -> bytes | None:
    if {flag.lower() for flag in reply.get(b"FLAGS", ())} & {b"$junk", b"junk", b"\\draft"}:
        return None
    return next((value for name, value in reply.items() if name.startswith(b"BODY[]")), None)


def _log_in(client: IMAPClient, user: str, password: str) -> None:
    # LOGIN carries only ASCII.
    if (user + password).isascii():
        client.login(user, password)
    else:
        client.plain_login(user, password)


@contextmanager
def _explained(account: Account) -> Iterator[None]:
    server = f"{account.host}:{account.port}"
    try:
        yield
    except ssl.SSLCertVerificationError as error:
        reason = getattr(error, "verify_message", None) or error
        raise ImapError(
            f"The certificate of {server} could not be verified ({reason}), so your password was not sent."
        ) from None
    except ssl.SSLError:
        raise ImapError(
            f"No encrypted connection to {server} came about. If it uses STARTTLS, write it as imap://{server}."
        ) from None
    except LoginError:
        raise ImapError(
            f"{account.host} refused the name or the password. Gmail, iCloud and Yahoo need an app password, which you "
            "make in the account's security settings."
        ) from None
    except (OSError, IMAPClientAbortError) as error:
        reason = getattr(error, "strerror", None) or error
        raise ImapError(f"{server} could not be reached, or broke off: {reason}.") from None
    except IMAPClientError as error:
        raise ImapError(f"{server} answered with an error: {str(error)[:200]}") from None
