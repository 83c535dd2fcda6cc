import pytest

from tests.support import lived_in
from tests.support.clients import dashboard_client
from tests.support.reader import Reader


@pytest.fixture
def empty(dashboard):
    """The dashboard of a first start."""
    return Reader(dashboard)


@pytest.fixture
def full(home, tmp_path_factory):
    """The dashboard of the lived-in data folder."""
    from emptor.web import create_app

    return Reader(dashboard_client(create_app(lived_in.move_in(home, tmp_path_factory)), home))
