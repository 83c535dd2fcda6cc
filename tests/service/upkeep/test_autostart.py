import os
import plistlib
import shlex
import subprocess
import sys
from dataclasses import replace
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import ConflictError
from emptor.service.upkeep import autostart, launchers, process, service_port
from emptor.store.home import Home
from tests.support.service import free_port
from tests.support.waiting import eventually

pytestmark = pytest.mark.usefixtures("account")

# Windows has no way to stand in for the other systems' service managers.
PLATFORMS = ("win32",) if sys.platform == "win32" else ("linux", "darwin", "win32")
with_a_service_manager = pytest.mark.skipif(sys.platform == "win32", reason="Windows has none")
RELEASED = Path(__file__).parents[2] / "fixtures" / "autostart" / "0.1.0"


@pytest.fixture(autouse=True)
def port(fitted_home):
    """Whatever a test starts runs on a free port and in its own folder, and is stopped afterwards."""
    service_port.announce(fitted_home, port := free_port())
    yield port
    process.stop(fitted_home)


@pytest.fixture
def impatient(monkeypatch):
    """The stand-ins for the service managers start nothing."""
    monkeypatch.setattr(autostart, "_STARTING_SECONDS", 0)


def on(platform, monkeypatch):
    how = launchers.launcher(platform)
    monkeypatch.setattr(launchers, "launcher", lambda: how)
    return how


def as_at_login(platform, content):
    """The command and the variables that the platform takes from an entry."""
    if platform == "darwin":
        agent = plistlib.loads(content)
        return agent["ProgramArguments"], agent["EnvironmentVariables"]
    lines = content.decode().replace("%%", "%").splitlines()
    run, variables = ("ExecStart=", "Environment=") if platform == "linux" else ('start "" ', "set ")
    [command] = [shlex.split(line.removeprefix(run)) for line in lines if line.startswith(run)]
    pairs = [pair for line in lines if line.startswith(variables) for pair in shlex.split(line.removeprefix(variables))]
    return command, dict(pair.split("=", 1) for pair in pairs)


@pytest.mark.parametrize("platform", PLATFORMS)
def test_an_entry_that_0_1_0_wrote_still_starts_the_service_and_is_switched_off(platform, home, port, run, monkeypatch):
    how = on(platform, monkeypatch)
    content = (RELEASED / how.file.name).read_bytes()
    for frozen, here in (("/PYTHON", sys.executable), ("/DATA", home.path), ("8267", port)):
        content = content.replace(frozen.encode(), str(here).encode())
    how.file.parent.mkdir(parents=True)
    how.file.write_bytes(content)
    command, variables = as_at_login(platform, content)
    at_login = {name: os.environ[name] for name in ("HOME", "USERPROFILE", "SYSTEMROOT") if name in os.environ}
    with subprocess.Popen(command, env=at_login | variables, cwd="/") as service:
        try:
            eventually(lambda: service.poll() is not None or service_port.listener(port) == "emptor")
            assert run("autostart").output.startswith("Autostart is on")
            assert run("autostart", "off").output == "Autostart is off.\nEmptor has stopped.\n"
            assert service.poll() == 0
        finally:
            service.kill()
    assert not how.file.exists()


@pytest.mark.parametrize("platform", PLATFORMS)
def test_an_entry_names_this_python_data_folder_and_port(platform, tmp_path):
    how, home = launchers.launcher(platform), Home(tmp_path / "100% my shops")
    autostart.switch_on(how, home, 9000)
    command, variables = as_at_login(platform, how.file.read_bytes())
    words = ["start", "--no-browser", "--dialog"] if platform == "win32" else ["serve", "--no-browser"]
    assert command[1:] == ["-P", "-m", "emptor", *words, "--port", "9000"]
    assert Path(command[0]).parent == Path(sys.executable).parent
    assert variables["EMPTOR_HOME"] == str(home.path)
    assert (b"100%% my" in how.file.read_bytes()) == (platform != "darwin")


