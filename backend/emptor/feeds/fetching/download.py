"""One HTTP download. Redirects are followed here, so that every hop passes the address guard."""

import io
import socket
import ssl
import threading
import time
import urllib.request
from collections.abc import Iterator
from contextlib import closing, contextmanager, suppress
from email.utils import mktime_tz, parsedate_tz
from typing import Any

import httpx

from emptor import __version__
from emptor.feeds import addresses, limits
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import attempts, tls
from emptor.feeds.request import Fetched, Request

_CONDITIONS = {"ETag": "If-None-Match", "Last-Modified": "If-Modified-Since"}


def download(request: Request) -> Fetched:
    name = addresses.host(request.address)
    try:
        with _Deadline(request.most_seconds) as deadline:
            return _follow_redirects(request, deadline)
    except httpx.TimeoutException:
        raise FetchError(f"{name} did not answer within {limits.SILENCE_SECONDS} seconds.") from None
    except (httpx.ConnectError, httpx.ProxyError) as error:
        if _is_untrusted(error):
            raise FetchError(
                f"{name} showed a certificate that this computer does not trust. Check the computer's clock. If an "
                "antivirus program or a proxy inspects HTTPS, its certificate must be in the system's store."
            ) from None
        raise FetchError(f"{name} could not be reached: {error}.") from None
    except httpx.HTTPError as error:
        raise FetchError(f"The download was cut off or garbled: {str(error)[:200]}.") from None
    except (httpx.InvalidURL, ValueError, ImportError) as error:
        raise FetchError(f"The address, a redirect or your proxy cannot be used: {str(error)[:200]}.") from None


def _follow_redirects(request: Request, deadline: "_Deadline") -> Fetched:
    first = url = httpx.URL(request.address)
    local = request.local
    for hop in range(limits.REDIRECTS + 1):
        same_server = request.from_user and _same_server(first, url)
        found = _checked_addresses(
            url, from_user=request.from_user, same_server=same_server, local=same_server and local
        )
        if not hop:
            local = local and not all(map(addresses.is_public, found))
        with _response(url, found, request, deadline) as response:
            if not response.has_redirect_location:
                return Fetched(_body(response, request), _validators(response.headers), local)
            target = url.join(response.headers["Location"])
        if target.scheme not in ("https", url.scheme):
            raise FetchError(f"{url.host} redirects from {url.scheme} to a {target.scheme} address, which is refused.")
        url = target
    raise FetchError(f"It redirects more often than the limit of {limits.REDIRECTS} times.")


def _same_server(first: httpx.URL, url: httpx.URL) -> bool:
    return (first.host, first.port) == (url.host, url.port)


def _checked_addresses(url: httpx.URL, *, from_user: bool, same_server: bool, local: bool) -> list[addresses.Address]:
    """Return the IP addresses to connect to, or none if the request is to go through the user's proxy.

    Only an address that the user gave, and its redirects, go through the proxy. `same_server` says that the URL is
    still on the server that the user named, and `local` that this server may be on a private network.
    """
    name = url.raw_host.decode()
    addresses.check_online(name)
    if not from_user or addresses.plainly_private(name) or not _proxy(url):
        return addresses.destinations(name, local=local)
    if not same_server:
        addresses.check_not_private(name)
    return []


def _proxy(url: httpx.URL) -> str | None:
    proxy = urllib.request.getproxies().get(url.scheme)
    if not proxy or urllib.request.proxy_bypass(url.host):
        return None
    return proxy if "://" in proxy else f"http://{proxy}"


