"""Advertisements' and redirectors' links, in the API, the command line and the dashboard."""

import pytest

from tests.support.reader import Reader

TO_THE_CHEAT = "https://www.google.com/url?q=https%3A%2F%2Fwool.example%2F"
HIDDEN = "https://www.google.com/aclk?sa=l&adurl="


@pytest.mark.parametrize(
    ("link", "verdict", "words"),
    [(TO_THE_CHEAT, "avoid", "leads here through google.com"), (HIDDEN, "unknown", "only forwards")],
)
def test_a_link_never_gets_the_forwarders_verdict(api, dashboard, run, link, verdict, words):
    run("record", "wool.example", "--bad")
    run("record", "store.google.com", "--good")
    (advice,) = api.post("/api/v1/advice", json={"urls": [link], "details": True}).json["advice"]
    assert (advice["verdict"], advice["history"]["good"]) == (verdict, 0)
    for text in (advice["reasons"][-1]["text"], run("advise", link).output):
        assert words in text
    page = Reader(dashboard).post("/check", address=link)
    assert words in page.text
    assert ("More about this shop" in page.text) == (link != HIDDEN)
