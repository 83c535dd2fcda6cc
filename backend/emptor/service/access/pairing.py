"""Pairing: an extension asks, both sides show a code, the user approves, and the extension collects its token."""

import secrets
import threading
from collections import deque
from dataclasses import dataclass
from typing import Literal

from emptor.errors import LimitError, NotFoundError
from emptor.service.access import tokens
from emptor.store.home import Home

LIFETIME_SECONDS = 10 * 60
ATTEMPTS_PER_MINUTE = 10
ABANDONED_SECONDS = 30
"""An extension asks for its token every second. One that has stopped asking for this long was closed or removed."""
_MOST_OPEN = 20

Status = Literal["pending", "approved", "denied"]


@dataclass
class Request:
    id: str
    """A secret that only the asking extension knows. Whoever has it can collect the token."""
    code: str
    name: str
    origin: str
    at: float
    status: Status = "pending"
    polled_at: float | None = None

    def is_open(self, now: float) -> bool:
        is_abandoned = self.polled_at is not None and now - self.polled_at > ABANDONED_SECONDS
        return now - self.at < LIFETIME_SECONDS and not is_abandoned


class Pairings:
    """The open requests to pair. They stay in memory, so that a request without credentials never writes to disk."""

    def __init__(self, home: Home) -> None:
        self._home = home
        self._lock = threading.Lock()
        self._requests: list[Request] = []
        self._attempts: deque[float] = deque(maxlen=ATTEMPTS_PER_MINUTE)

    def ask(self, name: str, origin: str, *, now: float) -> Request:
        with self._lock:
            too_frequent = len(self._attempts) == ATTEMPTS_PER_MINUTE and now - self._attempts[0] < 60
            if too_frequent or len(self._open(now)) >= _MOST_OPEN:
                raise LimitError("There have been too many requests to pair. Wait a few minutes and try again.")
            self._attempts.append(now)
            codes = {request.code for request in self._requests}
            while (code := f"{secrets.randbelow(10**6):06}") in codes:
                pass
            self._requests.append(request := Request(secrets.token_urlsafe(24), code, name, origin, now))
            return request

    def waiting(self, *, now: float) -> list[Request]:
        with self._lock:
            return [request for request in self._open(now) if request.status == "pending"]

    def any_approved(self, *, now: float) -> bool:
        """Tell whether a browser is about to collect its token."""
        with self._lock:
            return any(request.status == "approved" for request in self._open(now))

    def decide(self, code: str, *, approve: bool, now: float) -> Request:
        with self._lock:
            for request in self._open(now):
                if request.code == code and request.status == "pending":
                    request.status = "approved" if approve else "denied"
                    return request
        raise NotFoundError("That request to pair has expired or was cancelled. Ask again from the extension.")

    def claim(self, request_id: str, *, now: float) -> tuple[Status, str | None] | None:
        """Return a request's status and, once only, its token. Return None if the request is no longer open."""
        with self._lock:
            if (request := self._with_id(request_id, now)) is None:
                return None
            if request.status != "approved":
                request.polled_at = now
                return request.status, None
            token = tokens.issue(self._home, "browser", request.name, now=now)
            self._requests.remove(request)
            return "approved", token

    def cancel(self, request_id: str, *, now: float) -> None:
        """Withdraw a request, so that its code can no longer be approved."""
        with self._lock:
            if request := self._with_id(request_id, now):
                self._requests.remove(request)

    def _with_id(self, request_id: str, now: float) -> Request | None:
        wanted = request_id.encode(errors="replace")
        return next((one for one in self._open(now) if secrets.compare_digest(one.id.encode(), wanted)), None)

    def _open(self, now: float) -> list[Request]:
        self._requests = [request for request in self._requests if request.is_open(now)]
        return self._requests
