"""What an import reads from: a file whose columns may need the user's word, or mail, which is read in one go."""

import io
import time
from dataclasses import dataclass

from emptor.imports.options import Options
from emptor.imports.reading import Reading
from emptor.mail import scanning
from emptor.mail.boxes import local
from emptor.service.transfer.importing import files
from emptor.service.transfer.importing.files import HistoryFile
from emptor.store.home import Home


@dataclass(frozen=True)
class FinishedReading:
    """Stands in for a `HistoryFile` where there is nothing left to choose."""

    reading: Reading
    export: None = None

    def layout(self, options: Options) -> None:
        return None

    def read(self, options: Options) -> Reading:
        return self.reading


History = HistoryFile | FinishedReading


def history_of(home: Home, source: bytes | Reading, encoding: str | None = None) -> History:
    """Return the history in a file's bytes, or one for a mailbox that has been read already."""
    if isinstance(source, Reading):
        return FinishedReading(source)
    if local.holds_mail(file := io.BytesIO(source)):
        return FinishedReading(scanning.read_stream(file, now=time.time()))
    scanning.refuse_outlook(source)
    return files.opened(home, source, encoding)
