"""A server in front of the real service, for the faults that the service itself cannot be made to show."""

import threading
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import httpx


class Relay:
    """Passes each request to `intercept(method, path, body, forward)`, and keeps them all in `requests`.

    `intercept` returns `(status, body)`, as `forward()` does after asking the service, or None to hang up.
    """

    def __init__(self, target):
        self.intercept = pass_on
        self.requests = []
        self.client = httpx.Client(base_url=target, trust_env=False, timeout=60)
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), _Handler)
        self._server.relay = self
        self.url = f"http://127.0.0.1:{self._server.server_port}"
        threading.Thread(target=self._server.serve_forever, args=(0.05,), daemon=True).start()

    def count(self, method, path):
        return sum((each["method"], each["path"]) == (method, f"/api/v1{path}") for each in self.requests)

    def close(self):
        self._server.shutdown()
        self._server.server_close()
        self.client.close()


def pass_on(method, path, body, forward):
    return forward()


class _Handler(BaseHTTPRequestHandler):
    def do_GET(self):
        relay = self.server.relay
        body = self.rfile.read(int(self.headers.get("Content-Length", 0)))
        relay.requests.append({"method": self.command, "path": self.path, "headers": self.headers, "body": body})

        def forward():
            response = relay.client.request(self.command, self.path, content=body, headers=self.headers.items())
            return response.status_code, response.content

        if reply := relay.intercept(self.command, self.path.removeprefix("/api/v1"), body, forward):
            self.send_response(reply[0])
            self.send_header("Content-Length", str(len(reply[1])))
            self.end_headers()
            self.wfile.write(reply[1])

    do_POST = do_PATCH = do_DELETE = do_GET

    def log_message(self, *_):
        pass
