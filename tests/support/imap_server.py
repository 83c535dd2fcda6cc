"""A real IMAP server, pymap, on loopback with a certificate of its own."""

import imaplib
import select
import socket
import socketserver
import ssl
import subprocess
import sys
import threading
from contextlib import contextmanager, suppress
from datetime import UTC, datetime, timedelta
from ipaddress import ip_address

from cryptography import x509
from cryptography.hazmat.primitives import hashes
from cryptography.hazmat.primitives.asymmetric import ec
from cryptography.hazmat.primitives.serialization import Encoding, NoEncryption, PrivateFormat

from tests.support.service import free_port
from tests.support.waiting import eventually

HOST = "127.0.0.1"
USER, PASSWORD = "buyer@mail.example", "correct horse battery"


def write_certificate(folder):
    """Write a self-signed certificate for the loopback address, and return its file and that of its key."""
    key = ec.generate_private_key(ec.SECP256R1())
    name, now = x509.Name.from_rfc4514_string("CN=Test mail server"), datetime.now(UTC)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - timedelta(1), now + timedelta(7))
    builder = builder.add_extension(x509.SubjectAlternativeName([x509.IPAddress(ip_address(HOST))]), critical=False)
    (folder / "certificate.pem").write_bytes(builder.sign(key, hashes.SHA256()).public_bytes(Encoding.PEM))
    (folder / "key.pem").write_bytes(key.private_bytes(Encoding.PEM, PrivateFormat.PKCS8, NoEncryption()))
    return folder / "certificate.pem", folder / "key.pem"


@contextmanager
def owner(port):
    """The account as its owner's mail program sees it."""
    with imaplib.IMAP4(HOST, port) as connection:
        connection.login(USER, PASSWORD)
        yield connection


def deliver(port, mail, folder="INBOX"):
    with owner(port) as connection:
        connection.create(folder)
        assert connection.append(folder, None, None, mail)[0] == "OK"


class ImapServer:
    """`port` speaks STARTTLS. `tls_port` is encrypted from the start, and `heard` is what clients sent through it."""

    def __init__(self, folder):
        self.certificate, key = write_certificate(folder)
        self.port = free_port()
        options = ["--host", HOST, "--port", self.port, "--cert", self.certificate, "--key", key]
        account = ["dict", "--demo-user", USER, "--demo-password", PASSWORD]
        command = [sys.executable, "-c", "from pymap.main import main; main()", "--no-service", "managesieve"]
        self._process = subprocess.Popen([*command, *map(str, options), *account])
        self._front = _TlsFront(self.port, self.certificate, key)
        self.tls_port, self.heard = self._front.server_address[1], self._front.heard

    def __enter__(self):
        threading.Thread(target=self._front.serve_forever, args=[0.05], daemon=True).start()
        eventually(lambda: self._process.poll() is not None or self._listens())
        assert self._process.poll() is None, "pymap did not start"
        return self

    def __exit__(self, *_):
        self._front.shutdown()
        self._front.server_close()
        self._process.kill()
        self._process.wait()

    @property
    def address(self):
        return f"imaps://{USER}@{HOST}:{self.tls_port}"

    def deliver(self, mail, folder="INBOX"):
        deliver(self.port, mail, folder)

    def unread(self, folder="INBOX"):
        with owner(self.port) as connection:
            connection.select(folder, readonly=True)
            return len(connection.search(None, "UNSEEN")[1][0].split())

    def clear(self):
        with owner(self.port) as connection:
            for line in connection.list()[1]:
                if (folder := line.decode().split()[-1].strip('"')) != "INBOX":
                    connection.delete(folder)
            if int(connection.select("INBOX")[1][0]):
                connection.store("1:*", "+FLAGS", r"(\Deleted)")
            connection.close()
        self.heard.clear()

    def _listens(self):
        with socket.socket() as probe:
            return probe.connect_ex((HOST, self.port)) == 0


class _TlsFront(socketserver.ThreadingTCPServer):
    """Gives pymap, which only knows STARTTLS, a port like the 993 of every provider."""

    daemon_threads = True

    def __init__(self, port, certificate, key):
        super().__init__((HOST, 0), _Passing)
        self.port, self.heard = port, bytearray()
        self.context = ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)
        self.context.load_cert_chain(certificate, key)


class _Passing(socketserver.BaseRequestHandler):
    def handle(self):
        with (
            suppress(OSError),
            self.server.context.wrap_socket(self.request, server_side=True) as client,
            socket.create_connection((HOST, self.server.port)) as server,
        ):
            while True:
                source = client if client.pending() else select.select([client, server], [], [])[0][0]
                if not (data := source.recv(65536)):
                    return
                if source is client:
                    self.server.heard += data
                (server if source is client else client).sendall(data)
