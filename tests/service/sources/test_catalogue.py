import time

import pytest

from emptor.errors import EmptorError
from emptor.feeds import catalogue
from emptor.service import sources
from emptor.store import copies
from emptor.store import sources as stored
from tests.support.lists import hosts

HAGEZI = catalogue.BY_ID["hagezi"]
COPY = "# Title: HaGeZi's Fake DNS Blocklist\n"


def named(home, name=HAGEZI.name):
    return [one for one in sources.listing(home, now=time.time()) if one.name == name]


@pytest.mark.parametrize("first", [None, b"<html>Too many requests</html>"])
def test_mirrors_are_tried_in_turn(home, internet, first):
    if first:
        internet.put(HAGEZI.address, first)
    internet.put(HAGEZI.mirrors[1], b"a.example\n")
    assert sources.refresh(home, ["hagezi"])[0].result == "updated"
    assert sources.add(home, "hagezi").source.address == HAGEZI.address
    assert copies.read(home, "hagezi").shops == ["a.example"]
    [check] = (check for check in sources.try_addresses(home) if check.name == HAGEZI.name)
    assert check.detail == "Its mirror at codeberg.org answers."


def test_when_all_fail_the_first_cause_is_given(home, internet):
    with pytest.raises(EmptorError, match=r"404 Not Found\. Its mirrors failed too"):
        sources.add(home, "hagezi")


def test_a_saved_copy_takes_the_entrys_place_until_the_user_goes_back(home, internet, tmp_path):
    internet.put(HAGEZI.address, hosts(100).encode())
    sources.add(home, "hagezi")
    sources.set_weight(home, "hagezi", 0.7)
    (path := tmp_path / "saved.txt").write_text(COPY + "a.example\n")
    sources.add(home, str(path))
    [one] = named(home)
    assert (one.id, one.address, one.entries, one.weight) == ("hagezi", str(path), 1, 0.7)
    assert "takes the place" in one.remarks["own_copy"]
    assert sources.find(home, "saved").id == "hagezi"

    sources.add(home, "newer.txt", upload=(COPY + hosts(2)).encode())
    assert [(one.address, one.entries) for one in named(home)] == [("", 2)]
    sources.add(home, "hagezi")
    assert [(one.address, one.entries, one.remarks) for one in named(home)] == [(HAGEZI.address, 100, {})]
    assert len(copies.read(home, "hagezi").shops) == 100


def test_a_short_table_in_the_form_of_a_catalogue_list_stands_beside_it(home):
    rows = hosts(100).replace("\n", ";Provozovatel je neznámý\n")
    sources.add(home, "rizikove-seznam.csv", upload=rows.encode())
    mine = sources.add(home, "mine.csv", upload="a.example;Stránky nefungují\n".encode()).source
    assert (mine.id, mine.name, mine.kind) == ("mine", "mine", "caution")
    assert len(copies.read(home, "coi").shops) == 100


def test_removing_a_saved_copy_leaves_the_entry_switched_off(home):
    sources.add(home, "saved.txt", upload=(COPY + "a.example\n").encode())
    sources.remove(home, "hagezi")
    assert [(one.address, one.state, one.entries) for one in named(home)] == [(HAGEZI.address, "paused", 0)]


def test_a_copy_that_the_first_release_stored_beside_its_entry_shows_once(home):
    stored.put(home, stored.Source("saved", HAGEZI.name, "/saved.txt", "fraud", catalogue="hagezi"))
    assert [one.id for one in named(home)] == ["saved"]


def test_a_source_of_the_users_keeps_an_id_that_the_catalogue_has_since_taken(home):
    stored.put(home, stored.Source("kagi", "Mine", "/kagi.txt", "fraud"))
    assert [(one.id, one.address) for one in named(home, "Mine")] == [("kagi", "/kagi.txt")]
    assert sources.remove(home, "kagi") is None
