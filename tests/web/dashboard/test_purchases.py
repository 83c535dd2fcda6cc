from decimal import Decimal

import pytest
from hypothesis import given
from hypothesis import strategies as st

from emptor.errors import InvalidInputError
from emptor.service.ledger import purchase_entry
from emptor.store import purchases
from tests.support.lived_in import buy


@pytest.mark.parametrize(
    ("typed", "currency", "amount", "stored"),
    [
        ("19.99", "", "19.99", None),
        ("19,99", "eur", "19.99", "EUR"),
        ("1.299,90 €", "", "1299.90", "EUR"),
        ("1,299", "USD", "1299", "USD"),
        ("1.299", "€", "1299", "EUR"),
        ("1.299", "KWD", "1.299", "KWD"),
        ("0", "", "0", None),
    ],
)
def test_an_amount_is_read_as_the_user_writes_it(empty, home, typed, currency, amount, stored):
    empty.post("/purchases/new", url="shop.example", amount=typed, currency=currency)
    [purchase] = purchases.find(home)
    assert (purchase.amount, purchase.currency) == (Decimal(amount), stored)


@given(st.dictionaries(st.sampled_from(purchase_entry.FIELDS), st.text("0123456789.,-€$ eEWT") | st.text()))
def test_any_typing_gives_a_purchase_or_a_clear_error(typed):
    try:
        outcome = purchase_entry.new_purchase({"url": "shop.example"} | typed, now=1.7e9).outcome
    except InvalidInputError as error:
        outcome = str(error).partition(":")[0]
    assert outcome in (*purchases.MARKS, *purchase_entry.FIELDS)


@pytest.mark.parametrize(
    ("field", "value", "said"),
    [
        ("url", "socks", "cannot be a shop"),
        ("at", "2999-01-01", "cannot lie in the future"),
        ("at", "1.3.26", "like 2026-03-01"),
        ("at", "0026-03-01", "before 1970"),
        ("amount", "lots", "like 19.99"),
        ("amount", "-5", "without a minus sign"),
        ("amount", "9" * 20, "like 19.99"),
        ("currency", "money", "three letters"),
        ("note", "x" * 2001, "at most 2000"),
    ],
    ids=lambda value: value[:12],
)
def test_a_mistake_is_shown_at_its_field_and_the_typing_stays(empty, home, field, value, said):
    page = empty.post("/purchases/new", **{"url": "shop.example", "amount": "12.50", field: value})
    assert page.status == 400
    assert [attributes["name"] for _, attributes in page.elements if "aria-invalid" in attributes] == [field]
    assert said in page.text
    assert value in page.html
    assert not purchases.count(home)


def test_a_form_sent_twice_adds_one_purchase_with_the_days_advice(full, home):
    count = purchases.count(home)
    for _ in range(2):
        full.post("/purchases/new", id="form", url="https://fake.example/cart?secret=1", outcome="bad")
    assert purchases.count(home) == count + 1
    assert (purchases.get(home, "form").shop, purchases.get(home, "form").advised) == ("fake.example", "avoid")
    assert "used before" in full.post("/purchases/new", id="form", url="tea.example").text


def test_an_edit_changes_only_what_the_user_changed_and_is_undone(empty, home):
    before = purchases.get(home, buy(home, "xn--bcher-kva.example", age=3.3, id="new", amount=Decimal("1.299")))
    page = empty.post("/purchases/new/edit", **purchase_entry.as_typed(before) | {"note": "Two\r\nlines"})
    after = purchases.get(home, "new")
    assert (after.shop, after.at, after.amount, after.note) == (before.shop, before.at, before.amount, "Two\nlines")
    empty.undo(page)
    assert purchases.get(home, "new") == before
    empty.post("/purchases/new/edit", amount="", at="2020-02-29", url="other.example")
    assert purchase_entry.as_typed(purchases.get(home, "new")) == purchase_entry.as_typed(before) | {
        "amount": "",
        "at": "2020-02-29",
        "url": "other.example",
    }


def test_a_deleted_purchase_comes_back_whole(full, home):
    before = purchases.get(home, "socks")
    page = full.post("/purchases/socks/delete")
    assert full.get("/purchases/socks/edit").status == 404
    full.undo(page)
    assert purchases.get(home, "socks") == before


@pytest.mark.parametrize(
    ("query", "found"),
    [
        ("q=BLUE", ["socks.example"]),
        ("q=89.90+sneak", ["sneakers.example"]),
        ("outcome=bad", ["cheat.example", "socks.example"]),
        ("outcome=bad&q=socks", ["socks.example"]),
        ("q=%25", []),
    ],
)
def test_purchases_are_searched_and_filtered(full, query, found):
    assert full.get(f"/purchases?{query}").shops == found
