"""One browser and one service for all of these tests."""

import shutil
from contextlib import closing

import pytest

from tests.browser.detection.journey import Shopper
from tests.support.chromium import Chromium
from tests.support.clock import clocked_extension
from tests.support.service import Service


@pytest.fixture(scope="session")
def shared_service(tmp_path_factory, starter_model):
    home = tmp_path_factory.mktemp("home")
    shutil.copytree(starter_model, home / "model")
    with Service(home) as running:
        yield running


@pytest.fixture(scope="session")
def shared_chromium(playwright, web, shared_service, tmp_path_factory):
    folder = tmp_path_factory.mktemp("chromium")
    extension = clocked_extension(folder / "extension")
    with closing(Chromium(playwright, folder / "profile", web, extension=extension)) as browser:
        browser.connect(shared_service.url, shared_service.token)
        yield browser


@pytest.fixture
def shopper(shared_chromium, sites, shared_service):
    """A shopper whose browser and service have seen no order."""
    shopper = Shopper(shared_chromium, sites, shared_service)
    shopper.start_afresh()
    return shopper
