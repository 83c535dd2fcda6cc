import io
import json
import zipfile

import pytest

from emptor.feeds import catalogue
from emptor.service.upkeep import autostart, extension_copy, launchers, service_port
from tests.support import lived_in

pytestmark = pytest.mark.usefixtures("account")


def done(page):
    return [attributes["id"] for _, attributes in page.elements if "step done" in attributes.get("class", "")]


def firefox_manifest(reader, query=""):
    reply = reader.client.get(f"/welcome/firefox.zip{query}")
    assert reply.headers["Content-Disposition"].startswith("attachment")
    return json.loads(zipfile.ZipFile(io.BytesIO(reply.data)).read("manifest.json"))


def test_a_first_start_has_every_step_to_do_and_names_the_copy(empty, home):
    folder = extension_copy.refresh(home)
    page = empty.get("/welcome")
    assert done(page) == []
    assert str(folder) in page.text


def test_steps_that_are_done_say_so(full):
    assert done(full.get("/welcome")) == ["load", "pair", "history"]


def test_the_steps_for_the_users_browser_come_first(empty):
    page = empty.client.get("/welcome", headers={"User-Agent": "Mozilla/5.0 Gecko/20100101 Firefox/140.0"}).text
    assert page.index('id="firefox" open') < page.index('id="chromium" >')


def test_only_a_computer_with_flatpak_is_told_how_to_let_its_browser_in(empty, home, account, monkeypatch):
    folder, programs = extension_copy.refresh(home), account.path / "bin"
    monkeypatch.setenv("PATH", str(programs))
    assert "flatpak" not in empty.get("/welcome").text
    (programs / "flatpak").touch(0o755)
    assert f"flatpak override --user --filesystem={folder}:ro" in empty.get("/welcome").text


def test_the_age_setting_is_offered_until_the_user_has_chosen_even_the_default(empty):
    empty.post("/settings/preferences", reminder_days="14")
    assert "/age/setting" in empty.get("/welcome").values("action")
    empty.post("/age/setting", age_check="click")
    assert "/age/setting" not in empty.get("/welcome").values("action")
    assert "/age/setting" in empty.get("/settings").values("action")


def test_each_list_shows_how_far_it_has_come(empty, home):
    lived_in.add_source(home, "fakes", "Sample fakes", "fraud", {"fake.example": (-1, "")})
    text = empty.get("/welcome/lists").text
    assert text.startswith(f"1 of {1 + sum(entry.default for entry in catalogue.ENTRIES)} lists loaded. Manage")
    assert "Watchlist Internet Not fetched, because EMPTOR_OFFLINE is set. HaGeZi" in text
    assert text.endswith("Sample fakes 1 entry")


def test_the_user_switches_autostart_on_and_off_and_the_service_is_left_running(empty, home, account):
    service_port.announce(home, 9000)
    assert done(empty.post("/welcome/autostart", switch="on")) == ["autostart"]
    assert b"9000" in launchers.launcher().file.read_bytes()
    assert done(empty.post("/welcome/autostart", switch="off")) == []
    assert not launchers.launcher().file.exists()
    assert not [call for call in account.calls() if "--now" in call or "load " in call.replace("reload", "")]


def test_a_failure_to_switch_it_on_is_explained(empty, monkeypatch):
    how = launchers.launcher("linux")
    monkeypatch.setattr(launchers, "launcher", lambda: how)
    monkeypatch.setenv("PATH", "")
    page = empty.post("/welcome/autostart", switch="on")
    assert ("systemctl is not installed" in page.text, done(page)) == (True, [])


def test_the_demo_never_starts_at_login(empty, account):
    empty.client.application.config["BANNER"] = "This is the demo."
    assert "/welcome/autostart" not in empty.post("/welcome/autostart", switch="on").values("action")
    assert (autostart.entry(launchers.launcher()), account.calls()) == (None, [])


def test_firefox_gets_its_zip_and_the_one_to_sign_has_a_lasting_id_of_its_own(empty):
    plain, own, again = (firefox_manifest(empty, query) for query in ("", "?to-sign", "?to-sign"))
    assert "service_worker" not in plain["background"]
    assert plain["browser_specific_settings"]["gecko"]["id"] != own["browser_specific_settings"]["gecko"]["id"]
    assert own == again
