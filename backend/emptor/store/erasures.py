"""A mark that changes whenever the user deletes everything, so that slow work begun before cannot store its result."""

import secrets

from emptor.errors import ConflictError
from emptor.store.files import write_atomically
from emptor.store.home import Home

_FILE = "erased"


def mark(home: Home) -> bytes:
    """Return the present mark. Take it before the work begins, and pass it to `require_none_since` before storing."""
    try:
        return (home.path / _FILE).read_bytes()
    except FileNotFoundError:
        return b""


def record(home: Home) -> None:
    """Change the mark. The caller holds the sources lock and a transaction."""
    write_atomically(home.path / _FILE, secrets.token_hex(8).encode())


def require_none_since(home: Home, earlier: bytes) -> None:
    """Raise if everything was deleted after the mark was taken. The caller holds the sources lock or a transaction."""
    if mark(home) != earlier:
        raise ConflictError("All your data was deleted while this was under way, so nothing was added.")
