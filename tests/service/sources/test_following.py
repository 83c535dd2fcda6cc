import time
from itertools import pairwise

import pytest

from emptor.errors import ConflictError, InvalidInputError
from emptor.feeds import catalogue, limits
from emptor.service import preferences, sources
from emptor.service.sources.following import follow
from emptor.store import copies
from emptor.store import sources as stored
from tests.support.internet import PUBLIC
from tests.support.lists import Author

BO, CY, DI = Author("Bo"), Author("Cy"), Author("Di")


def address(author):
    return f"https://{author.name.lower()}.example/feed.json"


@pytest.fixture
def publish(internet):
    def publish(author, *endorsed, version=1):
        links = [one.at(address(one)) if isinstance(one, Author) else one for one in endorsed]
        return internet.put(address(author), author.feed("a.example", endorsed=links, version=version))

    return publish


def followed(home):
    follow(home, now=time.time())
    return {lead.name: lead.state for lead in sources.leads(home)}


def test_nothing_is_fetched_until_the_user_allows_it_and_all_goes_when_the_user_stops(home, internet, publish):
    publish(CY, DI), publish(DI, BO, CY)
    sources.add(home, publish(BO, CY))
    assert followed(home) == {"Cy": "not_allowed"}
    assert internet.looked_up == ["bo.example"]
    sources.allow_endorsed(home, True)
    assert followed(home) == {"Cy": "followed", "Di": "followed"}
    assert [(lead.via, round(lead.strength, 3)) for lead in sources.leads(home)] == [
        (("Bo",), 0.567),
        (("Bo", "Cy"), 0.357),
    ]
    sources.allow_endorsed(home, False)
    assert followed(home) == {"Cy": "not_allowed"}
    assert ([source.id for source in stored.every(home)], copies.stamp(home, "cy")) == (["bo"], None)


def test_a_chain_is_followed_as_far_as_path_completion_reaches(home, publish):
    authors = [Author(f"F{number}") for number in range(8)]
    for author, endorsed in pairwise(authors):
        publish(author, endorsed)
    sources.add(home, address(authors[0]))
    sources.allow_endorsed(home, True)
    preferences.change(home, {"threshold": 0.15, "penalty": 0.7})
    assert list(followed(home)) == ["F1", "F2", "F3"]  # 0.9 · (0.7 · 0.9)^n ≥ 0.15
    preferences.change(home, {"threshold": 0.5})
    assert list(followed(home)) == ["F1"]


def test_the_strongest_take_the_stated_number_of_places(home, internet, publish, monkeypatch):
    monkeypatch.setattr(limits, "ENDORSED_FEEDS", 1)
    publish(CY), publish(DI)
    sources.add(home, publish(BO, CY.at(address(CY), 60), DI))
    sources.allow_endorsed(home, True)
    assert followed(home) == {"Di": "followed", "Cy": "over_limit"}
    assert "cy.example" not in internet.looked_up


def test_a_withdrawn_endorsement_takes_the_feed_away(home, publish):
    publish(CY)
    sources.add(home, publish(BO, CY))
    sources.allow_endorsed(home, True)
    assert followed(home) == {"Cy": "followed"}
    publish(BO, version=2)
    sources.refresh(home, ["bo"])
    assert (followed(home), stored.get(home, "cy")) == ({}, None)


def test_a_feed_that_the_user_removed_does_not_come_back(home, publish):
    publish(CY, DI), publish(DI)
    sources.add(home, publish(BO, CY))
    sources.allow_endorsed(home, True)
    followed(home)
    sources.remove(home, "cy")
    assert followed(home) == {"Cy": "paused"}


def test_an_endorsed_feed_must_carry_the_endorsed_key(home, publish):
    sources.add(home, publish(BO, CY.at(publish(DI))))
    sources.allow_endorsed(home, True)
    assert followed(home) == {"Cy": "waiting"}
    assert "different key" in stored.get(home, "cy").status.error
    with pytest.raises(ConflictError, match="different key"):
        sources.approve(home, "Cy")


@pytest.mark.parametrize(("host", "state"), [("10.0.0.7", "needs_approval"), ("nas.example", "waiting")])
def test_only_the_users_approval_opens_a_private_address_and_only_that_one(home, internet, publish, host, state):
    internet.names["nas.example"] = ["10.0.0.7"]
    for entry in catalogue.ENTRIES:
        if entry.default:
            sources.pause(home, entry.id)
    inside = internet.put(f"http://{host}/cy.json", CY.feed("a.example", endorsed=[DI.at(f"http://{host}/di.json")]))
    sources.add(home, publish(BO, CY.at(inside)))
    sources.allow_endorsed(home, True)
    assert followed(home) == {"Cy": state}
    sources.refresh(home)
    assert set(internet.contacted) == {PUBLIC}

    source = sources.approve(home, "cy").source
    assert (source.followed, source.local) == (False, True)
    publish(BO, CY.at("http://10.0.0.8/other"), version=2)
    sources.refresh(home, ["bo"])
    assert followed(home) == {"Cy": "followed", "Di": state}
    assert (stored.get(home, "cy").address, internet.contacted.count("10.0.0.7")) == (inside, 1)


def test_a_feed_without_an_address_can_come_from_a_file_that_the_user_gives(home, tmp_path):
    (path := tmp_path / "cy.json").write_bytes(CY.feed("a.example"))
    sources.add(home, "bo.json", upload=BO.feed(endorsed=[CY.at(str(path))]))
    sources.allow_endorsed(home, True)
    assert followed(home) == {"Cy": "needs_address"}
    with pytest.raises(InvalidInputError, match="no address"):
        sources.approve(home, "Cy")
    sources.approve(home, CY.key[:9], str(path))
    assert followed(home) == {"Cy": "followed"}
