"""The copy of the extension that the user's browser loads.

Chromium knows an unpacked extension by its path, and drops it, with its pairing and outbox, when the path goes. So the
copy lies outside the Python environment, and once made it never moves. It also lies in no hidden folder, which a Snap
or Flatpak browser could not read.
"""

import itertools
import json
import tempfile
import uuid
from contextlib import suppress
from pathlib import Path

from emptor.errors import StorageError
from emptor.service.upkeep import extension_folder
from emptor.store.files import private_folder, write_atomically
from emptor.store.home import Home, usual_folder

_NAME = "emptor-extension"
_RECORD = ".emptor.json"
"""Names the data folder that the copy belongs to, and the files that Emptor has put there."""


def path(home: Home) -> Path:
    """Return where this data folder's copy is, or will be."""
    inside, beside = home.path / _NAME, sorted(Path.home().glob(f"{_NAME}*"))
    for folder in beside:
        if _record(folder)[0] == home.path.resolve():
            return folder
    if inside.is_dir() or not _is_out_of_sight(home.path):
        return inside
    numbered = (Path.home() / (f"{_NAME}-{number}" if number > 1 else _NAME) for number in itertools.count(1))
    return next(filter(_is_free, numbered))


def refresh(home: Home) -> Path:
    """Bring the copy up to this version, file by file: a Flatpak browser's access ends if the folder is replaced."""
    wanted = extension_folder.files()
    with home.lock("extension"):
        folder = path(home)
        try:
            before = _record(private_folder(folder))[1]
            _keep_record(folder, home, before | set(wanted))
            # The manifest comes last, because the extension takes a new one as the sign to reload.
            for name in sorted(wanted, key=lambda name: name == extension_folder.MANIFEST):
                _put(folder, name, wanted[name])
            for file in list(folder.rglob("*")):
                if file.relative_to(folder).as_posix() in before - set(wanted):
                    file.unlink()
            _keep_record(folder, home, set(wanted))
        except OSError as error:
            raise StorageError(
                f"The extension could not be copied to {folder}: {error.strerror}. "
                f"Until it can, browsers can load it from {extension_folder.extension_path()}."
            ) from error
    return folder


def to_load(home: Home) -> Path:
    """Return the folder that the user should load in the browser. Nothing is written."""
    folder = path(home)
    return folder if (folder / extension_folder.MANIFEST).is_file() else extension_folder.extension_path()


def own_firefox_id(home: Home) -> str:
    """Mozilla signs an id for one account only, and Firefox keeps an add-on's data only while its id stays."""
    file = home.path / "firefox-id"
    with home.lock("extension"):
        with suppress(FileNotFoundError, ValueError):
            return f"{{{uuid.UUID(file.read_text('ascii').strip())}}}"
        write_atomically(file, str(fresh := uuid.uuid4()).encode())
        return f"{{{fresh}}}"


def _is_out_of_sight(data: Path) -> bool:
    """Tell whether a data folder is hidden, as the usual one is on every system. A temporary one does not count."""
    own, scratch = Path.home(), Path(tempfile.gettempdir())
    if data == usual_folder():
        return True
    if not data.is_relative_to(own) or (data.is_relative_to(scratch) and not own.is_relative_to(scratch)):
        return False
    return any(part.startswith(".") for part in data.relative_to(own).parts)


def _is_free(folder: Path) -> bool:
    """Tell whether a folder is unused, or holds a copy whose data folder has gone."""
    owner = _record(folder)[0]
    return not owner.exists() if owner else not folder.exists() or (folder.is_dir() and not any(folder.iterdir()))


def _record(folder: Path) -> tuple[Path | None, set[str]]:
    with suppress(OSError, ValueError, KeyError, TypeError):
        record = json.loads((folder / _RECORD).read_bytes())
        return Path(record["data"]), set(record["files"])
    return None, set()


def _keep_record(folder: Path, home: Home, names: set[str]) -> None:
    _put(folder, _RECORD, json.dumps({"data": str(home.path.resolve()), "files": sorted(names)}).encode())


def _put(folder: Path, name: str, content: bytes) -> None:
    file = folder / name
    if not file.is_file() or file.read_bytes() != content:
        for parent in reversed(Path(name).parents):
            private_folder(folder / parent)
        write_atomically(file, content)
