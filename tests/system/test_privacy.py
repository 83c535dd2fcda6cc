"""What the real service does with a day's browsing, watched from inside its process."""

import sys

import httpx

from tests.support.registry import registry
from tests.support.service import Service
from tests.support.waiting import eventually

__all__ = ["registry"]

# Python raises these audit events for every connection, datagram and name lookup, whichever library makes it.
WATCHED = """
import sys
EVENTS = ("socket.connect", "socket.sendto", "socket.getaddrinfo", "socket.gethostbyname", "socket.gethostbyaddr")
def watch(event, arguments):
    # Waitress parses its unused default address with getaddrinfo, which asks nobody.
    if event in EVENTS and arguments[0] != "0.0.0.0":
        print("OUTBOUND", event, arguments, flush=True)
sys.addaudithook(watch)
from emptor.cli import main
main()
"""
WATCHED_COMMAND = (sys.executable, "-c", WATCHED)
PAGES = ["/", "/welcome", "/shops", "/shops/wool.example", "/purchases", "/sources", "/communities", "/insights"]


def everything_in(folder):
    return b"".join(path.read_bytes() for path in folder.rglob("*") if path.is_file())


def test_nothing_leaves_the_machine_and_visits_reach_neither_log_nor_disk(fitted_home, tmp_path, monkeypatch, registry):
    """A registry is within reach, so that it is not for want of one that nothing leaves."""
    monkeypatch.setenv("TMPDIR", str(tmp_path))
    with Service(fitted_home.path, WATCHED_COMMAND) as service:
        order = {"id": "a", "url": "https://www.wool.example/thanks?key=private-key", "outcome": "good"}
        service.api.post("/purchases", json=order).raise_for_status()
        visits = ["https://private-visit.example/private-path", "https://www.ikea.com/private-path"]
        service.api.post("/advice", json={"urls": visits, "details": True}).raise_for_status()
        for visit in ("shop", "checkout"):
            question = {"urls": visits[:1], "details": True, "visit": visit, "pages": [{"prices": 48, "reduced": 46}]}
            assert service.api.post("/advice", json=question).json()["advice"][0]["age"]["state"] == "unasked"
        assert service.api.post("/advice", json={"urls": visits, "private-field": 1}).status_code == 400
        with httpx.Client(base_url=service.url, follow_redirects=True, trust_env=False, timeout=60) as browser:
            browser.get(service.login_link())
            for page in [*PAGES, "/settings", "/import", "/shops/private-visit.example"]:
                browser.get(page).raise_for_status()
        traces = everything_in(tmp_path) + service.output().encode()
    assert b"wool.example" in traces
    assert not [word for word in (b"OUTBOUND", b"private-visit", b"private-path", b"private-key") if word in traces]
    assert not registry.asked


def test_checking_an_age_tells_the_registry_the_domain_and_leaves_no_trace(fitted_home, tmp_path, registry):
    registry.register("private-visit.example", 23)
    address = "https://private-host.private-visit.example/private-path"
    with Service(fitted_home.path, WATCHED_COMMAND) as service:
        service.api.post("/age", json={"url": address}).raise_for_status()
        eventually(lambda: service.advise(address)["verdict"] == "caution")
        connections = [line for line in service.output().splitlines() if "OUTBOUND socket.connect" in line]
        traces = everything_in(tmp_path) + service.output().encode()
    assert [f"('127.0.0.1', {registry.server_port})" in line for line in connections] == [True]
    assert registry.domains() == ["private-visit.example"]
    assert b"private-" not in traces


def test_the_watch_notices_a_connection(fitted_home):
    with Service(fitted_home.path, WATCHED_COMMAND) as service:
        assert "OUTBOUND socket.connect" in service.run("open")


def test_the_users_files_are_closed_to_other_accounts(home, tmp_path):
    home.path.mkdir(0o755)
    (tmp_path / "fakes.txt").write_text("fake.example\n")
    with Service(home.path) as service:
        service.run("record", "wool.example", "--good")
        service.run("feeds", "add", tmp_path / "fakes.txt", "--as", "fraud")
        service.run("publish", tmp_path / "feed.json", "--recommend", "wool.example", "--name", "Sample", "--yes")
        service.run("backup")
        assert [path for path in (home.path, *home.path.rglob("*")) if path.stat().st_mode & 0o077] == []
