import io

from emptor.store import copies, sources
from tests.support.reader import Page

LIST = "# Tea <b>\n## Asia\n- a.example\n- b.example\n## Europe\n- c.example\n## Closed\n- x.example\n"


def test_a_list_is_previewed_and_keeps_the_users_choices_when_it_is_opened_again(empty, home, tmp_path):
    (file := tmp_path / "shops.md").write_text(LIST)
    path = empty.client.post("/follow-list", data={"address": str(file)}).location
    assert "x.example The list warns of it" in empty.get(path).text
    assert not sources.every(home)

    form = {"name": "Teas", "topic": "tea", "shop": ["a.example", "x.example"]}
    assert "Tick at least one shop." in Page(empty.client.post(path, data=form | {"shop": []})).text
    assert "cannot be that day" in Page(empty.client.post(path, data=form | {"date": "2999-01-01"})).text
    assert "You follow Teas, with 2 shops." in empty.post(path, **form, date="2024-05-06").text
    [source] = sources.every(home)
    assert copies.read(home, source.id).shops == ["a.example", "x.example"]
    assert (source.curation.date, source.curation.unticked_sections) == ("2024-05-06", ["Europe"])

    again = empty.post("/follow-list", address=str(file)).html
    assert [f'value="{label}.example" checked' in again for label in "abcx"] == [True, False, False, True]


def test_a_file_without_shops_is_refused_at_its_field(empty):
    reply = empty.client.post("/follow-list", data={"file": (io.BytesIO(b"Only words."), "words.txt")})
    assert (reply.status_code, "words.txt links to no shop." in Page(reply).text) == (400, True)


def test_following_a_page_again_replaces_it_however_much_it_has_changed(api, empty, home):
    for shop in ("a.example", "b.example"):
        page = {"url": "https://wiki.example/shops.json#top", "html": f'<a href="https://{shop}">x</a>'}
        empty.post(api.post("/api/v1/list-previews", json=page).json["next"], shop=shop)
    [source] = sources.every(home)
    copy = copies.read(home, source.id)
    assert (copy.shops, copy.lists[""]["author"]) == (["b.example"], "wiki.example")
