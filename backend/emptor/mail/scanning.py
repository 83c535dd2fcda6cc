"""Reads the mail in a file or folder for an import, one mail at a time."""

from collections.abc import Callable, Iterable
from pathlib import Path
from typing import IO

from emptor.errors import InvalidInputError
from emptor.imports.reading import Reading
from emptor.mail.boxes import local
from emptor.mail.orders.collecting import Collector

Progress = Callable[[int, float], None]
"""Is told how many mails have been read, and which share of the bytes."""

NO_MAIL = (
    "There is no mail in {name}. Emptor reads .eml and mbox files, Maildir, and the folders of Thunderbird and Apple "
    "Mail. It leaves out folders of junk, deleted and sent mail."
)
_MOST_NAMED = 5
_OUTLOOK_MAILBOX = b"!BDN"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_OUTLOOK_PROPERTY = "__substg1.0_".encode("utf-16-le")


def read_path(path: Path, *, now: float, progress: Progress = lambda mails, share: None) -> Reading:
    """Read a mail file, or every one in a folder and below it."""
    files = local.files_in(path.absolute())
    wanted = [file for file in files if local.is_wanted(file.name)]
    collector = Collector(now)
    total, done = sum(file.size for file in wanted) or 1, 0
    for file in wanted:
        try:
            with file.path.open("rb") as stream:
                for mail in mails_of(file.name, stream):
                    collector.add(mail)
                    progress(collector.count, min((done + stream.tell()) / total, 1))
        except OSError as error:
            collector.remarks.append(f"{file.name} could not be read: {error.strerror}.")
        done += file.size
    return finished(collector, path.name, left_out=len(files) - len(wanted))


def read_stream(stream: IO[bytes], start: bytes = b"", *, now: float) -> Reading:
    """Read the mail in an open file. `start` is what has been read of it already."""
    collector = Collector(now)
    for mail in local.mails_in(stream, start):
        collector.add(mail)
    return finished(collector, "the file")


def refuse_outlook(data: bytes) -> None:
    """Raise for a mailbox or a single mail in one of Outlook's own formats, and name a way that works."""
    is_message = data.startswith(_COMPOUND_FILE) and _OUTLOOK_PROPERTY in data
    if is_message or data.startswith(_OUTLOOK_MAILBOX):
        raise InvalidInputError(
            "This is mail in Outlook's own format, which Emptor cannot read. Save it as .eml, or add the account to "
            "Thunderbird and import its folder."
        )


def mails_of(name: str, stream: IO[bytes]) -> Iterable[bytes]:
    """Yield a file's mails. A file that is named like a mail and is none counts as one broken mail."""
    is_empty = True
    for mail in local.mails_in(stream):
        is_empty = False
        yield mail
    if is_empty and local.is_named_as_mail(name):
        yield b""


def finished(collector: Collector, name: str, *, left_out: int = 0) -> Reading:
    """Return what was collected, or refuse a source without any mail. `left_out` counts the files passed over."""
    if not collector.count:
        raise InvalidInputError(" ".join([NO_MAIL.format(name=name), *collector.remarks[:_MOST_NAMED]]))
    passed_over = f" {left_out:,} files of junk, deleted or sent mail were not opened." if left_out else ""
    collector.remarks.insert(0, f"Mails read: {collector.count:,}.{passed_over}")
    return collector.reading()
