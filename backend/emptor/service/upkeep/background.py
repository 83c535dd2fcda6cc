"""What a running service does beside answering."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from datetime import UTC, datetime

from emptor.errors import EmptorError
from emptor.service.advice.view import ViewCache
from emptor.store.doubts import Doubts

# Importing the fetcher would slow the first answers, which a browser that starts at login is waiting for.
_HEAD_START_SECONDS = 1


@contextmanager
def running(views: ViewCache) -> Iterator[None]:
    """In the background, load the model, then keep the lists fresh and do the chores, such as the daily backup."""
    stopped = threading.Event()

    def start(stack: ExitStack) -> None:
        with suppress(EmptorError):  # The scheduler meets the same fault, and reports it.
            views.prepare()
        if stopped.wait(_HEAD_START_SECONDS):
            return
        from emptor.service.mail import watching
        from emptor.service.upkeep import backups, scheduler

        home = views.home
        chores: list[Callable[[], object]] = [
            lambda: backups.back_up_if_due(home, now=time.time()),
            lambda: watching.check_if_due(home),
            lambda: Doubts(home).forget_old(datetime.now(UTC).date()),
        ]
        stack.callback(scheduler.start(home, chores))

    with ExitStack() as stack:
        stack.callback(stopped.set)
        threading.Thread(target=start, args=[stack], daemon=True).start()
        yield
