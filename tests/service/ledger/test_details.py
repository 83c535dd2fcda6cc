import json

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.service import preferences
from emptor.service.ledger import shop_records
from emptor.store import item_text, purchases

PURCHASES = "/api/v1/purchases"


def log(api, url="shop.example", id="a", **details):
    return api.post(PURCHASES, json={"id": id, "url": url, **details})


def change(api, id="a", **details):
    return api.patch(f"{PURCHASES}/{id}", json=details).json


def trust(api, url):
    return api.post("/api/v1/advice", json={"urls": [url]}).json["advice"][0]["trust"]


def test_a_repeat_fills_in_missing_details_and_changes_nothing_else(api):
    assert log(api, item="Linen shirt", amount="5").json["paid_by"] is None
    again = log(api, item="Hat", amount="9", paid_by="card", order_number="17", outcome="good")
    stored = [again.json[name] for name in ("item", "amount", "paid_by", "order_number", "outcome")]
    assert (again.status_code, stored) == (200, ["Linen shirt", "5", "card", "17", "pending"])


def test_a_problem_counts_as_good_and_goes_with_that_outcome(api):
    assert log(api, problem=True).json["outcome"] == "good"
    assert trust(api, "shop.example") == 1
    assert "problem" in change(api, problem=True, outcome="bad")["error"]["message"]
    assert change(api, outcome="bad")["problem"] is False


@pytest.mark.parametrize(
    ("url", "blame", "marketplace", "seller"),
    [
        ("ebay.com", None, 0, None),
        ("ebay.com", "marketplace", 0, None),
        ("ebay.com", "seller", 1, None),
        ("ebay.com/usr/jo", None, 1, 0),
        ("ebay.com/usr/jo", "seller", 1, 0),
        ("ebay.com/usr/jo", "marketplace", 0, None),
    ],
)
def test_a_bad_purchase_counts_against_whoever_is_blamed(api, url, blame, marketplace, seller):
    log(api, "ebay.com", "before", outcome="good", at="2025-01-01")
    assert log(api, url, outcome="bad", blame=blame).json["blame"] == blame
    assert (trust(api, "ebay.com"), trust(api, "ebay.com/usr/jo")) == (marketplace, seller)


def test_blame_needs_a_marketplace_and_a_bad_outcome_that_lasts(api):
    assert "blame" in log(api, outcome="bad", blame="seller").json["error"]["message"]
    log(api, "amazon.de", outcome="bad", blame="seller")
    assert change(api, url="shop.example")["blame"] is None
    change(api, url="amazon.de", blame="seller")
    assert change(api, outcome="good")["blame"] is None


@pytest.mark.parametrize(
    ("said", "case", "refunded"),
    [
        ({"refunded": "20.00"}, "refunded", "20.00"),
        ({"refunded": True}, "refunded", "20"),
        ({"refunded": "5"}, "partly-refunded", "5"),
        ({"refunded": "0"}, "lost", "0"),
        ({"refunded": False}, "open", None),
        ({"case": "refunded"}, "refunded", "20"),
        ({"case": "lost"}, "lost", None),
    ],
)
def test_a_refund_ends_the_case_and_leaves_the_outcome_bad(api, said, case, refunded):
    assert log(api, outcome="bad", amount="20").json["case"] == "open"
    after = change(api, **said)
    assert (after["case"], after["refunded"], after["outcome"]) == (case, refunded, "bad")


def test_switching_items_off_erases_them_and_keeps_no_new_ones(api, home):
    log(api, item="Linen shirt")
    preferences.change(home, {"keep_items": False})
    log(api, id="b", item="Hat")
    assert [purchase.item for purchase in purchases.find(home)] == [None, None]


@pytest.mark.parametrize(
    ("item", "kept"),
    [
        (" Linen\n shirt ", "Linen shirt"),
        ("Gift card https://shop.example/claim?key=abc", "Gift card …"),
        ("Top-up for 4111 1111 1111 1111", "Top-up for …"),
        ("Voucher for jo@mail.example", "Voucher for …"),
        ("Dune, ISBN 978-0-441-17271-9", "Dune, ISBN 978-0-441-17271-9"),
        ("shop.example/order?key=abc", None),
        ("x" * 300, "x" * 199 + "…"),
    ],
)
def test_an_item_is_one_short_line_without_private_details(item, kept):
    assert item_text.tidy(item) == kept


@given(st.text(max_size=300))
def test_an_item_stays_the_same_when_it_is_stored_again(text):
    kept = item_text.tidy(text)
    assert item_text.tidy(kept) == kept


def test_the_command_line_takes_the_details(run, fitted_home):
    flags = ("--item", "Hat", "--paid-by", "paypal", "--order-number", "17", "--at", "2025-01-01")
    run("record", "etsy.com", "--bad", "--blame", "seller", *flags)
    run("record", "shop.example", "--problem")
    fought, bad = json.loads(run("purchases", "--json").output)["purchases"]
    assert (fought["outcome"], fought["problem"]) == ("good", True)
    assert (bad["item"], bad["blame"], bad["order_number"]) == ("Hat", "seller", "17")
    assert {"route": "paypal", "until": "2025-06-30"} in bad["deadlines"]
    assert run("record", "shop.example", "--problem", "--bad").exit_code == 2


def test_the_advice_recalls_a_problem_a_sellers_fault_and_the_users_note(api, home):
    log(api, "ebay.de", "fight", problem=True, at="2025-03-01")
    log(api, "ebay.de", "cheat", outcome="bad", blame="seller", at="2025-04-01")
    shop_records.merge(home, "ebay.at", into="ebay.de")
    shop_records.set_note(home, "ebay.at", "Ask for {tracking}\n" + "long " * 100)
    [advice] = api.post("/api/v1/advice", json={"urls": ["ebay.de"]}).json["advice"]
    _, problem, fault, note = (reason["text"] for reason in advice["reasons"][:4])
    assert (advice["verdict"], advice["trust"]) == ("trusted", 1)
    assert problem == "Your order of 1 March 2025 worked out, but there was a problem."
    assert fault.startswith("A seller here cheated you (1 April 2025).")
    assert note.startswith("Your note: “Ask for {tracking} long")
    assert note.endswith("long…”")
