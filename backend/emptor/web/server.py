"""Serving the application with waitress, on loopback only."""

import ctypes
import errno
import logging
import socket
import sys
from contextlib import suppress
from typing import Any
from wsgiref.types import WSGIApplication

import waitress
from waitress import wasyncore

from emptor.errors import EmptorError
from emptor.imports.limits import FILE_BYTES
from emptor.service.upkeep import service_port

# The largest body is a purchase history, with room for the form around it.
_LARGEST_BODY = FILE_BYTES + 2**20
_M_ARENA_MAX = -8


def listen(port: int) -> socket.socket:
    """Take a loopback port, or say who has it. Port 0 takes any free one."""
    try:
        return service_port.bound(port)
    except OSError as error:
        if error.errno != errno.EADDRINUSE:
            raise EmptorError(f"Cannot listen on port {port}: {error.strerror}. Choose another with --port.") from None
        match service_port.listener(port):
            case "emptor":
                raise EmptorError(
                    f"Port {port} is in use: Emptor is already running. `emptor open` shows it."
                ) from None
            case "other version":
                raise EmptorError(f"Port {port} is in use. {service_port.OTHER_VERSION}") from None
        raise EmptorError(
            f"Port {port} is in use by another program. Stop it, or choose another with --port."
        ) from None


def share_one_heap() -> None:
    """Make all threads share one heap, to save memory. Call this before any thread starts.

    By default glibc gives each thread its own heap, which stays as large as its largest request needed.
    """
    if sys.platform == "linux":
        with suppress(OSError, AttributeError):  # Another C library.
            ctypes.CDLL(None).mallopt(_M_ARENA_MAX, 1)


class _Stop(wasyncore.dispatcher):
    """Ends waitress's loop as Ctrl+C does, once its socket can be read."""

    def writable(self) -> bool:
        return False

    def handle_read(self) -> None:
        raise KeyboardInterrupt


def serve(app: WSGIApplication, listener: socket.socket, stop: socket.socket | None = None) -> None:
    """Answer until interrupted, or until `stop` can be read."""
    watched: dict[int, Any] = {}
    if stop:
        _Stop(stop, watched)
    for chatty in ("waitress", "waitress.queue"):
        logging.getLogger(chatty).setLevel(logging.ERROR)
    waitress.serve(
        app,
        map=watched,
        sockets=[listener],
        threads=6,
        ident="emptor",
        max_request_header_size=2**16,
        max_request_body_size=_LARGEST_BODY,
        # Waitress would spool large bodies to disk, and they hold visited addresses or a bank statement.
        inbuf_overflow=_LARGEST_BODY,
        outbuf_overflow=_LARGEST_BODY,
        recv_bytes=2**16,
        asyncore_loop_timeout=30,  # Requests and `stop` wake the loop anyway.
    )
