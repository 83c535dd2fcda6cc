from datetime import UTC, datetime
from decimal import Decimal

import pytest

from emptor.service.ledger import ledger
from emptor.service.transfer.importing import applying
from emptor.service.transfer.importing.applying import BadRowsError
from emptor.service.transfer.importing.planning import Decisions, Plan
from emptor.store import payees, purchases
from emptor.store.purchases import Purchase
from tests.imports.samples import AMAZON_OLDER, NOW, PAYPAL_HEADER, PERSONAL, STATEMENT, paypal_row, read

QUILLBY = {"quillbystationers": "quillby.example"}
LOGGED = Purchase("logged", "teahouse.com", datetime(2024, 3, 14, 18, tzinfo=UTC).timestamp(), Decimal("12.5"), "EUR")


def bring_in(home, text, **decisions):
    return applying.apply(home, read(text), Decisions(**decisions), export=None, now=NOW).plan


def shops(home):
    return sorted(purchase.shop for purchase in purchases.find(home))


def coffees(*days):
    return "Date,Shop,Amount\n" + "".join(f"2024-03-{day:02},coffee.example,-3.00\n" for day in days)


@pytest.mark.parametrize(
    "text", [AMAZON_OLDER, PAYPAL_HEADER + paypal_row(), STATEMENT], ids=["amazon", "paypal", "bank"]
)
def test_purchases_arrive_pending_and_only_once(home, text):
    first = bring_in(home, text, shops=QUILLBY)
    stored = purchases.find(home)
    assert {purchase.outcome for purchase in stored} == {"pending"}
    second = bring_in(home, text)
    assert (second.new, second.duplicates, len(second.known)) == ([], [], len(first.new))
    assert purchases.find(home) == stored


def test_overlapping_statements_add_only_what_is_new(home):
    bring_in(home, coffees(1, 2, 3, 3, 4))
    plan = bring_in(home, coffees(3, 3, 4, 4, 5))
    assert (len(plan.known), len(plan.new), plan.duplicates) == (3, 2, [])
    assert len(bring_in(home, coffees(6, 7)).new) == 2


def test_an_unknown_payee_is_asked_about_once(home):
    (unknown,) = bring_in(home, STATEMENT).unknown_payees
    assert (unknown.payee.name, shops(home)) == ("Quillby Stationers", ["teahouse.com"])
    bring_in(home, STATEMENT, shops=QUILLBY)
    next_month = bring_in(home, STATEMENT.replace("/03/", "/04/"))
    assert (next_month.unknown_payees, shops(home).count("quillby.example")) == ([], 4)


def test_a_payee_that_is_no_shop_is_remembered_too(home):
    bring_in(home, STATEMENT, shops={"quillbystationers": None})
    plan = bring_in(home, STATEMENT)
    assert (plan.unknown_payees, len(plan.no_shops), shops(home)) == ([], 1, ["teahouse.com"])


def test_a_new_answer_moves_what_was_imported(home):
    bring_in(home, STATEMENT, shops={"quillbystationers": "wrong.example"})
    bring_in(home, STATEMENT, shops=QUILLBY)
    assert shops(home) == ["quillby.example", "quillby.example", "teahouse.com"]


def test_an_order_of_the_same_amount_suggests_the_shop(home):
    purchases.add(home, [LOGGED])
    plan = Plan(home, read("Date,Payee,Amount\n2024-03-16,Leaf Trading Ltd,-12.50\n"), Decisions(), now=NOW)
    assert plan.suggestions(plan.unknown_payees[0])[0] == "teahouse.com"


@pytest.mark.parametrize(("same", "total"), [(True, 1), (False, 2)])
def test_an_order_that_the_user_has_is_offered_once_as_a_duplicate(home, same, total):
    purchases.add(home, [LOGGED])
    (pair,) = bring_in(home, STATEMENT).open_duplicates
    assert (pair.twin, shops(home)) == (LOGGED, ["teahouse.com"])
    bring_in(home, STATEMENT, same_order={pair.row.id: same})
    assert (bring_in(home, STATEMENT).duplicates, len(shops(home))) == ([], total)


def test_one_order_in_three_files_counts_once(home):
    bring_in(home, AMAZON_OLDER)
    paypal = PAYPAL_HEADER + paypal_row("Amazon EU", date="2024-04-02", gross="-1190.00", to="pay@amazon.de")
    bank = "Date,Payee,Amount,Currency\n2024-04-05,AMAZON.DE,-1190.00,EUR\n"
    for text in (paypal, bank):
        plan = bring_in(home, text)
        assert (plan.new, [pair.twin.reference for pair in plan.duplicates]) == ([], ["302-2"])


def test_deleting_the_twin_deletes_the_order(home):
    purchases.add(home, [LOGGED])
    bring_in(home, STATEMENT, same_order={read(STATEMENT).entries[0].purchase.id: True})
    ledger.delete(home, LOGGED.id)
    assert bring_in(home, STATEMENT).new == []
    assert len(bring_in(home, STATEMENT, restore_deleted=True).new) == 1


@pytest.mark.parametrize("row", ["20/03/2024,a.com,oops", "20/03/2042,a.com,-1.00"])
def test_a_bad_row_stops_everything_until_the_user_skips_it(home, row):
    with pytest.raises(BadRowsError, match="Line 10"):
        bring_in(home, STATEMENT + row, shops=QUILLBY)
    assert (shops(home), payees.every(home)) == ([], [])
    assert len(bring_in(home, STATEMENT + row, shops=QUILLBY, skip_bad_rows=True).new) == 3


def test_a_failure_halfway_changes_nothing(home, monkeypatch):
    monkeypatch.setattr(payees, "put_same_orders", lambda *_: 1 / 0)
    with pytest.raises(ZeroDivisionError):
        bring_in(home, STATEMENT, shops=QUILLBY)
    assert (shops(home), payees.every(home)) == ([], [])


def test_marking_all_good_spares_what_the_user_marked(home, fitted_home):
    purchases.add(home, [LOGGED])
    ids = bring_in(home, AMAZON_OLDER).purchase_ids
    ledger.mark(home, ids[:1], "void")
    assert set(applying.mark_good(home, ids).marked) == set(ids[1:])
    assert [ledger.get(home, name).outcome for name in (*ids, LOGGED.id)] == ["void", "good", "good", "pending"]


def test_personal_columns_are_not_kept(home):
    for text in (AMAZON_OLDER, PAYPAL_HEADER + paypal_row(), STATEMENT):
        assert bring_in(home, text, shops=QUILLBY).reading.entries
    dump = "\n".join(home.db.conn.iterdump())
    assert "Quillby Stationers" in dump
    assert [secret for secret in PERSONAL if secret in dump] == []
