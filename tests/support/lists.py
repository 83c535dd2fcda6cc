"""A server for lists on loopback, and signed feeds to put on it."""

import json
import lzma
import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

from emptor.feeds.formats import signed
from emptor.service import sources


def hosts(count):
    return "".join(f"shop-{number}.example\n" for number in range(count))


def pause_default_lists(home):
    """Offline they are never fetched, so every advice would say that they are missing."""
    for source in sources.listing(home, now=0):
        if source.state == "offline":
            sources.pause(home, source.id)


class Author:
    """Somebody who signs feeds, with a key made from the name."""

    def __init__(self, name):
        self.name, self.private_key = name, name.encode().ljust(32)
        self.key = signed.fingerprint(signed.public_key_of(self.private_key))

    def at(self, address="", strength=90):
        return signed.Endorsed(fingerprint=self.key, strength=strength, name=self.name, address=address)

    def feed(self, *recommended, warned=(), endorsed=(), version=1):
        content = signed.Content(
            name=self.name,
            recommendations=[signed.Statement(shop=shop, strength=75) for shop in recommended],
            warnings=[signed.Statement(shop=shop, strength=100) for shop in warned],
            endorsements=list(endorsed),
        )
        return signed.write(content, self.private_key, version=version, published=1_700_000_000)


class ListServer(ThreadingHTTPServer):
    """`requests` holds the path and the headers of each request."""

    def __init__(self, tls=None):
        super().__init__(("127.0.0.1", 0), _Handler)
        if tls:
            self.socket = tls.wrap_socket(self.socket, server_side=True)
        self.url = f"http://127.0.0.1:{self.server_port}"
        self.replies, self.requests, self.closing = {}, [], threading.Event()
        threading.Thread(target=self.serve_forever, args=(0.01,), daemon=True).start()

    def put(self, path, body="", status=200, **headers):
        """Serve `body`, which may be a function that writes the whole reply itself. Returns the address."""
        headers = {name.replace("_", "-"): value for name, value in headers.items()}
        self.replies[path] = (body.encode() if isinstance(body, str) else body, status, headers)
        return self.url + path

    def __exit__(self, *_):
        self.closing.set()
        self.shutdown()
        self.server_close()

    def handle_error(self, *_):
        """The fetcher hangs up on what it refuses."""


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        self.server.requests.append((self.path, self.headers))
        body, status, headers = self.server.replies.get(self.path, (b"", 404, {}))
        if callable(body):
            return body(self.wfile)
        if "ETag" in headers and self.headers["If-None-Match"] == headers["ETag"]:
            body, status = b"", 304
        self.send_response_only(status)
        for name, value in {"Content-Length": len(body), **headers}.items():
            self.send_header(name, str(value))
        self.end_headers()
        return self.wfile.write(body)


def rank_files(month="2020/04", **bands):
    """The files of a mirror with one month, by path. `r1000="a.example b.example"` fills a band."""
    year, number = map(int, month.split("/"))
    files = {
        f"{band[1:]}.txt.xz": lzma.compress("".join(f"https://{host}\n" for host in hosts.split()).encode())
        for band, hosts in bands.items()
    }
    listed = [{"file": name, "url": "https://elsewhere.example/x", "size": len(data)} for name, data in files.items()]
    return {"year": year, "month": number, "files": listed}, {f"{month}/{name}": data for name, data in files.items()}


def serve_ranks(server, *months):
    """Returns the address of the index."""
    for _, files in months:
        for path, data in files.items():
            server.put(f"/crux/{path}", data)
    return server.put("/crux/meta.json", json.dumps({"years": [{"months": [month for month, _ in months]}]}))
