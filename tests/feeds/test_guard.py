"""The address guard, on a made-up internet: nothing here can open a connection."""

from ipaddress import ip_address

import pytest

from emptor.errors import InvalidInputError
from emptor.feeds import addresses
from emptor.feeds.errors import FetchError
from emptor.feeds.fetching import fetch
from emptor.feeds.request import Request
from tests.support.internet import PUBLIC

FEED = "https://friend.example/feed.json"
PRIVATE = ["127.0.0.1", "0.0.0.0", "10.0.0.7", "172.16.0.7", "192.168.0.7", "169.254.0.7", "100.64.0.7", "224.0.0.7"]
PRIVATE += ["::1", "::", "fe80::7", "fec0::7", "fd00::7", "ff02::7"]
PRIVATE += ["::ffff:10.0.0.7", "::10.0.0.7", "64:ff9b::10.0.0.7", "2002:a00:7::"]


def endorsed(address):
    return fetch(Request(address, from_user=False)).data


@pytest.mark.parametrize("address", [PUBLIC, "2a01::7", f"64:ff9b::{PUBLIC}"])
def test_public_addresses(address):
    assert addresses.is_public(ip_address(address))


@pytest.mark.parametrize("private", PRIVATE)
def test_a_feed_reaches_no_private_address_by_number_name_or_redirect(internet, private):
    literal = f"https://[{private}]/" if ":" in private else f"https://{private}/"
    internet.names = {"inside.example": [private], "both.example": [f"{PUBLIC} {private}"]}
    for target in (literal, "https://inside.example/", "https://both.example/"):
        for address in (target, internet.put(FEED, redirect=target)):
            with pytest.raises(FetchError, match="private network"):
                endorsed(address)
    assert set(internet.contacted) == {PUBLIC}


@pytest.mark.parametrize("address", ["http://localhost/", "http://a.LOCALHOST./", "http://friend.example@localhost/"])
def test_nor_loopback_by_its_name(internet, address):
    with pytest.raises(FetchError, match="private network"):
        endorsed(address)
    assert not internet.contacted


def test_nor_a_file(internet, tmp_path):
    (path := tmp_path / "feed.json").write_text("a.example")
    for address in (str(path), path.as_uri(), internet.put(FEED, redirect=path.as_uri())):
        with pytest.raises(FetchError):
            endorsed(address)


def test_the_connection_goes_to_the_address_that_was_checked(internet):
    internet.names["friend.example"] = [PUBLIC, "10.0.0.7"]
    assert endorsed(internet.put(FEED, b"feed")) == b"feed"
    assert (internet.looked_up, internet.contacted) == (["friend.example"], [PUBLIC])


@pytest.mark.parametrize("request_", [Request(FEED, from_user=False), Request(FEED), Request(FEED, local=True)])
def test_a_name_that_turns_private_between_redirects_is_refused(internet, request_):
    internet.names["friend.example"] = [PUBLIC, "10.0.0.7"]
    internet.put(FEED, redirect="/again")
    with pytest.raises(FetchError, match="private network"):
        fetch(request_)
    assert internet.contacted == [PUBLIC]


def test_the_users_own_private_address_opens_that_server_alone(internet):
    internet.names["nas.example"] = ["10.0.0.7"]
    internet.put("http://nas.example/list", b"a.example")
    fetched = fetch(Request(internet.put("http://nas.example/old", redirect="/list"), local=True))
    assert (fetched.data, fetched.local) == (b"a.example", True)
    for elsewhere in ("http://nas.example:81/", "http://10.0.0.8/"):
        with pytest.raises(FetchError, match="private network"):
            fetch(Request(internet.put("http://nas.example/old", redirect=elsewhere), local=True))


def test_public_redirects_are_followed_but_never_out_of_https(internet):
    assert endorsed(internet.put(FEED, redirect=internet.put("https://cdn.example/f", b"feed"))) == b"feed"
    with pytest.raises(FetchError, match="from https to a http address"):
        endorsed(internet.put(FEED, redirect="http://cdn.example/f"))


def test_offline_no_name_is_resolved(internet, monkeypatch):
    monkeypatch.setenv("EMPTOR_OFFLINE", "1")
    for address in (FEED, "http://10.0.0.7/", internet.put("http://127.0.0.1/", redirect=FEED)):
        with pytest.raises(FetchError, match="EMPTOR_OFFLINE"):
            fetch(Request(address, local=True))
    assert (internet.looked_up, internet.contacted) == ([], ["127.0.0.1"])


def test_what_the_user_types_becomes_an_address_or_a_path(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    path = tmp_path / "my list.txt"
    assert addresses.normalised("my list.txt") == addresses.normalised(path.as_uri()) == str(path)
    for bad in ("", "ftp://a.example/list", "https://", "http://[", "a\0b"):
        with pytest.raises(InvalidInputError):
            addresses.normalised(bad)
