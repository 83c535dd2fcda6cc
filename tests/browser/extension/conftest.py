import pytest

from tests.support.relay import Relay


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