@pytest.mark.parametrize("platform", PLATFORMS)
def test_an_entry_keeps_the_proxy_and_certificates_and_nothing_else(platform, home, monkeypatch):
    kept = {"HTTPS_PROXY": "http://ana:p%40ss@proxy.example:3128", "SSL_CERT_FILE": "company.pem"}
    for name, value in (kept | {"API_KEY": "secret"}).items():
        monkeypatch.setenv(name, value)
    autostart.switch_on(how := launchers.launcher(platform), home, 9000)
    variables = as_at_login(platform, how.file.read_bytes())[1]
    assert kept.items() <= variables.items()
    assert "API_KEY" not in variables
    assert sys.platform == "win32" or not how.file.stat().st_mode & 0o077


def test_macos_says_that_it_could_not_start_from_the_downloads_folder(home, account, monkeypatch):
    monkeypatch.setattr(sys, "executable", str(account.path / "Downloads" / "emptor" / ".venv" / "bin" / "python"))
    with pytest.raises(ConflictError, match="Move Emptor"):
        autostart.switch_on(how := launchers.launcher("darwin"), home, 9000)
    assert not how.file.exists()


@pytest.mark.parametrize("platform", PLATFORMS)
@given(name=st.text('an %\\"é&<\n', min_size=1))
def test_an_entry_is_read_as_it_was_written(platform, name):
    folder = Path("/" + (name.replace('"', "").replace("\n", "") if platform == "win32" else name))
    how = launchers.launcher(platform)
    written = how.render([str(folder / "python"), "-m"], {"EMPTOR_HOME": str(folder), "OTHER": "1"})
    assert how.read(written) == launchers.Entry(folder / "python", folder)
    assert how.read(name.encode()) == launchers.Entry(None, None)


@with_a_service_manager
@pytest.mark.parametrize(
    ("platform", "starts", "stops"),
    [
        ("linux", "systemctl --user enable --now emptor.service", "systemctl --user disable --now emptor.service"),
        ("darwin", "launchctl load -w {}", "launchctl unload {}"),
    ],
)
def test_the_service_manager_is_asked_to_start_and_stop_it(
    platform, starts, stops, run, account, impatient, monkeypatch
):
    how = on(platform, monkeypatch)
    assert "has not come up yet" in run("autostart", "on").output
    assert starts.format(how.file) in account.calls()
    assert run("autostart", "off").output == run("autostart", "off").output == "Autostart is off.\n"
    assert account.calls().count(stops.format(how.file)) == 1


def test_on_windows_it_is_started_and_stopped_without_a_manager(run, port, monkeypatch):
    how = on("win32", monkeypatch)
    assert f"running at {service_port.url(port)}" in run("autostart", "on").output
    assert how.file.parent.name == "Startup"

    # While it runs, no manager is asked for a second one.
    managed = replace(how, start=(("a-manager-that-is-not-installed",),))
    monkeypatch.setattr(launchers, "launcher", lambda: managed)
    assert "already running" in run("autostart", "on").output

    assert "has stopped" in run("autostart", "off").output
    assert service_port.listener(port) == "nobody"


def test_a_second_data_folder_leaves_the_first_ones_entry_alone(run, tmp_path, account, impatient):
    how, first = launchers.launcher(), tmp_path / "first"
    first.mkdir()
    autostart.switch_on(how, Home(first), 9000)
    written, calls = how.file.read_bytes(), account.calls()
    refused = run("autostart", "on")
    assert (refused.exit_code, str(first) in refused.output) == (1, True)
    assert run("autostart", "off").output == f"Autostart is off.\nIt is on for another data folder, {first}.\n"
    assert (how.file.read_bytes(), account.calls()) == (written, calls)
    first.rmdir()
    assert run("autostart", "on").output.startswith("Autostart is on")


@with_a_service_manager
def test_without_a_service_manager_it_says_what_to_do_and_stays_off(run, monkeypatch):
    monkeypatch.setenv("PATH", os.devnull)
    result = run("autostart", "on")
    assert result.exit_code == 1
    assert "is not installed" in result.output
    assert "startup programs" in result.output
    assert run("autostart").output == "Autostart is off.\n"


def test_the_doctor_notices_that_the_entrys_python_is_gone(run, home, monkeypatch):
    monkeypatch.setattr(sys, "executable", "/gone/python")
    autostart.switch_on(launchers.launcher(), home, 9000)
    assert "python, which is gone" in run("doctor", "--port", free_port()).output
