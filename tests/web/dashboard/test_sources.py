import io
import re
import threading
from dataclasses import replace
from types import SimpleNamespace

import pytest

from emptor.service import preferences, sources
from emptor.service.advice.refit import refit
from emptor.service.sources import refreshing, task_queue
from emptor.store import copies
from emptor.store.publication import Pick
from emptor.web.dashboard.sources import adding
from tests.support import lived_in
from tests.support.friends import Friend
from tests.support.lists import ListServer
from tests.support.lived_in import FAR_FRIEND, FRIEND, MARKUP
from tests.support.waiting import eventually


@pytest.fixture(autouse=True)
def without_processes(monkeypatch):
    """Jobs run in this process and fit nothing. The browser tests use the real ones."""

    def job(home, function, *args, **options):
        return SimpleNamespace(result=lambda limits=None: function(home, *args, **options))

    for module in (adding, task_queue):
        monkeypatch.setattr(module, "Job", job)
    monkeypatch.setattr(refreshing, "refit", lambda home: None)


def settled(reader, path="/sources"):
    return eventually(lambda: reader.get(path), until=lambda page: "data-busy" not in page.html)


def file(text, name="list.txt"):
    return io.BytesIO(text.encode()), name


def test_a_first_start_shows_the_default_lists_with_licence_and_state(empty):
    text = empty.get("/sources").text
    assert "You follow nobody yet" in text
    assert "HaGeZi Fake Offline List of fake shops · Licence: GPL-3.0" in text
    assert "Share 100%" in text
    assert "no say until there is a copy" in empty.get("/sources/hagezi").text
    assert "nothing has moved your trust yet" in empty.get("/sources/starter").text
    assert empty.get("/sources/nobody").status == 404


def test_a_friend_who_vouched_for_a_cheat_has_lost_trust_and_the_page_says_why(full):
    text = full.get("/sources/ana").text
    assert "It started at 0.90, and your purchases have lowered it." in text
    assert "It vouched for 1 shop that cheated you: cheat.example." in text
    assert "It vouched for 1 shop that served you well." in text
    assert re.search(r"Trust 0\.[0-8]\d down from 0\.90", full.get("/sources").text)


def test_once_the_user_has_shops_the_shares_are_of_the_advice_on_those(full):
    text = full.get("/sources").text
    assert "the public advice on your own shops rests" in text
    assert re.search(r"down from \S+ Share [1-9]\d?%", text)


def test_the_page_says_which_verdicts_hang_on_a_source(full):
    gone, bought = full.get("/sources/ana").text.split("If it were gone")[1].split("If it were bought")
    assert "Recommended →would become Unknown 2 shops: far.example, tea.example" in gone
    assert "Trusted →would become Caution Where you have bought: socks.example" in bought


def test_the_picture_holds_each_source_once_and_the_chain_between_friends(full):
    page = full.get("/sources")
    nodes = [attributes["href"] for tag, attributes in page.elements if attributes.get("class") == "node"]
    assert sorted(nodes) == ["/sources/ana", "/sources/bo", "/sources/starter", "/sources/watch"]
    assert (page.values("class").count("link own"), page.values("class").count("link endorsed")) == (3, 1)
    assert f"{FRIEND} endorses {FAR_FRIEND} (0.90)" in page.text
    assert f"You → {FRIEND} → {FAR_FRIEND}" in page.text


@pytest.mark.parametrize("path", ["/sources", "/sources/ana", "/sources/bo"])
def test_markup_in_a_name_is_text(full, path):
    page = full.get(path)
    assert MARKUP in page.text
    assert "injected" not in page.values("id")


