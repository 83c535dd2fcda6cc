"""The last good copy of each source: one file, replaced whole, that starts with the checksum of the rest.

An uploaded list cannot be fetched again, so its copy is kept in the database instead, and is part of every backup.
"""

import hashlib
import io
import json
import re
import zlib
from dataclasses import dataclass, field, fields, replace
from pathlib import Path
from typing import TypedDict

import numpy as np
from numpy.typing import NDArray

from emptor.store import sources
from emptor.store.files import private_folder, replacing
from emptor.store.home import Home
from emptor.store.sources import Source

_STAMP_BYTES = 64
_MOST_ENTRIES_SHARING_A_TIME = 20
_FINGERPRINT = re.compile(r"[0-9a-f]{4}(-[0-9a-f]{4}){7}")
_ARRAYS = {"values": "<f8", "times": "<f8", "rater_ids": "<i4", "note_ids": "<i4"}
_BINARY_FIELDS = {*_ARRAYS, "packed"}


class ListFacts(TypedDict):
    """What is known of one curated list besides its shops."""

    title: str
    """Empty where the list is a source of its own, and goes by that source's name."""
    topic: str
    date: str
    author: str
    """The site or account that publishes the list, or "" if that is unknown."""
    page: str


@dataclass(frozen=True)
class Copy:
    """A source's entries, as columns of equal length."""

    identity: str
    """The source's name as a recommender: a signed feed's fingerprint, or else the source's id."""
    shops: list[str]
    values: NDArray[np.float64]
    times: NDArray[np.float64]
    rater_ids: NDArray[np.int32]
    note_ids: NDArray[np.int32]
    raters: list[str]
    """The names that `rater_ids` point to. This is [""] when the source is a single recommender."""
    notes: list[str]
    graded: bool = False
    """True if the list itself says of each entry whether it means fraud or caution."""
    endorsements: list[tuple[str, float]] = field(default_factory=list)
    leads: dict[str, dict[str, str]] = field(default_factory=dict)
    """The name and address that a signed feed gives for each identity that it endorses."""
    undated_at: float | None = None
    """The time that stands in where the source gives an entry no date. The first release did not record it."""
    language: str | None = None
    """The language of the notes, if it is known."""
    names: dict[str, str] = field(default_factory=dict)
    categories: dict[str, str] = field(default_factory=dict)
    """`names` and `categories` are keyed by shop, and are in the list's own words."""
    month: str = ""
    packed: bytes = b""
    """A popularity list has no rows, but the `month` of its visits and its sites as `popularity.pack` packs them."""
    lists: dict[str, ListFacts] = field(default_factory=dict)
    """The curated lists in the source, each under its name in `raters`."""

    def shops_by_rater(self) -> dict[str, list[str]]:
        shops: dict[str, list[str]] = {rater: [] for rater in self.raters}
        for shop, rater_id in zip(self.shops, self.rater_ids.tolist(), strict=True):
            shops[self.raters[rater_id]].append(shop)
        return shops

    def dated(self) -> NDArray[np.bool_]:
        """Tell for each entry whether its time came from the source, rather than being a stand-in."""
        stand_in = self.undated_at
        if stand_in is None and len(self.times) and not _FINGERPRINT.fullmatch(self.identity):
            # The first release used the moment of fetching, which has a fraction of a second, or the whole list's date.
            latest = self.times.max()
            is_list_date = len(self.times) > _MOST_ENTRIES_SHARING_A_TIME and (self.times == latest).all()
            stand_in = latest if latest % 1 or is_list_date else None
        return np.asarray(self.times != stand_in)


def folder(home: Home) -> Path:
    return home.path / "lists"


def stamp(home: Home, source_id: str) -> str | None:
    """Return the checksum that a source's copy states, without reading the rest. Return None if there is no copy."""
    uploaded = "SELECT json_extract(status, '$.stamp') FROM sources JOIN uploads ON source = id WHERE id = ?"
    for (found,) in home.db.execute(uploaded, [source_id]).fetchall():
        return str(found)
    try:
        with _path(home, source_id).open("rb") as file:
            return file.read(_STAMP_BYTES).decode("latin-1") or None
    except FileNotFoundError:
        return None


def put(home: Home, source: Source, copy: Copy) -> Source:
    """Replace a source's copy, and store the source with that copy's stamp."""
    parts = [] if source.address else _parts(copy)
    source = source.with_status(stamp=parts[0].decode() if parts else write(home, source.id, copy))
    uploaded = zlib.compress(b"".join(parts))
    with home.transaction() as db:
        sources.put(home, source)
        db.table("uploads").delete_where("source = ?", [source.id])
        if parts:
            db.table("uploads").insert({"source": source.id, "copy": uploaded})
    if parts:
        _path(home, source.id).unlink(missing_ok=True)
    return source


