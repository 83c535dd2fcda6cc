from dataclasses import replace
from datetime import UTC, date, datetime, timedelta

import pytest

from emptor.service.cases import deadlines, routes, status
from emptor.service.ledger import reminders
from emptor.store.purchases import Purchase

DAY = 86_400
ORDERED = datetime(2026, 1, 1, 12, tzinfo=UTC).timestamp()
DELIVERY = ORDERED + 20 * DAY

# The shop, how it was paid, the route, and its last day without and with a delivery day of 21 January.
TABLE = [
    ("shop.example", "card", "card", "2026-05-01", "2026-05-21"),
    ("shop.example", "paypal", "paypal", "2026-06-30", "2026-06-30"),
    ("shop.example", "paypal", "paypal-not-as-described", "2026-01-31", "2026-02-20"),
    ("shop.example", "direct-debit", "direct-debit", "2026-02-26", "2026-02-26"),
    ("shop.example", "klarna", "klarna", "2026-04-01", "2026-04-01"),
    ("amazon.de/seller/a1", "card", "amazon", "2026-04-01", "2026-04-21"),
    ("ebay.co.uk", "paypal", "ebay", "2026-01-31", "2026-02-20"),
    ("etsy.com/shop/woolly", None, "etsy", "2026-01-31", "2026-02-20"),
    ("aliexpress.com", "transfer", "aliexpress", "2026-01-16", "2026-02-05"),
    ("temu.com", "card", "temu", "2026-04-01", "2026-04-01"),
    ("vinted.fr", "card", "vinted", "2026-01-03", "2026-01-23"),
]


def order(shop="shop.example", outcome="bad", **details):
    return Purchase("a", shop, ORDERED, outcome=outcome, **details)


def last_days(purchase):
    return {one.route.key: one.until.isoformat() for one in deadlines.of(purchase)}


def test_the_table_has_every_route():
    assert {row[2] for row in TABLE} == {route.key for route in (*routes.PAYMENT_ROUTES, *routes.MARKETPLACE_ROUTES)}


@pytest.mark.parametrize(("shop", "paid_by", "route", "from_order", "from_delivery"), TABLE)
def test_a_route_ends_on_its_day(shop, paid_by, route, from_order, from_delivery):
    assert last_days(order(shop, paid_by=paid_by))[route] == from_order
    assert last_days(order(shop, paid_by=paid_by, delivery_by=DELIVERY))[route] == from_delivery


@pytest.mark.parametrize(
    ("purchase", "keys"),
    [
        (order(), ["card", "paypal", "direct-debit", "klarna"]),
        (order(paid_by="transfer"), []),
        (order(paid_by="other"), []),
        (order("ebay.de", paid_by="card"), ["ebay", "card"]),
        (order("ebay.shop", paid_by="card"), ["card"]),
        (order(outcome="pending", paid_by="paypal"), ["paypal"]),
        (order(paid_by="paypal", complaint="not-delivered"), ["paypal"]),
        (order(outcome="good", paid_by="card"), []),
        (order(outcome="void", paid_by="card"), []),
    ],
)
def test_only_the_routes_that_fit_are_named(purchase, keys):
    assert list(last_days(purchase)) == keys


def test_a_late_delivery_does_not_outlast_the_longest_period():
    assert (
        last_days(order(paid_by="paypal", delivery_by=ORDERED + 170 * DAY))["paypal-not-as-described"] == "2026-06-30"
    )
    assert last_days(order(paid_by="card", delivery_by=ORDERED + 500 * DAY))["card"] == "2027-06-25"


@pytest.mark.parametrize(
    ("paid_by", "age", "until"),
    [
        ("direct-debit", 56, date(2026, 2, 26)),
        ("direct-debit", 57, None),
        (None, 57, None),
        (None, 30, date(2026, 2, 26)),
        ("card", 57, date(2026, 5, 1)),
        ("card", 12, None),
        ("transfer", 30, None),
    ],
)
def test_the_single_date_for_an_overdue_order_is_never_too_late(paid_by, age, until):
    assert reminders.dispute_by(order(outcome="pending", paid_by=paid_by), now=ORDERED + age * DAY) == until


def test_not_yet_never_puts_the_question_off_past_a_deadline():
    purchase = order(outcome="pending", paid_by="direct-debit")
    again = [reminders.next_reminder(purchase, now=ORDERED + age * DAY) for age in (18, 30, 50)]
    assert [timedelta(seconds=at - ORDERED).days for at in again] == [21, 37, 53]


def test_a_bad_purchase_is_an_open_case_until_it_is_a_year_old():
    states = [status.state_of(order(), now=ORDERED + age * DAY) for age in (1, 364, 366)]
    assert states == ["open", "open", "lost"]
    assert status.state_of(replace(order(), case_state="open"), now=ORDERED + 400 * DAY) == "open"
