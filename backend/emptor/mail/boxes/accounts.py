"""The address of an IMAP account, as users type it and as it is stored."""

import re
from dataclasses import dataclass
from urllib.parse import quote, unquote, urlsplit

from emptor.errors import InvalidInputError

_TLS_PORT, _STARTTLS_PORT = 993, 143
# A password is sent only to a server that the user or this table names. Guessing imap.DOMAIN could hand it to anyone.
_SERVERS = {
    domain: server
    for server, domains in {
        "imap.gmail.com": "gmail.com googlemail.com",
        "imap.mail.me.com": "icloud.com me.com mac.com",
        "imap.mail.yahoo.com": "yahoo.com yahoo.co.uk yahoo.de yahoo.fr ymail.com",
        "imap.aol.com": "aol.com",
        "imap.fastmail.com": "fastmail.com",
        "imap.gmx.net": "gmx.de gmx.net gmx.at gmx.ch",
        "imap.web.de": "web.de",
        "secureimap.t-online.de": "t-online.de",
        "posteo.de": "posteo.de posteo.net",
        "imap.mailbox.org": "mailbox.org",
    }.items()
    for domain in domains.split()
}
_WITHOUT_PASSWORDS = re.compile(r"(?:outlook|hotmail|live|msn)\.[a-z.]{2,6}")


@dataclass(frozen=True)
class Account:
    user: str
    host: str
    port: int
    starts_in_plain: bool
    """The connection is upgraded with STARTTLS. Nothing is sent before that has succeeded."""
    folder: str = ""
    """The one folder to read, or "" for all but junk, deleted and sent mail."""

    @property
    def address(self) -> str:
        host = f"[{self.host}]" if ":" in self.host else self.host
        folder = f"/{quote(self.folder)}" if self.folder else ""
        return f"{'imap' if self.starts_in_plain else 'imaps'}://{quote(self.user, '@+')}@{host}:{self.port}{folder}"

    @property
    def name(self) -> str:
        return f"{self.user} at {self.host}" + (f", folder {self.folder}" if self.folder else "")


def is_address(text: str) -> bool:
    return text.lower().startswith(("imap://", "imaps://"))


def parse(address: str) -> Account:
    """Return the account at an address such as imaps://user@host:993/Folder."""
    try:
        parts = urlsplit(address)
        port = parts.port
        host = (parts.hostname or "").encode("idna").decode()
    except ValueError:
        raise InvalidInputError("server: write it as imap.example.org or imap.example.org:993.") from None
    if parts.password is not None:
        raise InvalidInputError(
            "Leave the password out of the address. Emptor asks for it, and keeps it in the keyring."
        )
    user, folder = unquote(parts.username or ""), unquote(parts.path).strip("/")
    if not re.fullmatch(r"[\w.:-]+", host) or not user or not (user + folder).isprintable():
        raise InvalidInputError("Write the account as imaps://USER@SERVER, or give your e-mail address and its server.")
    starts_in_plain = parts.scheme == "imap"
    return Account(user, host, port or (_STARTTLS_PORT if starts_in_plain else _TLS_PORT), starts_in_plain, folder)


def of_user(user: str, server: str = "") -> Account:
    """Return the account of an e-mail address or user name. `server` is HOST[:PORT], and large providers need none."""
    domain = user.rpartition("@")[2].lower()
    if not server and _WITHOUT_PASSWORDS.fullmatch(domain):
        raise InvalidInputError(
            "Outlook.com accepts no passwords over IMAP. Add the account to Thunderbird, and add its folder here."
        )
    if not (server := server or _SERVERS.get(domain, "")):
        raise InvalidInputError(
            f"server: Emptor does not know the IMAP server for {domain}. Your provider's help pages name it."
        )
    scheme, _, host = server.rpartition("://")
    scheme = scheme.lower() or ("imap" if host.endswith(f":{_STARTTLS_PORT}") else "imaps")
    if scheme not in ("imap", "imaps") or "@" in host:
        raise InvalidInputError("server: write it as imap.example.org or imap.example.org:993.")
    return parse(f"{scheme}://{quote(user, '')}@{host}")
