import json

import pytest

from emptor.store import copies
from tests.support.lists import Author, hosts


@pytest.fixture(autouse=True)
def _no_fit(monkeypatch):
    """tests/system/test_friends.py goes all the way to advice."""
    monkeypatch.setattr("emptor.service.sources.refreshing.refit", lambda home: None)


def listed(run):
    return {one["id"]: one for one in json.loads(run("feeds", "list", "--json").output)["sources"]}


def test_adding_says_what_was_read_and_what_was_skipped(run, tmp_path):
    (path := tmp_path / "list.txt").write_text("! Title: Fakes\n||a.example^\nb.example##.ad\n||c.example/x\n")
    assert run("feeds", "add", path).output.splitlines() == [
        "Added Fakes [list] as fraud warnings: 1 entry, read as Adblock.",
        "    Skipped 1: a cosmetic rule",
        "    Skipped 1: only part of a site",
    ]


def test_a_failed_refresh_is_reported_with_the_age_of_the_copy_and_the_remedy(run, tmp_path):
    (path := tmp_path / "list.txt").write_text(hosts(100))
    run("feeds", "add", path, "--as", "fraud")
    assert run("feeds", "refresh").exit_code == 0
    path.write_text(hosts(5))
    assert run("feeds", "refresh").exit_code == 1
    for words in ("shrank from 100 entries to 5", "The copy in use is", "emptor feeds accept list"):
        assert words in run("feeds", "list").output
    run("feeds", "accept", "list")
    assert listed(run)["list"]["entries"] == 5


def test_pausing_weighting_and_removing(run, tmp_path):
    (path := tmp_path / "list.txt").write_text("a.example")
    run("feeds", "add", path, "--as", "known")
    for arguments, state, weight in [
        (["pause", "list"], "paused", 0.9),
        (["weight", "list", "0.3"], "paused", 0.3),
        (["resume", path], "current", 0.3),
        (["weight", "list"], "current", 0.9),
    ]:
        run("feeds", *arguments)
        assert (listed(run)["list"]["state"], listed(run)["list"]["weight"]) == (state, weight)
    run("feeds", "remove", path)
    assert "list" not in listed(run)


def test_the_catalogue_shows_licences_and_how_to_opt_in(run):
    output = run("feeds", "catalogue").output
    assert "GPL-3.0" in output
    assert "`emptor feeds add kad`" in output


@pytest.mark.parametrize(
    ("arguments", "cause"),
    [
        (["add", "nothing.txt"], "There is no file"),
        (["add", "kad"], "EMPTOR_OFFLINE"),
        (["add", "nothing.txt", "--scale", "lots"], "not a scale"),
        (["refresh", "nothing"], "There is no source"),
        (["approve", "nobody"], "None of your feeds endorses"),
    ],
)
def test_an_error_is_one_line_that_names_the_cause(run, arguments, cause):
    result = run("feeds", *arguments)
    assert (result.exit_code, len(result.output.splitlines())) == (1, 1)
    assert cause in result.output


def test_other_peoples_text_cannot_steer_the_terminal(run, tmp_path):
    (path := tmp_path / "feed.json").write_bytes(Author("\x1b[2JBo\u202e").feed(endorsed=[Author("\x07Cy").at()]))
    output = "".join(run("feeds", *arguments, color=True).output for arguments in (["add", path], [], ["endorsed"]))
    assert "Cy" in output
    assert output.replace("\n", "").isprintable()


def test_a_guessed_code_page_is_said_to_be_a_guess_until_the_user_names_it(run, home, tmp_path):
    (path := tmp_path / "shops.csv").write_bytes("shop;name\na.example;Čaj\n".encode("cp1250"))
    guessed = run("feeds", "add", path, "--as", "recommended").output
    assert "Emptor guessed cp" in guessed
    assert "--encoding" in guessed
    assert "guessed" not in run("feeds", "add", path, "--encoding", "cp1250").output
    path.write_bytes("shop;name\na.example;Čaje\n".encode("cp1250"))
    assert "guessed" not in run("feeds", "refresh", "shops").output
    assert copies.read(home, "shops").names == {"a.example": "Čaje"}
    assert "not an encoding" in run("feeds", "add", path, "--encoding", "klingon").output
