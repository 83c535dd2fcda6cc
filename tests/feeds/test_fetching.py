import datetime
import gzip
import ssl
import sys
import time
from email.utils import formatdate
from ipaddress import ip_address

import pytest
from cryptography import x509
from cryptography.hazmat.primitives import hashes, serialization
from cryptography.hazmat.primitives.asymmetric import ec

from emptor.feeds import addresses, limits
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch
from emptor.feeds.request import Request
from tests.support.lists import ListServer, hosts

LIST = hosts(200).encode()
PACKED = gzip.compress(LIST)


def get(address, **options):
    return fetch(Request(str(address), local=True, **options))


def test_gzip_is_asked_for_and_undone(server, tmp_path):
    (path := tmp_path / "list.gz").write_bytes(PACKED)
    twice = server.put("/list.gz", gzip.compress(PACKED), Content_Encoding="gzip")
    for address in (server.put("/list", PACKED, Content_Encoding="gzip"), twice, path):
        assert get(address).data == LIST
    assert server.requests[0][1]["Accept-Encoding"] == "gzip"


def test_a_second_request_is_conditional(server):
    address = server.put("/list", LIST, ETag='"1"', Last_Modified=formatdate(0, usegmt=True))
    assert get(address, validators=get(address).validators).data is None
    assert server.requests[1][1]["If-Modified-Since"] == formatdate(0, usegmt=True)


def test_a_date_that_could_hide_a_change_is_no_validator(server):
    now = formatdate(usegmt=True)
    assert get(server.put("/list", LIST, Date=now, Last_Modified=now)).validators == {}


def test_progress_is_reported(server):
    seen = []
    get(server.put("/list", LIST), progress=lambda *numbers: seen.append(numbers))
    assert seen[-1] == (len(LIST), len(LIST))


@pytest.mark.parametrize(
    ("reply", "cause"),
    [
        ({"body": LIST[:100], "Content_Length": len(LIST)}, "cut off"),
        ({"body": PACKED[:-20], "Content_Encoding": "gzip"}, "cut off"),
        (
            {"body": lambda out: out.write(b"HTTP/1.1 200 OK\r\nTransfer-Encoding: chunked\r\n\r\n1\r\na\r\n")},
            "cut off",
        ),
        ({"body": lambda out: out.write(b"nonsense\r\n\r\n")}, "garbled"),
        ({"body": LIST, "status": 500}, "500 Internal Server Error"),
        ({"body": LIST, "status": 206}, "206"),
        ({"status": 304}, "304"),
        ({"status": 302, "Location": "/list"}, "limit of 5 times"),
        ({"Content_Length": 10**12}, "limit of 100 MB"),
    ],
)
def test_a_bad_answer_is_refused_with_its_cause(server, reply, cause):
    with pytest.raises(FetchError, match=cause):
        get(server.put("/list", **reply))
    assert len(server.requests) <= limits.REDIRECTS + 1


def test_the_limit_on_bytes_holds_for_files_streams_and_after_decompression(server, tmp_path, monkeypatch):
    def endless(out):
        out.write(b"HTTP/1.0 200 OK\r\n\r\n")
        while not server.closing.is_set():
            out.write(LIST)

    monkeypatch.setattr(limits, "LIST_BYTES", len(LIST) - 1)
    (path := tmp_path / "list").write_bytes(LIST)
    for address in (path, server.put("/endless", endless), server.put("/bomb", PACKED, Content_Encoding="gzip")):
        with pytest.raises(FetchError, match="larger than the limit"):
            get(address)


@pytest.mark.parametrize(
    ("header", "seconds"), [("7200", 7200), ("date", 7200), ("soon", 0), ("-5", 0), ("9" * 400, 0)]
)
def test_retry_after_is_read(server, header, seconds):
    header = formatdate(time.time() + seconds, usegmt=True) if header == "date" else header
    with pytest.raises(FetchError) as raised:
        get(server.put("/list", status=429, Retry_After=header))
    assert raised.value.retry_after == pytest.approx(seconds, rel=0.1)


def test_a_silent_server_times_out(server, monkeypatch):
    monkeypatch.setattr(limits, "SILENCE_SECONDS", 0.1)
    with pytest.raises(FetchError, match="did not answer"):
        get(server.put("/list", lambda out: server.closing.wait()))


@pytest.mark.parametrize("start", [b"HTTP/1.0 200 OK\r\nHeader: ", b"HTTP/1.0 200 OK\r\n\r\n"])
def test_a_dripping_server_is_cut_off(server, monkeypatch, start):
    def drip(out):
        out.write(start)
        while not server.closing.wait(0.02):
            out.write(b"a")

    monkeypatch.setattr(limits, "DOWNLOAD_SECONDS", 0.3)
    with pytest.raises(FetchError, match="took longer"):
        get(server.put("/list", drip))


def test_a_missing_file_or_a_folder_is_named(tmp_path):
    with pytest.raises(FetchError, match="There is no file"):
        get(tmp_path / "nothing")
    with pytest.raises(FetchError, match="is not a file"):
        get(tmp_path)


