import os
import shutil

import pytest
from hypothesis import HealthCheck, settings

from emptor.store.home import Home

os.environ["EMPTOR_OFFLINE"] = "1"
# The workers fill every core already, so further threads would only spin.
os.environ["OMP_NUM_THREADS"] = os.environ["OPENBLAS_NUM_THREADS"] = "1"

settings.register_profile(
    "quick", derandomize=True, database=None, deadline=None, max_examples=60, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")


@pytest.fixture
def home(tmp_path, monkeypatch):
    """An empty data folder, which commands and subprocesses find through EMPTOR_HOME."""
    home = Home(tmp_path / "home")
    monkeypatch.setenv("EMPTOR_HOME", str(home.path))
    yield home
    home.close()


@pytest.fixture
def files_opened_here(monkeypatch):
    """Opens imported files in this process, which saves each import the start of a worker."""
    from emptor.service.transfer.importing import files

    monkeypatch.setattr(files, "opened", lambda home, data, encoding=None: files.HistoryFile(data, encoding))


@pytest.fixture(scope="session")
def starter_model(tmp_path_factory):
    from emptor.service.advice.refit import refit

    home = Home(tmp_path_factory.mktemp("starter"))
    refit(home)
    home.close()
    return home.path / "model"


@pytest.fixture
def fitted_home(home, starter_model):
    """The same folder with the starter directory already fitted, which saves each test some seconds."""
    shutil.copytree(starter_model, home.path / "model")
    return home


@pytest.fixture
def app(fitted_home):
    from emptor.web import create_app

    return create_app(fitted_home)


@pytest.fixture
def api(app, home):
    """A test client with an API token."""
    from tests.support.clients import api_client

    return api_client(app, home)


@pytest.fixture
def dashboard(app, home):
    """A test client that is logged in to the dashboard and posts from its origin."""
    from tests.support.clients import dashboard_client

    return dashboard_client(app, home)


@pytest.fixture
def service(fitted_home):
    """A real `emptor serve` on a free port."""
    from tests.support.service import Service

    with Service(fitted_home.path) as running:
        yield running


@pytest.fixture
def run(home):
    """Runs an `emptor` command in this process and returns click's result."""
    from click.testing import CliRunner

    from emptor.cli import main

    return lambda *arguments, **options: CliRunner().invoke(
        main, [str(argument) for argument in arguments], catch_exceptions=False, **options
    )


@pytest.fixture
def account(tmp_path, monkeypatch):
    """A scratch home folder and stand-ins for the service managers, for this process and those that it starts."""
    from tests.support.account import Account

    account = Account(tmp_path / "account")
    for name, value in account.environment.items():
        monkeypatch.setenv(name, value)
    return account
