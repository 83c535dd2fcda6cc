"""Issuing, checking and revoking API tokens and dashboard logins."""

import hashlib
import secrets
from urllib.parse import urlencode

from emptor.errors import NotFoundError
from emptor.store import credentials
from emptor.store.credentials import Credential, Kind
from emptor.store.home import Home

LINK_SECONDS = 15 * 60
LOGIN_SECONDS = 90 * 86_400
_LIFETIMES: dict[Kind, int] = {"link": LINK_SECONDS, "login": LOGIN_SECONDS}
_API_KINDS = ("token", "browser")


def issue(home: Home, kind: Kind, name: str = "", *, now: float) -> str:
    """Create a credential and return its secret. Only a digest is stored, so the secret cannot be shown again."""
    secret = secrets.token_hex(32)
    expires_at = now + _LIFETIMES[kind] if kind in _LIFETIMES else None
    credentials.add(home, Credential(_digest(secret), kind, name, now, expires_at))
    return secret


def is_token(home: Home, secret: str, *, now: float) -> bool:
    return _kind(home, secret, now) in _API_KINDS


def is_login(home: Home, secret: str, *, now: float) -> bool:
    return _kind(home, secret, now) == "login"


def login_link(home: Home, service_url: str, page: str = "/", *, now: float) -> str:
    """Return an address that logs one browser in to the dashboard, once."""
    return f"{service_url}/login?{urlencode({'code': issue(home, 'link', now=now), 'next': page}, safe='/')}"


def redeem(home: Home, code: str, *, now: float) -> str | None:
    """Use up a login link's code in exchange for a login. Return None if the code is wrong, used or too old."""
    if _kind(home, code, now) != "link":
        return None
    with home.transaction():
        return issue(home, "login", now=now) if credentials.delete(home, _digest(code)) else None


def tokens(home: Home) -> list[Credential]:
    """List the credentials that open the API: paired browsers and command-line tokens."""
    return [credential for credential in credentials.every(home) if credential.kind in _API_KINDS]


def paired_browsers(home: Home) -> list[Credential]:
    return [credential for credential in credentials.every(home) if credential.kind == "browser"]


def revoke(home: Home, digest: str) -> None:
    if not credentials.delete(home, digest):
        raise NotFoundError("That browser or token has already been removed.")


def _kind(home: Home, secret: str, now: float) -> Kind | None:
    found = credentials.get(home, _digest(secret))
    return found.kind if found and (found.expires_at is None or now < found.expires_at) else None


def _digest(secret: str) -> str:
    # The secrets are 256 random bits, so a fast hash is enough.
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()
