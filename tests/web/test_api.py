from datetime import UTC, datetime, timedelta

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.service.ledger import shop_records

SHOP = "https://www.wool.example/cart?key=secret"


def buy(api, purchase_id, url=SHOP, **fields):
    return api.post("/api/v1/purchases", json={"id": purchase_id, "url": url, **fields})


def mark(api, purchase_id, outcome):
    assert api.patch(f"/api/v1/purchases/{purchase_id}", json={"outcome": outcome}).json["outcome"] == outcome


def advice(api, url=SHOP):
    return api.post("/api/v1/advice", json={"urls": [url]}).json["advice"][0]


def standing(api, url=SHOP):
    found = advice(api, url)
    return found["verdict"], found["trust"]


def days_ago(days):
    return (datetime.now(UTC) - timedelta(days=days)).isoformat()


def test_the_users_marks_decide_the_verdict_and_can_be_taken_back(api):
    assert standing(api) == ("unknown", None)
    assert buy(api, "first").json["advised"] == "unknown"
    assert standing(api) == ("unknown", None)
    mark(api, "first", "good")
    assert standing(api) == ("trusted", 1)
    buy(api, "second", outcome="bad")
    assert standing(api) == ("avoid", 0)
    assert api.get("/api/v1/summary").json["cheated"] == ["wool.example"]
    mark(api, "second", "void")
    assert standing(api) == ("trusted", 1)
    assert api.delete("/api/v1/purchases/first").status_code == 204
    assert standing(api) == ("unknown", None)


@given(logged=st.permutations(range(4)), marked=st.permutations(range(4)))
def test_good_good_bad_good_in_whatever_order_they_are_logged_and_marked(api, logged, marked):
    for day in logged:
        buy(api, f"day-{day}", at=days_ago(10 - day))
    for day in marked:
        mark(api, f"day-{day}", "bad" if day == 2 else "good")
    trust_after = {}
    for day in (3, 2, 1, 0):
        trust_after[day] = advice(api)["trust"]
        api.delete(f"/api/v1/purchases/day-{day}")
    assert trust_after == {0: 1, 1: 2, 2: 0, 3: 1}


def test_trust_follows_the_time_of_purchase_in_any_zone(api):
    buy(api, "later", outcome="good", at="2025-03-01T09:00:00Z")
    buy(api, "earlier", outcome="bad", at="2025-03-01T10:00:00+02:00")
    assert standing(api) == ("caution", 1)


def test_a_purchase_keeps_the_shop_and_the_exact_amount(api):
    stored = buy(api, "a", at="2025-03-01", amount="19.90", currency="eur").json
    expected = {
        "id": "a",
        "shop": "wool.example",
        "name": "wool.example",
        "at": "2025-03-01T00:00:00Z",
        "amount": "19.90",
        "currency": "EUR",
        "outcome": "pending",
        "note": "",
        "origin": "manual",
        "advised": None,
    }
    assert {name: stored[name] for name in expected} == expected


def test_a_repeat_is_harmless_and_a_reused_id_is_refused(api):
    assert buy(api, "a").status_code == 201
    mark(api, "a", "good")
    repeat = buy(api, "a")
    assert (repeat.status_code, repeat.json["outcome"]) == (200, "good")
    assert buy(api, "a", "silk.example").status_code == 409
    assert api.get("/api/v1/purchases").json["total"] == 1


def test_purchases_come_in_pages_newest_first(api):
    for day in range(1, 6):
        buy(api, f"day-{day}", at=f"2025-03-0{day}", outcome="good" if day == 1 else "pending")
    page = api.get("/api/v1/purchases?limit=2&offset=1").json
    assert ([purchase["id"] for purchase in page["purchases"]], page["total"]) == (["day-4", "day-3"], 5)
    assert api.get("/api/v1/purchases?outcome=good&shop=www.wool.example").json["total"] == 1


def test_a_first_start_knows_established_shops_and_passes_over_what_is_no_shop(api):
    found = api.post("/api/v1/advice", json={"urls": ["about:blank", "https://www.ikea.com/"]}).json["advice"]
    assert found[0] is None
    assert found[1]["verdict"] == "known"
    assert "starter directory" in found[1]["reasons"][0]["params"]["source"]


def test_a_bad_seller_does_not_zero_the_marketplace(api):
    buy(api, "a", "etsy.com", outcome="good")
    buy(api, "b", "https://www.etsy.com/shop/Wool", outcome="bad")
    seller = advice(api, "etsy.com/shop/wool")
    assert (seller["verdict"], seller["marketplace"]["verdict"]) == ("avoid", "trusted")
    assert standing(api, "etsy.com/shop/silk") == ("unknown", None)


