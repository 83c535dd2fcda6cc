import json

from emptor.service.upkeep import erasure


def test_nothing_of_the_users_is_left_in_any_file(fitted_home, run, dashboard, api, tmp_path):
    (tmp_path / "private-list.txt").write_text("listed-fake.example\n")
    for arguments in (
        ["record", "private-shop.example", "--good", "--note", "private-note"],
        ["feeds", "add", tmp_path / "private-list.txt", "--as", "fraud"],
        ["publish", tmp_path / "feed.json", "--recommend", "private-shop.example", "--name", "private-name", "--yes"],
        ["backup"],
    ):
        assert run(*arguments).exit_code == 0

    def traces():
        stored = b"".join(path.read_bytes() for path in fitted_home.path.rglob("*") if path.is_file())
        words = ("private-shop", "private-note", "private-list", "private-name", "listed-fake")
        return [word for word in words if word.encode() in stored]

    assert len(traces()) == 5
    erasure.delete_everything(fitted_home)
    assert traces() == []
    found = json.loads(run("advise", "--json", "private-shop.example", "listed-fake.example", "ikea.com").output)
    assert [advice["verdict"] for advice in found["advice"]] == ["unknown", "unknown", "known"]
    assert api.get("/api/v1/purchases").status_code == 401
    assert dashboard.get("/").status_code == 200
