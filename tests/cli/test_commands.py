import json
import socket
import subprocess
import sys

import httpx
import pytest

from emptor.store import models
from tests.support.service import Service


def test_record_advise_and_purchases_work_without_the_service(fitted_home, run):
    assert "No purchases yet" in run("purchases").output
    run("record", "https://www.bücher-laden.de/a", "--good", "--amount", "12.50", "--currency", "eur")
    assert run("purchases").output.split()[1:] == ["good", "bücher-laden.de", "12.50", "EUR"]
    lines = run("advise", "bücher-laden.de", "about:blank").stdout.splitlines()
    assert (lines[0], lines[-1]) == ("bücher-laden.de: trusted", "about:blank: cannot be a shop")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16"])
def test_advise_reads_standard_input(fitted_home, run, encoding):
    found = json.loads(run("advise", "--json", "-", input="ikea.com\r\n\r\nwool.example\r\n".encode(encoding)).output)
    assert [advice["shop"] for advice in found["advice"]] == ["ikea.com", "wool.example"]


@pytest.mark.parametrize(
    ("arguments", "named"),
    [
        (["localhost"], "cannot be a shop"),
        (["a.example", "--good", "--bad"], "not both"),
        (["a.example", "--at", "x"], "at:"),
    ],
)
def test_a_bad_purchase_is_refused_by_name(run, arguments, named):
    result = run("record", *arguments)
    assert result.exit_code != 0
    assert named in result.output
    assert json.loads(run("purchases", "--json").output)["total"] == 0


def test_commands_and_a_running_service_agree(service):
    assert service.advise("wool.example")["verdict"] == "unknown"
    service.run("record", "wool.example", "--bad")
    assert service.advise("wool.example")["verdict"] == "avoid"
    assert json.loads(service.run("advise", "--json", "wool.example")) == {"advice": [service.advise("wool.example")]}
    token = {"Authorization": f"Bearer {service.run('token').strip()}"}
    assert json.loads(service.run("purchases", "--json")) == service.api.get("/purchases", headers=token).json()


def test_open_prints_a_link_that_logs_in(service):
    for variable in ("DISPLAY", "WAYLAND_DISPLAY"):
        service.environment.pop(variable, None)
    service.environment["BROWSER"] = "true"
    link = service.run("open").strip()
    assert httpx.get(link, follow_redirects=True, trust_env=False, timeout=60).status_code == 200


def test_a_taken_port_is_one_line_that_says_who_has_it(service, run):
    with socket.create_server(("127.0.0.1", 0)) as other:
        for port, holder in ((other.getsockname()[1], "another program"), (service.port, "already running")):
            result = run("serve", "--port", port, "--no-browser")
            assert result.exit_code == 1
            [line] = result.output.splitlines()
            assert holder in line
            assert str(port) in line


@pytest.mark.parametrize("victim", ["manifest", "*/network-*.npy"])
def test_a_damaged_model_is_fitted_again(fitted_home, victim):
    file = max(models.folder(fitted_home).glob(victim), key=lambda path: path.stat().st_size)
    data = bytearray(file.read_bytes())
    data[-20] ^= 0xFF
    file.write_bytes(data)
    assert models.stamp(fitted_home) is None
    with Service(fitted_home.path) as service:
        assert service.advise("ikea.com")["verdict"] == "known"
        assert "damaged" in service.output()
    assert models.stamp(fitted_home)


def test_help_imports_nothing_heavy():
    probe = "import sys; from emptor.cli import main; main(['--help'], standalone_mode=False); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", probe], capture_output=True, text=True, check=True).stdout.split()
    assert "emptor.cli.serve" in loaded
    assert not {"numpy", "flask", "pydantic", "sqlite_utils", "httpx", "rich"} & set(loaded)
