"""Has the mailboxes checked in a worker process, so that mail never enters the service's own memory."""

import logging
import threading
import time
from dataclasses import replace

from emptor.errors import EmptorError
from emptor.service.jobs import Job
from emptor.store import mailboxes
from emptor.store.home import Home

CHECK_SECONDS = 600

_log = logging.getLogger(__name__)
_threads: dict[Home, threading.Thread] = {}
_starting = threading.Lock()


def check_if_due(home: Home) -> None:
    """Start a check if a mailbox has not been looked at for a while. It does not wait, since a server may be slow."""
    if _due(home):
        with _starting:
            if not is_checking(home):
                _threads[home] = threading.Thread(target=_check_due, args=[home], name="mail", daemon=True)
                _threads[home].start()


def check_now(home: Home) -> None:
    with home.transaction():
        for mailbox in mailboxes.every(home):
            mailboxes.put(home, replace(mailbox, checked_at=None))
    check_if_due(home)


def is_checking(home: Home) -> bool:
    return home in _threads and _threads[home].is_alive()


def _due(home: Home) -> list[str]:
    now = time.time()
    return [mailbox.id for mailbox in mailboxes.every(home) if abs(now - (mailbox.checked_at or 0)) >= CHECK_SECONDS]


def _check_due(home: Home) -> None:
    try:
        # A mailbox that is added during a check is due when that ends.
        while due := _due(home):
            try:
                Job(home, check_in_worker, due).result()
            except EmptorError as error:
                _note_failure(home, due, str(error))
    except EmptorError as error:
        _log.warning("%s", error)


def check_in_worker(home: Home, mailbox_ids: list[str]) -> None:
    """Run in the worker, which alone loads the mail reader."""
    from emptor.service.mail import checking

    checking.check(home, mailbox_ids, now=time.time())


def _note_failure(home: Home, mailbox_ids: list[str], error: str) -> None:
    with home.transaction():
        for mailbox in mailboxes.every(home):
            if mailbox.id in mailbox_ids:
                mailboxes.put(home, replace(mailbox, checked_at=time.time(), error=error))
