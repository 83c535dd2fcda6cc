"""Finds the mail in a file or folder on this computer: .eml, mbox, Maildir, Thunderbird's and Apple Mail's folders."""

import os
import re
import zipfile
import zlib
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from pathlib import Path, PurePosixPath
from typing import IO

from emptor.errors import InvalidInputError
from emptor.mail.boxes.folder_names import is_left_out
from emptor.mail.boxes.splitting import START_BYTES, Splitter, format_of

_PIECE_BYTES = 2**20
_SINGLE_MAILS = (".eml", ".emlx")
# Maildir ends a file's name with its flags, of which T is "trashed" and D is "draft".
_DELETED_OR_DRAFT = re.compile(r"[:;!]2,[A-Z]*[TD][A-Za-z]*$")


@dataclass(frozen=True, slots=True)
class MailFile:
    path: Path
    name: str
    """Its path from the chosen folder on, with that folder's own name."""
    size: int
    changed_at: float


def is_wanted(name: str) -> bool:
    """Return whether a file is read, going by its path such as "Mail/Junk/cur/17.host:2,S"."""
    path = PurePosixPath(name)
    # Maildir's tmp holds unfinished mails, and Apple Mail keeps attachments beside them.
    if (path.parent.name == "tmp" and len(path.parts) > 2) or "Attachments" in path.parts:
        return False
    folder = str(path.parent) if is_named_as_mail(name) else name
    return not is_left_out(folder) and not _DELETED_OR_DRAFT.search(name)


def is_named_as_mail(name: str) -> bool:
    """Return whether a file's path says that it is a single mail. Any other file may be an mbox, which is a folder."""
    path = PurePosixPath(name)
    return path.suffix.lower() in _SINGLE_MAILS or path.parent.name in ("cur", "new")


def files_in(root: Path) -> list[MailFile]:
    """Return every file in a folder and below it, or the one file that `root` is. Links to folders are not followed."""
    if not root.is_dir():
        return [_mail_file(root, root.name)]
    files = []
    for folder, subfolders, names in os.walk(root, onerror=_refuse(root)):
        subfolders.sort()
        for path in (Path(folder, name) for name in sorted(names)):
            if path.is_file():
                files.append(_mail_file(path, path.relative_to(root.parent).as_posix()))
    return files


def holds_mail(file: IO[bytes]) -> bool:
    """Return whether a file that can be rewound is mail, or a zip of mail such as Google Takeout's."""
    try:
        start = file.read(START_BYTES)
        return bool(_mail_members(file)) if _is_zip(start) else format_of(start) is not None
    finally:
        file.seek(0)


def mails_in(file: IO[bytes], start: bytes = b"") -> Iterator[bytes]:
    """Yield each mail in an open file, or nothing if it holds none. `start` is what has been read of it already."""
    start = start or file.read(START_BYTES)
    if _is_zip(start):
        yield from _mails_in_zip(file)
    else:
        yield from _split(file, start)


def _split(file: IO[bytes], start: bytes) -> Iterator[bytes]:
    if kind := format_of(start):
        splitter = Splitter(kind)
        yield from splitter.feed(start)
        while not splitter.has_enough and (piece := file.read(_PIECE_BYTES)):
            yield from splitter.feed(piece)
        yield from splitter.finish()


def _mails_in_zip(file: IO[bytes]) -> Iterator[bytes]:
    try:
        if names := _mail_members(file):
            with zipfile.ZipFile(file) as archive:
                for name in names:
                    with archive.open(name) as member:
                        yield from _split(member, member.read(START_BYTES))
    except (zipfile.BadZipFile, zlib.error, EOFError, RuntimeError) as error:
        raise InvalidInputError(f"The zip cannot be read ({error}). Unpack it and import the folder.") from None


def _mail_members(file: IO[bytes]) -> list[str]:
    if not file.seekable() or not zipfile.is_zipfile(file):
        return []
    try:
        with zipfile.ZipFile(file) as archive:
            names = archive.namelist()
    except (zipfile.BadZipFile, ValueError, NotImplementedError):
        return []
    return [name for name in names if name.lower().endswith((".mbox", *_SINGLE_MAILS)) and is_wanted(name)]


def _is_zip(start: bytes) -> bool:
    return start.startswith(b"PK\x03\x04")


def _mail_file(path: Path, name: str) -> MailFile:
    status = path.stat()
    # A file that is moved here keeps its time of writing, and only the time of its last change shows that it is new.
    return MailFile(path, name, status.st_size, max(status.st_mtime, status.st_ctime))


def _refuse(root: Path) -> Callable[[OSError], None]:
    def refuse(error: OSError) -> None:
        if isinstance(error, PermissionError) and error.filename == str(root):
            raise InvalidInputError(
                f"Emptor may not read {root}. On a Mac, give it Full Disk Access in System Settings, or export the "
                "mailbox from Mail and import that."
            )

    return refuse
