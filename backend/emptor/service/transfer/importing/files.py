"""A history file, held in memory while the user answers questions about it."""

from functools import partial

from emptor.errors import InvalidInputError, JobCrashedError, JobMemoryError, JobTimeError
from emptor.imports import limits
from emptor.imports.columns import mapper
from emptor.imports.columns.mapper import Layout
from emptor.imports.formats import detection, statement
from emptor.imports.formats.content import Content
from emptor.imports.options import Options
from emptor.imports.reading import Reading
from emptor.service.jobs import Job, Limits
from emptor.service.transfer.exporting import document, spreadsheet
from emptor.service.transfer.exporting.document import Export
from emptor.store.home import Home

_WORKER_LIMITS = Limits(memory_bytes=limits.MEMORY_BYTES, processor_seconds=limits.PROCESSOR_SECONDS)


class HistoryFile:
    """A file in any known format. Raises InvalidInputError for a file that no answers could make readable."""

    def __init__(self, data: bytes, encoding: str | None = None) -> None:
        first, *others = contents = detection.contents_of(data, encoding)
        self.export: Export | None = None
        """Set for Emptor's own JSON, which holds more than purchases."""
        self._content = Content() if others else first
        self._remarks = list(dict.fromkeys(remark for content in contents for remark in content.remarks))
        self._reader: detection.Reader | None = None
        if others:
            self._reader = partial(detection.read_parts, contents)
        elif first.json is not None:
            if not (export := document.parse_export(first.json)):
                raise InvalidInputError("This is JSON, but no Emptor export.")
            self.export = export
            self._reader = partial(_read_export, export)
            self._content = Content()
        elif not first.known:
            self._reader = spreadsheet.reader_for(first.rows) or detection.reader_for(first.rows)

    def layout(self, options: Options) -> Layout | None:
        """Map the file's columns. The result is None if a known format reads it and the user has chosen none."""
        if self._reader and not (options.columns and self._content.rows):
            return None
        return mapper.lay_out(self._content.rows, options.columns, self._content.known)

    def read(self, options: Options) -> Reading:
        """Read the file's purchases. Raises QuestionError until `options` settles whatever the file leaves open."""
        if layout := self.layout(options):
            reading = statement.read(layout, options)
        else:
            assert self._reader is not None
            reading = self._reader(options)
        reading.remarks[:0] = self._remarks
        reading.cells = dict(self._content.rows)
        return reading


def opened(home: Home, data: bytes, encoding: str | None = None) -> HistoryFile:
    """Open a file in a worker process. A small file can unpack to gigabytes, or abort the library that reads it."""
    limits.check_size(len(data))
    try:
        return Job(home, _open, data, encoding).result(_WORKER_LIMITS)
    except JobMemoryError:
        cause = f"Unpacking the file takes more than {limits.MEMORY_BYTES >> 20:,} MB of memory"
    except JobTimeError:
        cause = f"Unpacking the file takes more than {limits.PROCESSOR_SECONDS} seconds"
    except JobCrashedError as error:
        raise InvalidInputError(f"The file could not be read, and may be damaged. {error}") from None
    raise InvalidInputError(f"{cause}, which no purchase history does. Save it as CSV, or import a shorter period.")


def _open(home: Home, data: bytes, encoding: str | None) -> HistoryFile:
    return HistoryFile(data, encoding)


def _read_export(export: Export, options: Options) -> Reading:
    return document.read(export)
