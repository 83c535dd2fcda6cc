from playwright.sync_api import expect

from emptor.service.upkeep import backups
from tests.support.accessibility import assert_accessible
from tests.support.lived_in import PAGES, SELLER


def test_every_empty_page_is_accessible(service, page):
    page.goto(service.url)
    expect(page.locator("h1")).to_have_text("Log in to see your dashboard")
    assert_accessible(page)
    for path in (*PAGES[:-1], "/nowhere"):
        page.goto(service.login_link(path))
        assert_accessible(page)


def test_every_full_page_is_accessible_with_everything_unfolded(visit, home):
    backups.back_up(home)
    for path in (
        *PAGES,
        f"/shops/{SELLER}",
        f"/shops/{'long' * 15}.example",
        "/purchases/socks/edit",
        "/cases/cheated",
    ):
        page = visit(path)
        page.evaluate("document.querySelectorAll('details').forEach((details) => (details.open = true))")
        assert_accessible(page)
        assert not page.locator("#injected").count()