@contextmanager
def _response(
    url: httpx.URL, found: list[addresses.Address], request: Request, deadline: "_Deadline"
) -> Iterator[httpx.Response]:
    headers = {
        "Host": url.netloc.decode(),
        "User-Agent": f"Emptor/{__version__}",
        "Accept": request.accept,
        "Accept-Encoding": "identity" if request.probe else "gzip",
        **request.validators,
    }
    extensions: dict[str, Any] = {"trace": deadline.watch}
    if found:
        extensions["sni_hostname"] = url.raw_host.decode()
    proxy = None if found else _proxy(url)
    # Loading the certificates takes longer than a small request, so plain HTTP gets a context that trusts nobody.
    trusted = tls.context() if url.scheme == "https" else ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
    silence = min(limits.SILENCE_SECONDS, request.most_seconds)
    planned = attempts.planned(found, patience=silence)
    targets = [(url.copy_with(host=str(address)), seconds) for address, seconds in planned] or [(url, silence)]
    with httpx.Client(transport=httpx.HTTPTransport(verify=trusted, proxy=proxy), trust_env=False) as client:
        requests = [
            client.build_request(
                "GET", target, headers=headers, extensions=extensions, timeout=httpx.Timeout(silence, connect=seconds)
            )
            for target, seconds in targets
        ]
        with closing(_first_to_connect(client, requests, deadline)) as response:
            yield response


def _first_to_connect(client: httpx.Client, requests: list[httpx.Request], deadline: "_Deadline") -> httpx.Response:
    """Send the same request to one IP address after another, until one of them answers."""
    for request in requests[:-1]:
        try:
            return client.send(request, stream=True)
        except (httpx.ConnectError, httpx.ConnectTimeout) as error:
            if deadline.passed or _is_untrusted(error):
                raise
    return client.send(requests[-1], stream=True)


def _is_untrusted(error: BaseException | None) -> bool:
    """Tell whether a connection failed over its certificate, which the host's other addresses would show too."""
    while error and not isinstance(error, ssl.SSLCertVerificationError):
        error = error.__cause__ or error.__context__
    return error is not None


def _body(response: httpx.Response, request: Request) -> bytes | None:
    status = response.status_code
    if status == httpx.codes.NOT_MODIFIED and request.validators:
        return None
    if status != httpx.codes.OK:
        answer = f"{status} {httpx.codes.get_reason_phrase(status)}".strip()
        raise FetchError(
            f"The server answered {answer}.", _seconds_to_wait(response.headers.get("Retry-After", "")), status
        )
    total = int(response.headers["Content-Length"]) if "Content-Length" in response.headers else None
    request.check_size(total or 0)
    body = io.BytesIO()
    for chunk in response.iter_raw():
        body.write(chunk)
        request.check_size(body.tell())
        request.progress(body.tell(), total)
        if request.probe:
            break
    return body.getvalue()


def _validators(headers: httpx.Headers) -> dict[str, str]:
    """Return the headers with which the next request asks whether the file has changed.

    A Last-Modified of this very second is left out, because the file may change again within that second.
    """
    usable = {name: headers[name] for name in _CONDITIONS if name in headers and headers[name] != headers.get("Date")}
    return {_CONDITIONS[name]: value for name, value in usable.items() if value.isascii() and value.isprintable()}


def _seconds_to_wait(retry_after: str) -> float:
    with suppress(ValueError, OverflowError):
        moment = parsedate_tz(retry_after)
        return max(0.0, mktime_tz(moment) - time.time() if moment else float(int(retry_after)))
    return 0


class _Deadline:
    """Cuts the connections when time is up. A timeout on each read would let a dripping server go on for days."""

    def __init__(self, seconds: float) -> None:
        self._seconds = seconds
        self._sockets: list[socket.socket] = []
        self.passed = False
        self._timer = threading.Timer(seconds, self._cut)
        self._timer.daemon = True

    def __enter__(self) -> "_Deadline":
        self._timer.start()
        return self

    def __exit__(self, *_: object) -> None:
        self._timer.cancel()
        self._timer.join()
        for connection in self._sockets:
            connection.close()
        if self.passed:
            raise FetchError(f"The download took longer than the limit of {self._seconds:g} seconds.") from None

    def watch(self, event: str, details: dict[str, Any]) -> None:
        if event.endswith("connect_tcp.complete"):
            # A duplicate, because starting TLS takes the original socket object over.
            self._sockets.append(details["return_value"].get_extra_info("socket").dup())
            if self.passed:
                self._cut()

    def _cut(self) -> None:
        self.passed = True
        for connection in self._sockets:
            with suppress(OSError):
                connection.shutdown(socket.SHUT_RDWR)
