"""Asking a registry when a domain was registered, by RDAP (RFC 9082, 9083 and 9224)."""

import json
import os
import threading
import time
from contextlib import suppress
from datetime import UTC, date, datetime, timedelta
from typing import Any, Literal

from emptor.errors import EmptorError
from emptor.feeds import addresses, limits
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch
from emptor.feeds.request import Request

BOOTSTRAP = "https://data.iana.org/rdap/dns.json"
BOOTSTRAP_LASTS_SECONDS = 24 * 3600
BOOTSTRAP_RETRY_SECONDS = 3600
TIMEOUT_SECONDS = 8
MOST_BYTES = limits.MEGABYTE
PAUSE_SECONDS = (60, 3600)
"""How long a registry that says 429 is left alone: what it asks for, within these bounds."""
FURTHER_SERVERS = {
    **dict.fromkeys(("ac", "io", "me", "sh"), "https://rdap.identitydigital.services/rdap/"),
    "ch": "https://rdap.nic.ch/",
    "co": "https://rdap.registry.co/co/",
    "li": "https://rdap.nic.li/",
    "us": "https://rdap.nic.us/",
}
"""Endings that IANA's file lacks, from the table of the whoisit package. `.de` has a server, which gives no date."""
UNDATED_ENDINGS = ("au",)
"""Their registries are in IANA's file but give no date, so asking would reveal the domain for nothing."""
_FIRST_DOMAIN = date(1985, 1, 1)

Cause = Literal["shared", "no_server", "offline", "unreachable", "not_found", "busy", "no_date", "unreadable", "setup"]


class NoAgeError(EmptorError):
    def __init__(self, cause: Cause) -> None:
        super().__init__(cause)
        self.cause = cause


class Registries:
    """Finds and asks a domain's registry. Nothing is fetched before the first question, and nothing is stored."""

    def __init__(self) -> None:
        self._lock = threading.Lock()
        self._servers: dict[str, str] = {}
        self._stale_at = 0.0
        self._paused_until: dict[str, float] = {}

    def registered(self, domain: str) -> date:
        """Return the day on which a domain was registered. The request holds the domain and nothing else."""
        labels = domain.split(".")
        if labels[-1] in UNDATED_ENDINGS:
            raise NoAgeError("no_date")
        own_bootstrap = os.environ.get("EMPTOR_RDAP", "").strip()
        servers = self._bootstrap(own_bootstrap)
        endings = (".".join(labels[start:]) for start in range(1, len(labels)))
        if (server := next((servers[ending] for ending in endings if ending in servers), None)) is None:
            raise NoAgeError("no_server")
        if addresses.barred_offline(server):
            raise NoAgeError("offline")
        if time.monotonic() < self._paused_until.get(server, 0):
            raise NoAgeError("busy")
        try:
            # Only the user's own bootstrap file may name a server on a private network.
            reply = _fetched(f"{server.rstrip('/')}/domain/{domain}", local=bool(own_bootstrap))
        except FetchError as error:
            if error.status == 429:
                shortest, longest = PAUSE_SECONDS
                self._paused_until[server] = time.monotonic() + min(max(error.retry_after, shortest), longest)
                raise NoAgeError("busy") from None
            raise NoAgeError("not_found" if error.status == 404 else "unreachable") from None
        return registration_date(reply, today=datetime.now(UTC).date())

    def _bootstrap(self, own_bootstrap: str) -> dict[str, str]:
        """Return each ending's server. If a newer table cannot be had, the old one serves for a while longer."""
        with self._lock:
            if time.monotonic() >= self._stale_at:
                try:
                    self._servers, lasts = _fetch_servers(own_bootstrap), BOOTSTRAP_LASTS_SECONDS
                except NoAgeError:
                    if not self._servers:
                        raise
                    lasts = BOOTSTRAP_RETRY_SECONDS
                self._stale_at = time.monotonic() + lasts
            return self._servers


def _fetch_servers(own_bootstrap: str) -> dict[str, str]:
    address = own_bootstrap or BOOTSTRAP
    if addresses.barred_offline(address):
        raise NoAgeError("offline")
    try:
        listed = servers_in(_fetched(addresses.normalised(address), local=bool(own_bootstrap)))
    except EmptorError:
        raise NoAgeError("setup" if own_bootstrap else "unreachable") from None
    return listed if own_bootstrap else FURTHER_SERVERS | listed


def _fetched(address: str, *, local: bool) -> bytes:
    accept = "application/rdap+json, application/json"
    return fetch(Request(address, local=local, accept=accept, seconds=TIMEOUT_SECONDS, size=MOST_BYTES)).data or b""


def servers_in(bootstrap: bytes) -> dict[str, str]:
    """Read the RDAP server of each domain ending from a bootstrap file, preferring HTTPS."""
    servers: dict[str, str] = {}
    for service in _listed(_document(bootstrap).get("services")):
        endings, named = map(_listed, [*_listed(service), None, None][:2])
        usable = [server for server in named if isinstance(server, str) and addresses.host(server)]
        if best := min(usable, key=lambda server: not server.lower().startswith("https:"), default=None):
            servers |= {ending.lower(): best for ending in endings if isinstance(ending, str)}
    if not servers:
        raise NoAgeError("unreadable")
    return servers


def registration_date(reply: bytes, *, today: date) -> date:
    """Read the day of registration from a registry's reply.

    A date before the first domain, or in the future, is a registry's way of giving none.
    A "reregistration" does not count: some registries call a renewal that.
    """
    days = []
    for event in _listed(_document(reply).get("events")):
        if isinstance(event, dict) and str(event.get("eventAction")).lower() == "registration":
            with suppress(ValueError):
                days.append(date.fromisoformat(str(event.get("eventDate")).strip()[:10]))
    if possible := [day for day in days if _FIRST_DOMAIN <= day <= today + timedelta(days=1)]:
        return min(max(possible), today)
    raise NoAgeError("no_date")


def _document(data: bytes) -> dict[str, Any]:
    with suppress(ValueError, RecursionError):
        # Some registries spell a contact's name in a code page, which must not cost the date.
        if isinstance(document := json.loads(data.decode(json.detect_encoding(data), "replace")), dict):
            return document
    raise NoAgeError("unreadable")


def _listed(value: object) -> list[Any]:
    return value if isinstance(value, list) else []
