import pytest

from tests.support.internet import Internet
from tests.support.lists import ListServer


@pytest.fixture
def server():
    with ListServer() as running:
        yield running


@pytest.fixture
def internet(monkeypatch):
    return Internet(monkeypatch)
