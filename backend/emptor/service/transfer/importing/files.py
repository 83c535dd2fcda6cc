"""A history file, held in memory while the user answers questions about it."""

from emptor.errors import InvalidInputError
from emptor.imports.columns import mapper
from emptor.imports.columns.mapper import Layout
from emptor.imports.formats import detection, statement
from emptor.imports.options import Options
from emptor.imports.reading import Reading
from emptor.service.transfer.exporting import document, spreadsheet
from emptor.service.transfer.exporting.document import Export


class HistoryFile:
    """A file in any known format. Raises InvalidInputError for a file that no answers could make readable."""

    def __init__(self, data: bytes, encoding: str | None = None) -> None:
        first, *others = contents = detection.contents_of(data, encoding)
        self.export: Export | None = None
        """Set for Emptor's own JSON, which holds more than purchases."""
        self._content = detection.Content() if others else first
        self._remarks = list(dict.fromkeys(remark for content in contents for remark in content.remarks))
        self._reader: detection.Reader | None = None
        if others:
            self._reader = lambda options: detection.read_parts(contents, options)
        elif first.json is not None:
            if not (export := document.parse_export(first.json)):
                raise InvalidInputError("This is JSON, but no Emptor export.")
            self.export = export
            self._reader = lambda options: document.read(export)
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
