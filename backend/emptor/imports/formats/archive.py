"""The files in a zip, unpacked in memory and within bounds."""

import io
import zipfile
import zlib
from collections.abc import Collection, Iterator
from contextlib import contextmanager
from pathlib import PurePosixPath

from emptor.errors import InvalidInputError
from emptor.imports import limits
from emptor.imports.words import squeeze

_DAMAGE = (zipfile.BadZipFile, zlib.error, EOFError, OSError, ValueError, NotImplementedError)
_STATEMENTS = (".xml", ".ofx", ".qfx", ".qif", ".sta", ".mt940", ".940", ".xlsx", ".xls", ".ods")


def is_zip(data: bytes) -> bool:
    return data.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def histories_in(data: bytes) -> list[bytes]:
    """Unpack the files that are called an order history.

    If there are none, unpack every CSV file, or failing that every statement.
    """
    files = {name: PurePosixPath(name.replace("\\", "/")).name.lower() for name in names_in(data)}
    if {"[content_types].xml", "mimetype", "document.iwa"} & set(files.values()):
        raise InvalidInputError("This is a document or presentation, or a Numbers file. Export it as CSV or xlsx.")
    tables, others = (
        [name for name, file in files.items() if file.endswith(endings) and not file.startswith("._")]
        for endings in (".csv", _STATEMENTS)
    )
    in_json = [name for name, file in files.items() if file.endswith(".json") and not file.startswith("._")]
    histories = [[name for name in names if "orderhistory" in squeeze(files[name])] for names in (tables, in_json)]
    wanted = histories[0] or histories[1] or tables or sorted(others)
    return list(unpack(data, wanted, "The zip's content").values())


def names_in(data: bytes) -> list[str]:
    with _opened(data) as archive:
        return archive.namelist()


def unpack(data: bytes, names: Collection[str], what: str) -> dict[str, bytes]:
    contents = {}
    with _opened(data) as archive:
        members = [archive.getinfo(name) for name in names]
        limits.check_size(sum(member.file_size for member in members), what)
        for member in members:
            if member.flag_bits & 1:
                raise InvalidInputError("The zip is locked with a password. Unpack it and import the CSV file.")
            if member.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
                # Only deflate is unpacked piece by piece, so only there does a false size do no harm.
                raise InvalidInputError("The zip is packed in an unusual way. Unpack it and import the CSV file.")
            with archive.open(member) as file:
                contents[member.filename] = file.read(member.file_size + 1)
    return contents


@contextmanager
def _opened(data: bytes) -> Iterator[zipfile.ZipFile]:
    # Counted before opening, because opening builds an object for every member.
    if data.count(b"PK\x01\x02") > limits.ZIP_MEMBERS:
        raise InvalidInputError(
            f"The zip holds more than {limits.ZIP_MEMBERS:,} files. Import the order history alone."
        )
    try:
        with zipfile.ZipFile(io.BytesIO(data)) as archive:
            yield archive
    except InvalidInputError:
        raise
    except _DAMAGE as error:
        raise InvalidInputError(f"The zip or workbook is damaged or cut short ({error}). Download it again.") from None
