"""Where the service listens, so that commands can find it."""

import http.client
import json
import socket
from contextlib import closing, suppress
from typing import Literal

from emptor.service.version import VERSION
from emptor.store.files import write_atomically
from emptor.store.home import Home

HOST = "127.0.0.1"
DEFAULT_PORT = 8267
OTHER_VERSION = "Another version of Emptor is still running. Run `emptor stop`, and start Emptor again."

Listener = Literal["emptor", "other version", "other", "nobody"]

_PORTS_TRIED = 10


def url(port: int) -> str:
    return f"http://{HOST}:{port}"


def announce(home: Home, port: int) -> None:
    if port != last_port(home):
        write_atomically(home.path / "port", str(port).encode())


def last_port(home: Home) -> int:
    """Return the port on which this folder's service last started."""
    with suppress(OSError, ValueError):
        if 0 < (port := int((home.path / "port").read_bytes())) < 2**16:
            return port
    return DEFAULT_PORT


def port_to_use(home: Home) -> int:
    """Return the port for a start in the background.

    The extension has to be told of a new port, so a data folder keeps its own. Only a new folder moves on to a free
    one, as it must when another account on this computer runs Emptor too.
    """
    port = last_port(home)
    if home.database_path.exists():
        return port
    return next(filter(_is_free, range(port, min(port + _PORTS_TRIED, 2**16))), port)


def bound(port: int) -> socket.socket:
    """Return a socket that has a loopback port to itself. Raises OSError if the port is taken."""
    taken = socket.socket()
    try:
        # On Windows SO_REUSEADDR would share the port with whoever holds it.
        taken.setsockopt(socket.SOL_SOCKET, getattr(socket, "SO_EXCLUSIVEADDRUSE", socket.SO_REUSEADDR), 1)
        taken.bind((HOST, port))
        taken.listen(128)
    except OSError:
        taken.close()
        raise
    return taken


def _is_free(port: int) -> bool:
    with suppress(OSError), bound(port):
        return True
    return False


def listener(port: int) -> Listener:
    """Tell who answers on a loopback port."""
    with closing(http.client.HTTPConnection(HOST, port, timeout=2)) as connection:
        try:
            connection.connect()
        except OSError:
            return "nobody"
        with suppress(OSError, http.client.HTTPException, ValueError, KeyError, TypeError):
            connection.request("GET", "/api/v1/ping")
            if (said := json.loads(connection.getresponse().read(1000)))["name"] == "emptor":
                return "emptor" if said["version"] == VERSION else "other version"
    return "other"
