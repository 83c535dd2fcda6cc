"""Advice with the counts from a visit's pages."""

import pytest

SHOP = "https://www.wool.example/"
CLEARANCE = {"prices": 48, "reduced": 46, "discount": 65, "addresses": 80}
RESPECTABLE = {"prices": 20, "addresses": 80, "profiles": 3, "named_profiles": 3, "reviews": 1, "payment": 2}


def advice(api, url=SHOP, *pages):
    return api.post("/api/v1/advice", json={"urls": [url], "details": True, "pages": pages}).json["advice"][0]


def test_a_page_gives_caution_for_this_question_only(api):
    before = advice(api)
    assert (before["verdict"], before["wants_page"]) == ("unknown", True)
    found = advice(api, SHOP, CLEARANCE)
    assert (found["verdict"], found["wants_page"]) == ("caution", True)
    assert [reason["kind"] for reason in found["reasons"]] == ["suspicious_page", "page_reduced", "page_no_ties"]
    assert advice(api) == before


def test_no_page_makes_a_shop_look_better(api):
    for url in (SHOP, "amaz0n.com"):
        assert advice(api, url, RESPECTABLE) == advice(api, url)


def test_a_hidden_card_stays_hidden_as_the_counts_grow(api):
    assert advice(api, SHOP, CLEARANCE)["evidence"] == advice(api, SHOP, CLEARANCE, CLEARANCE)["evidence"]
    assert advice(api, SHOP, CLEARANCE)["evidence"] != advice(api)["evidence"]


def test_better_evidence_leaves_the_page_no_say(api):
    for shop, outcome in (("good.example", "good"), ("bad.example", "bad")):
        api.post("/api/v1/purchases", json={"id": outcome, "url": shop, "outcome": outcome})
    for url in ("good.example", "bad.example", "ikea.com", "https://www.ebay.de/usr/wool"):
        assert advice(api, url, CLEARANCE) == advice(api, url)
        assert not advice(api, url)["wants_page"]


def test_a_shop_on_a_shared_host_is_judged_by_its_page(api):
    assert advice(api, "wool.myshopify.com", CLEARANCE)["verdict"] == "caution"


@pytest.mark.parametrize(
    ("fields", "cause"),
    [
        ({"pages": [{"title": 1}]}, "'title' is not among the counts"),
        ({"pages": [{"prices": "48"}]}, "integer"),
        ({"pages": [{"prices": -1}]}, "prices should be from 0"),
        ({"pages": [{"prices": 2, "reduced": 3}]}, "reduced should be from 0 to 2"),
        ({"pages": [CLEARANCE], "urls": [SHOP, "silk.example"]}, "exactly one address"),
    ],
)
def test_bad_counts_are_refused_with_the_cause(api, fields, cause):
    reply = api.post("/api/v1/advice", json={"urls": [SHOP], **fields})
    assert reply.status_code == 400
    assert cause in reply.text


def test_a_purchase_keeps_the_verdict_that_the_user_saw(api):
    assert (
        api.post("/api/v1/purchases", json={"id": "a", "url": SHOP, "advised": "caution"}).json["advised"] == "caution"
    )
    assert api.post("/api/v1/purchases", json={"id": "b", "url": SHOP, "advised": "fine"}).status_code == 400
