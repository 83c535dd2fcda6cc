import base64
import json
from contextlib import suppress

import pytest
from cryptography.hazmat.primitives.asymmetric.ed25519 import Ed25519PrivateKey
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.feeds import formats
from emptor.feeds.entries import Row
from tests.support.lists import Author

ANA, BO = Author("Ána"), Author("Bo")
FEED = ANA.feed("good.example", warned=["bad.example"], endorsed=[BO.at("https://bo.example/feed.json")], version=7)


def signed_by_hand(**changes):
    """The steps that docs/feed-format.md gives."""
    document = {name: value for name, value in json.loads(FEED).items() if name != "signature"} | changes
    message = json.dumps(document, sort_keys=True, separators=(",", ":"), ensure_ascii=False).encode()
    signature = Ed25519PrivateKey.from_private_bytes(ANA.private_key).sign(message)
    return json.dumps(document | {"signature": base64.b64encode(signature).decode()}).encode()


@pytest.mark.parametrize(
    "data",
    [
        FEED,
        FEED.decode().replace("\n", "\r\n").encode("utf-16"),
        json.dumps(json.loads(FEED), sort_keys=True, ensure_ascii=False).encode("utf-8-sig"),
        signed_by_hand(added_later=[1]),
    ],
    ids=["as written", "recoded", "reformatted", "with an unknown field"],
)
def test_a_feed_reads_back(data):
    reading = formats.read(data)
    assert (reading.title, reading.key, reading.version) == ("Ána", ANA.key, 7)
    assert reading.entries.by_rater[""] == {"good.example": Row(0.75), "bad.example": Row(-1)}
    assert reading.endorsements == [(BO.key, 0.9)]
    assert reading.leads == {BO.key: {"name": "Bo", "address": "https://bo.example/feed.json"}}


@pytest.mark.parametrize(
    "change",
    [
        {"name": "Eve"},
        {"version": 8},
        {"warnings": []},
        {"endorsements": []},
        {"extra": 1},
        {"key": json.loads(BO.feed())["key"]},
        {"key": 5},
        {"signature": ""},
        {"signature": None},
        {"name": "\ud800"},
    ],
    ids=ascii,
)
def test_any_change_breaks_the_signature(change):
    with pytest.raises(InvalidInputError, match="signature"):
        formats.read(json.dumps(json.loads(FEED) | change).encode())


@pytest.mark.parametrize(
    ("data", "cause"),
    [
        (FEED[:-40], "cut off"),
        (b'{"warnings": [],' + FEED[1:], "given twice"),
        (b'{"a":' * 100_000, "damaged"),
        (FEED + b" " * 5_000_000, "limit of 5 MB"),
        (signed_by_hand(format="emptor-feed/2"), "Update Emptor"),
        (signed_by_hand(warnings=[{"shop": "a.example", "strength": 900}]), "warnings.0.strength"),
        (signed_by_hand(endorsements=[{"fingerprint": "watchlist", "strength": 90}]), "endorsements.0.fingerprint"),
        (signed_by_hand(endorsements=[BO.at().model_dump()] * 201), "at most 200"),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_a_malformed_feed_is_refused_with_the_cause(data, cause):
    with pytest.raises(InvalidInputError, match=cause):
        formats.read(data)


@pytest.mark.parametrize(
    "address", ["file:///feed.json", "/feed.json", "C:\\feed.json", "ftp://a.example/", "http://["]
)
def test_only_a_web_address_is_taken_from_an_endorsement(address):
    assert formats.read(ANA.feed(endorsed=[BO.at(address)])).leads[BO.key]["address"] == ""


FIELDS = st.sampled_from([*json.loads(FEED), "shop", "strength", "note", "fingerprint", "address"])
VALUES = st.recursive(
    st.none() | st.integers() | st.floats() | st.text(max_size=8) | st.sampled_from(["a.example", BO.key, 50]),
    lambda inner: st.lists(inner, max_size=3) | st.dictionaries(FIELDS, inner, max_size=3),
    max_leaves=6,
)


@given(st.dictionaries(FIELDS, VALUES, max_size=2))
def test_whatever_is_signed_gives_a_reading_or_a_clear_error(changes):
    with suppress(InvalidInputError):
        assert formats.read(signed_by_hand(**changes)).key == ANA.key