def test_each_rater_in_a_file_has_a_trust_and_a_page_of_their_own(empty, home):
    table = b"recommender,shop,rating\n<b>jo,a.example,1\nal,b.example,1\nmo,b.example,1\n"
    sources.add(home, "club.csv", upload=table, scale="0..1")
    lived_in.buy(home, "a.example", "bad")
    refit(home)
    page = empty.get("/sources/club")
    assert "Vouched for, but cheated you: a.example." in page.text
    assert "<b>jo 0.05 0 1" in page.text
    text = empty.get(next(link for link in page.values("href") if link.endswith("%2Fal"))).text
    assert text.startswith("al (in club)")
    assert "Recommended →would become Unknown 1 shop: b.example" in text
    assert "What they rated b.example Rated well" in text
    assert "You know these raters" in empty.post("/sources/club/raters", known="yes", next="/sources/club").text
    muted = empty.post("/sources/club/weight", weight="0")
    assert "Muted, so it has no say in your advice." in muted.text
    assert "You have muted this source" in empty.get("/shops/b.example").text


def test_a_newer_file_takes_the_place_of_its_source(empty, home):
    sources.add(home, "mine.txt", upload=b"old.example", kind="caution")
    link = next(link for link in empty.get("/sources/mine").values("href") if "/newer/" in link)
    assert "A newer file for mine" in empty.get(link).text
    assert (
        "mine is updated, with 2 entries" in empty.post(link, file=(io.BytesIO(b"a.example\nb.example"), "2.txt")).text
    )


@pytest.mark.parametrize(
    ("form", "field", "cause"),
    [
        ({}, "address", "Give an address, or choose a file"),
        ({"address": "ftp://lists.example/a"}, "address", "Give an http or https address"),
        ({"address": "https://lists.example/a"}, "address", "EMPTOR_OFFLINE"),
        ({"file": "a.example\n"}, "kind", "warns against its shops or recommends them"),
        ({"file": "recommender,shop,rating\njo,a.example,7\n"}, "scale", "does not state its scale"),
        ({"file": "<!doctype html><html><body>Not found</body></html>"}, "file", "was not loaded"),
        ({"file": "a.example\n", "kind": "other"}, "file", "Choose from the menus"),
    ],
)
def test_a_source_that_cannot_be_added_is_refused_at_the_right_field(empty, home, form, field, cause):
    page = empty.post("/add-source", **{name: file(text) if name == "file" else text for name, text in form.items()})
    assert (page.status, cause in page.text, "--" in page.text) == (400, True, False)
    assert [attributes["name"] for _, attributes in page.elements if "aria-invalid" in attributes] == [field]
    assert home.db["sources"].count == 0


def test_a_source_may_be_called_like_a_page(empty):
    page = empty.post("/add-source", file=file("a.example\nnot a shop\n", "refresh.txt"), kind="caution")
    assert "refresh is added, with 1 entry." in page.text
    assert "Lines skipped" in settled(empty, "/sources/refresh").text


def test_a_list_of_the_catalogue_that_cannot_be_fetched_says_so(empty):
    assert "KAD (Poland)" in empty.get("/add-source").text
    empty.post("/add-source/catalogue/kad")
    assert "was not loaded. EMPTOR_OFFLINE is set" in settled(empty).text


def test_a_list_of_the_catalogue_is_added(empty, tmp_path, monkeypatch):
    (tmp_path / "kad.txt").write_text("||fake.example^\n")
    local = replace(adding.catalogue.BY_ID["kad"], address=str(tmp_path / "kad.txt"))
    monkeypatch.setattr(adding.catalogue, "ENTRIES", (local,))
    empty.post("/add-source/catalogue/kad")
    assert (
        "KAD (Poland) Up to date List of fake shops · from a file · 1 entry · Licence: CC BY-SA 4.0"
        in settled(empty).text
    )
    assert "Every list in the catalogue" in empty.get("/add-source").text


def test_a_failed_refresh_shows_its_cause_and_the_age_of_the_copy(empty, home, tmp_path):
    (path := tmp_path / "fakes.txt").write_text("fake.example\n")
    sources.add(home, str(path), kind="fraud")
    path.unlink()
    empty.post("/sources/refresh")
    text = settled(empty).text
    assert "fakes Failed" in text
    assert "The copy in use is" in text


