"""Listing and restoring backups for the dashboard, which names a backup or uploads one."""

import tempfile
from dataclasses import dataclass
from pathlib import Path

from emptor.errors import InvalidInputError, NotFoundError
from emptor.service.advice.refit import refit
from emptor.service.upkeep import backups
from emptor.store import backup_files, faults
from emptor.store.home import Home


@dataclass(frozen=True)
class Backup:
    name: str
    occasion: str
    at: float


def every(home: Home) -> list[Backup]:
    """List the backups, newest first."""
    return [
        Backup(path.name, path.stem.rpartition("-")[2], path.stat().st_mtime)
        for path in backup_files.every(home.backups_path)
    ]


def path_of(home: Home, name: str) -> Path:
    for path in backup_files.every(home.backups_path):
        if path.name == name:
            return path
    raise NotFoundError("That backup is no longer there. Only the newest of each kind are kept.")


def restore(home: Home, path: Path) -> None:
    backups.restore(home, path)
    refit(home)


def restore_upload(home: Home, name: str, content: bytes) -> None:
    with faults.explained(home.path), tempfile.TemporaryDirectory(dir=home.path) as folder:
        path = Path(folder) / "backup.db"
        path.write_bytes(content)
        try:
            restore(home, path)
        except InvalidInputError as error:
            raise InvalidInputError(str(error).replace(str(path), name)) from None
