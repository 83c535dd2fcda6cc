"""A wrong answer about a payee can be put right, and what the user deleted stays deleted."""

import re
from dataclasses import replace

import pytest

from emptor.imports.options import Options
from emptor.service.ledger import ledger
from emptor.service.transfer import exporting
from emptor.service.transfer.importing import applying, known_payees
from emptor.service.transfer.importing.files import HistoryFile
from emptor.service.transfer.importing.planning import Decisions
from emptor.service.upkeep import erasure
from emptor.store import deleted_rows, payees, purchases
from emptor.store.purchases import Purchase
from tests.imports.samples import NOW, PAYPAL_HEADER, paypal_row, read

MARCH = "Date,Payee,Amount\n2024-03-14,Quillby Ltd,-4.00\n2024-03-15,QUILLBY,-5.00\n2024-03-16,wool.com,-6.00\n"
APRIL = "Date,Payee,Amount\n2024-04-14,Quillby,-7.00\n"


def bring_in(home, text, **decisions):
    return applying.apply(home, read(text), Decisions(**decisions), export=None, now=NOW)


def shops(home):
    return sorted(purchase.shop for purchase in purchases.find(home))


def state(home):
    return purchases.find(home), payees.every(home), payees.same_orders(home), deleted_rows.every(home)


@pytest.fixture
def quillby(home):
    """A payee that has been given the wrong shop."""
    bring_in(home, MARCH, shops={"quillby": "wrong.example"})
    (payee,) = known_payees.every(home)
    return payee


def test_correcting_an_answer_moves_its_purchases_and_no_others(home, quillby):
    purchases.add(home, [Purchase("logged", "wrong.example", NOW, origin="extension", payee="Quillby")])
    known_payees.correct(home, known_payees.every(home)[0], "right.example")
    assert shops(home) == ["right.example", "right.example", "wool.com", "wrong.example"]
    assert [row.shop for row in bring_in(home, APRIL).plan.new] == ["right.example"]


def test_a_purchase_that_the_user_moved_stays_where_it_is(home, quillby):
    purchases.put(home, [replace(quillby.purchases[0], shop="own-choice.example")])
    bring_in(home, APRIL, shops={"quillby": "right.example"})
    assert shops(home) == ["own-choice.example", "right.example", "right.example", "wool.com"]


def test_forgetting_an_answer_removes_its_purchases_and_the_next_import_asks(home, quillby):
    known_payees.forget(home, quillby)
    assert shops(home) == ["wool.com"]
    plan = bring_in(home, MARCH).plan
    assert ([len(match.entries) for match in plan.unknown_payees], plan.deleted) == ([2], [])


@pytest.mark.parametrize("shop", ["right.example", None])
def test_a_correction_can_be_reverted(home, quillby, shop):
    payees.put_same_orders(home, [("paypal-1", quillby.purchases[0].id)])
    before = state(home)
    change = known_payees.correct(home, quillby, shop)
    assert "wrong.example" not in shops(home)
    known_payees.revert(home, change)
    assert state(home) == before


@pytest.mark.parametrize("shop", ["right.example", None])
def test_undoing_an_import_undoes_its_answers_and_what_they_changed(home, quillby, shop):
    before = state(home)
    imported = bring_in(home, APRIL + "2024-04-15,Penpot,-1.00\n", shops={"quillby": shop, "penpot": "penpot.example"})
    assert "wrong.example" not in shops(home)
    applying.undo(home, imported.receipt)
    assert state(home) == before


def test_a_payee_that_was_matched_without_a_question_can_be_corrected_too(home):
    bring_in(home, PAYPAL_HEADER + paypal_row())
    (payee,) = known_payees.every(home)
    assert (payee.name, payee.shop, payee.answer_keys) == ("Tea House", "teahouse.example", [])
    known_payees.correct(home, payee, "tea.example")
    bring_in(home, PAYPAL_HEADER + paypal_row(number="T2", date="15/04/2024"))
    assert shops(home) == ["tea.example"] * 2
    assert [len(payee.purchases) for payee in known_payees.every(home)] == [2]


def test_importing_a_file_again_gives_earlier_purchases_their_payee(home, quillby):
    purchases.put(home, [replace(purchase, payee=None) for purchase in quillby.purchases])
    bring_in(home, MARCH)
    assert known_payees.every(home) == [quillby]


def test_a_deleted_purchase_comes_back_only_on_request(home, quillby):
    ledger.delete(home, quillby.purchases[0].id)
    plan = bring_in(home, MARCH).plan
    assert (plan.new, [entry.line for entry in plan.deleted]) == ([], [3])
    imported = bring_in(home, MARCH, restore_deleted=True)
    assert len(shops(home)) == 3
    applying.undo(home, imported.receipt)
    assert bring_in(home, MARCH).plan.new == []


def test_an_export_brings_a_deleted_purchase_back_and_says_so(home, quillby):
    file = HistoryFile(exporting.as_json(home))
    ledger.delete(home, quillby.purchases[0].id)
    plan = applying.apply(home, file.read(Options()), Decisions(), export=file.export, now=NOW).plan
    assert (len(plan.new), len(plan.deleted)) == (1, 1)


def test_deleting_everything_leaves_no_ids_behind(home, quillby, monkeypatch):
    monkeypatch.setattr(erasure, "refit", lambda home: None)
    erasure.delete_everything(home)
    assert deleted_rows.every(home) == {}


def test_the_command_line_lists_corrects_and_forgets_payees(home, quillby, run):
    assert run("payees", "list").output == "Quillby is wrong.example (your answer, 2 purchases)\n"
    assert "Moved 2 purchases" in run("payees", "set", "quillby ltd", "https://www.right.example/").output
    assert shops(home) == ["right.example", "right.example", "wool.com"]
    assert "Removed 2 purchases" in run("payees", "forget", "Quillby").output
    assert "There is no payee" in run("payees", "forget", "Quillby").output


def test_the_dashboard_corrects_a_payee_once_and_can_undo_it(home, quillby, dashboard):
    assert "Move 2 purchases" in dashboard.get("/import/payees?q=quill").text
    dashboard.post("/import/payees/correct", data={"payee": "quillby", "address": "no address"})
    assert "Quillby was not changed" in dashboard.get("/import/payees").text
    for _ in range(2):
        dashboard.post("/import/payees/correct", data={"payee": "quillby", "address": "right.example"})
    page = dashboard.get("/import/payees").text
    assert "Moved 2 purchases" in page
    dashboard.post(re.search(r"/undo/\w+", page)[0])
    assert shops(home) == ["wool.com", "wrong.example", "wrong.example"]
