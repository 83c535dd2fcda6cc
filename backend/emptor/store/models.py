"""The fitted public model: a folder of arrays and tables, and a manifest whose replacement swaps the whole model in.

The model is derived from the sources. A model that fails its checksum is treated as absent, and so is fitted again.
"""

import io
import json
import secrets
import shutil
import sqlite3
import zlib
from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import lru_cache
from pathlib import Path
from typing import Any

import numpy as np
from numpy.typing import NDArray

from emptor.shops.lookup_table import LookupTable
from emptor.store import files
from emptor.store.files import private_folder, retry_while_in_use, touch_private, write_atomically
from emptor.store.home import Home

Arrays = Mapping[str, NDArray[Any]]
Version = files.Status

# Larger arrays are memory-mapped, so that only the pages that a lookup reads become resident.
_MAPPED_FROM_BYTES = 2**20


@dataclass(frozen=True)
class OpenFiles:
    """The files that a loaded model goes on reading from, each with its status when it was opened."""

    statuses: Mapping[Path, files.Status] = field(default_factory=dict)

    def were_changed(self) -> bool:
        """Tell whether the model is unsafe to use. Deleting a file does no harm, since it stays readable while open."""
        return any(files.status(path) not in (None, before) for path, before in self.statuses.items())


@dataclass(frozen=True)
class StoredModel:
    parts: Mapping[str, Arrays]
    facts: Mapping[str, Any]
    """Small JSON values that the fit keeps beside its arrays."""
    tables: Mapping[str, LookupTable] = field(default_factory=dict)
    open_files: OpenFiles = field(default_factory=OpenFiles)


def folder(home: Home) -> Path:
    return home.path / "model"


def version(home: Home) -> Version:
    """Return a cheap value that changes when the model is replaced, or None if there is no model."""
    return files.status(_manifest_path(home))


def stamp(home: Home) -> str | None:
    """Return the stamp of what the stored model was fitted on, or None if the model is missing or damaged."""
    return stamp_and_facts(home)[0]


def stamp_and_facts(home: Home) -> tuple[str | None, Mapping[str, Any]]:
    manifest = _checked_manifest(home)
    return (manifest["stamp"], manifest["facts"]) if manifest else (None, {})


def save(home: Home, model: StoredModel, *, stamp: str) -> None:
    """Swap a new model in and remove the others. The caller holds the refit lock."""
    fresh = private_folder(private_folder(folder(home)) / secrets.token_hex(6))
    try:
        checksums = {}
        for part, arrays in model.parts.items():
            for name, array in arrays.items():
                touch_private(path := fresh / f"{part}-{name}.npy")
                _save_array(path, array)
                checksums[path.name] = _checksum(path)
        for name, table in model.tables.items():
            touch_private(path := fresh / f"{name}.sqlite")
            path.write_bytes(table.to_bytes())
            checksums[path.name] = _checksum(path)
        manifest = json.dumps({"stamp": stamp, "folder": fresh.name, "checksums": checksums, "facts": model.facts})
        write_atomically(_manifest_path(home), b"%08x%s" % (zlib.crc32(manifest.encode()), manifest.encode()))
    except BaseException:
        shutil.rmtree(fresh, ignore_errors=True)
        raise
    for other in folder(home).iterdir():
        if other.is_dir() and other != fresh:
            shutil.rmtree(other, ignore_errors=True)  # Windows keeps open files; the next fit removes them.


def load(home: Home) -> StoredModel | None:
    """Load the stored model. Return None if it is missing, is damaged, or was replaced while it was being read."""
    if not (manifest := _checked_manifest(home)):
        return None
    parts: dict[str, dict[str, NDArray[Any]]] = {}
    tables, statuses = {}, {}
    try:
        for path in (folder(home) / manifest["folder"] / file_name for file_name in manifest["checksums"]):
            if path.suffix == ".sqlite" or path.stat().st_size >= _MAPPED_FROM_BYTES:
                statuses[path] = files.status(path)
            if path.suffix == ".sqlite":
                tables[path.stem] = LookupTable.from_file(path)
            else:
                part, _, name = path.stem.partition("-")
                parts.setdefault(part, {})[name] = _load_array(path)
    except (FileNotFoundError, sqlite3.OperationalError):
        return None
    return StoredModel(parts, manifest["facts"], tables, OpenFiles(statuses))


def _save_array(path: Path, array: NDArray[Any]) -> None:
    """Write through Python, because NumPy's own error for a full disk does not name the cause."""
    np.save(buffer := io.BytesIO(), array, allow_pickle=False)
    path.write_bytes(buffer.getbuffer())


def _load_array(path: Path) -> NDArray[Any]:
    array = np.load(path, mmap_mode="r" if path.stat().st_size >= _MAPPED_FROM_BYTES else None)
    return np.asarray(array)  # A plain array over the same memory: indexing a `memmap` is several times slower.


@lru_cache(maxsize=1)  # Every answer looks at this path.
def _manifest_path(home: Home) -> Path:
    return folder(home) / "manifest"


def _checked_manifest(home: Home) -> dict[str, Any] | None:
    try:
        data = retry_while_in_use(_manifest_path(home).read_bytes)
        if data[:8] != b"%08x" % zlib.crc32(data[8:]):
            return None
        manifest: dict[str, Any] = json.loads(data[8:])
        arrays = folder(home) / manifest["folder"]
        return manifest if all(_checksum(arrays / name) == crc for name, crc in manifest["checksums"].items()) else None
    except (OSError, ValueError):
        return None


def _checksum(path: Path) -> int:
    crc = 0
    with path.open("rb") as file:
        while block := file.read(2**18):
            crc = zlib.crc32(block, crc)
    return crc