def test_trust_crosses_to_another_address_only_while_the_user_has_merged_them(api, home):
    buy(api, "a", "woolworks.com", outcome="good")
    buy(api, "b", "woolworks.de", outcome="good")
    assert standing(api, "woolworks.fr")[1] is None
    shop_records.merge(home, "woolworks.fr", into="woolworks.de")
    shop_records.merge(home, "woolworks.de", into="woolworks.com")
    assert standing(api, "woolworks.fr") == ("trusted", 2)
    assert advice(api, "woolworks.de")["history"] == {"good": 2, "bad": 0, "pending": 0}
    shop_records.split(home, "woolworks.de")
    assert standing(api, "woolworks.com") == standing(api, "woolworks.de") == ("trusted", 1)


def test_the_user_is_asked_after_the_delivery_time_and_reminded_of_a_dispute(api):
    for age in (2, 12, 25, 200):
        buy(api, f"{age}-days", at=days_ago(age))

    def due():
        return {purchase["id"]: purchase["dispute_by"] for purchase in api.get("/api/v1/summary").json["due"]}

    assert due() == {"12-days": None, "25-days": days_ago(25 - 56)[:10], "200-days": None}
    api.patch("/api/v1/purchases/12-days", json={"snooze": True})
    api.patch("/api/v1/settings", json={"reminder_days": 1})
    assert list(due()) == ["2-days", "25-days", "200-days"]


@pytest.mark.parametrize(
    ("field", "value"),
    [
        ("id", ""),
        ("id", ".."),
        ("id", "a/b"),
        ("id", 7),
        ("url", "http://localhost/"),
        ("url", None),
        ("at", "yesterday"),
        ("at", 1700000000),
        ("at", "2999-01-01"),
        ("at", "0001-01-01T00:00:00+10:00"),
        ("amount", "NaN"),
        ("amount", "-5"),
        ("amount", "1e999"),
        ("amount", 19.99),
        ("currency", "euro"),
        ("outcome", "great"),
        ("outcom", "good"),
    ],
)
def test_a_malformed_purchase_names_its_field(api, field, value):
    reply = api.post("/api/v1/purchases", json={"id": "a", "url": SHOP, field: value})
    assert reply.status_code == 400
    assert reply.json["error"]["message"].startswith(f"{field}:")
    assert api.get("/api/v1/purchases").json["total"] == 0


@pytest.mark.parametrize(
    ("method", "path", "body", "status", "named"),
    [
        ("POST", "/advice", b"", 400, "body"),
        ("POST", "/advice", b"[]", 400, "body"),
        ("POST", "/advice", b"\xff\xfe", 400, "body"),
        ("POST", "/advice", b'{"urls": ["\\ud800"]}', 400, "body"),
        ("POST", "/advice", b'{"urls": "a.com"}', 400, "urls"),
        ("POST", "/advice", b'{"urls": [1]}', 400, "urls.0"),
        pytest.param("POST", "/advice", b'{"urls": [' + b'"a",' * 200 + b'"a"]}', 400, "200", id="many"),
        pytest.param("POST", "/advice", b'{"urls": ' + b"[" * 100_000, 400, "recursion limit", id="deep"),
        pytest.param("POST", "/advice", b" " * 3_000_000, 413, "limit", id="large"),
        ("GET", "/purchases?limit=-1", None, 400, "limit"),
        ("GET", f"/purchases?offset={10**30}", None, 400, "offset"),
        ("PATCH", "/purchases/a", b"{}", 400, "outcome"),
        ("PATCH", "/purchases/a", b'{"outcome": null}', 400, "outcome"),
        ("PATCH", "/purchases/gone", b'{"outcome": "good"}', 404, "gone"),
        ("DELETE", "/purchases/gone", None, 404, "gone"),
        ("PATCH", "/settings", b'{"reminder_days": -1}', 400, "reminder_days"),
        ("PUT", "/purchases", b"{}", 405, "method"),
        ("GET", "/nothing", None, 404, "not found"),
    ],
)
def test_a_malformed_request_names_its_cause(api, method, path, body, status, named):
    reply = api.open(f"/api/v1{path}", method=method, data=body)
    assert reply.status_code == status
    assert named in reply.json["error"]["message"]


FIELDS = st.sampled_from(["id", "url", "urls", "at", "amount", "currency", "outcome", "note", "snooze", "next"])
VALUES = st.recursive(st.none() | st.booleans() | st.integers() | st.floats() | st.text(), st.lists, max_leaves=4)


@given(st.dictionaries(FIELDS, VALUES, max_size=3))
def test_no_body_is_a_server_error(api, fields):
    assert buy(api, "a").status_code in (200, 201, 409)
    for method, path, needed in [
        ("POST", "/purchases", {"id": "b", "url": SHOP}),
        ("PATCH", "/purchases/a", {}),
        ("POST", "/advice", {}),
        ("POST", "/login-links", {}),
    ]:
        assert api.open(f"/api/v1{path}", method=method, json=needed | fields).status_code < 500
