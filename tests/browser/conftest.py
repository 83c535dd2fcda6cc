import pytest
from playwright.sync_api import sync_playwright

from tests.support.chromium import Chromium, confinement, executable
from tests.support.firefox import Firefox
from tests.support.sites import Sites


@pytest.fixture(scope="session")
def playwright():
    with sync_playwright() as running:
        yield running


@pytest.fixture(scope="session")
def web():
    """The one server behind `sites`, for browsers that outlive a test."""
    server = Sites()
    yield server
    server.close()


@pytest.fixture
def sites(web):
    """The pages that the browsers can reach; empty at the start of each test."""
    web.clear()
    return web


@pytest.fixture
def chromium(playwright, sites, tmp_path):
    """Chromium with a fresh profile and the extension, not yet connected."""
    browser = Chromium(playwright, tmp_path / "chromium", sites)
    yield browser
    browser.close()


@pytest.fixture
def firefox(sites, tmp_path):
    """Firefox with a fresh profile and the extension, not yet connected."""
    browser = Firefox(tmp_path / "firefox", sites)
    yield browser
    browser.close()


@pytest.fixture(params=["chromium", "firefox"])
def each_browser(request):
    return request.getfixturevalue(request.param)


@pytest.fixture(scope="session")
def plain_chromium(playwright, web):
    """Playwright's browser, without the extension."""
    browser = playwright.chromium.launch(executable_path=executable(), args=confinement(web))
    yield browser
    browser.close()


@pytest.fixture
def page(plain_chromium, sites):
    """A tab of `plain_chromium` with cookies of its own."""
    context = plain_chromium.new_context()
    yield context.new_page()
    context.close()
