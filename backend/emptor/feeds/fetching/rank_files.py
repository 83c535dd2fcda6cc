"""Fetching a list of much-visited sites that comes as a month's rank files: `2025/12/1000.txt.xz` and so on.

The address is the folder of one month, or an index (`meta.json`) or a folder that holds many. Of many, the newest
month that is at least a year old is taken: a fake shop can be much visited for a while, but hardly for so long.
A web address that ends as `meta.json#2024-04` asks for that one month.
"""

import json
import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from http import HTTPStatus
from pathlib import Path
from typing import Any, NamedTuple
from urllib.parse import urljoin, urlsplit

from emptor.feeds import addresses
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch
from emptor.feeds.formats import ranks
from emptor.feeds.request import Fetched, Request
from emptor.shops.popularity import BANDS, is_seasoned

INDEX = "meta.json"

_FILE = re.compile(r"(\d{1,9})\.txt(?:\.xz|\.gz)?")
_FOLDER = re.compile(r"(?:^|\D)(20\d\d)[-_/]?(0[1-9]|1[0-2])$")
_MONTHS_TRIED = 24


class _Month(NamedTuple):
    name: str
    files: dict[str, int]
    """Each file's address, with its size in bytes, or 0 if that is unknown."""


def holds_them(address: str) -> bool:
    if addresses.is_web(address):
        return address.endswith("/") or addresses.file_name(address) == INDEX
    return Path(address).name == INDEX or Path(address).is_dir()


def fetch_month(request: Request, *, now: float) -> Fetched:
    """Fetch a month's files as one list for `formats.ranks`. A month that is already held is not downloaded again."""
    months, local = _months(replace(request, probe=False))
    if addresses.is_web(request.address) and (wanted := urlsplit(request.address).fragment):
        months = [month for month in months if month.name == wanted]
    if not months:
        raise FetchError("It holds no rank files, such as 1000.txt.xz. To add another kind of list, give its file.")
    if len(months) > 1 and not (months := [month for month in months if is_seasoned(month.name, now)]):
        raise FetchError("None of its months is a year old. Fake shops get into recent ones.")
    missing = []
    for month in sorted(months, key=lambda month: month.name, reverse=True)[:_MONTHS_TRIED]:
        validators = {"Month": month.name} if month.name and addresses.is_web(request.address) else {}
        if validators and validators == request.validators:
            return Fetched(None, validators, local)
        try:
            return Fetched(ranks.joined(month.name, _bands(month, replace(request, local=local))), validators, local)
        except FetchError as error:
            if error.status != HTTPStatus.NOT_FOUND:  # A mirror may keep only some of the months.
                raise
            missing.append(error)
    raise missing[0]


def _bands(month: _Month, request: Request) -> dict[int, bytes]:
    bands: dict[int, bytes] = {}
    before, total = 0, sum(month.files.values()) or None

    def report(done: int, _: int | None) -> None:
        request.progress(before + done, total)

    for address, size in month.files.items():
        name = addresses.file_name(address)
        try:
            data = fetch(replace(request, address=address, validators={}, progress=report)).data or b""
        except FetchError as error:
            raise FetchError(f"{name}: {error}", error.retry_after, error.status) from None
        bands[_rank(name)], before = data, before + size
        request.check_size(sum(map(len, bands.values())))
    return bands


def _months(request: Request) -> tuple[list[_Month], bool]:
    address = request.address
    if not addresses.is_web(address):
        folder = Path(address).parent if Path(address).name == INDEX else Path(address)
        try:
            inside = [
                _in_folder(one) for one in (*folder.glob("[0-9]*"), *folder.glob("[0-9]*/[0-9]*")) if one.is_dir()
            ]
            here = _in_folder(folder)
        except OSError as error:
            raise FetchError(f"{folder} cannot be read: {error.strerror}.") from None
        return [here] if here.files else [month for month in inside if month.files], False
    index = fetch(replace(request, address=urljoin(address, INDEX), validators={}, progress=Request.progress))
    try:
        return [month for month in _in_index(json.loads(index.data or b""), address) if month.files], index.local
    except (ValueError, KeyError, TypeError, OverflowError, RecursionError):
        raise FetchError(f"Its {INDEX} is damaged, or is no index of months and their files.") from None


def _in_folder(folder: Path) -> _Month:
    name = f"{found[1]}-{found[2]}" if (found := _FOLDER.search(folder.as_posix())) else ""
    with suppress(OSError, ValueError, KeyError, TypeError, OverflowError):
        name = _name(json.loads((folder / INDEX).read_bytes()))
    return _Month(name, {str(path): 0 for path in sorted(folder.iterdir()) if _rank(path.name)})


def _in_index(index: dict[str, Any], address: str) -> Iterator[_Month]:
    """Files are looked for beside the index, whatever addresses it gives, so that a mirror needs no editing."""
    single = "files" in index
    for month in [index] if single else [month for year in index["years"] for month in year["months"]]:
        folder = "" if single else _name(month).replace("-", "/") + "/"
        files = [file for file in month["files"] if _rank(file["file"])]
        yield _Month(_name(month), {urljoin(address, folder + f["file"]): int(f.get("size", 0)) for f in files})


def _name(month: dict[str, Any]) -> str:
    return f"{int(month['year']):04}-{int(month['month']):02}"


def _rank(file_name: str) -> int:
    """Return the rank in a file's name. It is 0 for any other file, and for the bands beyond the first million."""
    return int(found[1]) if (found := _FILE.fullmatch(file_name)) and int(found[1]) <= BANDS[-1] else 0