def test_the_users_proxy_carries_their_own_addresses_but_never_an_endorsed_one(server, monkeypatch):
    monkeypatch.delenv("EMPTOR_OFFLINE")
    monkeypatch.setattr("urllib.request.getproxies", lambda: {"http": server.url})
    monkeypatch.setattr("urllib.request.proxy_bypass", lambda name: False)
    monkeypatch.setattr(addresses, "resolve", lambda name: [ip_address("127.0.0.1")])
    server.put(address := f"http://lists.example:{server.server_port}/list", LIST)
    assert fetch(Request(address)).data == LIST
    with pytest.raises(FetchError, match="private network"):
        fetch(Request(address, from_user=False))
    assert len(server.requests) == 1


@pytest.mark.parametrize("resolves_to", ["93.184.0.1", None, "10.0.0.1"])
def test_a_redirect_keeps_the_users_proxy_and_still_reaches_no_private_name(server, monkeypatch, resolves_to):
    def resolve(name):
        if not resolves_to:
            raise FetchError("no such name")
        return [ip_address(resolves_to)]

    monkeypatch.delenv("EMPTOR_OFFLINE")
    monkeypatch.setattr("urllib.request.getproxies", lambda: {"http": server.url})
    monkeypatch.setattr("urllib.request.proxy_bypass", lambda name: False)
    monkeypatch.setattr(addresses, "resolve", resolve)
    monkeypatch.setattr(addresses, "destinations", lambda *_, **__: pytest.fail("the proxy was bypassed"))
    server.put("http://www.lists.example/list", status=302, Location="http://lists.example/list")
    server.put("http://lists.example/list", LIST)
    if resolves_to == "10.0.0.1":
        with pytest.raises(FetchError, match="private network"):
            fetch(Request("http://www.lists.example/list"))
        assert len(server.requests) == 1
    else:
        assert fetch(Request("http://www.lists.example/list")).data == LIST


@pytest.fixture
def https_server(tmp_path, monkeypatch):
    """A server for lists.example on loopback, with a certificate of its own making in `chain`."""
    key, now = ec.generate_private_key(ec.SECP256R1()), datetime.datetime.now(datetime.UTC)
    name, day = x509.Name.from_rfc4514_string("CN=lists.example"), datetime.timedelta(days=1)
    builder = x509.CertificateBuilder(name, name, key.public_key(), 1, now - day, now + day)
    builder = builder.add_extension(x509.SubjectAlternativeName([x509.DNSName("lists.example")]), critical=False)
    pem = serialization.Encoding.PEM
    (chain := tmp_path / "chain.pem").write_bytes(
        key.private_bytes(pem, serialization.PrivateFormat.PKCS8, serialization.NoEncryption())
        + builder.sign(key, hashes.SHA256()).public_bytes(pem)
    )
    (tls := ssl.SSLContext(ssl.PROTOCOL_TLS_SERVER)).load_cert_chain(chain)
    for name in ("SSL_CERT_FILE", "SSL_CERT_DIR"):
        monkeypatch.delenv(name, raising=False)
    monkeypatch.delenv("EMPTOR_OFFLINE")
    monkeypatch.setattr("urllib.request.getproxies", dict)
    monkeypatch.setattr(addresses, "resolve", lambda name: [ip_address("127.0.0.1")])
    with ListServer(tls) as server:
        server.put("/list", LIST)
        server.chain = chain
        yield server


@pytest.mark.skipif(sys.platform != "linux", reason="only on Linux can a test stand in for the system's store")
def test_a_certificate_is_trusted_once_it_is_in_the_systems_store(https_server, monkeypatch):
    address, chain = f"https://lists.example:{https_server.server_port}/list", https_server.chain
    with pytest.raises(FetchError, match="certificate that this computer does not trust"):
        get(address)
    monkeypatch.setattr(ssl.SSLContext, "set_default_verify_paths", lambda tls: tls.load_verify_locations(chain))
    assert get(address).data == LIST


def test_a_missing_file_of_certificates_is_named(https_server, monkeypatch, tmp_path):
    monkeypatch.setenv("SSL_CERT_FILE", str(tmp_path / "gone.pem"))
    with pytest.raises(FetchError, match=r"SSL_CERT_FILE names .*gone\.pem"):
        get(f"https://lists.example:{https_server.server_port}/list")


def test_https_checks_the_certificate_against_the_name_though_it_connects_by_number(https_server, monkeypatch):
    server = https_server
    monkeypatch.setenv("SSL_CERT_FILE", str(server.chain))
    assert get(f"https://ana:secret@lists.example:{server.server_port}/list").data == LIST
    with pytest.raises(FetchError, match="certificate"):
        get(f"https://other.example:{server.server_port}/list")
    [(_, headers)] = server.requests
    assert (headers["Host"], headers["Authorization"]) == (
        f"lists.example:{server.server_port}",
        "Basic YW5hOnNlY3JldA==",
    )
