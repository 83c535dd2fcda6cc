"""Where the service listens, so that commands can find it."""

import http.client
import json
from contextlib import closing, suppress
from typing import Literal

from emptor.service.version import VERSION
from emptor.store.files import write_atomically
from emptor.store.home import Home

HOST = "127.0.0.1"
DEFAULT_PORT = 8267
OTHER_VERSION = "Another version of Emptor is still running. Run `emptor stop`, and start Emptor again."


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


def listener(port: int) -> Literal["emptor", "other version", "other", "nobody"]:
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
