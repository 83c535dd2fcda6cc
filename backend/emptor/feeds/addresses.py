"""Where the fetcher may go.

Only the user can send it to a file or to their own machine or network. An address from an endorsement or a redirect
must be on the public internet. A name is resolved once, and the connection goes to the very address that was checked,
so that a name cannot answer one thing to the check and another to the connection.
"""

import os
import re
import socket
from ipaddress import IPv4Address, IPv6Address, ip_address, ip_network
from pathlib import Path
from urllib.parse import unquote, urlsplit

from emptor.errors import InvalidInputError
from emptor.feeds.errors import FetchError

Address = IPv4Address | IPv6Address

_WEB = re.compile(r"https?://", re.IGNORECASE)
_GLOBAL_UNICAST = ip_network("2000::/3")
_TRANSLATED = ip_network("64:ff9b::/96")
_PROTOCOL_ASSIGNMENTS = ip_network("192.0.0.0/24")
_LOOPBACK: list[Address] = [IPv4Address("127.0.0.1"), IPv6Address("::1")]


def is_web(address: str) -> bool:
    return bool(_WEB.match(address))


def normalised(given: str) -> str:
    """Turn what the user typed into a web address or an absolute path."""
    given = given.strip()
    if not given or not given.isprintable():
        raise InvalidInputError("Give a web address, a file, or the id of a list in the catalogue.")
    if is_web(given):
        if not host(given):
            raise InvalidInputError(f"{shown(given)[:80]} is not a web address.")
        return given
    if given.lower().startswith("file:///"):
        from urllib.request import url2pathname

        given = url2pathname(given[len("file://") :])
    elif "://" in given:
        raise InvalidInputError(f"{shown(given)[:80]} cannot be fetched. Give an http or https address, or a file.")
    return os.path.abspath(os.path.expanduser(given))  # noqa: PTH100, PTH111 - Path would follow links, or raise.


def host(address: str) -> str:
    """Return the host of a well-formed web address, and an empty string for anything else."""
    try:
        return (urlsplit(address).hostname or "") if is_web(address) else ""
    except ValueError:
        return ""


def file_name(address: str) -> str:
    return (unquote(Path(urlsplit(address).path).name) or host(address)) if is_web(address) else Path(address).name


def shown(address: str) -> str:
    """Return the address without any user name and password."""
    return re.sub(r"(?<=://)[^/?#]*@", "", address, count=1)


def offline() -> bool:
    return os.environ.get("EMPTOR_OFFLINE", "").lower() not in ("", "0", "false", "no")


def barred_offline(address: str) -> bool:
    return offline() and is_web(address) and not _plainly_loopback(host(address))


def plainly_private(name: str) -> bool:
    """Tell, without resolving it, whether a host is on the user's machine or network."""
    return not all(map(is_public, _literal(name)))


def is_public(address: Address) -> bool:
    if isinstance(address, IPv4Address):
        return address.is_global and not address.is_multicast and address not in _PROTOCOL_ASSIGNMENTS
    if address in _TRANSLATED:
        return is_public(IPv4Address(address.packed[-4:]))
    return address in _GLOBAL_UNICAST and address.is_global and not address.sixtofour and not address.teredo


def check_online(name: str) -> None:
    if offline() and not _plainly_loopback(name):
        raise FetchError(f"EMPTOR_OFFLINE is set, so {name} was not contacted. Only files and loopback are allowed.")


def destinations(name: str, *, local: bool) -> list[Address]:
    """The addresses to connect to for a host. Unless `local`, every one of them must be public."""
    check_online(name)
    found = _literal(name) or resolve(name)
    if not local:
        _check_public(name, found)
    return found


def check_not_private(name: str) -> None:
    """Refuse a private host that a proxy is to reach. Behind a proxy, public names often do not resolve at all."""
    try:
        found = resolve(name)
    except FetchError:
        return
    _check_public(name, found)


def _check_public(name: str, found: list[Address]) -> None:
    if not all(map(is_public, found)):
        raise FetchError(
            f"{name} is on this machine or a private network, where only you can send Emptor. "
            "If you trust that address, add or approve it yourself."
        )


def resolve(name: str) -> list[Address]:
    try:
        answers = socket.getaddrinfo(name, None, type=socket.SOCK_STREAM)
    except (OSError, UnicodeError):
        raise FetchError(f"The name {name} could not be found. Check the address and your connection.") from None
    return list(dict.fromkeys(ip_address(answer[4][0]) for answer in answers))


def _plainly_loopback(name: str) -> bool:
    return any(address.is_loopback for address in _literal(name))


def _literal(name: str) -> list[Address]:
    if name.rstrip(".").rpartition(".")[2] == "localhost":
        return _LOOPBACK
    try:
        return [ip_address(name)]
    except ValueError:
        return []
