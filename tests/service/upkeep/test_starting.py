"""`emptor start`, which is what a double click on the application runs."""

import sys
from concurrent.futures import ThreadPoolExecutor

import httpx
import pytest

from emptor.cli import _browser, _dialog
from emptor.service import program
from emptor.service.upkeep import log_file, process, service_port, starting
from tests.support.service import free_port
from tests.support.waiting import eventually

pytestmark = pytest.mark.usefixtures("account")


@pytest.fixture
def port(fitted_home, monkeypatch):
    monkeypatch.setattr(_browser, "has_display", lambda: False)
    service_port.announce(fitted_home, port := free_port())
    yield port
    process.stop(fitted_home)


@pytest.fixture
def dialogs(monkeypatch):
    monkeypatch.setattr(_dialog, "show_error", (shown := []).append)
    return shown


def services(home):
    return list(home.path.glob("service-*.lock"))


def test_two_double_clicks_start_one_service_which_the_dashboard_quits(home, port, run):
    with ThreadPoolExecutor() as clicks:
        assert list(clicks.map(starting.ensure_running, [home, home])) == [port, port]
    [service] = services(home)
    link = run("start").output.splitlines()[-1]
    assert services(home) == [service]

    url = service_port.url(port)
    with httpx.Client(base_url=url, headers={"Origin": url}, follow_redirects=True, trust_env=False, timeout=90) as tab:
        assert "Welcome to Emptor" in tab.get(link).text
        assert "Yes, quit" in tab.get("/settings").text
        assert "Emptor has quit" in tab.post("/settings/quit").text
    eventually(lambda: "Emptor has stopped." in log_file.path(home).read_text(encoding="utf-8"))
    assert service_port.listener(port) == "nobody"


def test_a_service_that_an_update_has_left_running_is_replaced(service, home, monkeypatch):
    answers, listener = ["other version"], service_port.listener
    monkeypatch.setattr(service_port, "listener", lambda port: answers.pop() if answers else listener(port))
    try:
        assert starting.ensure_running(home) == service.port
        assert service.process.poll() is not None
        assert service.advise("ikea.com")["verdict"] == "known"
    finally:
        process.stop(home)


def test_a_failed_start_says_why_in_a_window_and_in_the_log(home, port, run, dialogs):
    home.database_path.write_bytes(b"not a database" * 100)
    result = run("start", "--dialog")
    assert (result.exit_code, "is damaged" in result.output) == (1, True)
    [shown] = dialogs
    assert "is damaged" in shown
    assert str(log_file.path(home)) in shown
    assert "SQLITE_NOTADB" in log_file.path(home).read_text(encoding="utf-8")


@pytest.mark.parametrize("answer", [True, False])
def test_a_damaged_database_is_restored_only_if_the_user_says_yes(home, port, run, dialogs, monkeypatch, answer):
    run("record", "wool.example")
    run("backup")
    home.close()
    home.database_path.write_bytes(b"not a database" * 100)
    monkeypatch.setattr(_dialog, "confirm", lambda question: answer)
    result = run("start", "--dialog")
    assert (result.exit_code == 0, not dialogs, "wool.example" in run("purchases").output) == (answer,) * 3


@pytest.mark.skipif(sys.platform == "win32", reason="Windows has a window of its own")
@pytest.mark.parametrize("status", [0, 1])
def test_a_question_goes_to_the_desktops_program_as_plain_text(tmp_path, monkeypatch, status):
    monkeypatch.setenv("PATH", str(tmp_path))
    assert not _dialog.confirm("Nobody can be asked.")
    (tmp_path / "kdialog").write_text(f'#!/bin/sh\necho "$4" > "$0.asked"\nexit {status}\n')
    (tmp_path / "kdialog").chmod(0o755)
    assert _dialog.confirm('Restore "$HOME"?') == (status == 0)
    assert (tmp_path / "kdialog.asked").read_text() == 'Restore "$HOME"?\n'


def test_only_a_new_data_folder_moves_on_from_a_taken_port(home, port):
    with service_port.bound(port):
        assert service_port.port_to_use(home) > port
        home.version()
        assert service_port.port_to_use(home) == port


def test_a_dashboard_that_is_not_the_service_cannot_quit(dashboard):
    assert "Yes, quit" not in dashboard.get("/settings").text
    assert dashboard.post("/settings/quit").status_code == 409


@pytest.mark.parametrize(
    ("console", "windowless"),
    [
        (r"C:\python.exe\python.exe", r"C:\python.exe\pythonw.exe"),
        (r"C:\Programs\Emptor\emptor.exe", r"C:\Programs\Emptor\emptor-app.exe"),
        ("/opt/emptor/emptor", "/opt/emptor/emptor-app"),
        ("/usr/bin/python3", "/usr/bin/python3"),
    ],
)
def test_workers_run_in_the_console_program_and_logins_in_the_other(console, windowless, monkeypatch):
    monkeypatch.setattr(sys, "executable", windowless)
    assert program.module_command("emptor", "serve") == [console, "-P", "-m", "emptor", "serve"]
    assert program.windowless([console, "-P"]) == [windowless, "-P"]
