"""Reads the mail that has come to a local folder since the last look."""

import hashlib
import time
from collections.abc import Iterator
from pathlib import Path, PurePosixPath
from typing import IO, Any

from emptor.mail.boxes import local
from emptor.mail.boxes.local import MailFile
from emptor.mail.boxes.splitting import START_BYTES, format_of

# Some file systems keep times to two seconds. A mail that is read twice does no harm.
_CLOCK_SLACK_SECONDS = 2
_COMPARED_BYTES = 4096


def new_mails(root: Path, place: dict[str, Any]) -> Iterator[bytes]:
    """Yield the mails that came after `place`, and move `place` on once all have been taken.

    `place` holds the time of the last look, the folders that were there, and how far each mbox was read.
    """
    started_at = time.time()
    files = [file for file in local.files_in(root) if local.is_wanted(file.name)]
    folders, mboxes = set(place.get("folders", ())), dict(place.get("mboxes", {}))
    changed_after = place.get("looked_at", 0) - _CLOCK_SLACK_SECONDS
    for file in files:
        # The files in a folder that was moved here as a whole look old.
        if file.changed_at >= changed_after or _folder_of(file) not in folders:
            try:
                with file.path.open("rb") as stream:
                    yield from _new_in_file(file, stream, mboxes)
            except FileNotFoundError:
                continue  # Maildir renames a mail when it is read. It is found under its new name next time.
    names = {file.name for file in files}
    place.update(
        looked_at=started_at,
        folders=sorted(set(map(_folder_of, files))),
        mboxes={name: mark for name, mark in mboxes.items() if name in names},
    )


def _new_in_file(file: MailFile, stream: IO[bytes], mboxes: dict[str, Any]) -> Iterator[bytes]:
    is_mbox = format_of(stream.read(START_BYTES)) == "mbox"
    stream.seek(_resumed_at(stream, *mboxes[file.name]) if is_mbox and file.name in mboxes else 0)
    yield from local.mails_in(stream)
    if is_mbox:
        mboxes[file.name] = [end := stream.tell(), _digest_before(stream, end)]


def _resumed_at(stream: IO[bytes], offset: int, digest: str) -> int:
    """Return where an mbox goes on, or 0 if it was compacted or its last mail was only half written."""
    if _digest_before(stream, offset) != digest:
        return 0
    following = stream.read(START_BYTES)
    return offset if not following.strip() or format_of(following) == "mbox" else 0


def _digest_before(stream: IO[bytes], offset: int) -> str:
    start = stream.seek(max(offset - _COMPARED_BYTES, 0))
    return hashlib.sha256(stream.read(offset - start)).hexdigest()[:16]


def _folder_of(file: MailFile) -> str:
    return str(PurePosixPath(file.name).parent)
