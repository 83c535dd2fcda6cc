import pytest
from playwright.sync_api import expect

from tests.support import lived_in
from tests.support.service import Service

expect.set_options(timeout=30_000)


@pytest.fixture
def full_service(home, tmp_path_factory):
    """A real service on the lived-in data folder."""
    with Service(lived_in.move_in(home, tmp_path_factory).path) as running:
        yield running


@pytest.fixture
def visit(full_service, page):
    """Opens a page of the lived-in dashboard. A script error or a breach of the policy fails the test."""
    problems = []
    page.on("pageerror", problems.append)
    page.on("console", lambda message: "Content Security Policy" in message.text and problems.append(message.text))

    def go(path):
        page.goto(full_service.login_link(path))
        return page

    yield go
    assert not problems
