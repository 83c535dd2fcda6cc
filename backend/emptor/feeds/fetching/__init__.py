"""Fetches the bytes of a source from a file or the web, within the limits of size and time."""

import gzip
import io
import lzma
import zipfile
import zlib
from dataclasses import replace
from pathlib import Path
from typing import IO, cast

from emptor.feeds import addresses
from emptor.feeds.errors import FetchError
from emptor.feeds.request import Fetched, Request

_GZIP, _XZ, _ZIP = b"\x1f\x8b", b"\xfd7zXZ\0", b"PK\3\4"
_XZ_MEMORY = 128 << 20  # twice what the strongest setting, xz -9, needs


def fetch(request: Request) -> Fetched:
    if addresses.is_web(request.address):
        from emptor.feeds.fetching.download import download

        fetched = download(request)
    elif request.from_user:
        fetched = Fetched(_read(Path(request.address), request))
    else:
        raise FetchError("A feed can only point to an http or https address.")
    return fetched if fetched.data is None or request.probe else replace(fetched, data=unpacked(fetched.data, request))


def unpacked(data: bytes, request: Request) -> bytes:
    """Remove gzip, xz or zip compression. There are two layers when a server compresses such a file again."""
    request.check_size(len(data))
    for _ in range(2):
        try:
            if data.startswith(_XZ):
                data = _without_xz(data, request.most_bytes + 1)
            elif inside := _opened(data):
                data = inside.read(request.most_bytes + 1)
        except (EOFError, OSError, ValueError, RuntimeError, zlib.error, lzma.LZMAError, zipfile.BadZipFile):
            raise FetchError("The compressed data is cut off or damaged.") from None
        request.check_size(len(data))
    return data


def _without_xz(data: bytes, most_bytes: int) -> bytes:
    """Unpack xz up to `most_bytes`. Its header says how much memory to set aside, and may ask for gigabytes."""
    content = bytearray()
    while data.startswith(_XZ) and len(content) < most_bytes:
        stream = lzma.LZMADecompressor(memlimit=_XZ_MEMORY)
        try:
            content += stream.decompress(data, most_bytes - len(content))
        except lzma.LZMAError as error:
            if "limit" in str(error):
                raise FetchError(f"Unpacking it would take more than {_XZ_MEMORY >> 20} MB of memory.") from None
            raise
        if not stream.eof and len(content) < most_bytes:
            raise EOFError
        data = stream.unused_data.lstrip(b"\0")
    return bytes(content)


def _opened(data: bytes) -> IO[bytes] | None:
    """Open compressed data. Return None for plain data, and for a zip of several files, which the reader refuses."""
    if data.startswith(_GZIP):
        return cast(IO[bytes], gzip.GzipFile(fileobj=io.BytesIO(data)))
    if data.startswith(_ZIP) and zipfile.is_zipfile(io.BytesIO(data)):
        archive = zipfile.ZipFile(io.BytesIO(data))
        names = [name for name in archive.namelist() if not name.endswith("/") and not name.startswith("__MACOSX")]
        return archive.open(names[0]) if len(names) == 1 else None
    return None


def _read(path: Path, request: Request) -> bytes:
    try:
        if not path.exists():
            raise FetchError(f"There is no file {path}. A web address starts with https://.")
        if not path.is_file():
            raise FetchError(f"{path} is not a file.")
        request.check_size(path.stat().st_size)
        with path.open("rb") as file:
            return file.read(io.DEFAULT_BUFFER_SIZE if request.probe else request.most_bytes + 1)
    except OSError as error:
        raise FetchError(f"{path} cannot be read: {error.strerror}.") from None
