from decimal import Decimal

import pytest

from emptor.imports.duplicates import pair_up, rivals
from emptor.store.purchases import Purchase


def purchase(name="row", *, day=10, shop="tea.example", amount="12.50", currency="EUR", origin="extension", **more):
    return Purchase(name, shop, day * 86_400, amount and Decimal(amount), currency, origin=origin, **more)


@pytest.mark.parametrize(
    ("stored", "origin", "same"),
    [
        (purchase(amount="12.5"), "paypal", True),
        (purchase(day=4), "statement", True),
        (purchase(currency=None), "paypal", True),
        (purchase(amount=None), "paypal", True),
        (purchase(amount="13.70", currency="USD"), "statement", True),
        (purchase(shop="tea.example/seller/a1"), "statement", True),
        (purchase(shop="leaves.example"), "paypal", True),
        (purchase(day=4), "paypal", False),
        (purchase(day=16), "statement", False),
        (purchase(day=1), "statement", False),
        (purchase(amount=None, day=7), "paypal", False),
        (purchase(amount="12.51"), "paypal", False),
        (purchase(shop="coffee.example"), "paypal", False),
    ],
)
def test_what_counts_as_the_same_order(stored, origin, same):
    assert bool(pair_up([purchase(origin=origin)], [stored], {"leaves.example": "tea.example"})) == same


def test_one_purchase_stands_for_one_row_and_the_surest():
    rows = [
        purchase("early", day=8, origin="paypal"),
        purchase("exact", origin="paypal"),
        purchase("again", origin="paypal"),
    ]
    assert list(pair_up(rows, [purchase("stored")], {})) == ["exact"]


def test_last_months_coffee_is_no_rival_of_this_months():
    rows = [purchase(day=10, origin="statement"), purchase(day=20, origin="statement")]
    before, within, logged = purchase(day=9, origin="statement"), purchase(day=11, origin="statement"), purchase(day=9)
    assert rivals([before, within, logged], rows, "statement") == [within, logged]


def test_two_order_numbers_are_two_orders():
    assert (
        rivals([purchase(origin="amazon", reference="1")], [purchase(origin="amazon", reference="2")], "amazon") == []
    )