def test_a_weight_is_set_and_undone(full, home):
    page = full.post("/sources/watch/weight", weight="0.2", next="/sources/watch")
    assert "0.20 out of 1" in page.text
    full.undo(page)
    assert sources.find(home, "watch").weight is None
    assert [full.post("/sources/watch/weight", weight=wrong).status for wrong in ("7", "nan", "")] == [400] * 3


def test_a_default_list_stays_paused_once_removed(empty):
    assert "stays listed as paused" in empty.post("/sources/hagezi/remove").text
    assert "HaGeZi Fake Paused" in settled(empty).text


def test_endorsed_feeds_are_allowed_and_one_without_an_address_is_uploaded(empty, home, tmp_path):
    bo = Friend(tmp_path, "Bo").publish({"far.example": Pick("recommend")})
    ana = Friend(tmp_path, "Ana").publish(endorsed=[bo])
    sources.add(home, ana.address)
    assert "The endorsement gives no address" in empty.get("/sources").text
    page = empty.post("/sources/endorsed", allowed="yes")
    assert sources.endorsed_allowed(home)
    empty.undo(page)
    assert not sources.endorsed_allowed(home)
    assert "different key" in empty.post(f"/add-source/endorsed/{bo.key}", file=file(ana.path.read_text())).text
    empty.post(f"/add-source/endorsed/{bo.key}", file=file(bo.path.read_text()))
    assert (copies.read(home, "bo").shops, sources.find(home, "bo").followed) == (["far.example"], False)
    assert "Fetch this one" not in settled(empty).text


def test_the_lists_for_the_users_country_are_offered_and_said_to_be_untried(empty, home):
    preferences.change(home, {"country": "NL"})
    text = empty.get("/sources").text
    assert "Lists for the Netherlands" in text
    assert "Dutch police" in text
    assert "Untried" in text
    assert "Procon" not in text


def test_a_guessed_code_page_is_said_to_be_a_guess_and_can_be_corrected(empty, home, tmp_path):
    (path := tmp_path / "shops.csv").write_bytes("shop;name\na.example;Čaj\n".encode("cp1257"))
    assert "Emptor guessed cp" in empty.post("/add-source", address=str(path), kind="known").text
    empty.post("/sources/shops/encoding", encoding="cp1257")
    assert "Emptor guessed" not in settled(empty, "/sources/shops").text
    assert copies.read(home, "shops").names == {"a.example": "Čaj"}

    path.write_bytes("shop;name\na.example;Čaje\n".encode())
    sources.refresh(home, ["shops"])
    assert copies.read(home, "shops").names == {"a.example": "Čaje"}


def test_a_saved_copy_offers_the_way_back_to_the_catalogue(empty):
    page = empty.post("/add-source", file=file("# Title: HaGeZi's Fake DNS Blocklist\na.example\n"))
    assert "takes the place of the catalogue's" in page.text
    assert "/add-source/catalogue/hagezi" in page.values("action")


def test_a_download_holds_no_request_and_its_refusal_comes_back_to_the_form(empty, home):
    released = threading.Event()

    def slowly(reply):
        released.wait(60)
        reply.write(b"HTTP/1.0 200 OK\r\n\r\na.example\n")

    def finished(**form):
        waiting = empty.client.post("/add-source", data={"address": address, **form}).location
        assert released.is_set() or empty.get(waiting).status == 202
        released.set()
        eventually(lambda: empty.client.head(waiting).status_code == 200)
        return empty.client.get(waiting)

    with ListServer() as server:
        address = server.put("/slow.txt", slowly)
        refused = finished()
        assert (refused.status_code, "Say so here" in refused.text, address in refused.text) == (400, True, True)
        assert finished(kind="fraud").location == "/sources/slow"
    assert copies.read(home, "slow").shops == ["a.example"]
