"""A made-up internet for the address guard: names and servers are tables, and no socket can connect."""

import socket
from ipaddress import ip_address

import httpx

from emptor.feeds import addresses

PUBLIC = "93.184.0.1"


class Internet:
    """`names` maps a host to the answers of its look-ups, of which the last repeats. Other hosts are public."""

    def __init__(self, monkeypatch):
        self.names, self.pages, self.looked_up, self.contacted = {}, {}, [], []
        self.needs_seconds = {}
        """How long an IP address takes to connect. Nobody really waits."""
        monkeypatch.delenv("EMPTOR_OFFLINE")
        monkeypatch.setattr("urllib.request.getproxies", dict)
        monkeypatch.setattr(addresses, "resolve", self._resolve)
        monkeypatch.setattr(httpx, "HTTPTransport", lambda **_: httpx.MockTransport(self._answer))
        for owner, name in ((socket.socket, "connect"), (socket, "getaddrinfo")):
            monkeypatch.setattr(owner, name, _forbidden)

    def put(self, address, body=b"", *, redirect=None):
        self.pages[address] = (302, {"Location": redirect}, b"") if redirect else (200, {}, body)
        return address

    def _resolve(self, name):
        answers = self.names.get(name, [PUBLIC])
        answer = answers[min(self.looked_up.count(name), len(answers) - 1)]
        self.looked_up.append(name)
        return [ip_address(one) for one in answer.split()]

    def _answer(self, request):
        self.contacted.append(request.url.host)
        if self.needs_seconds.get(request.url.host, 0) > request.extensions["timeout"]["connect"]:
            raise httpx.ConnectTimeout("timed out")
        address = f"{request.url.scheme}://{request.headers['Host']}{request.url.path}"
        status, headers, body = self.pages.get(address, (404, {}, b""))
        return httpx.Response(status, headers=headers, stream=httpx.ByteStream(body))


def _forbidden(*arguments, **_):
    raise AssertionError(f"the real network was asked: {arguments}")
