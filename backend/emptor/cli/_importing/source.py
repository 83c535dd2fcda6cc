"""Opens what `emptor import` was given. Mail is streamed with progress, and any other file is read whole."""

import sys
import time
from pathlib import Path

import click

from emptor.imports.limits import FILE_BYTES
from emptor.imports.reading import Reading
from emptor.mail import scanning
from emptor.mail.boxes import local
from emptor.mail.boxes.splitting import START_BYTES, format_of

_FIRST_REPORT_SECONDS = 1
_REPORT_SECONDS = {"terminal": 0.2, "log": 10}


def read_source(path: Path) -> bytes | Reading:
    """Return the orders in a mail file or folder, or else the file's bytes. "-" stands for standard input."""
    if path.is_dir():
        return _read_mail(path)
    with click.open_file(str(path), "rb") as file:
        if path.is_file() and local.holds_mail(file):
            return _read_mail(path)
        start = file.read(START_BYTES)
        if format_of(start):
            return scanning.read_stream(file, start, now=time.time())
        return bytes(start + file.read(FILE_BYTES + 1 - len(start)))


def _read_mail(path: Path) -> Reading:
    progress = _ProgressLine()
    try:
        return scanning.read_path(path, now=time.time(), progress=progress.show)
    finally:
        progress.end()


class _ProgressLine:
    """Rewrites one line at a terminal, and adds a line now and then to a log. A quick import shows none."""

    def __init__(self) -> None:
        self._is_terminal = sys.stderr is not None and sys.stderr.isatty()
        self._next_at = time.monotonic() + _FIRST_REPORT_SECONDS
        self._is_shown = False

    def show(self, mails: int, share: float) -> None:
        if time.monotonic() >= self._next_at:
            self._next_at = time.monotonic() + _REPORT_SECONDS["terminal" if self._is_terminal else "log"]
            self._is_shown = True
            text = f"Reading mail: {share:.0%}, {mails:,} mails"
            click.echo(f"\r{text}" if self._is_terminal else text, err=True, nl=not self._is_terminal)

    def end(self) -> None:
        if self._is_shown and self._is_terminal:
            click.echo(err=True)
