from contextlib import closing

import pytest

from tests.support.chromium import EXTENSION, Chromium
from tests.support.clock import clocked_extension
from tests.support.relay import Relay


@pytest.fixture
def test_clock():
    """Makes the content scripts in `chromium` wait for `pass_time`, and not for real time."""


@pytest.fixture
def chromium(playwright, sites, tmp_path, request):
    extension = clocked_extension(tmp_path / "clocked") if "test_clock" in request.fixturenames else EXTENSION
    with closing(Chromium(playwright, tmp_path / "chromium", sites, extension=extension)) as browser:
        yield browser


@pytest.fixture
def connected(chromium, service):
    """Chromium, connected to a running service."""
    chromium.connect(service.url, service.token)
    return chromium


@pytest.fixture
def relay(chromium, service):
    """The same, with a relay in between."""
    between = Relay(service.url)
    chromium.connect(between.url, service.token)
    yield between
    between.close()
