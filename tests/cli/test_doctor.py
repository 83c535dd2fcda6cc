import socket

import pytest

from emptor.service.access import tokens
from emptor.service.upkeep import service_port
from tests.support.lists import pause_default_lists
from tests.support.service import free_port


@pytest.fixture
def doctor(run):
    def examine(port=None):
        result = run("doctor", "--port", port or free_port())
        lines = [line.split(maxsplit=2) for line in result.output.splitlines()]
        return result.exit_code, [(topic, level) for level, topic, _ in lines], result.output

    return examine


def test_a_new_installation_is_told_what_to_do_next(doctor):
    status, found, said = doctor()
    assert (status, [topic for topic, level in found if level == "problem"]) == (1, ["Warnings"])
    assert found[:5] == [
        ("Port", "note"),
        ("Database", "ok"),
        ("Model", "note"),
        ("Pairing", "note"),
        ("Lists", "note"),
    ]
    assert "emptor serve" in said
    assert "EMPTOR_OFFLINE" in said


def test_a_working_installation(service, home, run):
    tokens.issue(home, "browser", "Firefox", now=0)
    pause_default_lists(home)
    said = run("doctor").output
    assert f"running at {service_port.url(service.port)}" in said
    assert "Paired with Firefox" in said
    assert "problem" not in said.replace("problematic", "")


def test_another_program_on_the_port(doctor):
    with socket.create_server(("127.0.0.1", 0)) as other:
        status, found, _ = doctor(other.getsockname()[1])
    assert (status, found[0]) == (1, ("Port", "problem"))


def test_a_damaged_database_is_named_and_left_alone(doctor, home):
    home.path.mkdir()
    home.database_path.write_bytes(b"not a database" * 100)
    status, found, said = doctor()
    assert (status, found[-1]) == (1, ("Database", "problem"))
    assert "emptor restore" in said
    assert home.database_path.read_bytes() == b"not a database" * 100


def test_a_list_is_tried(doctor, fitted_home, run, tmp_path):
    (listed := tmp_path / "fakes.txt").write_text("fake.example\n")
    run("feeds", "add", listed, "--as", "fraud")
    assert ("Lists", "ok") in doctor()[1]
    listed.unlink()
    status, found, said = doctor()
    assert status == 1
    assert ("Lists", "problem") in found
    assert str(listed) in said
