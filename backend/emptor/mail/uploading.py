"""Reads mail that the browser sends in pieces, so that a mailbox of any size is neither held in memory nor saved."""

import threading

from emptor.errors import ConflictError
from emptor.imports.reading import Reading
from emptor.mail import scanning
from emptor.mail.boxes import local
from emptor.mail.boxes.splitting import Splitter, format_of
from emptor.mail.orders.collecting import Collector


class Upload:
    """The files of one choice, sent one after another. A file's first piece must be long enough to tell its format."""

    def __init__(self, name: str, *, now: float) -> None:
        self.name = name
        self._collector = Collector(now)
        self._lock = threading.Lock()
        self._splitter: Splitter | None = None
        self._expected: tuple[str, int] | None = None
        self._left_out = 0

    @property
    def mails(self) -> int:
        return self._collector.count

    def take(self, path: str, offset: int, piece: bytes) -> bool:
        """Read a piece of the file at `path`, and return whether more of that file is wanted."""
        with self._lock:
            if offset == 0:
                self._end_file()
                self._splitter = self._splitter_for(path, piece)
            elif (path, offset) != self._expected:
                raise ConflictError("A piece of the file was lost on its way. Choose the file again.")
            self._expected = path, offset + len(piece)
            for mail in self._splitter.feed(piece) if self._splitter else ():
                self._collector.add(mail)
            return self._splitter is not None and not self._splitter.has_enough

    def reading(self) -> Reading:
        with self._lock:
            self._end_file()
            return scanning.finished(self._collector, self.name, left_out=self._left_out)

    def _splitter_for(self, path: str, start: bytes) -> Splitter | None:
        if not local.is_wanted(path):
            self._left_out += 1
        elif kind := format_of(start):
            return Splitter(kind)
        elif local.is_named_as_mail(path):
            self._collector.add(b"")  # It counts as a broken mail.
        return None

    def _end_file(self) -> None:
        for mail in self._splitter.finish() if self._splitter else ():
            self._collector.add(mail)
        self._splitter = None
