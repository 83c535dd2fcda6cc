import threading
from contextlib import closing
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer

import pytest
from playwright.sync_api import expect

from emptor.service import sources
from emptor.store import copies
from emptor.store.home import Home
from emptor.store.publication import Pick
from tests.support.accessibility import assert_accessible
from tests.support.friends import Friend
from tests.support.lived_in import FRIEND, MARKUP, WATCHDOG

FITTING_MS = 240_000


class Host(ThreadingHTTPServer):
    """Serves `body` on loopback, and stops halfway through it while `flowing` is clear."""

    def __init__(self):
        super().__init__(("127.0.0.1", 0), _Download)
        self.body, self.flowing = b"", threading.Event()
        self.flowing.set()
        self.address = f"http://127.0.0.1:{self.server_port}/shops.txt"


class _Download(BaseHTTPRequestHandler):
    def do_GET(self):
        body = self.server.body
        self.send_response(200)
        self.send_header("Content-Length", str(len(body)))
        self.end_headers()
        for start in range(len(body)):  # A byte now and then, or the fetcher would give up on a slow test.
            self.server.flowing.wait(1)
            self.wfile.write(body[start : start + 1])

    def log_message(self, *_):
        pass


@pytest.fixture
def host():
    with Host() as server:
        threading.Thread(target=server.serve_forever, daemon=True).start()
        yield server
        server.flowing.set()
        server.shutdown()


def press(page, name):
    with page.expect_navigation(timeout=FITTING_MS):
        page.get_by_role("button", name=name, exact=True).click(timeout=FITTING_MS)


def settle(page):
    expect(page.locator("[data-busy]")).to_have_count(0, timeout=FITTING_MS)


def fakes(count):
    return "".join(f"fake-{number}.example\n" for number in range(count)).encode()


def test_a_list_is_added_refreshed_held_back_accepted_and_removed(service, page, host):
    host.body = fakes(30)
    page.goto(service.login_link("/sources"))
    assert_accessible(page)
    page.get_by_role("link", name="Add a source").click()
    page.get_by_label("Address").fill(host.address)
    press(page, "Add")
    assert_accessible(page)
    page.get_by_label("What it says").select_option("fraud")
    press(page, "Add")
    settle(page)
    expect(page.locator("#gone")).to_contain_text("30 shops")
    assert service.advise("fake-29.example")["verdict"] == "avoid"

    host.body = fakes(10)
    host.flowing.clear()
    press(page, "Refresh shops")
    expect(page.get_by_role("progressbar", name="Download of shops")).to_be_visible(timeout=FITTING_MS)
    host.flowing.set()
    settle(page)
    expect(page.locator("#status")).to_contain_text("shrank from 30 entries to 10")
    assert_accessible(page)
    assert service.advise("fake-29.example")["verdict"] == "avoid"
    press(page, "Accept the shorter copy of shops")
    settle(page)
    assert service.advise("fake-29.example")["verdict"] != "avoid"

    page.get_by_text("Remove this source").click()
    press(page, "Remove it")
    assert service.advise("fake-1.example")["verdict"] != "avoid"
    settle(page)


def test_a_source_is_paused_by_keyboard_and_comes_back_with_undo(visit, full_service):
    page = visit("/sources")
    assert_accessible(page)
    page.get_by_role("button", name=f"Pause {WATCHDOG}").focus()
    with page.expect_navigation():
        page.keyboard.press("Enter")
    assert full_service.advise("fake.example")["verdict"] != "avoid"
    press(page, "Undo")
    settle(page)
    assert full_service.advise("fake.example")["verdict"] == "avoid"

    page.get_by_text("Advanced:").click()
    assert_accessible(page)
    page.locator(".network a[href='/sources/ana']").click()
    expect(page.get_by_role("heading", level=1)).to_have_text(FRIEND)
    assert_accessible(page)
    assert_accessible(visit("/sources/starter"))


def test_a_friends_feed_is_uploaded_and_the_feed_that_it_endorses_is_approved(service, page, host, tmp_path):
    bo = Friend(tmp_path, "Bo").publish({"far.example": Pick("recommend")})
    host.body, bo.address = bo.path.read_bytes(), host.address
    ana = Friend(tmp_path, "<b>Ana").publish(endorsed=[bo])
    page.goto(service.login_link("/add-source"))
    page.get_by_label("Or a file").set_input_files(ana.path)
    press(page, "Add")
    expect(page.locator("#status")).to_contain_text(ana.key)

    page.get_by_role("link", name="All sources").click()
    press(page, "Allow endorsed feeds")
    settle(page)
    expect(page.locator("#endorsed")).to_contain_text("only you can send Emptor there")
    expect(page.locator(".network .unfetched")).to_contain_text("Bo")
    assert_accessible(page)
    page.get_by_role("link", name="Fetch this one").click()
    expect(page.get_by_label("Address")).to_have_value(host.address)
    assert_accessible(page)
    press(page, "Fetch it")
    page.wait_for_url("**/sources/*")
    settle(page)
    expect(page.locator("#trust")).to_contain_text("You → <b>Ana → Bo")
    assert service.advise("far.example")["verdict"] == "recommended"


def test_the_user_picks_previews_signs_and_a_friend_can_read_the_file(visit, home, tmp_path):
    ana = Friend(tmp_path, "Cy").publish()
    sources.add(home, ana.address)
    page = visit("/publish")
    page.get_by_label("Your feed's name").fill("<i>Mine")
    page.get_by_label("Find among your shops").fill("socks")
    with page.expect_navigation():
        page.keyboard.press("Enter")
    page.get_by_role("checkbox", name="socks.example").check()
    page.get_by_label("Public note on socks.example").fill(MARKUP)
    page.get_by_role("checkbox", name="Cy").check()
    assert_accessible(page)
    press(page, "Preview")
    expect(page.locator("#feed")).to_contain_text(f"socks.example “{MARKUP}”")
    assert_accessible(page)
    press(page, "Sign this feed")
    assert_accessible(page)
    with page.expect_download() as download:
        page.get_by_role("link", name="Save the feed").click()

    with closing(Home(tmp_path / "reader")) as reader:
        source = sources.add(reader, str(download.value.path())).source
        copy = copies.read(reader, source.id)
    assert (source.name, copy.shops, copy.endorsements) == ("<i>Mine", ["socks.example"], [(ana.key, 0.9)])
    expect(page.locator("#share")).to_contain_text(source.key)