def write(home: Home, source_id: str, copy: Copy) -> str:
    """Replace the file that holds a source's copy, and return its stamp."""
    parts = _parts(copy)
    private_folder(folder(home))
    with replacing(_path(home, source_id)) as draft, draft.open("wb") as file:
        file.writelines(parts)
    return parts[0].decode()


def _parts(copy: Copy) -> list[bytes]:
    """Serialise a copy as its checksum, one line of JSON, and then the binary fields."""
    words = {column.name: getattr(copy, column.name) for column in fields(copy) if column.name not in _BINARY_FIELDS}
    arrays = (np.asarray(getattr(copy, name), dtype).tobytes() for name, dtype in _ARRAYS.items())
    parts, checksum = [json.dumps(words).encode(), b"\n", *arrays, copy.packed], hashlib.sha256()
    for part in parts:
        checksum.update(part)
    return [checksum.hexdigest().encode(), *parts]


def read(home: Home, source_id: str) -> Copy | None:
    """Read a source's copy, or return None. A damaged copy is deleted, which makes its source due for fetching."""
    if (content := _checked_content(home, source_id)) is None:
        delete_if_damaged(home, source_id)
        return None
    text, numbers = content
    columns, offset = json.loads(text), 0
    for name, dtype in _ARRAYS.items():
        columns[name] = np.frombuffer(numbers, dtype, len(columns["shops"]), offset)
        offset += columns[name].nbytes
    columns["endorsements"] = [tuple(pair) for pair in columns["endorsements"]]
    return Copy(**columns, packed=numbers[offset:])


def is_damaged(home: Home, source_id: str) -> bool:
    """Tell whether a source has a copy that does not match its checksum.

    It is read in pieces, because the service would keep the memory that a whole popularity list takes.
    """
    try:
        with _opened(home, source_id) as file:
            return file.read(_STAMP_BYTES) != hashlib.file_digest(file, "sha256").hexdigest().encode()
    except FileNotFoundError:
        return False
    except zlib.error:
        return True


def delete_if_damaged(home: Home, source_id: str) -> None:
    """Delete a damaged copy, which makes its source due for fetching."""
    if is_damaged(home, source_id):
        delete(home, source_id)


def _checked_content(home: Home, source_id: str) -> tuple[bytes, bytes] | None:
    """Return a copy's JSON and its binary fields, or None if it is missing or does not match its checksum."""
    try:
        with _opened(home, source_id) as file:
            expected, text, numbers = file.read(_STAMP_BYTES), file.readline(), file.read()
    except (FileNotFoundError, zlib.error):
        return None
    checksum = hashlib.sha256(text)
    checksum.update(numbers)
    return (text, numbers) if checksum.hexdigest().encode() == expected else None


def _opened(home: Home, source_id: str) -> io.BufferedIOBase:
    uploaded = _uploaded(home, source_id)
    # Wrapped, because `file_digest` takes a bare BytesIO from its start and not from its position.
    return io.BufferedReader(io.BytesIO(zlib.decompress(uploaded))) if uploaded else _path(home, source_id).open("rb")


def _uploaded(home: Home, source_id: str) -> bytes | None:
    rows = list(home.db.table("uploads").rows_where("source = ?", [source_id]))
    return bytes(rows[0]["copy"]) if rows else None


def recover_uploads(home: Home, *, found_in: Home) -> None:
    """Put into the database each uploaded list that it names but lacks, if `found_in` has that list.

    Up to format 3 uploads were kept as files, so a backup of that time holds none of them.
    """
    for source in sources.every(home):
        if source.address or _uploaded(home, source.id) or not (copy := read(found_in, source.id)):
            continue
        other = sources.get(found_in, source.id) or source
        if (other.address, other.upload, other.key) == ("", source.upload, source.key):
            put(home, replace(source, status=other.status), copy)


def delete(home: Home, source_id: str) -> None:
    with home.transaction() as db:
        db.table("uploads").delete_where("source = ?", [source_id])
    _path(home, source_id).unlink(missing_ok=True)


def keep_only(home: Home, source_ids: list[str]) -> None:
    """Remove the copies of other sources, and the drafts that a crash left. The caller holds the sources lock."""
    for path in set(folder(home).glob("*")) - {_path(home, source_id) for source_id in source_ids}:
        if path.suffix in (".copy", ".part"):
            path.unlink(missing_ok=True)


def _path(home: Home, source_id: str) -> Path:
    return folder(home) / f"{source_id}.copy"
